import assert from "node:assert/strict";
import { silint } from "./command.mjs";
import { inEachBrowser } from "./page.mjs";

function findingsOf(name, input) {
  return JSON.parse(silint(["--no-config", "--format", "json", "--stdin-filename", name, "-"], { input }).stdout).findings;
}

inEachBrowser((it) => {
  it("finds and fixes in each format what the command does, and undoes it", async (page) => {
    const names = await page.tab.$$eval("#format option", (options) => options.map((option) => option.value));
    assert.equal(names.length, 7);
    for (const name of names) {
      await page.select("#format", name);
      const input = await page.editorText();
      const expected = findingsOf(name, input);
      assert.ok(expected.length >= 8, `the sample for ${name} has ${expected.length} findings`);
      const [quantities, lines] = [await page.texts("#findings .quantity"), await page.texts("#findings .line")];
      // Several findings in one quantity are one row.
      const isAt = (row, finding) => lines[row] === `line ${finding.start.line}` && quantities[row].includes(finding.text);
      assert.deepEqual(expected.filter((finding) => !quantities.some((_, row) => isAt(row, finding))), []);
      assert.deepEqual(quantities.filter((_, row) => !expected.some((finding) => isAt(row, finding))), []);
      assert.equal((await page.texts(".fault")).join(""), [...new Set(quantities)].join(""));

      await page.fixAll();
      assert.equal(await page.editorText(), silint(["--no-config", "--fix", "--stdin-filename", name, "-"], { input }).stdout);
      assert.notEqual(await page.editorText(), input);
      await page.click("#undo");
      assert.equal(await page.editorText(), input);
    }
  });

  it("underlines what is typed, explains it and applies its fix", async (page) => {
    const text = "😀 The 𝛼 crate weighs 10kg. It draws a power of 3 KW.";
    await page.paste(text.slice(0, -6));
    await page.tab.keyboard.type(" 3 KW.");
    await page.idle();
    assert.deepEqual(await page.texts(".fault"), ["10kg", "3 KW"]);

    await page.tab.click(".fault");
    await page.cardFor("10kg");
    const [card] = await page.texts("#finding");
    const [{ message, source }] = findingsOf("text.md", text);
    const why = /Why\s+(\S+ \S+ \S+ \S+)/.exec(silint(["explain", "unit-space"]).stdout)[1];
    for (const part of ["10 kg", message, source, why]) assert.ok(card.includes(part), `${part} is not in: ${card}`);
    await page.click("#finding button");
    assert.equal(await page.editorText(), text.replace("10kg", "10 kg"));
    assert.deepEqual(await page.texts(".fault"), ["3 KW"]);
  });

  it("works by keyboard alone", async (page) => {
    await page.tabTo(".cm-content");
    await page.press("Control+a");
    await page.tab.keyboard.type("It weighs 10kg and draws a power of 3 KW at a frequency of 50Hz.");
    await page.idle();
    for (const [key, quantity] of [["F8", "10kg"], ["F8", "3 KW"], ["F8", "50Hz"], ["Shift+F8", "3 KW"]]) {
      await page.press(key);
      await page.cardFor(quantity);
    }
    await page.press("Control+.");
    await page.until(() => document.activeElement.matches("#finding button"));
    await page.press("Enter");
    await page.idle();
    assert.deepEqual(await page.texts(".fault"), ["10kg", "50Hz"]);
    assert.ok(await page.hasFocus(".cm-content"));

    await page.tabTo("#findings button");
    await page.press("Enter");
    await page.until(() => document.activeElement.matches("#finding button"));
    await page.press("Enter");
    assert.equal(await page.editorText(), "It weighs 10 kg and draws a power of 3 kW at a frequency of 50Hz.");
    await page.press("Control+z");
    await page.idle();
    assert.deepEqual(await page.texts(".fault"), ["10kg", "50Hz"]);
  });

  it("applies no fix to a text that has changed since it was offered", async (page) => {
    await page.paste("It weighs 10kg.");
    await page.cardFor("10kg");
    await page.tab.$eval(".cm-content", (content) => {
      content.dispatchEvent(new KeyboardEvent("keydown", { key: "z", ctrlKey: true, bubbles: true }));
      window.restored = content.textContent;
      document.querySelector("#finding button").click();
    });
    await page.idle();
    assert.ok(!(await page.editorText()).includes("10kg"));
    assert.ok(await page.tab.$eval(".cm-content", (content) => content.textContent === window.restored));
  });

  it("keeps the user's text when the format changes, and says when nothing is wrong", async (page) => {
    await page.paste("Run `sleep 10ms` now.");
    assert.equal((await page.texts("#all-clear")).length, 1);
    await page.fixAll();
    await page.select("#format", "text.tex");
    assert.equal(await page.editorText(), "Run `sleep 10ms` now.");
  });
});
