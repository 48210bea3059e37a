// Works the report that browser_test.go wrote, as a reader would, in each browser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, afterEach, before, beforeEach, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { browserNames, launch, patience } from "../../../../../editors/web/test/browsers.mjs";

const address = pathToFileURL(process.env.REPORT).href;
const stranger = `<img src="name">.txt`;

/** The text of each displayed element, with a bar between cells. */
const texts = (page, selector) =>
  page.$$eval(selector, (elements) =>
    elements.filter((e) => e.checkVisibility()).map((e) => (e.cells ? [...e.cells].map((cell) => cell.textContent.trim()).join("|") : e.textContent)),
  );
/** Waits for the status, since Back takes effect later. If it never comes, the assertion shows what stands there. */
const hasStatus = async (page, text) => {
  await page.waitForFunction((text) => document.querySelector("output").value === text, { timeout: 10_000, polling: 50 }, text).catch(() => {});
  assert.equal(await page.$eval("output", (e) => e.value), text);
};
const choose = async (page, filters) => {
  for (const [name, value] of Object.entries(filters)) await page.select(`[name=${name}]`, value);
};
const click = async (page, selector) => {
  await page.$eval(selector, (e) => e.scrollIntoView({ block: "center" }));
  await page.locator(selector).click();
};
const isOnScreen = (page, selector) =>
  page.$eval(selector, (e) => e.checkVisibility() && e.getBoundingClientRect().top >= 0 && e.getBoundingClientRect().top < innerHeight);
const printed = async (page) =>
  execFileSync("pdftotext", ["-layout", "-", "-"], { input: await page.pdf(), encoding: "utf8" }).normalize("NFKC").replace(/\s+/g, " ");

for (const name of browserNames) {
  describe(name, () => {
    let browser, page, errors;
    before(async () => (browser = await launch(name)));
    after(() => browser?.close());
    beforeEach(async () => {
      page = await browser.newPage();
      page.setDefaultTimeout(patience);
      errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await page.goto(address);
    });
    afterEach(async () => {
      await page.close();
      assert.deepEqual(errors, []);
    });

    test("a document's text stays text, and nothing is loaded", async () => {
      assert.deepEqual(await page.evaluate(() => [document.title, document.images.length, performance.getEntriesByType("resource").length]), ["SI notation report", 0, 0]);
      assert.ok((await texts(page, "article h3")).includes(stranger));
    });

    test("the script counts as the page was written", async () => {
      const overview = () => texts(page, ".totals dd, .places tr, #chart li, .counted [data-singular], article header p, h4");
      const written = await overview();
      await choose(page, { kind: "query" });
      assert.notDeepEqual(await overview(), written);
      await click(page, "[type=reset]");
      await hasStatus(page, "");
      assert.deepEqual(await overview(), written);
    });

    test("search finds units and words, and not file names or parts of words", async () => {
      await page.type("[name=search]", "ml");
      await hasStatus(page, "Only “ml”: 3 safe fixes");
      assert.deepEqual(await texts(page, "mark"), ["10kg", "5ml", "30 secs"]);
      await page.goto(address + "#search=mL");
      await hasStatus(page, "Only “mL”: 1 safe fix");
      await page.goto(address + "#search=(");
      await hasStatus(page, "Only “(”: nothing found");
    });

    test("search reaches a folded repeat", async () => {
      await page.type("[name=search]", "zebra");
      await hasStatus(page, "Only “zebra”: 1 safe fix");
      assert.deepEqual(await texts(page, "q"), ["The zebra weighs 10kg."]);
    });

    test("a spelling leads to its findings alone", async () => {
      await click(page, "#units [data-value=ml]");
      await hasStatus(page, "Only spelling ml: 1 safe fix");
      assert.deepEqual(await texts(page, "mark"), ["5ml"]);
      assert.ok(await isOnScreen(page, "[data-units=ml]"));
    });

    test("a folder is matched whole, and opens into its own", async () => {
      await click(page, "#folders [data-value=ms-1]");
      await hasStatus(page, "Only ms-1: 1 query, 2 safe fixes and 1 change");
      assert.deepEqual(await texts(page, "#folders tbody tr"), ["ms-1/parts/|0|0|1|0|1|100\u00A0%"]);
      assert.deepEqual(await texts(page, "article h3"), ["ms-1/main.md", "ms-1/parts/more.md"]);
      await page.goto(address + "#path=ms");
      await hasStatus(page, "Only ms: nothing found");
    });

    test("rule, severity and file narrow each other", async () => {
      await click(page, "#chart [data-value=symbol-case]");
      await hasStatus(page, "Only rule symbol-case: 1 query and 1 change");
      await choose(page, { severity: "error" });
      await hasStatus(page, "Only errors, rule symbol-case: 1 change");
      assert.deepEqual(await texts(page, ".notes h3"), ["unit-space", "symbol-case"]);
      await click(page, "#changes button");
      await hasStatus(page, "Only ms-1/parts/more.md, errors, rule symbol-case: 1 change");
    });

    test("Back, Forward and reload keep the filters", async () => {
      const status = "Only ms-1, queries: 1 query";
      await choose(page, { path: "ms-1", kind: "query" });
      await click(page, `article[data-path="ms-1/main.md"] [href="#rule-wrong-dimension"]`);
      assert.ok(await isOnScreen(page, "#rule-wrong-dimension"));
      await page.evaluate(() => history.back());
      await page.waitForFunction(() => location.hash === "#path=ms-1&kind=query");
      await hasStatus(page, status);
      await page.reload();
      await hasStatus(page, status);
      assert.deepEqual(await texts(page, "article h3"), ["ms-1/main.md"]);
      assert.equal(await page.$eval("[name=path]", (e) => e.value), "ms-1");
      await page.evaluate(() => history.back());
      await hasStatus(page, "Only ms-1: 1 query, 2 safe fixes and 1 change");
      await page.evaluate(() => history.forward());
      await hasStatus(page, status);
    });

    test("a file's row leads to what the filters have left of it", async () => {
      await choose(page, { kind: "stet" });
      await click(page, "#files tr:not([hidden]) a");
      assert.match(await page.evaluate(() => location.hash), /^#kind=stet&at=stet-\d+$/);
    });

    test("Back undoes a whole search", async () => {
      await page.type("[name=search]", "zebra");
      await page.evaluate(() => history.back());
      await hasStatus(page, "");
    });

    test("a plain link opens a folded repeat that a filter hid", async () => {
      await choose(page, { kind: "query" });
      const id = await page.$eval("article details div", (e) => e.id);
      await page.goto(address + "#" + id);
      await hasStatus(page, "");
      assert.ok(await isOnScreen(page, "#" + id));
    });

    test("a filtered print has its own notices and totals, and nobody else's text", async () => {
      await choose(page, { path: "ms-1" });
      const text = await printed(page);
      for (const piece of ["Only ms-1: 1 query, 2 safe fixes and 1 change", "1 file could not be checked", "ms-1/broken.docx", "The pump weighs"]) {
        assert.ok(text.includes(piece), `no "${piece}" in: ${text}`);
      }
      assert.deepEqual(await texts(page, ".totals dd"), ["3", "5", "40.0\u00A0%", "1", "2", "1", "0"]);
      assert.doesNotMatch(text, /ms-10|ms-2|hamper|House style|Units used|clean\.xml/);
    });

    test("a whole print has every notice, and no list of clean files", async () => {
      const text = await printed(page);
      assert.match(text, /House style.*broken\.docx.*old\.doc.*1 file has no findings.*hamper.*Changes made.*Stet.*Units used/);
      assert.doesNotMatch(text, /clean\.xml/);
    });

    test("a table sorts by each heading", async () => {
      const first = async () => (await texts(page, "#files tbody td:first-child"))[0].trim();
      await click(page, "#files th:nth-child(1) button");
      assert.equal(await first(), stranger);
      await click(page, "#files th:nth-child(1) button");
      assert.equal(await first(), "ms-10/main.md");
      await click(page, "#files th:last-child button");
      assert.equal(await first(), "ms-1/parts/more.md");
    });

    for (const source of ["srcdoc", "blob"]) {
      test(`filters and links work in a sandboxed frame, from a ${source}`, async () => {
        // The frame answers late, so that a link which took it elsewhere would show.
        const reader = `<script>
          const path = document.querySelector("[name=path]");
          path.value = "ms-1";
          path.dispatchEvent(new Event("input", { bubbles: true }));
          document.querySelector("article:not([hidden]) [href='#rule-unit-space']").click();
          setTimeout(() => parent.postMessage([document.querySelector("output").value, document.querySelector(".target").id], "*"), 200);
        </script>`;
        await page.goto("about:blank");
        const seen = await page.evaluate(
          (html, source) =>
            new Promise((resolve) => {
              addEventListener("message", (event) => resolve(event.data));
              const content = source === "srcdoc" ? { srcdoc: html } : { src: URL.createObjectURL(new Blob([html], { type: "text/html" })) };
              document.body.append(Object.assign(document.createElement("iframe"), { sandbox: "allow-scripts", ...content }));
            }),
          readFileSync(process.env.REPORT, "utf8") + reader,
          source,
        );
        assert.deepEqual(seen, ["Only ms-1: 1 query, 2 safe fixes and 1 change", "rule-unit-space"]);
      });
    }
  });
}
