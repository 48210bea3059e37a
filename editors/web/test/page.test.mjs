// What holds for the page as a whole.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { folderOf } from "./command.mjs";
import { inEachBrowser, Page, pagePath } from "./page.mjs";

inEachBrowser((it, browserName) => {
  it("works from a static host, asks it for nothing else, and may not", async (page, context) => {
    const requests = [];
    const host = createServer((request, response) => {
      requests.push(request.url);
      response.writeHead(200, { "Content-Type": "text/html", Connection: "close" }).end(readFileSync(pagePath));
    }).listen(0, "127.0.0.1");
    context.after(() => host.close());
    await once(host, "listening");
    const hosted = await Page.open(page.tab.browser(), page.downloads, `http://127.0.0.1:${host.address().port}/silint.html`);
    await hosted.cardFor("250mL");
    if (browserName === "chromium") {
      // On a host, Chromium too can read a dropped folder in the way that other browsers must.
      await hosted.tab.evaluate(() => delete DataTransferItem.prototype.getAsFileSystemHandle);
      await hosted.dropFromDisk(join(folderOf({ "paper/parts/a.md": "It weighs 10kg." }), "paper"));
      assert.deepEqual(await hosted.texts("#copies bdi"), ["paper/parts/a.md"]);
    }
    await hosted.goTo("manuscripts");
    await hosted.chooseFiles("#inbox-files", { "a.html": '<p>It weighs 10kg. <img src="/figure.png"></p>' });
    await hosted.reportFrame();
    await hosted.goTo("style");
    const outcomes = await hosted.tab.evaluate(() => Promise.allSettled([
      fetch("/fetch"),
      new Promise((onload, onerror) => Object.assign(new Image(), { onload, onerror, src: "/image" })),
    ]).then((all) => all.map(({ status }) => status)));
    await hosted.tab.close();
    assert.deepEqual(outcomes, ["rejected", "rejected"]);
    assert.deepEqual(requests, ["/silint.html"]);
  });

  it("remembers the style, and no document", async (page) => {
    await page.paste("The secret weighs 10kg.");
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", { "secret.md": "The secret weighs 10kg." });
    await page.goTo("style");
    await page.select('[name="profile"]', "strict");
    await page.tab.reload();
    await page.idle();
    assert.equal(await page.value('[name="profile"]'), "strict");
    const stored = await page.tab.evaluate(async () => ({
      local: Object.values(localStorage).map((value) => JSON.parse(value)), session: sessionStorage.length, databases: await indexedDB.databases(),
    }));
    assert.deepEqual(stored, { local: [{ text: 'profile = "strict"\n', bases: {} }], session: 0, databases: [] });
    await page.goTo("manuscripts");
    assert.equal(await page.state(), "empty");
    await page.goTo("text");
    assert.doesNotMatch(await page.editorText(), /secret/);
  });

  it("shows markup in texts and file names as text", async (page) => {
    const markup = '<img src="x" class="leaked">';
    await page.select("#format", "text.html");
    await page.paste('<p>It weighs 10 <i class="leaked">kg</i> in all.</p>');
    await page.until(() => document.querySelector('#finding[aria-busy="false"] .quantity')?.textContent.includes("leaked"));
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", { [`${markup}.txt`]: `${markup} </iframe> The probe has a voltage of 5 mA.`, [`${markup}.docx`]: "damaged" });
    assert.deepEqual(await page.texts("#copies bdi"), [`${markup}.txt`]);
    assert.ok((await page.texts("#manuscript-messages li"))[0].startsWith(markup));
    for (const frame of [page.tab, await page.reportFrame()]) {
      assert.equal(await frame.$$eval(".leaked", (all) => all.length), 0);
      assert.ok(await frame.$eval("body", (body, text) => body.textContent.includes(text), markup));
    }
  });

  it("fits a narrow window", async (page) => {
    await page.tab.setViewport({ width: 360, height: 700 });
    await page.cardFor("250mL");
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", { [`${"long".repeat(30)}.md`]: "It weighs 10kg." });
    for (const view of ["text", "manuscripts", "style"]) {
      await page.goTo(view);
      assert.equal(await page.tab.$eval("html", (html) => html.scrollWidth - html.clientWidth), 0, view);
    }
  });

  it("carries the licences of what it bundles", async (page) => {
    const notices = await page.tab.$eval("footer pre", (pre) => pre.textContent);
    const { dependencies } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url)));
    for (const name of ["go1.", "github.com/spf13/cobra@", ...Object.keys(dependencies)]) assert.ok(notices.includes(`== ${name}`), name);
  });
});
