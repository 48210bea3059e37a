// Runs the command once. The build puts Go's wasm_exec.js before this script.
import type { FromWorker, Job, ToWorker } from "../program/messages";
import { folderOf, resolve } from "../program/paths";
import { Input } from "./input";
import { fileSystem } from "./system";
import { StoredFile, Tree } from "./tree";

declare class Go {
  argv: string[];
  importObject: WebAssembly.Imports;
  exit: (status: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare const process: object;

const input = new Input();

function tell(message: FromWorker, transfer: Transferable[] = []): void {
  postMessage(message, transfer);
}

async function run(module: WebAssembly.Module, { args, folder, files }: Job): Promise<void> {
  const tree = new Tree();
  tree.makeFolders(folder);
  for (const [path, content] of files) {
    tree.makeFolders(folderOf(path));
    tree.add(path, new StoredFile(content));
  }
  Object.assign(process, { cwd: () => folder });
  Object.assign(globalThis, { fs: fileSystem(tree, folder, input, tell), path: { resolve: (path: string) => resolve(folder, path) } });

  const go = new Go();
  go.argv = ["silint", ...args];
  go.exit = (status) => {
    const written = new Map(tree.written());
    tell({ kind: "exit", status, written }, [...written.values()].map((bytes) => bytes.buffer));
  };
  await go.run(await WebAssembly.instantiate(module, go.importObject));
}

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "start") void run(data.module, data.job);
  else if (data.kind === "input") input.push(data.bytes);
  else input.end();
};

// The page hears of an error, but not of a rejected promise.
onunhandledrejection = (event) => reportError(event.reason);
