// A reload, Back, two tabs and a saved copy all keep a person's place and work.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { LAPTOP, PAGE, PHONE, browser, button, click, closeTabs, drop, field, open, press, shows, text, until } from "./tab.mjs";

afterEach(closeTabs);
after(() => browser.close());

const words = (tab) => decodeURIComponent(new URL(tab.url()).hash.slice(1));
const hasTheAddress = (tab, expected) => until(() => assert.equal(words(tab), expected));
const back = (tab) => tab.evaluate(() => history.back());
const folder = mkdtempSync(join(tmpdir(), "crc-tutor-"));

async function survivesAReload(tab) {
  const before = await text(tab);
  await tab.reload();
  await until(async () => assert.equal(await text(tab), before));
  assert.equal(await tab.locator("#sheet").isVisible(), false);
}

async function visit(address, device = LAPTOP) {
  const tab = await browser.newPage(device);
  await tab.goto(address);
  return tab;
}

async function downloaded(tab, start, name) {
  const [download] = await Promise.all([tab.waitForEvent("download"), start()]);
  await download.saveAs(join(folder, name));
  return join(folder, name);
}

test("the address follows the screen, and opens that screen in another browser", async () => {
  const tab = await open("");
  await press(tab, "e");
  await field(tab, "Data").fill("x^6 + x^2");
  await press(tab, "Enter f ArrowRight Space Enter ArrowRight ArrowRight v ArrowRight");
  await hasTheAddress(tab, '"x^6 + x^2" 1101 --flip 2 --view polynomials --at "receiver row 4"');
  const other = await visit(tab.url());
  await tab.reload();
  await shows(tab, /Receiver/);
  await until(async () => assert.equal(await text(other), await text(tab)));
});

test("Back closes a group, the menu, a form, the help and a lesson, and then leaves", async () => {
  const tab = await open("1011 1101", PHONE);
  await click(tab, "next", "next", "menu", "Practice");
  await back(tab);
  await shows(tab, /Why is my answer wrong/);
  for (const opener of [[], ["edit"], ["menu", "Help"], ["menu", "Real CRCs", "Which CRC"], ["menu", "The course", "Check bits"]]) {
    await click(tab, ...opener);
    await until(async () => assert.ok((await tab.evaluate(() => history.state.depth)) === 1));
    await back(tab);
    await shows(tab, /Row 1 of 4/);
    await hasTheAddress(tab, '1011 1101 --at "row 1"');
  }
  // A screen that is closed by its button leaves no entry behind.
  await click(tab, "menu", "close");
  await until(async () => assert.equal(await tab.evaluate(() => history.state.depth), 0));
  await back(tab);
  await until(() => assert.equal(tab.url(), "about:blank"));
});

test("after a reload in a lesson, Back opens the problem that was under the lesson", async () => {
  const tab = await open("1011 1101");
  await press(tab, "ArrowRight ArrowRight m Enter Enter ]");
  await hasTheAddress(tab, "lesson xor --scene 2");
  await tab.reload();
  await shows(tab, /scene 2\/8/);
  await back(tab);
  await shows(tab, /Row 1 of 4/);
});

test("autoplay changes the address less often than Safari allows, and a reload finds the exact step", async () => {
  const count = (tab) =>
    tab.addInitScript(() => {
      const replace = history.replaceState.bind(history);
      window.changes = [];
      history.replaceState = (...parts) => (window.changes.push(performance.now()), replace(...parts));
    });
  const tab = await open(`${"1101".repeat(100)} 10011`, LAPTOP, count);
  await press(tab, "+ + + p");
  await shows(tab, /Row 1\d\d of/);
  await press(tab, "p");
  const changes = await tab.evaluate(() => window.changes);
  assert.ok(changes.length <= 41 + (changes.at(-1) - changes[0]) / 600, `${changes.length} changes`);
  await survivesAReload(tab);
});

test("a problem that is too long for an address survives a reload, and its link says so", async () => {
  const tab = await open("");
  await press(tab, "e");
  await field(tab, "Data").fill("1101".repeat(25_000));
  await press(tab, "Enter ArrowRight ArrowRight ArrowRight");
  await hasTheAddress(tab, "too-long-for-a-link");
  await survivesAReload(tab);
  assert.match(await (await visit(tab.url())).locator("#printout:visible").innerText(), /too long for a link/);
});

test("a working is there after a reload and after the tab is closed, with no warning", async () => {
  const profile = await browser.newContext(LAPTOP);
  const tab = await open("explain 110 1011", profile);
  tab.on("dialog", () => assert.fail("the page warned"));
  await press(tab, "Enter");
  await tab.keyboard.type("110000\n1011");
  await tab.reload();
  await until(async () => assert.equal(await field(tab, "Working").inputValue(), "110000\n1011"));
  await tab.close({ runBeforeUnload: true });
  const later = await open("explain", profile);
  await press(later, "Enter");
  assert.equal(await field(later, "Working").inputValue(), "110000\n1011");
});

test("a tab sees what another tab has done in the course", async () => {
  const profile = await browser.newContext(LAPTOP);
  const [waiting, listing] = [await open("", profile), await open("", profile)];
  await click(listing, "menu", "The course");
  await press(await open("lesson xor", profile), "] ] ] ] ] ] ]");
  await shows(listing, /at scene 8 of 8/);
  await click(waiting, "menu", "The course", "Check bits");
  await shows(waiting, /scene 8\/8/);
});

test("a test and a practice problem go on after a reload", async () => {
  const tab = await open("lesson test");
  await press(tab, "] PageDown");
  await survivesAReload(tab);
  await press(tab, "] ] ] ] ] ] ] ] ]");
  await shows(tab, /Shown to you \(1 of 8\)/);
  await survivesAReload(tab);
  const practice = await open("practice 100100 1101");
  await practice.keyboard.type("31");
  await practice.reload();
  await shows(practice, /Row 1 of 6: XOR/);
});

const HOSTILE = "</script><img src=x onerror=alert(1)> <!-- & \"é\"";
const LESSON = `version = 2\ntitle = "Monday"\n[[scene]]\nheading = "One"\ntext = '${HOSTILE}'
[[scene]]\nheading = "Two"\ntext = "What is the remainder?"\ndata = "100100"\nkey = "1101"\n[scene.question]\nkind = "remainder"\n`;

test("a saved copy opens an instructor's lesson with its questions, also in a course site's frame", async () => {
  const tab = await open("");
  await drop(tab, '-my "lesson".toml', LESSON);
  await shows(tab, /Monday/);
  await survivesAReload(tab);
  await click(tab, "menu", "Share");
  const copy = await downloaded(tab, () => click(tab, "save a copy"), "copy.html");
  assert.ok(readFileSync(copy).length < readFileSync(PAGE).length + 10_000);

  const student = await visit(pathToFileURL(copy).href);
  await shows(student, /Monday/);
  assert.ok((await text(student)).includes(HOSTILE));
  assert.equal(await student.locator("img").count(), 0);

  writeFileSync(join(folder, "site.html"), '<iframe src="copy.html" width="900" height="600"></iframe>');
  const site = await visit(pathToFileURL(join(folder, "site.html")).href);
  const frame = site.frameLocator("iframe");
  await click(frame, "next");
  await shows(frame, /What is the remainder/);
  await site.reload();
  await field(frame, "Answer").fill("001");
  await click(frame, "check");
  await shows(frame, /Right\./);
});

test("Share copies the link to what is on screen", async () => {
  const tab = await open("1011 1101", PHONE);
  await tab.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await click(tab, "next", "next", "menu", "Share", "copy link");
  await shows(tab, /The link is copied/);
  assert.equal(await tab.evaluate(() => navigator.clipboard.readText()), tab.url());
  await shows(await visit(tab.url()), /Row 1 of 4/);
});

test("progress that is saved in one browser is added in another", async () => {
  const tab = await open("lesson xor --scene 5");
  await click(tab, "menu", "Save", "My progress");
  const file = await downloaded(tab, () => click(tab, "apply"), "progress.json");
  const other = await open("lesson key --scene 2");
  await click(other, "menu", "Other tools");
  const [picker] = await Promise.all([other.waitForEvent("filechooser"), button(other, "Open a lesson file").click()]);
  await picker.setFiles(file);
  await shows(other, /at scene 5 of 8.*at scene 2 of 7/);
});

test("in a sandboxed frame, the manual's tokens are enough for each job", async () => {
  const manual = readFileSync(new URL("../../assets/manual/teaching.md", import.meta.url), "utf8");
  const tokens = manual.match(/(?<=^\| `)allow-[a-z-]+/gm).join(" ");
  writeFileSync(join(folder, "sandbox.html"), `<iframe sandbox="${tokens}" src="${PAGE}#encode%201011%201101" width="900" height="600"></iframe>`);
  const site = await visit(pathToFileURL(join(folder, "sandbox.html")).href);
  const frame = site.frameLocator("iframe");
  await click(frame, "Go on to the tutor", "menu", "The course", "Check bits", "next", "menu", "The course");
  await shows(frame, /at scene 2 of 8/);
  assert.doesNotMatch(await text(frame), /cannot be saved/);
  await click(frame, "close", "menu", "Share", "copy link");
  await shows(frame, /The link is copied/);
  await downloaded(site, () => click(frame, "save a copy"), "from-a-frame.html");
});
