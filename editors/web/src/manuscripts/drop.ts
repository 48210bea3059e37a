// Reads what is dropped. For a folder, browsers differ: Chromium lets a page on disk use only handles, and the others have only entries.
import { causeOf } from "../dom";
import { freeName, type Item, type Items } from "./items";

declare global {
  interface DataTransferItem {
    getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
  }
}

type Dropped = FileSystemHandle | FileSystemEntry;
type Warn = (message: string) => void;

/** It must be called while the drop event is handled, after which the browser takes the files back. */
export async function itemsDropped(transfer: DataTransfer, warn: Warn): Promise<Items> {
  const dropped = [...transfer.items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (!entry?.isDirectory) return item.getAsFile();
    return item.getAsFileSystemHandle?.().then((handle) => handle ?? entry, () => entry) ?? entry;
  });
  const items: Items = new Map();
  for await (const one of dropped) {
    const item = one instanceof File ? one : one && (await read(one, one.name, warn));
    if (one && item) items.set(freeName(items, one.name), item);
  }
  return items;
}

async function read(dropped: Dropped, path: string, warn: Warn): Promise<Item | undefined> {
  try {
    if ("kind" in dropped ? dropped.kind === "file" : dropped.isFile) return await fileOf(dropped);
    const items: Items = new Map();
    for await (const child of childrenOf(dropped)) {
      const item = await read(child, `${path}/${child.name}`, warn);
      if (item) items.set(child.name, item);
    }
    return items;
  } catch (error) {
    return void warn(`${path}: ${causeOf(error)}`);
  }
}

function fileOf(file: Dropped): Promise<File> {
  if ("kind" in file) return (file as FileSystemFileHandle).getFile();
  return new Promise((resolve, reject) => (file as FileSystemFileEntry).file(resolve, reject));
}

async function* childrenOf(folder: Dropped): AsyncGenerator<Dropped> {
  if ("kind" in folder) return yield* (folder as FileSystemDirectoryHandle).values();
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    yield* batch;
  }
}
