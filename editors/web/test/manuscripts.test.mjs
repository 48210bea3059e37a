import assert from "node:assert/strict";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { filesIn, folderOf, markUp, silint, unzipped, wordAsMarkdown, wordFile, zipOf } from "./command.mjs";
import { inEachBrowser } from "./page.mjs";
import { samples } from "./samples.mjs";

const faulty = "The crate weighs 10kg.\n";
const fixed = "The crate weighs 10 kg.\n";

/** Makes copies comparable: a Word file holds the time of its changes. */
function readable(files) {
  return Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, path.endsWith(".docx") ? wordAsMarkdown(bytes, "all") : bytes.toString("latin1")]));
}

async function assertSameAsCommand(page, expected) {
  assert.deepEqual(readable(unzipped((await page.download("#download-all")).bytes)), readable(expected.copies));
  assert.equal(String((await page.download("#download-report")).bytes), expected.report);
}

inEachBrowser((it, browserName) => {
  it("gives the command's report and copies for a sample of each type", async (page) => {
    const types = silint(["__complete", "--type", ""]).stdout.match(/^\w+/gm).filter((type) => type !== "all");
    assert.deepEqual(Object.keys(samples).sort(), types.sort());
    const files = Object.fromEntries(Object.values(samples));
    await page.goTo("manuscripts");
    const folder = await page.chooseFiles("#inbox-files", files);
    assert.equal(await page.state(), "done");
    const expected = markUp(folder, Object.keys(files));
    for (const [name, bytes] of Object.entries(files)) assert.notDeepEqual(expected.copies[name], bytes, `${name} has nothing to fix`);
    await assertSameAsCommand(page, expected);
    assert.deepEqual(filesIn(folder), files);

    const frame = await page.reportFrame();
    assert.ok(await frame.evaluate(() => document.body.textContent.includes("manuscript.docx")));
    const hash = await frame.$eval('nav a[href^="#"]', (link) => (link.click(), link.hash));
    await frame.waitForFunction((wanted) => location.hash.startsWith(wanted) && document.querySelector("h1"), { polling: 20 }, hash);
  });

  it("marks up a Word file so that rejecting the changes gives the original", async (page) => {
    const [name, original] = samples.docx;
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", { [name]: original });
    const { name: savedAs, bytes: copy } = await page.download("#copies button");
    assert.equal(savedAs, name);
    // pandoc does not read a tracked change of formatting, so it cannot put a symbol back into italics.
    const rejected = (docx) => wordAsMarkdown(docx, "reject").replaceAll("*", "");
    assert.equal(rejected(copy), rejected(original));
    assert.notEqual(wordAsMarkdown(copy, "accept"), wordAsMarkdown(original, "accept"));
    assert.match(wordAsMarkdown(copy, "all"), /\.insertion[^]*\.comment-start|\.comment-start[^]*\.insertion/);
  });

  it("checks a zip file and a folder as the command checks the folder", async (page) => {
    const project = { "paper/main.md": faulty, "paper/parts/résumé.txt": faulty, "paper/figure.png": "\x89PNG\0\0" };
    const folder = folderOf(project);
    const expected = markUp(folder, ["paper"]);
    assert.deepEqual(Object.keys(expected.copies).sort(), ["paper/main.md", "paper/parts/résumé.txt"]);
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", { "paper.zip": zipOf({ ...project, "__MACOSX/paper/._main.md": "\0" }) });
    await assertSameAsCommand(page, expected);
    if (browserName === "firefox") return; // its driver can neither choose nor drop a folder

    await page.click("#inbox-clear");
    await page.choose("#inbox-folder", join(folder, "paper"));
    await page.idle();
    await assertSameAsCommand(page, expected);

    await page.click("#inbox-clear");
    await page.goTo("text");
    await page.dropFromDisk(join(folder, "paper"));
    await assertSameAsCommand(page, expected);
  });

  it("takes dropped files, and keeps apart two of one name", async (page) => {
    await page.tab.$eval(".cm-content", (target, text) => {
      const dataTransfer = new DataTransfer();
      for (const contents of [text, "Second. " + text]) dataTransfer.items.add(new File([contents], "-paper.md"));
      target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, faulty);
    await page.until(() => document.querySelector('[data-state="done"]:not([hidden])'));
    assert.equal(String(await page.downloadCopy("-paper.md")), fixed);
    assert.equal(String(await page.downloadCopy("-paper (2).md")), "Second. " + fixed);
    await page.goTo("text");
    assert.ok(!(await page.editorText()).includes("crate"));
  });

  it("takes more files than a command line has room for", async (page) => {
    const names = Array.from({ length: 60 }, (_, i) => `${"a long title ".repeat(12)}${i}.md`);
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", Object.fromEntries(names.map((name) => [name, faulty])));
    assert.deepEqual((await page.texts("#copies bdi")).sort(), names.sort());
  });

  it("raises only the new faults in the second round", async (page) => {
    const first = "The crate weighs 10kg when it is empty.\n\nThe probe was run at a voltage of 5 mA.\n";
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", { "paper.docx": wordFile(first) });
    const sent = (await page.download("#download-all")).bytes;

    // The author has rejected the change, deleted the comment, added a paragraph and renamed the file.
    await page.click("#inbox-clear");
    const folder = await page.chooseFiles("#inbox-files", { "revised.docx": wordFile(`${first}\nIts lid adds a mass of 2kg.\n`) });
    assert.match(wordAsMarkdown(await page.downloadCopy("revised.docx"), "accept"), /10\skg/);
    await page.chooseFiles("#sent-files", { "silint-copies.zip": sent });
    const copy = await page.downloadCopy("revised.docx");
    assert.match(wordAsMarkdown(copy, "accept"), /10kg[^]*2\skg/);
    assert.doesNotMatch(wordAsMarkdown(copy, "all"), /comment-start/);
    await assertSameAsCommand(page, markUp(folder, ["--previous", folderOf(unzipped(sent)), "revised.docx"]));
  });

  it("gives each submission a complete folder and a report of its own", async (page) => {
    const latex = {
      "main.tex": String.raw`\documentclass{article} \input{macros} \begin{document} It has a mass of $5\un{Kg}$. \end{document}`,
      "macros.tex": String.raw`\newcommand{\un}[1]{\ensuremath{\,\mathrm{#1}}}`,
      "figures/a.png": "\x89PNG\0\0",
    };
    const word = wordFile(faulty);
    await page.goTo("manuscripts");
    await page.click("#submissions");
    await page.chooseFiles("#inbox-files", { "week 7.zip": zipOf({ "ms-1.zip": zipOf(latex), "ms-2.docx": word }) });
    const folder = folderOf({ ...Object.fromEntries(Object.entries(latex).map(([path, text]) => [`ms-1/${path}`, text])), "ms-2.docx": word });
    await assertSameAsCommand(page, markUp(folder, ["--submissions", "."]));
    assert.deepEqual(await page.texts("#copies bdi"), ["ms-1.zip", "ms-2.zip"]);
    const copy = unzipped(await page.downloadCopy("ms-1.zip"));
    assert.deepEqual(Object.keys(copy).sort(), ["ms-1/figures/a.png", "ms-1/macros.tex", "ms-1/main.tex", "ms-1/silint-report.html"]);
    assert.match(String(copy["ms-1/main.tex"]), /5\\un\{kg\}/);
  });

  it("gives the command's message for each file that cannot be checked, and checks the others", async (page) => {
    const compoundFile = Buffer.from("d0cf11e0a1b11ae1", "hex"); // how a Word file with a password starts
    const bad = {
      "damaged.docx": samples.docx[1].subarray(0, 1000),
      "encrypted.docx": Buffer.concat([compoundFile, Buffer.alloc(504), Buffer.from("EncryptedPackage", "utf16le")]),
      "large.md": faulty,
      "old.doc": compoundFile,
      "unknown.xyz": Buffer.alloc(100),
    };
    const folder = folderOf({ ...bad, "good.md": faulty });
    truncateSync(join(folder, "large.md"), 65 * 2 ** 20);
    const names = [...Object.keys(bad), "good.md"];
    await page.goTo("manuscripts");
    await page.choose("#inbox-files", ...names.map((name) => join(folder, name)));
    await page.idle();
    const expected = markUp(folder, names);
    const shown = await page.texts("#manuscript-messages li");
    for (const name of Object.keys(bad)) assert.ok(shown.includes(expected.messages.find((message) => message.startsWith(name))), `${name} in ${shown}`);
    assert.equal(await page.state(), "incomplete");
    assert.equal(String(await page.downloadCopy("good.md")), fixed);
    await assertSameAsCommand(page, expected);
  });

  it("names each zip file or entry that cannot be unpacked, and checks the others", async (page) => {
    const stored = zipOf({ "sound.md": faulty, "flipped.md": "This entry is damaged." }, "-0");
    stored.write("D", stored.indexOf("damaged"));
    page.expectedError = /CRC32/; // Firefox logs it although the page handles it
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", {
      "cut.zip": zipOf({ "a.md": faulty }).subarray(0, 40), "locked.zip": zipOf({ "a.md": faulty }, "-P", "secret"), "partly.zip": stored,
    });
    const shown = await page.texts("#manuscript-messages li");
    assert.deepEqual(shown.map((message) => message.split(":")[0]), ["cut.zip", "locked.zip", "partly.zip"]);
    assert.deepEqual(await page.texts("#copies bdi"), ["partly/sound.md"]);
    assert.equal(await page.state(), "incomplete");

    await page.chooseFiles("#sent-files", { "sent.zip": "damaged" });
    assert.equal(await page.state(), "failed");
    assert.deepEqual(await page.texts("#results"), []);
  });

  it("goes on without a file on which the worker dies", async (page) => {
    await page.goTo("manuscripts");
    // No document is known to exhaust a browser's stack, so the test raises the error.
    await page.tab.evaluate(() => {
      window.Worker = class extends Worker {
        constructor(url) {
          super(url);
          this.addEventListener("message", ({ data }) => {
            if (data.path?.endsWith("/b.md")) {
              this.onmessage({ data });
              this.dispatchEvent(new ErrorEvent("error", { message: "too much recursion" }));
            }
          });
        }
      };
    });
    await page.chooseFiles("#inbox-files", { "a.md": faulty, "b.md": faulty, "c.md": faulty });
    assert.match((await page.texts("#manuscript-messages li"))[0], /^b\.md: .*too much recursion/);
    assert.deepEqual(await page.texts("#copies bdi"), ["a.md", "c.md"]);
    assert.equal(await page.state(), "incomplete");
  });

  it("shows progress, and can be cancelled and started again", async (page) => {
    await page.goTo("manuscripts");
    // The page's own observer presses Cancel, since a round trip to the test might come too late.
    await page.tab.evaluate(() => new MutationObserver((_, observer) => {
      if (!(document.getElementById("progress").value > 0)) return;
      window.inHand = document.getElementById("detail").textContent;
      observer.disconnect();
      document.getElementById("cancel").click();
    }).observe(document.getElementById("progress"), { attributes: true }));
    await page.chooseFiles("#inbox-files", { "a.md": faulty, "b.md": faulty, "c.md": faulty.repeat(500) });
    assert.equal(await page.state(), "cancelled");
    assert.equal(await page.tab.evaluate(() => window.inHand), "b.md");
    assert.deepEqual(await page.texts("#results"), []);
    await page.click("#cancel");
    assert.deepEqual(await page.texts("#copies bdi"), ["a.md", "b.md", "c.md"]);
  });

  it("works by keyboard alone", async (page) => {
    await page.tabTo("#manuscripts-link");
    await page.press("Enter");
    await page.until(() => !document.getElementById("manuscripts-view").hidden);
    await page.tabTo("#inbox-files-button");
    await page.tab.$eval("#inbox-files", (input) => input.addEventListener("click", (event) => (event.preventDefault(), (window.asked = true))));
    await page.press("Enter");
    await page.until(() => window.asked);
    await page.chooseFiles("#inbox-files", { "a.md": faulty });
    await page.tabTo("#copies button");
    assert.equal(String((await page.download(() => page.press("Enter"))).bytes), fixed);
  });
});
