// Go's js/wasm port makes its system calls through Node's fs module. This is that module, over a tree in memory.
import type { FromWorker } from "../program/messages";
import { resolve } from "../program/paths";
import type { Input } from "./input";
import { asFile, asFolder, type Entry, Folder, StoredFile, SystemError, type Tree } from "./tree";

const constants = { O_WRONLY: 1, O_RDWR: 2, O_CREAT: 0o100, O_EXCL: 0o200, O_TRUNC: 0o1000, O_APPEND: 0o2000, O_DIRECTORY: 0o200000 };
const [stdin, stdout, stderr] = [0, 1, 2];
const modes = { pipe: 0o10600, folder: 0o40755, file: 0o100644 };

interface Handle {
  entry: Entry;
  path: string;
  position: number;
}

type Callback = (error: SystemError | null, result?: unknown) => void;

export function fileSystem(tree: Tree, folder: string, input: Input, tell: (message: FromWorker) => void): object {
  const handles = new Map<number, Handle>();
  let lastDescriptor = stderr;
  const find = (path: string): Entry => tree.find(resolve(folder, path));
  const place = (path: string): [Map<string, Entry>, string] => tree.place(resolve(folder, path));

  function handle(descriptor: number): Handle {
    const found = handles.get(descriptor);
    if (!found) throw new SystemError("EBADF");
    return found;
  }

  function open(path: string, flags: number): number {
    if (flags & constants.O_CREAT) {
      const [entries, name] = place(path);
      if (flags & constants.O_EXCL || !entries.has(name)) tree.add(resolve(folder, path), new StoredFile(new Uint8Array()));
    }
    const entry = find(path);
    if (flags & constants.O_DIRECTORY) asFolder(entry);
    if (flags & (constants.O_WRONLY | constants.O_RDWR)) asFile(entry).written = true;
    if (flags & constants.O_TRUNC) asFile(entry).empty();
    handles.set(++lastDescriptor, { entry, path: resolve(folder, path), position: flags & constants.O_APPEND ? asFile(entry).size : 0 });
    return lastDescriptor;
  }

  function read(descriptor: number, buffer: Uint8Array, offset: number, length: number, position: number | null): number | Promise<number> {
    if (descriptor === stdin) return input.read(buffer.subarray(offset, offset + length));
    const from = handle(descriptor);
    const file = asFile(from.entry);
    const start = position ?? from.position;
    const bytes = file.read(start, length);
    buffer.set(bytes, offset);
    if (position === null) from.position += bytes.length;
    if (bytes.length > 0 && start + bytes.length === file.size) tell({ kind: "reading", path: from.path });
    return bytes.length;
  }

  function write(descriptor: number, buffer: Uint8Array, offset = 0, length = buffer.length, position: number | null = null): number {
    const bytes = buffer.subarray(offset, offset + length);
    if (descriptor === stdout || descriptor === stderr) {
      tell({ kind: descriptor === stdout ? "output" : "errors", bytes: bytes.slice() });
    } else {
      const to = handle(descriptor);
      asFile(to.entry).write(position ?? to.position, bytes);
      if (position === null) to.position += length;
    }
    return length;
  }

  function remove(path: string): void {
    const [entries, name] = place(path);
    entries.delete(name);
  }

  const calls = {
    open, read, write,
    close: (descriptor: number) => void handles.delete(descriptor),
    stat: (path: string) => describe(find(path)),
    lstat: (path: string) => describe(find(path)),
    fstat: (descriptor: number) => describe(descriptor > stderr ? handle(descriptor).entry : undefined),
    readdir: (path: string) => [...asFolder(find(path)).entries.keys()],
    mkdir: (path: string) => void tree.add(resolve(folder, path), new Folder()),
    rename(from: string, to: string) {
      const [entry, [entries, name]] = [find(from), place(to)];
      remove(from);
      entries.set(name, entry);
    },
    unlink(path: string) {
      asFile(find(path));
      remove(path);
    },
    rmdir(path: string) {
      if (asFolder(find(path)).entries.size > 0) throw new SystemError("ENOTEMPTY");
      remove(path);
    },
  };
  // Memory needs no flushing, and the files that leave the page have no owner, mode or time.
  const needless = ["fsync", "chmod", "fchmod", "chown", "fchown", "lchown", "utimes"].map((name) => [name, () => {}] as const);
  const unsupported = ["link", "symlink", "readlink", "truncate", "ftruncate"].map((name) => [name, refuse] as const);
  const all = [...Object.entries(calls), ...needless, ...unsupported];
  return { constants, writeSync: write, ...Object.fromEntries(all.map(([name, call]) => [name, withCallback(call)])) };
}

function refuse(): never {
  throw new SystemError("ENOSYS");
}

/** Without an entry, it describes a standard stream. */
function describe(entry?: Entry): object {
  const mode = entry instanceof Folder ? modes.folder : entry ? modes.file : modes.pipe;
  return {
    mode, ino: entry?.inode ?? 0, size: entry instanceof StoredFile ? entry.size : 0, isDirectory: () => entry instanceof Folder,
    dev: 1, nlink: 1, uid: 0, gid: 0, rdev: 0, blksize: 4096, blocks: 0, atimeMs: 0, mtimeMs: 0, ctimeMs: 0,
  };
}

function withCallback(call: (...args: never[]) => unknown): (...args: unknown[]) => void {
  return (...args) => {
    const callback = args.pop() as Callback;
    let result: unknown;
    try {
      result = call(...(args as never[]));
    } catch (error) {
      return callback(error instanceof SystemError ? error : new SystemError("ENOMEM"));
    }
    if (result instanceof Promise) void result.then((value) => callback(null, value));
    else callback(null, result);
  };
}
