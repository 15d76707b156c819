// Where the focus goes when the screen changes.

/** A field that takes the focus brings up a phone's keyboard, so after a touch only a tap may do that. */
let wasTouched = false;
/**
 * A button that has the focus though nobody chose it. Enter and Space go to the tutor there.
 * @type {Element | null}
 */
let restingOn = null;
/**
 * For each screen that is covered, the id of the element that had the focus there.
 * @type {string[]}
 */
const leftAt = [];

/** @param {Element | null} part */
function restOn(part) {
  restingOn = part;
  document.body.classList.toggle("resting", part !== null);
}

/** @param {HTMLElement | null} part */
function giveFocus(part) {
  part?.focus({ preventScroll: true });
}

/**
 * @param {ReturnType<typeof outline>} before
 * @param {ReturnType<typeof outline>} now
 */
function moveFocus(before, now) {
  // A frame must not take the focus from the site around it.
  if (!document.hasFocus() || sheet.open) return;
  // An element loses the focus when it is moved.
  if (before.focused?.isConnected) giveFocus(/** @type {HTMLElement} */ (before.focused));
  if (now.depth > before.depth) leftAt[before.depth] = before.focused === restingOn ? "" : (before.focused?.id ?? "");
  const [current, isNewScreen] = [find(".current"), now.name !== before.name];
  const isLost = before.focused !== document.body && !(/** @type {HTMLElement} */ (document.activeElement).offsetParent);
  const left = now.depth < before.depth ? document.getElementById(leftAt[now.depth]) : null;
  const wasChecked = before.focused?.matches("#answering button") && find("#answer[data-selected]");
  const wasRefused = before.focused?.matches("button") && find("footer p") && find(".current[aria-invalid]");
  if (current && (isNewScreen || wasChecked || wasRefused || now.current !== before.current) && !wasTouched) {
    giveFocus(current);
  } else if (left?.matches("button")) {
    giveFocus(left.offsetParent ? left : find("#more"));
  } else if (!before.isLoading && (isNewScreen || isLost)) {
    // On loading the focus stays where it is, so that a screen reader reads the page from its top.
    const fallback = (isNewScreen ? null : find("#onward")) ?? scroller();
    restOn(fallback);
    giveFocus(fallback);
  }
}

/**
 * The tutor's own cursor follows Tab and a tap.
 * @param {FocusEvent} event
 */
function onFocus({ target }) {
  if (!(target instanceof HTMLElement)) return;
  if (target !== restingOn) restOn(null);
  if (isField(target)) enterField(target);
  const press = target.matches(".row, textarea, :checked") && !target.matches(".current") && target.dataset.press;
  if (press) act(() => page.focus(press));
  fitToKeyboard();
}
