// One control for each kind of value in the schema.
import { element } from "../dom";
import { keysOf, type Schema } from "./schema";

/** Takes undefined for a key that is to be left out. */
type Setter = (value: unknown) => void;
type Table = Record<string, unknown>;

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function tableOf(value: unknown): Table {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

export function assign(table: Table, key: string, value: unknown): void {
  if (value === undefined) delete table[key];
  else table[key] = value;
}

/** The name is the key's path in the file, such as "latex.text". What is inherited comes from a file that the style extends. */
export function field(name: string, schema: Schema, value: unknown, set: Setter, inherited?: unknown): HTMLElement {
  const title = schema.title ?? name.split(".").at(-1);
  const hint = schema.description && element("small", {}, schema.description);
  if (schema.properties || schema.items?.properties) {
    const content = schema.properties ? tableFields(name, schema, value, set) : rows(name, schema.items ?? {}, value, set);
    return element("fieldset", { className: "wide", name }, element("legend", {}, title), hint, content);
  }
  const control = controlFor(schema, value, set, inherited);
  control.name = name;
  return element("label", { className: "field" }, element("span", {}, title), control, hint);
}

function controlFor(schema: Schema, value: unknown, set: Setter, inherited: unknown): HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement {
  if (schema.enum) return choice(schema, value, set, inherited);
  if (schema.type === "boolean") {
    const box = element("input", { type: "checkbox", checked: value === true, onchange: () => set(box.checked || undefined) });
    return box;
  }
  if (schema.type === "array") {
    const area = element("textarea", { rows: 2, value: listOf(value).join("\n"), placeholder: "One on each line", spellcheck: false });
    area.oninput = () => set(unlessEmpty(area.value.split("\n").map((line) => line.trim()).filter((line) => line !== "")));
    return area;
  }
  const input = element("input", { type: "text", value: String(value ?? ""), placeholder: String(inherited ?? schema.default ?? ""), spellcheck: false });
  input.oninput = () => set(input.value.trim() || undefined);
  return input;
}

function choice(schema: Schema, value: unknown, set: Setter, inherited: unknown): HTMLSelectElement {
  const values = schema.enum ?? [];
  const label = (option: unknown): string => {
    const description = schema.enumDescriptions?.[values.indexOf(option as string)];
    return description ? `${option}: ${description}` : String(option);
  };
  const unset = inherited !== undefined ? `Inherited (${inherited})` : schema.default !== undefined ? `Default (${schema.default})` : "Not set";
  const select = element("select", { onchange: () => set(values[select.selectedIndex - 1]) },
    element("option", { value: "" }, unset),
    ...values.map((option) => element("option", { value: String(option), selected: option === value }, label(option))));
  return select;
}

function tableFields(name: string, schema: Schema, value: unknown, set: Setter): HTMLElement {
  const table = tableOf(value);
  return element("div", { className: "columns" }, ...keysOf(schema).map(([key, property]) =>
    field(`${name}.${key}`, property, table[key], (changed) => {
      assign(table, key, changed);
      set(unlessEmpty(table));
    })));
}

/** A row that is still empty stays out of the file. */
function rows(name: string, schema: Schema, value: unknown, set: Setter): HTMLElement {
  const values = new Map<HTMLElement, unknown>();
  const save = (): void => set(unlessEmpty([...values.values()].filter((row) => row !== undefined)));
  const add = element("button", { type: "button", onclick: () => addRow(undefined).querySelector("input")?.focus() }, "Add a row");
  const all = element("div", { className: "rows" }, add);

  function addRow(rowValue: unknown): HTMLElement {
    const row = element("div", { className: "row" },
      tableFields(name, schema, rowValue, (changed) => {
        values.set(row, changed);
        save();
      }),
      element("button", {
        type: "button", className: "quiet", ariaLabel: "Remove this row",
        onclick() {
          values.delete(row);
          row.remove();
          add.focus();
          save();
        },
      }, "×"));
    values.set(row, rowValue);
    add.before(row);
    return row;
  }

  listOf(value).forEach(addRow);
  return all;
}
