// A swipe steps, in the tutor's page and in a replay.

/** The least length of a swipe, in pixels. */
const SWIPE_PIXELS = 50;

/** @param {(by: number) => void} step Is given 1 for a swipe to the left, and -1 for a swipe to the right. */
function listenForSwipes(step) {
  /** @type {Touch | null} */
  let start = null;
  addEventListener("touchstart", (event) => {
    // Someone who has zoomed in, or whose picture is cut off, drags to look around.
    const box = event.target instanceof Element ? event.target.closest("figure, input, textarea") : null;
    const isDragged = box !== null && (!box.matches("figure") || box.scrollWidth > box.clientWidth + 1);
    const isZoomed = (window.visualViewport?.scale ?? 1) > 1.05;
    start = event.touches.length === 1 && !isZoomed && !isDragged ? event.touches[0] : null;
  });
  addEventListener("touchend", (event) => {
    if (start === null) return;
    const across = start.clientX - event.changedTouches[0].clientX;
    const down = start.clientY - event.changedTouches[0].clientY;
    if (Math.abs(across) > Math.max(SWIPE_PIXELS, 3 * Math.abs(down))) step(Math.sign(across));
  });
}
