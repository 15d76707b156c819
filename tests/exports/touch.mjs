// Every job, done in the page with taps and a phone's keyboard alone.
import assert from "node:assert/strict";
import test, { after, afterEach } from "node:test";
import { bitsOf, padded, remainder, rowAnswers } from "./oracle.mjs";
import { json } from "./program.mjs";
import { PAGE, PHONE, browser, button, closeTabs, drag, field, open, shows, text, touchScreen, until } from "./tab.mjs";

after(() => browser.close());
afterEach(closeTabs);

const DEVICES = { phone: PHONE, "phone on its side": touchScreen(640, 360), tablet: touchScreen(768, 1024), "tablet on its side": touchScreen(1024, 768) };

/** What is wrong with the screen for a person who has only fingers. This runs in the page. */
function flaws() {
  const shown = Array.from(document.querySelectorAll("#screen :is(button, input, textarea)")).filter((part) => part.offsetParent);
  const least = (part) => (part.matches(".bar *, header > *, #answering *, .choice, .row") ? 44 : part.closest("p") ? 0 : 24);
  const isSmall = (part) => Math.min(part.getBoundingClientRect().width, part.getBoundingClientRect().height) < least(part) - 0.01;
  const isOffside = (part) => part.getBoundingClientRect().right > innerWidth || part.getBoundingClientRect().left < 0;
  const isCut = (box) => box.scrollWidth > box.clientWidth + 1;
  const isCramped = document.body.matches(".cramped");
  return [
    ...shown.filter((part) => isSmall(part) || isOffside(part)).map((part) => part.outerHTML),
    ...Array.from(document.querySelectorAll("html, main, header, .picture")).filter(isCut).map((box) => `${box.localName} is cut off`),
    ...(isCramped || shown.some((part) => part.matches("header > button")) ? [] : ["no way out"]),
    ...(document.querySelector("#screen").innerText.match(/\b(Esc|Tab|Ctrl|Space|PageDown|arrow keys|[Pp]ress Enter|[Pp]ress \w|type (show|hint|menu)|crc-tutor(?![.-]))\b/g) ?? []),
  ];
}

/** Taps each button in turn, behind "more" if need be, and checks each screen that follows. */
async function tap(tab, ...names) {
  for (const name of names) {
    if ((await button(tab, name).count()) === 0) await button(tab, "more").tap();
    await button(tab, name).tap();
    assert.deepEqual(await tab.evaluate(flaws), [], await text(tab));
  }
}

async function type(tab, name, typed) {
  if (!(await field(tab, name).evaluate((part) => part === document.activeElement))) await field(tab, name).tap();
  await field(tab, name).selectText();
  await tab.keyboard.insertText(typed);
}

const isTyping = (tab) => tab.evaluate(() => document.activeElement.matches("input, textarea"));

for (const [name, device] of Object.entries(DEVICES)) {
  test(`stepping, flipping and one's own problem on a ${name}`, async () => {
    const tab = await open("", device);
    await tap(tab, "next", "next", "next", "back");
    await shows(tab, /Row 1 of 6/);
    await drag(tab, { x: 300, y: 150 }, { x: 100, y: 160 });
    await shows(tab, /Row 2 of 6/);
    await tap(tab, "view", "view", "view", "view", "view", "Channel", "bit 4", "send", "last step");
    await shows(tab, /Error detected The remainder 011/);
    await tap(tab, "edit");
    assert.ok(!(await isTyping(tab)));
    await type(tab, "Data", "11010110111101011");
    await type(tab, "Key", "10011");
    await tap(tab, "apply", "last step");
    await shows(tab, new RegExp(`11010110111101011${remainder(padded("11010110111101011", "10011"), "10011")}`));
    await tap(tab, "Channel", "bit 12", "burst", "longer", "apply");
    await shows(tab, /burst length 4/);
    await tap(tab, "missed error");
    await shows(tab, /This key misses/);
    await tap(tab, "analyze", "close", "return", "help", "close");
  });

  test(`practice and homework on a ${name}`, async () => {
    const tab = await open("practice 1011 1101", device);
    assert.ok(!(await isTyping(tab)));
    assert.equal(await field(tab, "Answer").getAttribute("inputmode"), "numeric");
    await type(tab, "Answer", "4");
    await shows(tab, /Try again/);
    await tap(tab, "hint");
    for (const answer of ["3", ...rowAnswers("1011000", "1101"), `1011${remainder("1011000", "1101")}`]) {
      assert.ok(await isTyping(tab));
      await tab.keyboard.insertText(answer);
    }
    await shows(tab, /for the next problem/);
    assert.ok(!(await isTyping(tab)));

    await tap(tab, "menu", "Why is my answer wrong", "apply");
    await type(tab, "Working", "1011000\n1101\n1110");
    await tap(tab, "mark");
    await shows(tab, /first wrong line is line 3/);
    await tap(tab, "tutor's board", "close", "close");
    assert.equal(await field(tab, "Working").inputValue(), "1011000\n1101\n1110");
  });

  test(`the test on a ${name}`, async () => {
    const tab = await open("lesson test", device);
    const KEY = "(?:the generator is|G\\(x\\) =) ([01]{2,}|x[^.]*?1)";
    const asBits = (key) => (key.startsWith("x") ? bitsOf(key) : key);
    const answer = async (typed) => {
      await type(tab, "Answer", typed);
      await tap(tab, "check", "next");
    };
    const asked = async () => (await text(tab)).match(`([01]{6,})(?: has arrived)?, and ${KEY}`).slice(1).map(asBits);
    await tap(tab, "next");
    await answer(bitsOf((await text(tab)).match(/G\(x\) = (.*?) as bits/)[1]));
    const [data, key] = await asked();
    await answer(remainder(padded(data, key), key));
    const [message, generator] = await asked();
    await answer(message + remainder(padded(message, generator), generator));
    for (const _ of [1, 2]) {
      const left = remainder(...(await asked()));
      await answer(left);
      await tap(tab, left.includes("1") ? "2" : "1", "next");
    }
    await tap(tab, ...Array.from(key).flatMap((bit, at) => (bit === "1" ? [`bit ${at + 1}`] : [])), "send", "next");
    await tap(tab, "menu", "Why is my answer wrong");
    await type(tab, "Given", "10");
    await type(tab, "Key", "1101");
    await tap(tab, "apply", "mark");
    const line = (await text(tab)).match(/first wrong line is line (\d)/)[1];
    await tap(tab, "close", "close");
    await answer(line);
    await shows(tab, /Done unaided \(8 of 8\)/);
  });
}

for (const { name } of json("lesson").lessons.filter(({ name }) => name !== "test")) {
  test(`the lesson ${name} on a phone`, async () => {
    const tab = await open(`lesson ${name}`, PHONE);
    for (let shown; !/End of the lesson/.test((shown = await text(tab))); ) {
      if ((await tab.locator("#do-ShowAnswer").count()) === 0) {
        await tap(tab, "next");
        continue;
      }
      // The answer is shown and hidden again, and then given as a student gives it.
      await tap(tab, "show answer");
      const told = await text(tab);
      const flips = told.match(/One solution: Flipping bits? (.*?) leaves/)?.[1].match(/\d+/g);
      const answer = told.match(/(?:The answer is|(?:zeros|bit|result|down|remainder|codeword|verdict) was) (.*?)(?:\. | \()/)?.[1];
      if (!flips && !answer) continue;
      await tap(tab, "back");
      if (flips) await tap(tab, ...flips.map((bit) => `bit ${bit}`), "send");
      else if (/Tap your choice/.test(shown)) await tap(tab, answer);
      else {
        await type(tab, "Answer", answer);
        if (/press check/.test(shown)) await tap(tab, "check");
      }
      await shows(tab, /Right\./);
    }
  });
}

test("the question and Check stay in view above a phone's keyboard", async () => {
  for (const [link, question] of [["practice --seed 7", "How many zeros"], ["lesson xor --scene 7", "What is the result"], ["lesson test --scene 3", "What FCS"]]) {
    const tab = await open(link, PHONE);
    await field(tab, "Answer").tap();
    await tab.setViewportSize({ width: 360, height: 300 });
    await until(async () => {
      const view = await tab.locator("main").boundingBox();
      for (const part of [tab.getByText(question), field(tab, "Answer"), tab.locator("#answering button")]) {
        const { y, height } = await part.boundingBox();
        assert.ok(y >= view.y && y + height <= view.y + view.height + 1, `${link}: ${part}`);
      }
    });
  }
});

test("the menu fits a phone, and every entry opens by a tap and has a way back", async () => {
  const tab = await open("100100 1101", PHONE, (tab) => tab.on("filechooser", () => {}));
  const labels = async () => (await tab.locator(".row .label").allTextContents()).map((label) => label.replace(/\W+$/, ""));
  const follow = async (...path) => {
    await tab.goto("about:blank");
    await tab.goto(`${PAGE}#100100%201101`);
    await shows(tab, /The key/);
    await tap(tab, "menu", ...path);
  };
  await follow();
  assert.ok(await tab.locator("main").evaluate((main) => main.scrollHeight <= main.clientHeight));
  for (const label of await labels()) {
    const isAGroup = (await follow().then(() => button(tab, label).innerText())).includes("…");
    await tap(tab, label);
    for (const inner of isAGroup ? await labels() : []) await follow(label, inner);
  }
});

test("the first tap on a field selects its example, so typing replaces the example", async () => {
  const tab = await open("", PHONE);
  await tap(tab, "edit");
  for (const [name, typed] of [["Data", "1010101010"], ["Key", "10011"]]) {
    await field(tab, name).tap();
    await tab.keyboard.type(typed);
  }
  await tap(tab, "apply", "last step");
  await shows(tab, /10101010100100/);
});

test("a link's notes and errors wrap on a phone", async () => {
  for (const link of ["1102 x", "1101 x"]) {
    const printout = (await open(link, PHONE)).locator("#printout");
    assert.match(await printout.innerText(), /^note: This key ends in 0/);
    assert.ok(await printout.evaluate((part) => part.scrollWidth <= part.clientWidth), link);
  }
});
