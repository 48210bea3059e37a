// The table that turns each rule on or off.
import { element } from "../dom";
import { filter } from "../program/program";
import { listOf } from "./fields";

/** The keys that this table stands for. */
export const ruleKeys = ["enable", "disable", "query"];

export interface Rule {
  id: string;
  profile: string;
  summary: string;
}

export async function listRules(): Promise<Rule[]> {
  const { output } = await filter({ args: ["rules"], folder: "/", files: new Map() }, "", new AbortController().signal);
  const [head = [], ...rows] = output.split("\n").map((line) => line.split(/ {2,}/));
  const cell = (row: string[], heading: string): string => row[head.indexOf(heading)] ?? "";
  return rows.filter((row) => row.length === head.length).map((row) => ({ id: cell(row, "RULE"), profile: cell(row, "PROFILE"), summary: cell(row, "SUMMARY") }));
}

export function ruleRows(rules: Rule[], settings: Record<string, unknown>, set: (key: string, value: unknown) => void): HTMLElement[] {
  const isIn = (key: string, id: string): boolean => listOf(settings[key]).includes(id);
  const setIn = (key: string, id: string, wanted: boolean): void => {
    const ids = [...listOf(settings[key]).filter((other) => other !== id), ...(wanted ? [id] : [])];
    set(key, ids.length > 0 ? ids : undefined);
  };
  return rules.map(({ id, profile, summary }) => {
    const state = element("select", { name: `rule.${id}`, ariaLabel: `Run ${id}` },
      element("option", { value: "" }, "Default"),
      element("option", { value: "enable" }, "On"),
      element("option", { value: "disable" }, "Off"));
    state.value = ["disable", "enable"].find((key) => isIn(key, id)) ?? "";
    state.onchange = () => ["enable", "disable"].forEach((key) => setIn(key, id, state.value === key));
    const asks = element("input", { type: "checkbox", name: `query.${id}`, ariaLabel: `${id}: only ask`, checked: isIn("query", id) });
    asks.onchange = () => setIn("query", id, asks.checked);
    return element("li", {},
      element("div", {}, element("b", {}, id), " ", element("small", {}, profile === "none" ? "in no profile" : profile), element("p", {}, summary)),
      state,
      element("label", { className: "check" }, asks, "Only ask"));
  });
}
