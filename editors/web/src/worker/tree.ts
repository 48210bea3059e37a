// The files and folders that the command sees.
import type { Bytes, Content } from "../program/messages";
import { segments } from "../program/paths";

/** Go knows an error by its code, such as ENOENT. */
export class SystemError extends Error {
  constructor(readonly code: string) {
    super(code);
  }
}

let inodes = 0;

export class Folder {
  readonly inode = ++inodes;
  readonly entries = new Map<string, Entry>();
}

export class StoredFile {
  readonly inode = ++inodes;
  size: number;
  written = false;

  constructor(private content: Content) {
    this.size = content instanceof Blob ? content.size : content.length;
  }

  read(start: number, length: number): Bytes {
    const end = Math.min(start + length, this.size);
    if (start >= end) return new Uint8Array();
    if (!(this.content instanceof Blob)) return this.content.subarray(start, end);
    try {
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(this.content.slice(start, end)));
    } catch {
      throw new SystemError("EIO"); // it was changed or removed after the user chose it
    }
  }

  write(start: number, bytes: Uint8Array): void {
    const end = start + bytes.length;
    if (this.content instanceof Blob || end > this.content.length) {
      const larger = new Uint8Array(Math.max(end, 2 * this.size));
      larger.set(this.read(0, this.size));
      this.content = larger;
    }
    this.content.set(bytes, start);
    this.size = Math.max(this.size, end);
  }

  empty(): void {
    [this.content, this.size] = [new Uint8Array(), 0];
  }
}

export type Entry = Folder | StoredFile;

/** All its paths are absolute. */
export class Tree {
  private readonly root = new Folder();

  find(path: string): Entry {
    let entry: Entry = this.root;
    for (const name of segments(path)) {
      const next: Entry | undefined = asFolder(entry).entries.get(name);
      if (!next) throw new SystemError("ENOENT");
      entry = next;
    }
    return entry;
  }

  /** Returns the entries among which a path is or would be, and its name there. */
  place(path: string): [Map<string, Entry>, string] {
    const names = segments(path);
    const name = names.pop();
    if (name === undefined) throw new SystemError("EINVAL");
    return [asFolder(this.find(names.join("/"))).entries, name];
  }

  makeFolders(path: string): void {
    let folder = this.root;
    for (const name of segments(path)) {
      const next = folder.entries.get(name) ?? new Folder();
      folder.entries.set(name, next);
      folder = asFolder(next);
    }
  }

  add<T extends Entry>(path: string, entry: T): T {
    const [entries, name] = this.place(path);
    if (entries.has(name)) throw new SystemError("EEXIST");
    entries.set(name, entry);
    return entry;
  }

  *written(folder = this.root, path = ""): Generator<[string, Bytes]> {
    for (const [name, entry] of folder.entries) {
      if (entry instanceof Folder) yield* this.written(entry, `${path}/${name}`);
      else if (entry.written) yield [`${path}/${name}`, entry.read(0, entry.size)];
    }
  }
}

export function asFolder(entry: Entry): Folder {
  if (entry instanceof Folder) return entry;
  throw new SystemError("ENOTDIR");
}

export function asFile(entry: Entry): StoredFile {
  if (entry instanceof StoredFile) return entry;
  throw new SystemError("EISDIR");
}
