// The report, and the copies to download.
import { byId, causeOf, count, download, element, showMessages } from "../dom";
import type { Bytes } from "../program/messages";
import { nameOf } from "../program/paths";
import { zip } from "./archive";
import type { Outcome } from "./check";

const results = byId("div", "results");
const messages = byId("ul", "manuscript-messages");
const reportHolder = byId("div", "report");

export function clearResults(): void {
  results.hidden = true;
  reportHolder.replaceChildren();
  showMessages(messages, []);
}

export function showTrouble(lines: string[]): void {
  showMessages(messages, lines);
}

export function showResults({ report, copies }: Outcome, submissions: boolean): void {
  if (report === undefined) return;
  const rows = submissions ? submissionRows(copies) : [...copies].map(([path, bytes]) => row(path, "", () => download(nameOf(path), bytes)));
  byId("ul", "copies").replaceChildren(...rows);
  byId("section", "copies-card").hidden = copies.size === 0;
  byId("button", "download-all").onclick = () => downloadZip("silint-copies.zip", copies);
  byId("button", "download-report").onclick = () => download("silint-report.html", report);

  // The sandbox keeps the report, which quotes the documents, apart from this page.
  // Without the base, its links to its own parts would lead to this page's address.
  const frame = element("iframe", { title: "Report" });
  frame.sandbox.add("allow-scripts", "allow-modals");
  frame.srcdoc = '<base href="about:srcdoc">' + report;
  reportHolder.replaceChildren(frame);
  results.hidden = false;
}

function submissionRows(copies: Map<string, Bytes>): HTMLElement[] {
  const folders = new Map<string, [string, Bytes][]>();
  for (const copy of copies) {
    const [name = ""] = copy[0].split("/");
    if (!folders.get(name)?.push(copy)) folders.set(name, [copy]);
  }
  return [...folders].map(([name, files]) => row(`${name}.zip`, count(files.length, "file"), () => downloadZip(`${name}.zip`, files)));
}

function row(name: string, note: string, onclick: () => void): HTMLElement {
  return element("li", {},
    element("bdi", {}, name),
    element("small", {}, note),
    element("button", { type: "button", className: "quiet", ariaLabel: `Download ${name}`, onclick }, "Download"));
}

function downloadZip(name: string, files: Iterable<[string, Bytes]>): void {
  zip(files).then((blob) => download(name, blob), (error: unknown) => showTrouble([`${name} could not be made: ${causeOf(error)}`]));
}
