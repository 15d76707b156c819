// The page and replays as a screen reader has them, and their check against WCAG 2.1 AA.
import assert from "node:assert/strict";
import test, { after, afterEach } from "node:test";
import axe from "axe-core";
import { remainder } from "./oracle.mjs";
import { printed } from "./program.mjs";
import { LAPTOP, PHONE, browser, button, closeTabs, field, open, paste, press, shows } from "./tab.mjs";

after(() => browser.close());
afterEach(closeTabs);

async function assertNoViolation(tab, name) {
  await tab.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"]) {
    await tab.emulateMedia({ colorScheme });
    const { violations } = await tab.evaluate(() => axe.run({ preload: false }));
    assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), [], `${name}, ${colorScheme}`);
  }
}

/** A link, and the keys that lead to each kind of screen from there, one after another. */
const SCREENS = [
  ["", ["Home", "End ArrowLeft ArrowLeft ArrowLeft", "v", "v", "v v", "v f Space", "b", "Enter Enter End", "ArrowRight End", "."]],
  ["1101011011110101101 10011", ["End", "Report", "Escape ?", "Escape m", "Escape e", "2 Enter"]],
  ["standard CRC-32 text:123456789", ["ArrowRight", "ArrowRight ArrowRight ArrowRight", "End"]],
  ["lesson xor --scene 3", ["ArrowRight", "1 Enter", "0 Enter", "Enter", "] ] ] ] ]"]],
  ["lesson receiver --scene 4", ["Home", "f Space Enter"]],
  ["practice 1011 1101", ["3 1 1 1 1 1", "ArrowLeft"]],
  ["explain 100100 1101", ["End", "Enter", "Paste", "F2"]],
  ["explain 100100 1101", ["1 1 1 Enter"]],
  ["100100 0", ["Shift"]],
];

for (const [name, device] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  test(`axe-core finds no violation on any kind of screen on a ${name}`, async () => {
    for (const [link, steps] of SCREENS) {
      const tab = await open(link, device);
      for (const keys of steps) {
        if (keys === "Paste") await field(tab, "Working").focus().then(() => paste(tab, "100100000\n1101\n1001"));
        else if (keys === "Report") await press(tab, "a").then(() => shows(tab, /Hamming/));
        else await press(tab, keys);
        await assertNoViolation(tab, `${link}: ${keys}`);
      }
    }
    const tab = await open("", device);
    for (const name of ["more", "menu", "The course"]) {
      await button(tab, name).click();
      await assertNoViolation(tab, name);
    }
  });
}

test("axe-core finds no violation in a replay, which says each step in full", async () => {
  for (const args of [["100100", "1101", "--flip", "4"], ["lesson", "sender"]]) {
    const tab = await browser.newPage();
    await tab.setContent(printed(...args, "--format", "html"));
    for (let step = 0; step < 4; step++) {
      await assertNoViolation(tab, `${args}, ${step}`);
      await press(tab, "ArrowRight ArrowRight ArrowRight");
      assert.match(await tab.getByRole("status").innerText(), /^Step \d+ of \d+\. .*\. .*[01] [01] [01]/);
      assert.doesNotMatch(await tab.locator("main").ariaSnapshot(), UNSPEAKABLE);
    }
  }
});

/** Bits that would be read as a number, the strokes of a drawing, and signs that have words. */
const UNSPEAKABLE = /\b[01]{3,}\b(?! more)|[─│┌╌┊⊕²³⁴^]/;

/** A student who has only the accessibility tree, and what is announced. */
async function listener(link) {
  const tab = await open(link);
  await tab.evaluate(() => {
    window.heard = [];
    const region = document.querySelector("[role=status]");
    new MutationObserver(() => heard.push(region.textContent)).observe(region, { childList: true });
  });
  const hear = async () => {
    assert.doesNotMatch((await tab.locator("#screen").ariaSnapshot()).replace(/textbox.*/g, ""), UNSPEAKABLE);
    const heard = await tab.evaluate(() => heard.splice(0));
    assert.ok(heard.length <= 1, `${heard}`);
    assert.notEqual(await tab.evaluate(() => document.activeElement.localName), "body");
    return heard.join().replace(/(?<=\b[01]) (?=[01]\b)/g, "");
  };
  const activate = (name) => button(tab, name).press("Enter").then(hear);
  const type = (text) => field(tab, "Answer").pressSequentially(text).then(hear);
  return { tab, activate, type };
}

const xor = (one, other) => Array.from(one, (bit, at) => bit ^ other[at]).join("");

test("the first lesson can be finished by ear", async () => {
  const { activate, type } = await listener("lesson xor");
  await activate("next");
  const data = (await activate("next")).match(/Which parity bit.* data is ([01]+)/)[1];
  const parity = (data.split("1").length - 1) % 2;
  assert.equal(await type(String(1 - parity)), "");
  assert.match(await activate("check"), /^Not yet\. The data has four 1s/);
  await type(String(parity));
  assert.match(await activate("check"), /^Right\./);
  assert.match(await activate("next"), /1: It notices the error\. 2: It misses the error\./);
  assert.match(await activate("2"), /^Right\./);
  await activate("next");
  await activate("next");
  for (const _ of [1, 2]) {
    const [, upper, lower] = (await activate("next")).match(/upper row is ([01]+), and the lower row is ([01]+)/);
    assert.equal(await type(xor(upper, lower)), "");
    assert.match(await activate("check"), /^Right\./);
  }
  assert.match(await activate("next"), /End of the lesson\. Next in the course/);
});

test("a practice problem can be finished by ear", async () => {
  const { activate, type } = await listener("practice --seed 7");
  assert.match(await activate("hint"), /^Hint: the zeros make room/);
  let heard = await type("3");
  while (!/for the next problem/.test(heard)) {
    const said = (name) => heard.match(`${name} ([01]+)`)[1];
    if (/quotient bit\./.test(heard)) heard = await type(said("window")[0]);
    else if (/: XOR\./.test(heard)) heard = await type(xor(said("window"), said("divisor")));
    else if (/^Right\. Row .*Which bit/.test(heard)) heard = await type(said("dividend is")[heard.match(/first (\d+) bits/)[1]]);
    else if (/What is the remainder/.test(heard)) heard = await type(said("result").slice(1));
    else heard = await type(said("dividend").slice(0, -3) + remainder(said("dividend"), said("key")));
    assert.doesNotMatch(heard, /Try again|^$/);
  }
});

test("the focus goes into a form and comes back, and a marked working names its wrong line", async () => {
  const { tab, activate } = await listener("100100 1101");
  const focused = () => tab.locator(":focus").ariaSnapshot();
  assert.match(await activate("next"), /^Append 3 zeros\./);
  assert.match(await focused(), /button "next"/);
  assert.match(await activate("edit"), /^Data and key\./);
  assert.match(await focused(), /textbox "Data"/);
  await activate("close");
  assert.match(await focused(), /button "edit"/);
  for (const name of ["menu", "Why is my answer wrong", "apply"]) await activate(name);
  await field(tab, "Working").fill("100100000\n1101\n1001\n1101");
  assert.match(await activate("mark"), /Line 3, which reads 1001: should be 1000\./);
});
