// The form, which reads and writes the same text as the command.
import { stringify } from "smol-toml";
import { byId } from "../dom";
import { assign, field } from "./fields";
import { type Rule, ruleKeys, ruleRows } from "./rules";
import { keysOf, type Schema } from "./schema";
import { inheritedSettings, settingsOf } from "./style";

/** They concern a project's files and folders, or are too rare for a field. The form keeps them as they are. */
const onlyInText = ["extends", "baseline", "exclude", "types", "overrides", "severity", "encoding"];

function sectionOf(key: string, schema: Schema): string | undefined {
  if (onlyInText.includes(key) || ruleKeys.includes(key)) return undefined;
  if (key === "profile" || key === "edition") return "standard";
  return schema.enum ? "forms" : "others";
}

export function showForm(text: string, rules: Rule[], changed: (text: string) => void): void {
  const parsed = settingsOf(text);
  byId("fieldset", "settings").disabled = !parsed; // a change would replace what cannot be read
  const settings: Record<string, unknown> = parsed ?? {};
  const openingComments = /^(?:\s*#.*\n)*/.exec(text)?.[0] ?? "";
  const set = (key: string, value: unknown): void => {
    assign(settings, key, value);
    changed(openingComments + (Object.keys(settings).length > 0 ? stringify(settings).trim() + "\n" : ""));
  };
  const bases = inheritedSettings();
  for (const section of ["standard", "forms", "others"]) {
    byId("div", section).replaceChildren(...keysOf()
      .filter(([key, schema]) => sectionOf(key, schema) === section)
      .map(([key, schema]) => field(key, schema, settings[key], (value) => set(key, value), bases.find((base) => key in base)?.[key])));
  }
  byId("ul", "rules").replaceChildren(...ruleRows(rules, settings, set));
}
