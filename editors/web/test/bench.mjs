// Measures the page in each browser: its size, its start, a keystroke and a long Word file. Run make bench-web.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { join } from "node:path";
import { browserNames, launch } from "./browsers.mjs";
import { folderOf, wordFile } from "./command.mjs";
import { Page, pagePath } from "./page.mjs";

const [openings, keystrokes] = [5, 40];
const wordsOnPage = 500;

/** The same text every time, with a quantity in every third sentence, a third of them faulty. */
function* paragraphs() {
  let seed = 1875;
  const roll = (n) => (seed = (seed * 48271) % 2147483647) % n;
  const pick = (list) => list[roll(list.length)];
  const words = ("the the the a of of to and with for in was were each this sample cells solution pump sensor plate buffer value reading " +
    "measured heated stirred added removed compared before after slowly again stable higher lower similar results control").split(" ");
  const units = [" kg", " mm", " V", " mA", " °C", " ms", " mL", " m/s", " kHz", " min", "kg", "mL", " hrs", " uL", " Mhz"];
  const sentence = () => {
    const all = Array.from({ length: 12 + roll(14) }, () => pick(words));
    if (roll(3) === 0) all.splice(roll(all.length), 0, `${1 + roll(500)}${pick(units)}`);
    return `The ${all.join(" ")}.`;
  };
  for (;;) yield roll(8) === 0 ? `## The ${pick(words)} ${pick(words)}` : Array.from({ length: 3 + roll(4) }, sentence).join(" ");
}

function textOf(amount, measure) {
  const parts = [];
  for (const paragraph of paragraphs()) {
    parts.push(paragraph);
    if ((amount -= measure(paragraph)) <= 0) return parts.join("\n\n") + "\n\n";
  }
}

/** Times, by the page's own clock, each span from an event to the frame after a view stops being busy. */
function timeFrom(page, eventName, viewId) {
  return page.tab.evaluate((type, id) => {
    const view = document.getElementById(id);
    let start;
    window.spans = [];
    addEventListener(type, (event) => (start = event.timeStamp), { capture: true });
    new MutationObserver(() => {
      if (view.ariaBusy !== "false" || start === undefined) return;
      const from = start;
      start = undefined;
      requestAnimationFrame(() => window.spans.push(performance.now() - from));
    }).observe(view, { attributeFilter: ["aria-busy"] });
  }, eventName, viewId);
}

async function timeKeystrokes(page, text) {
  await page.paste(text);
  await timeFrom(page, "keydown", "text-view");
  for (const [i, key] of [..."The crate weighs 10kg and draws a power of 3 KW.".slice(0, keystrokes)].entries()) {
    await page.tab.keyboard.type(key);
    await page.until((done) => window.spans.length > done, i);
  }
  return page.tab.evaluate(() => window.spans);
}

async function timeWordFile(page, path) {
  await page.goTo("manuscripts");
  await timeFrom(page, "change", "manuscripts-view");
  await page.choose("#inbox-files", path);
  const span = await page.until(() => window.spans[0]);
  assert.equal(await page.state(), "done");
  return span;
}

function print(name, times, goal) {
  times.sort((a, b) => a - b);
  const [median, worst] = [times[times.length >> 1], times.at(-1)].map((time) => time.toFixed(0).padStart(5));
  console.log(`  ${name.padEnd(24)} median ${median} ms, worst ${worst} ms of ${times.length} (goal ${goal} ms)`);
}

const typed = textOf(20_000, (paragraph) => Buffer.byteLength(paragraph));
const manuscript = join(folderOf({ "long.docx": wordFile(textOf(200 * wordsOnPage, (paragraph) => paragraph.split(" ").length)) }), "long.docx");

console.log(`${cpus().length} × ${cpus()[0].model}`);
console.log(`size: ${(statSync(pagePath).size / 1e6).toFixed(2)} MB (goal 8 MB)`);
for (const name of browserNames) {
  const browser = await launch(name);
  try {
    const [ready, word] = [[], []];
    for (let i = 0; i < openings; i++) {
      const page = await Page.open(browser);
      ready.push(await page.until(() => document.querySelector(".fault") && performance.now()));
      await page.cardFor("250mL");
      word.push(await timeWordFile(page, manuscript));
      await page.tab.close();
    }
    const page = await Page.open(browser);
    await page.idle();
    const keys = await timeKeystrokes(page, typed);
    console.log(`${await browser.version()}, at a load average of ${loadavg()[0].toFixed(1)}`);
    print("ready after opening", ready, 2000);
    print("keystroke in 20 kB", keys, 100);
    print("200 pages of Word", word, 3000);
  } finally {
    await browser.close();
  }
}
