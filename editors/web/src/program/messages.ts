// What the page and a worker say to each other.

export type Bytes = Uint8Array<ArrayBuffer>;

/** A Blob is read only as far as the command asks, so a file that is too large costs no memory. */
export type Content = Bytes | Blob;

/** One run of the command. Every path is absolute. */
export interface Job {
  args: string[];
  folder: string;
  files: Map<string, Content>;
}

export type ToWorker =
  | { kind: "start"; module: WebAssembly.Module; job: Job }
  | { kind: "input"; bytes: Bytes }
  | { kind: "endOfInput" };

export type FromWorker =
  | { kind: "output" | "errors"; bytes: Bytes }
  | { kind: "reading"; path: string }
  | { kind: "exit"; status: number; written: Map<string, Bytes> };
