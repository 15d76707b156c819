// Starts the tutor, and gives it the page's events.

/** @type {wasm_bindgen.Page} */
let page;
let alarm = 0;
let isActing = false;

/**
 * Makes a change to the tutor, and shows its effect.
 * @template T
 * @param {() => T} change
 */
function act(change) {
  // Drawing moves the focus, and the tutor need not hear of that.
  if (isActing) return;
  isActing = true;
  try {
    page.wake(performance.now());
    const result = change();
    draw();
    showPrintout();
    followTheScreen();
    requestAnimationFrame(() => setTimeout(() => page.workAhead()));
    clearTimeout(alarm);
    const sleep = page.timeToSleep(performance.now());
    if (sleep !== undefined) alarm = setTimeout(() => act(() => {}), sleep);
    return result;
  } finally {
    isActing = false;
  }
}

/** @param {File | undefined} file */
async function openFile(file) {
  if (!file) return;
  await receiveFile(file);
  act(() => page.openFile(file.name));
  keepTheLesson();
}

/** @param {DragEvent} event */
function onDrop(event) {
  const file = event.dataTransfer?.files[0];
  // A field takes dropped text itself.
  if (file || !isField(event.target)) event.preventDefault();
  openFile(file);
}

function onResize() {
  act(measureRoom);
  fitToKeyboard();
  if (isField(document.activeElement)) reveal(find("textarea[enterkeyhint]:focus"));
}

function listen() {
  addEventListener("keydown", onKey);
  addEventListener("paste", onPaste);
  addEventListener("focusin", onFocus);
  addEventListener("focusout", () => setTimeout(fitToKeyboard));
  addEventListener("input", onInput);
  addEventListener("beforeinput", onBeforeInput);
  addEventListener("compositionstart", () => (isComposing = true));
  addEventListener("compositionend", () => {
    [isComposing, drawnHtml] = [false, ""];
    act(() => {});
  });
  addEventListener("pointerdown", onPointerDown);
  addEventListener("mousedown", onMouseDown);
  addEventListener("click", onClick);
  addEventListener("wheel", onWheel, { passive: false });
  listenForSwipes((by) => sheet.open || pressAction(by > 0 ? "Next" : "Back"));
  addEventListener("resize", onResize);
  window.visualViewport?.addEventListener("resize", onResize);
  picker.addEventListener("change", () => openFile(picker.files?.[0]));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", onDrop);
  // The browser then asks before it leaves the page.
  addEventListener("beforeunload", (event) => page.wouldLoseAWorking() && event.preventDefault());
  addEventListener("storage", () => act(() => page.readAgain()));
  addEventListener("popstate", onHistory);
  element("go-on").addEventListener("click", () => sheet.close());
  sheet.addEventListener("close", followTheScreen);
}

async function start() {
  const packed = fromBase64(element("program").textContent);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  program = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  await wasm_bindgen({ module_or_path: program });
  const place = findThePlace(cargo.fragment);
  bringBackLessons(place.isResumed);
  const opened = wasm_bindgen.Page.open(place.fragment, pageAddress());
  // The notes on a problem were read when it was first opened.
  if (opened && place.isResumed) printout = "";
  page = opened ?? /** @type {wasm_bindgen.Page} */ (wasm_bindgen.Page.open("", pageAddress()));
  wasTouched = !hasKeyboard;
  page.setKeyboard(hasKeyboard);
  listen();
  act(measureRoom);
}

// A fault in the tutor has been printed by the time that it reaches the script.
addEventListener("error", showPrintout);
// If the tutor cannot start, the page's own text stays, and says what to do.
start();
