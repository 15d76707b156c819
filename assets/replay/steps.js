// Shows one step at a time. Without this script, the steps stand one under another.

/** @type {HTMLElement} */
const page = document.documentElement;
/** @type {HTMLElement[]} */
const steps = Array.from(document.querySelectorAll("section"));
/** @type {HTMLElement[]} */
const [main, back, where, next] = Array.from(document.querySelectorAll("main, nav > *"));
/** @type {Record<string, number | undefined>} */
const moves = {
  ArrowRight: 1, PageDown: 1, " ": 1, Enter: 1,
  ArrowLeft: -1, PageUp: -1, Backspace: -1,
  Home: -Infinity, End: Infinity,
};
/** @type {number} How far an arrow key scrolls, in pixels. */
const scrolled = 50;
/** @type {number} */
let current = 0;

/** @type {(index: number) => void} */
function show(index) {
  steps[current].classList.remove("current");
  current = Math.max(0, Math.min(index, steps.length - 1));
  steps[current].classList.add("current");
  where.textContent = `Step ${current + 1} of ${steps.length}`;
  where.setAttribute("href", `#${steps[current].id}`);
  back.setAttribute("aria-disabled", String(current === 0));
  next.setAttribute("aria-disabled", String(current === steps.length - 1));
  main.scrollTo(0, 0);
}

/** @type {(by: number) => void} */
function move(by) {
  const before = current;
  show(current + by);
  if (current !== before) announce([`${where.textContent}.`, ...sentencesIn(steps[current])]);
  try {
    history.replaceState(null, "", `#${steps[current].id}`);
  } catch {
    // A course site's frame may forbid this, and the link between the buttons still works.
  }
}

/** @type {() => void} */
function followAddress() {
  show(Number(location.hash.match(/\d+$/) ?? 1) - 1);
}

addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => {
  const pressesAControl = [" ", "Enter"].includes(event.key) && [back, where, next].some((control) => control === event.target);
  const by = moves[event.key];
  // A lesson may say to press these, which must not give its answer away.
  const wouldAnswer = [" ", "Enter"].includes(event.key) && steps[current].classList.contains("question");
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (page.classList.contains("blank") || [".", "b"].includes(event.key)) page.classList.toggle("blank");
  else if (["ArrowUp", "ArrowDown"].includes(event.key)) main.scrollBy(0, event.key === "ArrowUp" ? -scrolled : scrolled);
  else if (by !== undefined && !pressesAControl) move(wouldAnswer ? 0 : by);
  else return;
  event.preventDefault();
});
listenForSwipes(move);
addEventListener("click", () => page.classList.remove("blank"));
addEventListener("hashchange", followAddress);
back.addEventListener("click", () => move(-1));
next.addEventListener("click", () => move(1));
page.classList.add("stepping");
followAddress();
