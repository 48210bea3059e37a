import assert from "node:assert/strict";
import { join } from "node:path";
import { parse } from "smol-toml";
import { folderOf, silint, wordAsMarkdown, wordFile } from "./command.mjs";
import { inEachBrowser } from "./page.mjs";

const text = "Keep a volume of 10 ml at a temperature of 37 °C.";
const styled = "Keep a volume of 10 mL at a temperature of 37°C.";

async function load(page, selector, name, contents) {
  await page.choose(selector, join(folderOf({ [name]: contents }), name));
  await page.until((part) => document.getElementById("style-outcome").value.includes(part), name);
  await page.idle();
}

async function settingsOf(page) {
  return structuredClone(parse(await page.value("#style-text")));
}

inEachBrowser((it) => {
  it("applies the form to the text and the manuscripts, and saves it for the command", async (page) => {
    await page.paste(text);
    assert.deepEqual(await page.texts(".fault"), []);
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", { "paper.docx": wordFile(text) });

    await page.goTo("style");
    await page.select('[name="celsius"]', "closed");
    await page.select('[name="litre"]', "L");
    await page.tab.type('[name="author"]', 'Zoë "Z" Ng');
    await page.idle();
    assert.match((await page.texts("#preview-after"))[0], /10 mL.*37°C/);
    const { bytes } = await page.download("#style-save");
    assert.equal(silint(["--fix", "-"], { input: text, cwd: folderOf({ ".silint.toml": bytes }) }).stdout, styled);

    await page.goTo("text");
    await page.fixAll();
    assert.equal(await page.editorText(), styled);
    await page.goTo("manuscripts");
    const copy = await page.downloadCopy("paper.docx");
    assert.equal(wordAsMarkdown(copy, "accept").trim(), styled);
    assert.match(wordAsMarkdown(copy, "all"), /author="Zoë \\?"Z/);
  });

  it("offers only values that the command accepts, for every kind of key", async (page) => {
    await page.goTo("style");
    await page.tab.$$eval(".columns select", (selects) => selects.forEach((select) => {
      select.selectedIndex = select.length - 1;
      select.dispatchEvent(new Event("change"));
    }));
    await page.tab.type('[name="allow"]', "KB\n35mm");
    await page.tab.click('[name="terms"] .rows > button');
    await page.tab.keyboard.type("RT");
    await page.press("Tab");
    await page.tab.keyboard.type("room temperature");
    await page.tabTo("#settings summary");
    await page.press("Enter");
    await page.select('[name="rule.unit-hyphen"]', "disable");
    await page.click('[name="query.unit-space"]');
    assert.deepEqual(await page.texts("#style-messages li"), []);
    const { profile, allow, terms, disable, query } = await settingsOf(page);
    assert.deepEqual({ profile, allow, terms, disable, query }, {
      profile: "nist", allow: ["KB", "35mm"], terms: [{ find: "RT", replace: "room temperature" }], disable: ["unit-hyphen"], query: ["unit-space"],
    });
  });

  it("loads a file, keeps the keys that have no field, and undoes a reset", async (page) => {
    const file = '# Our journal\nlitre = "L"\n\n[[overrides]]\nfiles = ["old/**"]\nprofile = "nist"\n';
    await page.goTo("style");
    await load(page, "#style-file", "journal.toml", "\uFEFF" + file);
    assert.equal(await page.value('[name="litre"]'), "L");
    assert.equal(String((await page.download("#style-save")).bytes), file);
    await page.select('[name="edition"]', "2006");
    const changed = await page.value("#style-text");
    assert.match(changed, /^# Our journal\n/);
    assert.deepEqual(await settingsOf(page), { litre: "L", edition: 2006, overrides: [{ files: ["old/**"], profile: "nist" }] });
    await page.click("#style-reset");
    assert.equal(await page.value('[name="litre"]'), "");
    await page.click("#style-undo");
    assert.equal(await page.value("#style-text"), changed);
  });

  it("asks for the file that a style extends", async (page) => {
    await page.goTo("style");
    await load(page, "#style-file", "journal.toml", 'extends = "../house.toml"\nlitre = "L"\n');
    assert.match((await page.texts("#style-base-button"))[0], /house\.toml/);
    await load(page, "#style-base", "house.toml", 'celsius = "closed"\n');
    assert.deepEqual(await page.texts("#style-base-button, #style-messages li"), []);
    assert.match((await page.texts("#preview-after"))[0], /10 mL.*37°C/);
  });

  it("gives the command's message for a faulty style, and changes no document under it", async (page) => {
    await page.paste("It weighs 10kg.");
    await page.goTo("style");
    for (const [name, file] of [["syntax.toml", "profile = strict\n"], ["rule.toml", '\ndisable = ["unit-spce"]\n']]) {
      await load(page, "#style-file", name, file);
      const { stderr } = silint(["--config", ".silint.toml", "-"], { input: "", cwd: folderOf({ ".silint.toml": file }) });
      assert.deepEqual(await page.texts("#style-messages li"), [stderr.trim().replace(/^silint: /, "")]);
    }
    await page.goTo("text");
    await page.fixAll();
    assert.equal(await page.editorText(), "It weighs 10kg.");
    assert.match((await page.texts("#text-messages"))[0], /unit-spce/);
    await page.goTo("manuscripts");
    await page.chooseFiles("#inbox-files", { "a.md": "It weighs 10kg." });
    assert.equal(await page.state(), "failed");
    assert.match((await page.texts("#manuscript-messages"))[0], /unit-spce/);
  });
});
