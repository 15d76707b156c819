// Clicks, taps and the wheel.

/** How far the wheel turns for one row of the board, in pixels. */
const WHEEL_PIXELS = 40;

let wheelPixels = 0;
/**
 * What had the focus when the pointer went down.
 * @type {Element | null}
 */
let focusedBeforePointing = null;

/** @param {string} action */
function pressAction(action) {
  act(() => page.press(JSON.stringify({ Action: action })));
}

/** @param {PointerEvent} event */
function onPointerDown(event) {
  wasTouched = event.pointerType !== "mouse";
  focusedBeforePointing = document.activeElement;
}

/**
 * A button takes no focus from a pointer. So keys work as before the click, and a phone's keyboard stays up.
 * @param {MouseEvent} event
 */
function onMouseDown(event) {
  if (!(/** @type {Element} */ (event.target).closest("#screen button"))) return;
  event.preventDefault();
  if (!document.hasFocus()) giveFocus(scroller());
  restOn(document.activeElement);
}

/** @param {MouseEvent} event */
function onClick(event) {
  const target = /** @type {Element} */ (event.target);
  const pressed = /** @type {HTMLElement | null} */ (target.closest("button[data-press], input[data-press]"));
  // As in an address bar, the first click selects the text, and the next click puts the caret into it.
  if (isField(target) && target !== focusedBeforePointing && "selected" in target.dataset) target.select();
  if (target.closest("#more")) return document.body.matches(".shows-more") ? closeMore() : openMore(event.detail === 0);
  const before = drawnHtml;
  if (pressed) act(() => page.press(pressed.dataset.press ?? ""));
  // A press that gets the same reply again changes nothing on screen.
  const reply = find("footer p") ?? find(".remark");
  if (pressed && drawnHtml === before && reply) announce([spoken(reply)]);
  if (document.body.matches(".shows-more")) showMore(false);
}

/** @param {boolean} isByKeys */
function openMore(isByKeys) {
  const tools = /** @type {HTMLElement[]} */ (Array.from(element("tools").children));
  const firstHidden = tools.find((tool) => !tool.offsetParent);
  showMore(true);
  if (isByKeys) giveFocus(firstHidden ?? null);
}

function closeMore() {
  if (element("tools").contains(document.activeElement)) giveFocus(find("#more"));
  showMore(false);
}

/**
 * Over a board that has rows out of view, the wheel scrolls those rows. Elsewhere it is the browser's.
 * @param {WheelEvent} event
 */
function onWheel(event) {
  const action = event.deltaY < 0 ? "ScrollUp" : "ScrollDown";
  const isOverTheBoard = /** @type {Element} */ (event.target).closest(".picture") !== null;
  if (event.ctrlKey || event.deltaY === 0 || !isOverTheBoard || !find(`#do-${action}`)) return;
  event.preventDefault();
  wheelPixels += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? Math.abs(event.deltaY) : WHEEL_PIXELS;
  if (wheelPixels < WHEEL_PIXELS) return;
  wheelPixels = 0;
  pressAction(action);
}
