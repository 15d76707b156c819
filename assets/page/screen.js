// Puts the tutor's HTML into the page, and tells the tutor how much room a picture has.

/** A cell of a picture, in ems. The style sheet has the same figures. */
const CELL = { width: 0.61, height: 1.17 };
/** Heights of the window, in pixels, under which a phone's keyboard leaves no room for the header and for the bar. */
const CRAMPED = { header: 420, bar: 220 };

let drawnHtml = "";

/** @param {string} selector */
function find(selector) {
  return /** @type {HTMLElement | null} */ (document.querySelector(`#screen ${selector}`));
}

/** The part of the screen that scrolls. */
function scroller() {
  return /** @type {HTMLElement} */ (find("main"));
}

/** What is compared from one drawing to the next. */
function outline() {
  const { depth = "0", name } = element("screen").dataset;
  return {
    isLoading: find("#not-started") !== null,
    depth: Number(depth),
    name: `${depth} ${name}`,
    step: `${find("[aria-current]")?.textContent ?? find(".title")?.textContent} ${find("h2")?.textContent}`,
    title: find("[aria-current]")?.textContent ?? find(".title")?.textContent?.replace(/\s+/g, " ").replace(/(\d)\/(\d)/, "$1 of $2").trim(),
    sentences: sentencesIn(element("screen")),
    remark: find(".remark")?.textContent,
    current: find(".current")?.id,
    focused: document.activeElement,
  };
}

/** Changes only the elements that differ, so that the focus and a field's own state survive. */
function draw() {
  const html = page.html();
  if (html === drawnHtml) return;
  drawnHtml = html;
  const before = outline();
  morphdom(element("screen"), html, {
    onBeforeElUpdated(shown, next) {
      if (isField(shown) && isField(next)) return updateField(shown, next);
      if (shown.isEqualNode(next) && !shown.querySelector("input, textarea")) return false;
      // Nothing in a grid holds the focus, and replacing its cells is quicker than comparing them.
      if (shown.matches("pre")) shown.replaceChildren(...next.childNodes);
      return !shown.matches("pre");
    },
  });
  showMore(false);
  const now = outline();
  if (now.name !== before.name || (now.step !== before.step && !find(".field"))) scroller().scrollTop = 0;
  moveFocus(before, now);
  announceTheChange(before, now);
  fitToKeyboard();
  if (now.remark !== before.remark) reveal(find(".remark"));
  if (now.current !== before.current || now.name !== before.name) reveal(find(".current:not(#answer, [data-line])"));
}

/**
 * Unlike scrollIntoView, this never scrolls a course site around the tutor.
 * @param {Element | null} part
 */
function reveal(part) {
  if (!part) return;
  const [box, view] = [part.getBoundingClientRect(), scroller().getBoundingClientRect()];
  const below = box.bottom - view.bottom + (find("#answering")?.offsetHeight ?? 0);
  const above = box.top - view.top;
  scroller().scrollTop += Math.min(above, Math.max(below, 0));
}

/** @param {boolean} isShown */
function showMore(isShown) {
  document.body.classList.toggle("shows-more", isShown);
  find("#more")?.setAttribute("aria-expanded", String(isShown));
}

/** The question stays in view above a phone's keyboard. */
function fitToKeyboard() {
  const isKeyboardUp = !hasKeyboard && isField(document.activeElement);
  const height = isKeyboardUp ? element("screen").offsetHeight : Infinity;
  document.body.classList.toggle("cramped", height < CRAMPED.header);
  document.body.classList.toggle("very-cramped", height < CRAMPED.bar && find("#answer") !== null);
  if (isKeyboardUp) reveal(find("#answer-echo"));
}

function measureRoom() {
  // Safari lays its keyboard over the window, and leaves the window's height as it is.
  const view = window.visualViewport;
  const isCovered = view !== null && Math.abs(view.scale - 1) < 0.01 && view.height < innerHeight - 1;
  document.documentElement.style.setProperty("--height", isCovered ? `${view.height}px` : "");
  if (isCovered) scrollTo(0, 0);
  const { width, height } = element("room").getBoundingClientRect();
  const type = parseFloat(getComputedStyle(element("room")).fontSize);
  page.setRoom(width / type / CELL.width, Math.max(0, height) / type / CELL.height);
}
