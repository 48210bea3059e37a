// The house style, which is all that the page remembers.
import { parse, type TomlTable } from "smol-toml";
import type { Content } from "../program/messages";
import { folderOf, resolve } from "../program/paths";

/** It lies two folders deep, so that "extends" can lead upwards. */
export const styleFolder = "/house/style";
export const stylePath = `${styleFolder}/.silint.toml`;

const storageKey = "silint.style";

export interface Style {
  /** The contents of .silint.toml. */
  text: string;
  /** The contents of the files that it extends, by their paths. */
  bases: Record<string, string>;
}

export const defaultStyle: Style = { text: "", bases: {} };

let style = recall();
const listeners: (() => void)[] = [];

function recall(): Style {
  try {
    const { text, bases } = JSON.parse(localStorage.getItem(storageKey) ?? "") as Style;
    if ([text, ...Object.values(bases)].every((contents) => typeof contents === "string")) return { text, bases };
  } catch {
    // Nothing is stored, or the browser allows no storage.
  }
  return defaultStyle;
}

export function currentStyle(): Style {
  return style;
}

/** Returns whether the browser will remember it. */
export function setStyle(changed: Style): boolean {
  style = changed;
  for (const listener of listeners) listener();
  try {
    if (style.text === "") localStorage.removeItem(storageKey);
    else localStorage.setItem(storageKey, JSON.stringify(style));
    return true;
  } catch {
    return false;
  }
}

export function onStyleChange(listener: () => void): void {
  listeners.push(listener);
}

/** Returns nothing for what is not TOML. The command says what is wrong with it. */
export function settingsOf(text: string): TomlTable | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

/** Follows "extends" from file to file. It ends at a file that extends none, closes a circle or is missing. */
function chain(): { texts: Map<string, string>; missing?: { path: string; name: string } } {
  const texts = new Map([[stylePath, style.text]]);
  for (const [from, text] of texts) {
    const name = settingsOf(text)?.extends;
    if (typeof name !== "string" || name === "") break;
    const path = resolve(folderOf(from), name);
    if (texts.has(path)) break;
    const base = style.bases[path];
    if (base === undefined) return { texts, missing: { path, name } };
    texts.set(path, base);
  }
  return { texts };
}

export function missingBase(): { path: string; name: string } | undefined {
  return chain().missing;
}

/** The settings of the files that the style extends, the nearest first. */
export function inheritedSettings(): TomlTable[] {
  return [...chain().texts.values()].slice(1).map((text) => settingsOf(text) ?? {});
}

export function styleFiles(): Map<string, Content> {
  return new Map([...chain().texts].map(([path, text]) => [path, new TextEncoder().encode(text)]));
}
