// "House style": the form, the text of the file, and loading and saving it.
import { byId, causeOf, chooseWith, download } from "../dom";
import { showForm } from "./form";
import { updatePreview } from "./preview";
import { listRules, type Rule } from "./rules";
import { currentStyle, defaultStyle, missingBase, setStyle, settingsOf, type Style } from "./style";

const source = byId("textarea", "style-text");
const outcome = byId("output", "style-outcome");
const undo = byId("button", "style-undo");
const loadBase = byId("button", "style-base-button");

let rules: Rule[] | undefined;

function change(style: Style): void {
  outcome.value = setStyle(style) ? "" : "This browser will not remember the style. Save it to keep it.";
  undo.hidden = true;
  showConsequences();
  updatePreview();
}

function changeText(text: string): void {
  change({ ...currentStyle(), text });
}

function showConsequences(): void {
  const missing = missingBase();
  loadBase.hidden = !missing;
  loadBase.textContent = `Load ${missing?.name}…`;
  const settings = settingsOf(currentStyle().text);
  byId("span", "style-mark").hidden = settings !== undefined && Object.keys(settings).length === 0;
}

function refreshForm(): void {
  showForm(currentStyle().text, rules ?? [], (text) => changeText((source.value = text)));
}

function replace(style: Style, done: string): void {
  const before = currentStyle();
  change(style);
  outcome.value ||= done;
  source.value = style.text;
  refreshForm();
  undo.hidden = false;
  undo.onclick = () => replace(before, "The style is as it was before.");
}

async function load(file: File, styleWith: (text: string) => Style): Promise<void> {
  const largestFile = 2 ** 20; // as for the command
  try {
    if (file.size > largestFile) throw new Error("it is too large for a configuration file");
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8"; // by its byte-order mark
    replace(styleWith(new TextDecoder(encoding, { fatal: true }).decode(bytes)), `Loaded ${file.name}.`);
  } catch (error) {
    outcome.value = `${file.name} was not loaded: ${error instanceof TypeError ? "it is not text in UTF-8" : causeOf(error)}.`;
  }
}

export function dropStyle(file: File): Promise<void> {
  return load(file, (text) => ({ text, bases: {} }));
}

chooseWith(byId("button", "style-file-button"), byId("input", "style-file"), ([file]) => file && void dropStyle(file));
chooseWith(loadBase, byId("input", "style-base"), ([file]) => {
  const [style, missing] = [currentStyle(), missingBase()];
  if (file && missing) void load(file, (text) => ({ ...style, bases: { ...style.bases, [missing.path]: text } }));
});
byId("button", "style-save").onclick = () => {
  download("silint.toml", currentStyle().text); // browsers would drop a leading dot
  outcome.value = "Saved as silint.toml. For the command, rename it .silint.toml and put it in the folder of your documents.";
};
byId("button", "style-reset").onclick = () => replace(defaultStyle, "The style is reset.");
source.oninput = () => {
  changeText(source.value);
  refreshForm();
};
source.value = currentStyle().text;
showConsequences();

export async function showStyle(): Promise<void> {
  if (rules) return;
  rules = await listRules().catch(() => []); // the preview reports a command that does not run
  refreshForm();
  updatePreview();
}
