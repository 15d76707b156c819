// The page that runs the whole tutor. tests/program/page.rs sends the terminal's screens.
import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import test, { after, afterEach } from "node:test";
import { printed } from "./program.mjs";
import { LAPTOP, PAGE, browser, button, click, closeTabs, drop, field, open, paste, press, shows, text, until } from "./tab.mjs";

after(() => browser.close());
afterEach(closeTabs);

const printout = (tab) => tab.locator("#printout:visible").textContent();
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const bitsOf = (line) => line.replace(/[^01]/g, "");
/** What stands only in a terminal, which cuts and folds, or only in the page, which has buttons and labels. */
const OF_ONE_HOST = wordsOf("crc tutor more then enter check answer working order high low first x³ x 1 is written 1011 word bits as");

/** Both have the same words, and the same bits in each line of the picture. */
async function assertSame(tab, terminal, isCut) {
  const page = await tab.evaluate(() => ({
    words: [".title", "#words", "#notice"].map((part) => document.querySelector(part)?.innerText ?? "").join(" "),
    typed: Array.from(document.querySelectorAll("#answer, textarea"), (field) => field.value).join(" "),
    picture: document.querySelector(".picture pre")?.textContent ?? "",
  }));
  const inTheTerminal = wordsOf(terminal.join(" "));
  const lacking = (words, others) => words.filter((word) => !others.includes(word) && !OF_ONE_HOST.includes(word));
  if (isCut) return assert.deepEqual(lacking(wordsOf((await tab.locator("#words :is(h2, p)").allInnerTexts()).join(" ")), inTheTerminal), []);
  assert.deepEqual(lacking(wordsOf(`${page.words} ${page.typed}`), inTheTerminal), [], terminal.join("\n"));
  assert.deepEqual(lacking(inTheTerminal, wordsOf(Object.values(page).join(" "))), [], terminal.join("\n"));
  let row = 0;
  for (const line of page.picture.split("\n").map(bitsOf).filter(Boolean)) {
    row = terminal.findIndex((shown, at) => at >= row && bitsOf(shown).startsWith(line)) + 1;
    assert.ok(row > 0, `${line} in\n${terminal.join("\n")}`);
  }
}

for (const { link, isCut, first, steps, pasted } of JSON.parse(readFileSync(0, "utf8"))) {
  test(`#${link} has the terminal's bits and words`, async () => {
    // In a window this tall, as in the terminal, a short division is whole.
    const tab = await open(link, { viewport: { width: 1800, height: 1200 } });
    await assertSame(tab, first, isCut);
    for (const [key, expected] of steps) {
      if (key === "Paste") await paste(tab, pasted);
      else if (key === "Tab") await tab.locator("[aria-current] + button").click();
      else await press(tab, key);
      await until(() => assertSame(tab, expected, isCut));
    }
  });
}

test("the page is at most 2.15 MB, and carries its notices", async () => {
  assert.ok(statSync(PAGE).size <= 2_150_000);
  const tab = await open("--version");
  assert.equal(await printout(tab), printed("--version"));
  await tab.click("summary");
  assert.match(await tab.locator("details").innerText(), /ratatui.*Permission is hereby granted.*morphdom/s);
});

test("seeds and input at the limits give what they give in a terminal", async () => {
  const pinned = readFileSync(new URL("../program/pinned-seeds.txt", import.meta.url), "utf8");
  const sheets = [...pinned.matchAll(/^seed (.+), (\w+), CRC-32 of all (\d+)/gm)];
  assert.ok(sheets.length >= 6);
  for (const words of [
    ...sheets.map(([, seed, level, count]) => ["worksheet", "--seed", seed, "--level", level, "--count", count, "--answers"]),
    ["encode", "10".repeat(50_000), "1".repeat(128)],
    ["check", "x^99999", "0x104C11DB7", "--flip", "1,100000"],
    ["analyze", "0x104C11DB7", "--data-bits", "100000"],
    ["analyze", "x^127 + x + 1", "--data-bits", "64"],
    ["standard", "CRC-82/DARC", "text:123456789"],
  ]) {
    const tab = await open(`${words.map((word) => `"${word}"`).join(" ")} --format json`);
    assert.ok((await printout(tab)).endsWith(printed(...words, "--format", "json")), words[0]);
  }
});

test("a wrong link shows the usual error as text, and leads on to the tutor", async () => {
  for (const [link, error] of [
    ["100100 0", /^error: .*key/s],
    ["lesson monday.toml", /^error: cannot read monday.toml: a web page reads only a file that you choose/],
    ["encode - 1101", /standard input/],
    ["encode 1 11 --output a.txt", /a link cannot save a file/],
    ['"100100 1101', /missing closing quote/],
    ["x^4294967297 1101", /limit/],
    ["encode x^9999 1101 --steps", /too long for a web page\n$/],
    ["'<b>2</b>' 1101", /<b>2<\/b>/],
  ]) {
    const tab = await open(link);
    assert.match(await printout(tab), error);
    await press(tab, "Enter");
    await press(tab, "f");
    await shows(tab, /No bit is flipped/);
  }
});

test("a command in a printout is a link that does the same", async () => {
  const tab = await open("explain 1101011011 10011 1011");
  assert.doesNotMatch(await printout(tab), /crc-tutor|run:/);
  await tab.getByRole("link", { name: "#practice 1101011011 10011" }).click();
  await shows(tab, /How many zeros/);
});

test("a browser that is too old, or has no scripts, gets a sentence", async () => {
  const old = await browser.newPage();
  await old.addInitScript(() => delete window.DecompressionStream);
  for (const tab of [old, await browser.newPage({ javaScriptEnabled: false })]) {
    await tab.goto(PAGE.href);
    await tab.getByText("Firefox 113").waitFor();
  }
});

test("each link in the manual opens what the manual says", async () => {
  const manual = readFileSync(new URL("../../assets/manual/teaching.md", import.meta.url), "utf8");
  const links = Array.from(manual.matchAll(/^\| `crc-tutor\.html(\S*)` \|/gm), ([, link]) => link);
  const opened = [/The key/, /scene 1\//, /Practice/, /1101011011/, /Given/];
  assert.equal(links.length, opened.length);
  const tab = await open("--help");
  for (const [index, link] of links.entries()) {
    await tab.goto("about:blank");
    await tab.goto(`${PAGE}${link}`);
    await shows(tab, opened[index]);
  }
});

test("a link may be typed as it is, and a new link opens in the same tab", async () => {
  const tab = await open("");
  await tab.goto(`${PAGE}#text:5% "x³ + x + 1"`);
  await shows(tab, /0011010100100101/);
});

test("nothing offers to quit, and the browser keeps its own keys", async () => {
  const tab = await open("");
  await tab.evaluate(() => addEventListener("keydown", (event) => (window.wasTaken = event.defaultPrevented)));
  for (const key of ["Control+c", "Control+=", "F11", "Tab", "Alt+d", "Alt+ArrowRight", "F5", "F1"]) {
    await press(tab, key);
    assert.equal(await tab.evaluate(() => wasTaken), ["F5", "F1"].includes(key), key);
  }
  assert.doesNotMatch(await text(tab), /\bTab\b|--ascii|q quit/);
  await press(tab, "Escape m");
  await shows(tab, /Help/);
  assert.doesNotMatch(await text(tab), /quit/i);
});

test("keys work as in the terminal after a click anywhere, and Enter presses a button that Tab has reached", async () => {
  const tab = await open("");
  await click(tab, "next", "next", "back");
  await press(tab, "Space Enter");
  await shows(tab, /Row 2 of 6/);
  for (const [row, [x, y]] of [[1, 1], [1365, 767], [300, 400]].entries()) {
    await tab.mouse.click(x, y);
    await press(tab, "PageDown");
    await shows(tab, new RegExp(`Row ${row + 3} of 6`));
  }
  await press(tab, "Tab Enter Space");
  await shows(tab, /Row 3 of 6/);
  await press(tab, ".");
  await shows(tab, /^ ?Blank until you press something ?$/);
  await tab.mouse.click(9, 9);
  await shows(tab, /Row 3 of 6/);
});

test("on a laptop the board and its words stand side by side, and nothing moves between steps", async () => {
  for (const viewport of [LAPTOP.viewport, { width: 1024, height: 768 }, { width: 1920, height: 1080 }]) {
    const tab = await open("1101011011 10011", { viewport });
    const places = () =>
      tab.evaluate(() => {
        const [board, words, next] = [".picture", "#words h2", "#onward"].map((part) => document.querySelector(part).getBoundingClientRect());
        const main = document.querySelector("main");
        return [board.right <= words.left, main.scrollHeight <= main.clientHeight, board.x, board.y, board.width, words.x, words.y, next.x, next.y];
      });
    const first = await places();
    assert.deepEqual(first.slice(0, 2), [true, true]);
    for (let step = 0; step < 12; step++) {
      await press(tab, "ArrowRight");
      assert.deepEqual(await places(), first);
    }
    assert.ok((await tab.locator(".picture").boundingBox()).height > 0.7 * viewport.height);
  }
});

test("the browser edits a field: composition, the caret, the clipboard and undo", async () => {
  const tab = await open("");
  await press(tab, "e Control+a");
  await tab.keyboard.type("text:");
  const input = await tab.context().newCDPSession(tab);
  for (const text of ["n", "ni"]) await input.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await input.send("Input.insertText", { text: "你" });
  await press(tab, "ArrowLeft a");
  assert.equal(await field(tab, "Data").inputValue(), "text:a你");
  await shows(tab, /32 bits/);
  await press(tab, "Control+u Control+z");
  assert.equal(await field(tab, "Data").inputValue(), "text:a你");

  const homework = await open("explain 100100 1101");
  await press(homework, "Enter");
  await paste(homework, "100100000\n1101\n1001\n1101");
  await click(homework, "clear all", "undo");
  await press(homework, "Control+d");
  await shows(homework, /first wrong line is line 3/);
  await press(homework, "Escape Backspace 0");
  assert.equal(await field(homework, "Working").inputValue(), "100100000\n1101\n1000\n1101");
});

test("typing replaces a field's example, until an arrow or a click has put the caret into it", async () => {
  const tab = await open("");
  await press(tab, "e 1 1 Tab 1 0 1");
  assert.deepEqual([await field(tab, "Data").inputValue(), await field(tab, "Key").inputValue()], ["11", "101"]);
  await press(tab, "Escape e ArrowRight 1 ArrowDown");
  await field(tab, "Key").click();
  await press(tab, "1");
  assert.deepEqual([await field(tab, "Data").inputValue(), await field(tab, "Key").inputValue()], ["1001001", "11011"]);
});

test("a dropped lesson or working opens", async () => {
  const tab = await open("100100 1101");
  await drop(tab, "homework.txt", "100100000\r\n1101\r\n1001\r\n");
  await shows(tab, /a working of 3 lines/);
  await click(tab, "apply", "mark");
  await shows(tab, /first wrong line is line 3/);
  await drop(tab, "a.toml", "version = 2\ntitle = '<img src=x>'\n[[scene]]\nheading = 'H'\ntext = '<b>T</b>'");
  await shows(tab, /<img src=x>.*<b>T<\/b>/);
});

test("saving downloads what the command line prints", async () => {
  const tab = await open("100100 1101");
  await click(tab, "menu", "Save", "A replay");
  const [download] = await Promise.all([tab.waitForEvent("download"), press(tab, "Enter")]);
  assert.equal(download.suggestedFilename(), "replay.html");
  assert.equal(readFileSync(await download.path(), "utf8"), printed("100100", "1101", "--format", "html"));
});

test("the picker opens a lesson file, or its flaws are shown", async () => {
  // Chromium hands its picker over only some time after the first listener has come.
  const tab = await open("", LAPTOP, (tab) => tab.on("filechooser", () => {}));
  const [picker] = await Promise.all([tab.waitForEvent("filechooser"), click(tab, "menu", "Other tools", "Open a lesson file")]);
  await picker.setFiles(file("monday.toml", "title = "));
  assert.match(await printout(tab), /^error: monday.toml, line 1/);
  await click(tab, "Go on");
  const [again] = await Promise.all([tab.waitForEvent("filechooser"), click(tab, "Open a lesson file")]);
  const lesson = readFileSync(new URL("../lessons/version-2.toml", import.meta.url), "utf8");
  await again.setFiles(file("monday.toml", lesson));
  await shows(tab, new RegExp(lesson.match(/^title = "(.*)"/m)[1]));
});

test("progress stays in the progress file's format, and the course works without storage", async () => {
  const tab = await open("lesson xor");
  await press(tab, "] ]");
  const stored = JSON.parse(await tab.evaluate(() => localStorage["crc-tutor/progress.json"]));
  assert.deepEqual([stored.version, Object.keys(stored.lessons)], [1, ["xor"]]);
  await tab.reload();
  await shows(tab, /scene 3\//);

  const refuse = () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("", "SecurityError"); } });
  const refused = await open("lesson xor", LAPTOP, (tab) => tab.addInitScript(refuse));
  await press(refused, "] ]");
  await shows(refused, /scene 3\//);
});

test("a click flips a bit, the mouse selects text, the wheel scrolls the board, and autoplay steps", async () => {
  const tab = await open("1101011011110101101 10011");
  await tab.locator("#words p").first().click({ clickCount: 3 });
  assert.match(await tab.evaluate(() => String(getSelection())), /agree on a key/);
  await press(tab, "p");
  await shows(tab, /Row 1 of/);
  await press(tab, "End");
  await tab.hover(".picture");
  await tab.mouse.wheel(0, -100);
  await shows(tab, /↓ later rows/);
  await click(tab, "Channel", "bit 4");
  await shows(tab, /flips bit 4/);
});

test("keys are answered during a long search, and leaving the search ends its worker", async () => {
  const tab = await open("x^999 0xd3a91f0c5be27486a1c3f95d02b7e84d/127");
  const [worker] = await Promise.all([tab.waitForEvent("worker"), press(tab, "a")]);
  await shows(tab, /[1-9]\d?% of the work/);
  await Promise.all([worker.waitForEvent?.("close") ?? new Promise((done) => worker.once("close", done)), press(tab, "Escape")]);
  await shows(tab, /The key/);

  const forbidden = await open("100100 1101", LAPTOP, (tab) => tab.addInitScript(() => delete window.Worker));
  await press(forbidden, "a");
  await shows(forbidden, /distance/i);
});

test("a frame leaves the focus and the wheel to its site, and follows the dark setting", async (context) => {
  const frame = '<input autofocus><iframe src="/tutor#lesson%20xor" sandbox="allow-scripts" width="1000" height="620"></iframe><a href="/">After</a><p style="height: 900px">';
  const site = createServer((request, response) => response.setHeader("content-type", "text/html").end(request.url === "/tutor" ? readFileSync(PAGE) : frame));
  await new Promise((ready) => site.listen(0, "127.0.0.1", ready));
  context.after(() => site.close());
  const tab = await browser.newPage();
  await tab.goto(`http://127.0.0.1:${site.address().port}/`);
  const [inner, focused] = [tab.frames()[1], () => tab.evaluate(() => document.activeElement.localName)];
  await shows(inner, /Progress cannot be saved here/);
  assert.equal(await focused(), "input");
  await button(inner, "next").click();
  await press(tab, "]");
  await shows(inner, /scene 3\//);
  for (let presses = 0; presses < 12 && (await focused()) !== "a"; presses++) await press(tab, "Tab");
  assert.equal(await focused(), "a");
  await inner.hover(".picture");
  await tab.mouse.wheel(0, 200);
  await tab.waitForFunction(() => scrollY > 0);
  const ink = () => getComputedStyle(document.body).color;
  assert.equal(await inner.evaluate(ink), "rgb(22, 22, 22)");
  await tab.emulateMedia({ colorScheme: "dark" });
  await until(async () => assert.equal(await inner.evaluate(ink), "rgb(236, 236, 236)"));
});
