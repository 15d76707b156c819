// Keys and a clicker. src/browser/keys.rs decides who gets each key.

/** How far each action scrolls the words, as a share of the height in view. */
const SCROLLS = new Map([
  ["Up", -0.1], ["ScrollUp", -0.1], ["PageUp", -0.9], ["Top", -1e4],
  ["Down", 0.1], ["ScrollDown", 0.1], ["PageDown", 0.9], ["Bottom", 1e4],
]);

let hasKeyboard = !matchMedia("(pointer: coarse)").matches;

/** @param {string} action */
function scrollOrEdit(action) {
  const share = SCROLLS.get(action);
  if (share !== undefined) scroller().scrollBy(0, share * scroller().clientHeight);
  // An edit calls the tutor, which is busy until it has returned.
  else queueMicrotask(() => editField(action));
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const target = /** @type {Element} */ (event.target);
  // Safari ends a composition before it sends the Enter that ended it, with this key code.
  if (sheet.open || event.isComposing || event.keyCode === 229 || event.metaKey) return;
  const isInAField = isField(target);
  if (!isInAField) noteKeyboard();
  if ([" ", "Enter"].includes(event.key) && target.matches("button") && target !== restingOn) return;
  if (event.key === "Escape" && document.body.matches(".shows-more")) return closeMore();
  // AltGr on Windows, and Option on a Mac, type a character such as ^ or [.
  const isTyped = event.getModifierState("AltGraph") || (event.altKey && /^[^a-z]$/i.test(event.key) && !event.code.startsWith("Key"));
  const [ctrl, alt] = isTyped ? [false, false] : [event.ctrlKey, event.altKey];
  const isForeign = ctrl && event.code.startsWith("Key") && !/^[a-z]$/i.test(event.key);
  const key = isForeign ? event.code.slice(-1) : event.key;
  const name = ctrl && key.length === 1 ? key.toLowerCase() : key;
  if (!act(() => page.key(name, ctrl, alt, event.shiftKey, isInAField))) return;
  event.preventDefault();
  // Someone who uses the tutor's keys means Space and Enter for the tutor too.
  if (target === document.activeElement && !target.matches(".row")) restOn(target);
  // The tutor has put a typed character into its field, so the next character belongs there too.
  if (!isInAField && name.length === 1 && isField(find(".current"))) giveFocus(find(".current"));
}

/** A phone's own keyboard sends keys only to a field, so any other key comes from a real keyboard. */
function noteKeyboard() {
  wasTouched = false;
  if (!hasKeyboard) act(() => page.setKeyboard((hasKeyboard = true)));
}

/** @param {ClipboardEvent} event */
function onPaste(event) {
  if (sheet.open || isField(event.target)) return;
  event.preventDefault();
  act(() => page.paste(event.clipboardData?.getData("text/plain") ?? ""));
}
