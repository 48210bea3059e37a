// Has the command check what the user chose, and mark up copies of it.
import type { Bytes, Content } from "../program/messages";
import { Crash, type Exit, Process, trouble } from "../program/program";
import { styleFiles, stylePath } from "../style/style";
import { filesOf, type Items, withZipsUnpacked } from "./items";

const [inputs, sentOut, outputs, reportPath] = ["/manuscripts/", "/sent/", "/copies/", "/report.html"];

/** Go's runtime has 8 KiB for the command line. */
const roomForPaths = 7000;

export interface Request {
  manuscripts: Items;
  previous: Items;
  submissions: boolean;
}

export interface Outcome {
  /** Missing if the command could not start its check. */
  report: string | undefined;
  copies: Map<string, Bytes>;
  /** Whether the command could check every file and write its copy. */
  complete: boolean;
  /** What was skipped or went wrong. */
  messages: string[];
  /** The command's closing lines. */
  totals: string[];
}

export type Progress = (share: number, path: string) => void;

export async function checkManuscripts(request: Request, signal: AbortSignal, progress: Progress): Promise<Outcome> {
  const messages: string[] = [];
  const unpack = (items: Items): Promise<Items> => withZipsUnpacked(items, signal, (message) => messages.push(message));
  // One folder or zip file stands for the submissions in it, which may be zip files themselves.
  const unwrap = async (items: Items): Promise<Items> => {
    const [sole] = items.values();
    return request.submissions && items.size === 1 && sole instanceof Map ? unpack(sole) : items;
  };
  const originals = new Map(filesOf(await unwrap(await unpack(request.manuscripts))));
  const previous = new Map(filesOf(await unwrap(await unpack(request.previous))));

  // A first round in place of the second would make again every change that the author rejected.
  const lacksPrevious = request.previous.size > 0 && previous.size === 0;
  while (originals.size > 0 && !lacksPrevious) {
    const order = [...originals.keys()].sort();
    const places = new Map(order.map((path, i) => [inputs + path, i]));
    let inHand: string | undefined;
    const reading = (path: string): void => {
      const place = places.get(path);
      if (place === undefined) return void (inHand = undefined);
      inHand = path.slice(inputs.length);
      progress(place / order.length, inHand);
    };
    const files = new Map<string, Content>([...styleFiles(), ...under(inputs, originals), ...under(sentOut, previous)]);
    const args = commandLine(order, previous.size > 0, request.submissions);
    try {
      return outcomeOf(await new Process({ args, files, folder: inputs.slice(0, -1) }, signal, { reading }).exit, messages);
    } catch (error) {
      // A browser gives the command less stack and memory than a system does. The other files are checked without this one.
      if (!(error instanceof Crash) || inHand === undefined) throw error;
      messages.push(`${inHand}: this browser could not check it (${error.message}); the silint command may`);
      originals.delete(inHand);
    }
  }
  return { report: undefined, copies: new Map(), complete: false, messages, totals: [] };
}

function under(folder: string, files: Map<string, Blob>): [string, Blob][] {
  return [...files].map(([path, file]) => [folder + path, file]);
}

function commandLine(paths: string[], secondRound: boolean, submissions: boolean): string[] {
  // A file that is named gets a message if it cannot be checked. In a folder, it may be just a figure.
  const named = [...new Set(paths.map((path) => "./" + path.split("/")[0]))];
  const overhead = 16; // a pointer, a NUL and padding
  const fits = new TextEncoder().encode(named.join("")).length + overhead * named.length < roomForPaths;
  return [
    "check", "--config", stylePath, "--type", "all", "--fix", "--comments", "--output-dir", outputs, "--format", "html", "--output", reportPath,
    ...(secondRound ? ["--previous", sentOut] : []),
    ...(submissions ? ["--submissions", "."] : fits ? named : ["."]),
  ];
}

function outcomeOf({ status, written, messages }: Exit, earlier: string[]): Outcome {
  const report = written.get(reportPath);
  const isTotal = (message: string): boolean => report !== undefined && !message.includes(":");
  const copies = [...written].filter(([path]) => path.startsWith(outputs)).map(([path, bytes]) => [path.slice(outputs.length), bytes] as const);
  return {
    report: report && new TextDecoder().decode(report),
    copies: new Map(copies),
    complete: status !== trouble && earlier.length === 0,
    messages: [...earlier, ...messages.filter((message) => !isTotal(message))],
    // That folder exists only in memory, so the count of what was written to it would mislead.
    totals: messages.filter((message) => isTotal(message) && !message.endsWith(outputs)),
  };
}
