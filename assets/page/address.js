// Keeps the address and the browser's history in step with the screen.

/** Safari refuses more than 100 changes of the address in 30 seconds. These figures allow 90. */
const CHANGES = { atOnce: 40, millisecondsForEachMore: 600 };
/** How long to wait for the browser to go back. A frame's site may not allow it. In milliseconds. */
const GOING_BACK = 500;

/**
 * The history has an entry for each open screen, so that Back closes one screen.
 * @typedef {object} HistoryEntry
 * @property {number} load Tells one loading of the page from another.
 * @property {number} depth
 * @property {string} fragment The whole words, even if the address cannot hold them.
 * @property {string} link The fragment that the tab or the frame was first opened with.
 */

const load = Math.random();
/** @type {HistoryEntry} */
let entry;
/** The words of the screen as it now stands. The address may be behind. */
let fragment = "";
/** What opens the first screen, if that screen has no words of its own. */
let firstFragment = "";
let changesLeft = CHANGES.atOnce;
let lastChange = 0;
let addressAlarm = 0;
let isGoingBack = false;

/**
 * Storage for this tab alone, which lasts through a reload. A browser may refuse it.
 * @param {string} name
 * @param {unknown} [value] What to store. Without this, the stored value is only read.
 */
function inThisTab(name, value) {
  const key = `crc-tutor/${location.pathname}/${name}`;
  try {
    return value === undefined ? JSON.parse(sessionStorage.getItem(key) ?? "null") : sessionStorage.setItem(key, JSON.stringify(value));
  } catch {
    return null;
  }
}

/**
 * The words to open with, and whether the tutor wrote them itself.
 * @param {string} ofThisCopy The words that a saved copy opens with.
 */
function findThePlace(ofThisCopy) {
  const state = /** @type {HistoryEntry | null} */ (history.state?.load ? history.state : null);
  const link = state?.link ?? (location.hash.slice(1) || ofThisCopy);
  const last = /** @type {HistoryEntry | null} */ (inThisTab("place"));
  // When a course site is reloaded, its frame starts again from the first link.
  const isThisEntry = state ? last?.load === state.load && last.depth === state.depth : window !== top && last?.link === link;
  const earlier = isThisEntry ? last : state;
  entry = { load, depth: 0, fragment: earlier?.fragment ?? link, link };
  fragment = firstFragment = entry.fragment;
  return { fragment, isResumed: earlier !== null };
}

function followTheScreen() {
  // The address of a link that printed something stays, so that the link can be read and corrected.
  if (sheet.open || isGoingBack) return;
  const depth = page.depth();
  fragment = page.fragment() ?? firstFragment;
  if (depth < entry.depth) return goBackBy(entry.depth - depth);
  while (entry.depth < depth && change("pushState", entry.depth + 1));
  if (entry.fragment !== fragment || history.state?.load !== load) change("replaceState", entry.depth);
  inThisTab("place", { ...entry, load: history.state?.load, depth: history.state?.depth, fragment });
}

/**
 * Says whether the change was made. A change that comes too soon is made later.
 * @param {"pushState" | "replaceState"} how
 * @param {number} depth
 */
function change(how, depth) {
  const now = performance.now();
  changesLeft = Math.min(CHANGES.atOnce, changesLeft + (now - lastChange) / CHANGES.millisecondsForEachMore);
  lastChange = now;
  clearTimeout(addressAlarm);
  // Steps leave a quarter of the changes for opening and closing screens.
  if (changesLeft < (how === "pushState" ? 1 : CHANGES.atOnce / 4)) {
    addressAlarm = setTimeout(followTheScreen, CHANGES.millisecondsForEachMore);
    return false;
  }
  changesLeft -= 1;
  const [next, shown] = [{ ...entry, depth, fragment }, wasm_bindgen.Page.shown(fragment)];
  try {
    history[how](next, "", pageAddress() + (shown && `#${shown}`));
    entry = next;
    return true;
  } catch {
    return false;
  }
}

/** @param {number} entries */
function goBackBy(entries) {
  isGoingBack = true;
  changesLeft -= 1;
  history.go(-entries);
  clearTimeout(addressAlarm);
  addressAlarm = setTimeout(() => {
    [isGoingBack, entry.depth] = [false, entry.depth - entries];
    followTheScreen();
  }, GOING_BACK);
}

/** The person has pressed Back or Forward, or has changed the address. */
function onHistory() {
  const state = /** @type {HistoryEntry | null} */ (history.state);
  // A screen that was closed cannot come back, but its words can open it afresh.
  if (state?.load !== load || (state.depth > entry.depth && state.fragment !== fragment)) return location.reload();
  const wasAsked = isGoingBack;
  clearTimeout(addressAlarm);
  [entry, isGoingBack] = [state, false];
  act(() => {
    while (!wasAsked && page.depth() > state.depth) page.goBack();
  });
}

function pageAddress() {
  return location.href.split("#")[0];
}
