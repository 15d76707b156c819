// The replay, driven in headless Chromium.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test, { after, afterEach } from "node:test";
import { pathToFileURL } from "node:url";
import { printed } from "./program.mjs";
import { PHONE, browser, drag } from "./tab.mjs";

const PROJECTOR = { viewport: { width: 1024, height: 768 } };
const IFRAME = { ...PHONE, viewport: { width: 360, height: 300 } };
const FLIPPED = ["100100", "1101", "--flip", "4"];

const folder = mkdtempSync(join(tmpdir(), "replay-"));
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

/** The address of a new file that holds the replay. */
function saved(args) {
  const file = join(mkdtempSync(join(folder, "of-")), "replay.html");
  writeFileSync(file, printed(...args, "--format", "html"));
  return pathToFileURL(file).href;
}

/** The page, with every error and every request but its own in `page.faults`. */
async function open(args, options = PROJECTOR, hash = "") {
  const page = await browser.newPage(options);
  page.faults = [];
  page.on("pageerror", (error) => page.faults.push(error));
  page.on("console", (message) => page.faults.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || page.faults.push(request.url()));
  await page.goto(saved(args) + hash);
  return page;
}

const shown = (page) => page.locator("section:visible").innerText();
const step = async (page) => Number((await page.locator("#place").innerText()).split(" ")[1]);

test("keys and a clicker step from the sender to the verdict, and nothing is loaded", async () => {
  const page = await open(FLIPPED);
  assert.match(await shown(page), /Sender.*The key/s);
  for (const [key, expected] of [["ArrowLeft", 1], ["ArrowRight", 2], ["PageDown", 3], [" ", 4], ["PageUp", 3], ["Escape", 3], ["Home", 1]]) {
    await page.keyboard.press(key);
    assert.equal(await step(page), expected, key);
  }
  for (let presses = 0; presses < 19; presses++) await page.keyboard.press("PageDown");
  assert.match(await shown(page), /Error detected.*remainder 0 1 1/s);
  await page.keyboard.press(".");
  assert.equal(await page.locator("pre:visible").count(), 0);
  await page.keyboard.press("PageDown");
  assert.match(await shown(page), /Error detected/);
  assert.deepEqual(page.faults, []);
});

test("buttons and swipes step on a phone", async () => {
  const page = await open(FLIPPED, PHONE);
  const swipe = (from, to) => drag(page, { x: from, y: 200 }, { x: to, y: 210 });
  const tap = (name) => page.getByRole("button", { name }).tap();
  for (const [act, expected] of [[() => tap("Next"), 2], [() => tap("Next"), 3], [() => tap("Back"), 2], [() => swipe(300, 100), 3], [() => swipe(100, 300), 2]]) {
    await act();
    await page.getByRole("link", { name: `Step ${expected} of` }).waitFor();
  }
});

test("an address names its step", async () => {
  const page = await open([], PROJECTOR, "#step-7");
  assert.match(await shown(page), /Row 5 of 6: all-zeros divisor/);
  await page.keyboard.press("ArrowRight");
  assert.ok(page.url().endsWith("#step-8"));
  await page.reload();
  assert.equal(await step(page), 8);
  for (const [hash, phrase] of [["#step-9999", /No error detected/], ["#nonsense", /The key/]]) {
    await page.goto(saved([]) + hash);
    assert.match(await shown(page), phrase);
  }
});

test("every step has its picture and heading in view, with its columns in line, and nothing off to the side", async () => {
  const lessons = ["sender", "missed", "crc32"].map((name) => [["lesson", name], PHONE.viewport]);
  const sizes = [PHONE.viewport, IFRAME.viewport, PROJECTOR.viewport, { width: 1920, height: 1080 }, { width: 740, height: 360 }];
  const pages = { phone: await browser.newPage(PHONE), desk: await browser.newPage() };
  for (const [args, size] of [...sizes.map((size) => [FLIPPED, size]), ...lessons]) {
    const page = size.width < 1000 ? pages.phone : pages.desk;
    await page.setViewportSize(size);
    await page.goto(saved(args));
    const misfits = await page.evaluate(() =>
      Array.from(document.querySelectorAll("section")).flatMap((section) => {
        const [main, heading] = [document.querySelector("main"), section.querySelector("h2")];
        const pictures = Array.from(section.querySelectorAll(".picture")).filter((figure) => figure.offsetWidth);
        const isReadable = pictures.every((figure) => {
          const box = figure.firstChild.getBoundingClientRect();
          const cell = box.width / Number(figure.style.getPropertyValue("--columns"));
          const columns = Array.from(figure.querySelectorAll("i, span"), (piece) => (piece.getBoundingClientRect().left - box.left) / cell);
          // A whole board may need scrolling on a small screen.
          const fits = box.right <= innerWidth && (box.bottom <= main.clientHeight || figure.matches(".whole"));
          return fits && cell >= 6.5 && columns.every((column) => Math.abs(column - Math.round(column)) < 0.25);
        });
        const fits = main.scrollWidth <= innerWidth && heading.getBoundingClientRect().bottom <= main.clientHeight;
        document.getElementById("next").click();
        return fits && isReadable && pictures.length <= 1 ? [] : [section.id];
      }),
    );
    assert.deepEqual(misfits, [], JSON.stringify([args, size]));
  }
});

test("the last step of each stage has the whole division, and only such steps are printed", async () => {
  const args = ["1101011011", "10011", "--flip", "5"];
  const page = await open(args, PROJECTOR, "#step-14");
  const boards = await page.locator(".whole pre").allTextContents();
  assert.equal(boards.length, 3);
  for (const board of boards.slice(0, 2)) assert.ok(printed(...args, "--format", "text").includes(board.trimEnd()), board);
  const box = await page.locator(".whole pre").first().boundingBox();
  assert.ok(box.y + box.height <= (await page.locator("main").boundingBox()).height);
  assert.equal((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length, 2);
});

test("a frame of 560 by 315 cuts no words off", async () => {
  for (const args of [FLIPPED, ["1101011011", "10011", "--flip", "5"]]) {
    const page = await open(args, { viewport: { width: 560, height: 315 } });
    const cut = await page.evaluate(() =>
      Array.from(document.querySelectorAll("section")).flatMap((section) => {
        const boxes = Array.from(section.querySelectorAll("h2, p"), (words) => words.getBoundingClientRect());
        const fits = boxes.every((box) => box.right <= innerWidth && box.bottom <= document.querySelector("main").clientHeight);
        document.getElementById("next").click();
        return fits ? [] : [section.id];
      }),
    );
    assert.deepEqual(cut, []);
  }
});

test("dragging to read on turns no page", async () => {
  const page = await open(FLIPPED, IFRAME, "#step-3");
  await drag(page, { x: 250, y: 240 }, { x: 150, y: 160 });
  await drag(page, { x: 300, y: 200 }, { x: 100, y: 200 });
  await page.getByRole("link", { name: "Step 4 of" }).waitFor();
  assert.equal(await step(page), 4);
});

test("zooming to 200% enlarges the words and the picture", async () => {
  const sizes = async (zoom) => {
    const page = await open([], { viewport: { width: 1280 / zoom, height: 720 / zoom }, deviceScaleFactor: zoom }, "#step-3");
    const size = (element) => parseFloat(getComputedStyle(element).fontSize) * devicePixelRatio;
    return Promise.all(["section p:visible", "figure pre:visible"].map((part) => page.locator(part).first().evaluate(size)));
  };
  const [usual, zoomed] = [await sizes(1), await sizes(2)];
  assert.ok(zoomed.every((size, part) => size >= 1.5 * usual[part]), `${usual} ${zoomed}`);
});

test("a screen reader gets whole sentences", async () => {
  const page = await open([], PROJECTOR, "#step-2");
  await page.keyboard.press("ArrowRight");
  assert.match(await page.getByRole("status").innerText(), /^Step 3 of \d+\. Row 1 of 6.*so the key goes in/);
  assert.match(await page.locator("section:visible").ariaSnapshot(), /heading "Row 1 of 6.*\n- paragraph: .*so the key goes in/);
});

test("it follows light and dark", async () => {
  const page = await open([]);
  for (const [colorScheme, paper] of [["light", "rgb(255, 255, 255)"], ["dark", "rgb(18, 18, 18)"]]) {
    await page.emulateMedia({ colorScheme });
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), paper);
  }
});

test("with scripts off, every step stands once and in order", async () => {
  const page = await open([], { ...PHONE, javaScriptEnabled: false });
  const rows = (await page.locator("main").innerText()).match(/Row \d of 6/g);
  assert.equal(rows.map((row) => row[4]).join(""), "123456123456");
  assert.equal(await page.locator("button:visible").count(), 0);
});

test("a lesson's words stay text, and its answer comes on the next step", async () => {
  const words = "</pre></title><script>a()</script>&lt;<img src=x>中";
  const lesson = join(folder, "lesson.toml");
  const question = "question = { kind = 'bits', answer = '0110' }";
  writeFileSync(lesson, `version = 2\ntitle = '${words}'\n[[scene]]\nheading = 'H'\ntext = '${words}'\n${question}`);
  const page = await open(["lesson", lesson]);
  assert.equal(await page.title(), `${words} - crc-tutor`);
  assert.ok((await shown(page)).includes(words) && !(await shown(page)).includes("0110"));
  for (const key of [" ", "Enter"]) await page.keyboard.press(key);
  assert.match(await shown(page), /Next shows the answer/);
  await page.getByRole("button", { name: "Next" }).click();
  assert.match(await shown(page), /The answer is 0110/);
  assert.deepEqual([await page.locator("script, img").count(), page.faults], [1, []]);
});
