// Measures the page that .ci/release built, in Chromium, and fails on a missed target.
import { PAGE, browser, open, press } from "../exports/tab.mjs";

const LIMITS = 'x^99999 "x^127 + x + 1"';
const median = (times) => times.sort((one, other) => one - other)[times.length >> 1];

function report(name, ms, most) {
  if (ms > most) process.exitCode = 1;
  console.log(`${name.padEnd(58)} ${ms.toFixed(1).padStart(8)} ms  target ${most} ${ms > most ? "MISSED" : "ok"}`);
}

/** From the start of the navigation until the first screen's text is in the page. */
async function firstScreen(link) {
  const tab = await browser.newPage();
  await tab.addInitScript(() => {
    const note = () => document.querySelector("#screen main") && (window.shownAt ??= performance.now());
    new MutationObserver(note).observe(document, { childList: true, subtree: true });
  });
  await tab.goto(`${PAGE}#${encodeURIComponent(link)}`);
  const ms = await (await tab.waitForFunction(() => window.shownAt)).jsonValue();
  await tab.close();
  return ms;
}

/** From each key's event until the new screen is laid out, which the next frame paints. */
async function keyTimes(link, keys) {
  const tab = await open(link);
  await tab.evaluate(() => addEventListener("keydown", (event) => (window.answered = (document.body.offsetHeight, performance.now() - event.timeStamp))));
  const times = new Map(keys.map((key) => [key, []]));
  for (let round = 0; round < 50; round++) {
    for (const key of keys) {
      await press(tab, key);
      times.get(key).push(await tab.evaluate(() => answered));
      await tab.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    }
  }
  await tab.close();
  return Math.max(...[...times.values()].map(median));
}

/** From the key's event until the flips are in the page, as the median of fresh pages. */
async function firstSearch() {
  const times = [];
  while (times.length < 9) {
    const tab = await open("");
    await press(tab, "f");
    await tab.evaluate(() => {
      addEventListener("keydown", (event) => (window.pressedAt = event.timeStamp), true);
      const note = () => /This key misses/.test(document.querySelector("#screen").textContent) && (window.took ??= performance.now() - pressedAt);
      new MutationObserver(note).observe(document, { childList: true, characterData: true, subtree: true });
    });
    await press(tab, "x");
    times.push(await (await tab.waitForFunction(() => window.took)).jsonValue());
    await tab.close();
  }
  return median(times);
}

for (const [name, link] of [["the opening example", ""], ["at the limits", LIMITS]]) {
  const starts = [];
  while (starts.length < 9) starts.push(await firstScreen(link));
  report(`first screen, ${name}`, median(starts), 1000);
  report(`the slowest of four keys, ${name}`, await keyTimes(link, ["End", "ArrowLeft", "Home", "ArrowRight"]), 16);
}
report("the first search for a missed error, the opening example", await firstSearch(), 100);
await browser.close();
