// The built page in headless Chromium, for its tests and its benchmark.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

export const PAGE = new URL("../../target/dist/crc-tutor.html", import.meta.url);
export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const touchScreen = (width, height) => ({ viewport: { width, height }, hasTouch: true, isMobile: true });
export const PHONE = touchScreen(360, 640);
export const browser = await chromium.launch({ executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim() });

/** The text that the tutor shows, on one line. */
export const text = async (tab) => (await tab.locator("#screen").innerText()).replace(/\s+/g, " ");

/** Waits until `check` throws nothing. */
export async function until(check) {
  for (const deadline = Date.now() + 20_000; ; await new Promise((wake) => setTimeout(wake, 10))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const shows = (tab, phrase) => until(async () => assert.match(await text(tab), phrase));

/** A tab, with every error and every request to a network in `tab.faults`. `device` may be a context to share. */
export async function open(link, device = LAPTOP, prepare = async () => {}) {
  const tab = await (device.newPage ? device.newPage() : browser.newPage(device));
  tab.faults = [];
  tab.setDefaultTimeout(20_000);
  tab.on("pageerror", (error) => tab.faults.push(error));
  tab.on("console", (message) => tab.faults.push(message.text()));
  tab.on("request", (request) => request.isNavigationRequest() || request.url().startsWith("blob:") || tab.faults.push(request.url()));
  await prepare(tab);
  await tab.goto(`${PAGE}#${encodeURIComponent(link)}`);
  await tab.waitForSelector("#screen main");
  return tab;
}

/** Closes every tab, and fails if any has had a fault. */
export async function closeTabs() {
  const faults = browser.contexts().flatMap((context) => context.pages().flatMap((tab) => tab.faults ?? []));
  await Promise.all(browser.contexts().map((context) => context.close()));
  assert.deepEqual(faults, []);
}

export async function press(tab, keys) {
  for (const key of keys.split(" ")) await tab.keyboard.press(key);
}

export async function paste(tab, text) {
  await tab.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await tab.evaluate((text) => navigator.clipboard.writeText(text), text);
  await tab.keyboard.press("Control+v");
}

export const button = (tab, name) => tab.getByRole("button", { name: new RegExp(`^${name}\\b`) }).last();
export const field = (tab, name) => tab.getByRole("textbox", { name });

/** Clicks each button in turn. */
export async function click(tab, ...names) {
  for (const name of names) await button(tab, name).click();
}

export async function drag(tab, from, to) {
  const touch = await tab.context().newCDPSession(tab);
  for (const [type, touchPoints] of [["touchStart", [from]], ["touchMove", [to]], ["touchEnd", []]]) {
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
}

export async function drop(tab, name, text) {
  const dataTransfer = await tab.evaluateHandle(([name, text]) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([text], name));
    return dropped;
  }, [name, text]);
  await tab.dispatchEvent("main", "drop", { dataTransfer });
}
