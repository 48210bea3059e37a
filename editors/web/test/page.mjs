// Works the page as its user does.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { browserNames, launch, patience } from "./browsers.mjs";
import { folderOf, top } from "./command.mjs";

export const pagePath = join(top, "dist/silint.html");

export class Page {
  static async open(browser, downloads, address = pathToFileURL(pagePath).href) {
    const page = Object.assign(new Page(), { tab: await browser.newPage(), downloads, errors: [] });
    page.tab.setDefaultTimeout(patience);
    page.tab.on("pageerror", (error) => page.errors.push(error.message));
    await page.tab.goto(address);
    return page;
  }

  /** Waits for a function of the page to return something. */
  async until(condition, ...args) {
    return (await this.tab.waitForFunction(condition, { polling: 20 }, ...args)).jsonValue();
  }

  async idle() {
    await this.until(() => document.querySelector("main > section:not([hidden])")?.ariaBusy !== "true");
  }

  async goTo(view) {
    await this.tab.click(`#${view}-link`);
    await this.until((id) => !document.getElementById(id).hidden, `${view}-view`);
    await this.idle();
  }

  async click(selector) {
    await this.tab.click(selector);
    await this.idle();
  }

  async select(selector, value) {
    assert.deepEqual(await this.tab.select(selector, value), [value]);
    await this.idle();
  }

  /** Presses keys such as "Shift+F8". */
  async press(chord) {
    const keys = chord.split("+");
    for (const key of keys) await this.tab.keyboard.down(key);
    for (const key of keys.reverse()) await this.tab.keyboard.up(key);
  }

  async tabTo(selector) {
    for (let presses = 0; presses < 100; presses++) {
      if (await this.hasFocus(selector)) return;
      await this.press("Tab");
    }
    assert.fail(`Tab does not reach ${selector}`);
  }

  hasFocus(selector) {
    return this.tab.evaluate((wanted) => document.activeElement.matches(wanted), selector);
  }

  texts(selector) {
    return this.tab.$$eval(selector, (all) => all.filter((one) => one.checkVisibility()).map((one) => one.textContent));
  }

  value(selector) {
    return this.tab.$eval(selector, (control) => control.value);
  }

  /** Replaces the editor's text. */
  async paste(text) {
    await this.tab.focus(".cm-content");
    await this.press("Control+a");
    await this.tab.$eval(".cm-content", (content, pasted) => {
      const event = new ClipboardEvent("paste", { clipboardData: new DataTransfer(), bubbles: true, cancelable: true });
      event.clipboardData.setData("text/plain", pasted);
      content.dispatchEvent(event);
    }, text);
    await this.idle();
  }

  /** The editor draws only the lines in sight, so this is for short texts. */
  async editorText() {
    return (await this.texts(".cm-line")).join("\n");
  }

  async fixAll() {
    await this.tab.click("#fix-all");
    await this.until(() => document.getElementById("text-outcome").value !== "");
    await this.idle();
  }

  async cardFor(quantity) {
    await this.until((text) => document.querySelector('#finding[aria-busy="false"] .quantity')?.textContent === text, quantity);
  }

  /** Chooses files and waits until the page has heard of them, but not until it has dealt with them. */
  async choose(selector, ...paths) {
    const input = await this.tab.$(selector);
    await input.evaluate((self) => {
      window.heard = false;
      self.addEventListener("change", () => (window.heard = true), { once: true });
    });
    await input.uploadFile(...paths);
    await this.until(() => window.heard);
  }

  /** Chooses files that are given as { name: contents }, and returns their folder. */
  async chooseFiles(selector, files) {
    const folder = folderOf(files);
    await this.choose(selector, ...Object.keys(files).map((name) => join(folder, name)));
    await this.idle();
    return folder;
  }

  /** Only Chromium's driver can do this. */
  async dropFromDisk(...files) {
    const devTools = await this.tab.createCDPSession();
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await devTools.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data: { items: [], files, dragOperationsMask: 1 } });
    }
    await this.until(() => document.querySelector("#manuscripts-view:not([hidden]) #inbox-list li"));
    await this.idle();
  }

  state() {
    return this.tab.$eval("#manuscripts-view", (view) => view.dataset.state);
  }

  /** Returns the name and bytes of the file that the browser saves after a click, or after some other act. */
  async download(selectorOrAct) {
    await (typeof selectorOrAct === "string" ? this.tab.click(selectorOrAct) : selectorOrAct());
    for (const start = Date.now(); Date.now() - start < patience; await sleep(20)) {
      const [name, ...others] = readdirSync(this.downloads);
      if (!name || others.length > 0 || /^\.|\.(crdownload|part)$/.test(name)) continue;
      const path = join(this.downloads, name);
      if (!statSync(path, { throwIfNoEntry: false })?.size) continue; // Firefox takes the name first
      const bytes = readFileSync(path);
      rmSync(path);
      return { name, bytes };
    }
    assert.fail("nothing was downloaded");
  }

  async downloadCopy(path) {
    const index = (await this.texts("#copies bdi")).indexOf(path);
    assert.notEqual(index, -1, `no copy of ${path}`);
    return (await this.download(`#copies li:nth-child(${index + 1}) button`)).bytes;
  }

  async reportFrame() {
    const frame = await (await this.tab.$("#report iframe")).contentFrame();
    await frame.waitForFunction(() => document.readyState === "complete" && document.querySelector("h1"), { polling: 20 });
    return frame;
  }
}

/** Declares tests that run in each browser, each on a newly opened page that has the default style. */
export function inEachBrowser(declare) {
  for (const name of browserNames) {
    describe(name, () => {
      const downloads = folderOf();
      let browser;
      before(async () => {
        browser = await launch(name, name === "firefox"
          ? { extraPrefsFirefox: { "browser.download.dir": downloads, "browser.download.folderList": 2, "browser.download.alwaysOpenPanel": false } }
          : { downloadBehavior: { policy: "allow", downloadPath: downloads } });
      });
      after(() => browser?.close());
      declare((title, test) => it(title, async (context) => {
        const page = await Page.open(browser, downloads);
        try {
          await page.idle();
          await test(page, context);
          assert.deepEqual(page.errors.filter((error) => !page.expectedError?.test(error)), []);
        } finally {
          await page.tab.evaluate(() => localStorage.clear());
          await page.tab.close();
        }
      }), name);
    });
  }
}
