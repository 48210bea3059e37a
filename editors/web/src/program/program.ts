// Runs the silint command that is embedded in the page, each time in a worker of its own.
import type { Bytes, FromWorker, Job, ToWorker } from "./messages";
import { compileCommand } from "./module";

/** The build defines it. */
declare const workerScript: string;

const workerURL = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
const compiled = compileCommand();

/** The exit status for a usage error, or a file that could not be checked. */
export const trouble = 2;

export interface Exit {
  status: number;
  /** What it wrote on standard error, without the command's name. */
  messages: string[];
  written: Map<string, Bytes>;
}

export interface Listeners {
  output?: (bytes: Bytes) => void;
  /** The command has read a file to its end. */
  reading?: (path: string) => void;
}

/** The command did not end of its own accord, as when it runs out of stack or memory. */
export class Crash extends Error {}

export class Process {
  /** It is rejected with a Crash, or with the signal's reason once that has ended the process. */
  readonly exit: Promise<Exit>;
  private readonly worker = new Worker(workerURL);

  constructor(job: Job, signal: AbortSignal, listeners: Listeners) {
    const decoder = new TextDecoder();
    let errors = "";
    const ended = new AbortController();
    this.exit = new Promise<Exit>((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener("abort", () => reject(signal.reason), { signal: ended.signal });
      compiled.then((module) => this.send({ kind: "start", module, job })).catch(reject);
      this.worker.onerror = (event) => {
        event.preventDefault();
        reject(new Crash(event.message));
      };
      this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if (data.kind === "output") listeners.output?.(data.bytes);
        else if (data.kind === "errors") errors += decoder.decode(data.bytes, { stream: true });
        else if (data.kind === "reading") listeners.reading?.(data.path);
        else if (data.kind === "exit") {
          const fatal = /^(?:fatal error|panic): (.*)/m.exec(errors); // from Go's runtime
          if (fatal) reject(new Crash(fatal[1]));
          else resolve({ status: data.status, written: data.written, messages: messagesIn(errors) });
        }
      };
    }).finally(() => {
      this.worker.onmessage = null;
      this.worker.terminate();
      ended.abort();
    });
  }

  write(text: string): void {
    this.send({ kind: "input", bytes: new TextEncoder().encode(text) });
  }

  endInput(): void {
    this.send({ kind: "endOfInput" });
  }

  private send(message: ToWorker): void {
    this.worker.postMessage(message);
  }
}

/** An indented line continues the one before it. */
function messagesIn(errors: string): string[] {
  return errors.replace(/^silint: /gm, "").split(/\n(?! )/).filter((message) => message !== "");
}

/** Runs a command that reads a text and prints one. */
export async function filter(job: Job, input: string, signal: AbortSignal): Promise<Exit & { output: string }> {
  const chunks: Bytes[] = [];
  const process = new Process(job, signal, { output: (bytes) => chunks.push(bytes) });
  process.write(input);
  process.endInput();
  return { ...(await process.exit), output: await new Blob(chunks).text() };
}
