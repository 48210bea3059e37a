// What the user has dropped or chosen.
import { causeOf } from "../dom";
import { unzip } from "./archive";

/** A file, or a folder by the names in it. */
export type Item = Blob | Items;
export type Items = Map<string, Item>;

/** Returns false if the path, or a folder along it, is taken by something else. */
function put(items: Items, path: string, file: Blob): boolean {
  const [name = "", ...rest] = path.split("/");
  if (rest.length === 0) return !items.has(name) && Boolean(items.set(name, file));
  const folder = items.get(name) ?? new Map<string, Item>();
  return folder instanceof Map && items.set(name, folder) && put(folder, rest.join("/"), file);
}

export function* filesOf(items: Items, prefix = ""): Generator<[string, Blob]> {
  for (const [name, item] of items) {
    if (item instanceof Map) yield* filesOf(item, `${prefix}${name}/`);
    else yield [prefix + name, item];
  }
}

export function itemsChosen(files: File[]): Items {
  const items: Items = new Map();
  for (const file of files) {
    if (file.webkitRelativePath) put(items, file.webkitRelativePath, file);
    else items.set(freeName(items, file.name), file);
  }
  return items;
}

/** Two authors may both have called their file paper.docx. The second becomes "paper (2).docx". */
export function freeName(taken: { has(name: string): boolean }, name: string): string {
  let free = name;
  for (let n = 2; taken.has(free); n++) free = name.replace(/(\.[^.]*)?$/, (extension) => ` (${n})${extension}`);
  return free;
}

/** Returns the items with a folder in place of each zip file among them. */
export async function withZipsUnpacked(items: Items, signal: AbortSignal, warn: (message: string) => void): Promise<Items> {
  const isZip = (name: string, item: Item): item is Blob => item instanceof Blob && /.\.zip$/i.test(name);
  const unpacked: Items = new Map([...items].filter(([name, item]) => !isZip(name, item)));
  for (const [name, item] of items) {
    if (!isZip(name, item)) continue;
    try {
      const { files, messages } = await unzip(name, item, signal);
      const folder: Items = new Map();
      for (const [path, file] of files) {
        if (!put(folder, path, file)) messages.push(`${name}: ${path} could not be unpacked: its name is both a file's and a folder's`);
      }
      messages.forEach(warn);
      if (folder.size > 0) unpacked.set(freeName(unpacked, name.replace(/\.zip$/i, "")), folder);
      else if (messages.length === 0) warn(`${name}: it holds no files`);
    } catch (error) {
      signal.throwIfAborted();
      warn(`${name}: ${causeOf(error)}`);
    }
  }
  return unpacked;
}
