// The command and the other programs that the page is compared with, and folders to run them in.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";

export const top = join(import.meta.dirname, "../../..");

export const scratch = mkdtempSync(join(tmpdir(), "silint-web-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** Makes a folder of files, given as { path: contents }. */
export function folderOf(files = {}) {
  const folder = mkdtempSync(join(scratch, "files-"));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path)]));
}

export function silint(args, options) {
  const { error, ...result } = spawnSync(join(top, "bin/silint"), args, { encoding: "utf8", maxBuffer: Infinity, cwd: scratch, ...options });
  assert.ifError(error);
  return result;
}

/** Does with the command what docs/web.md says that the page does. */
export function markUp(folder, args, style = "") {
  const work = folderOf({ "style/.silint.toml": style });
  const [copies, report] = [join(work, "copies"), join(work, "report.html")];
  const { stderr } = silint([
    "check", "--config", join(work, "style/.silint.toml"), "--type", "all", "--fix", "--comments",
    "--output-dir", copies, "--format", "html", "--output", report, ...args,
  ], { cwd: folder });
  const messages = stderr.trim().split("\n").map((line) => line.replace(/^silint: /, ""));
  return { copies: filesIn(copies), report: readFileSync(report, "utf8"), messages };
}

function run(program, args, options) {
  const { error, status, stdout, stderr } = spawnSync(program, args, { maxBuffer: Infinity, ...options });
  assert.ifError(error);
  assert.equal(status, 0, String(stderr));
  return stdout;
}

export function wordFile(markdown) {
  return run("pandoc", ["-f", "markdown", "-t", "docx", "-o", "-"], { input: markdown });
}

/** The changes are "accept", "reject" or "all". Dates are left out. */
export function wordAsMarkdown(docx, changes) {
  return String(run("pandoc", ["-f", "docx", "-t", "markdown", "--wrap=none", `--track-changes=${changes}`], { input: docx })).replace(/ date="[^"]*"/g, "");
}

export function zipOf(files, ...flags) {
  const zip = join(folderOf(), "files.zip");
  run("zip", ["-qr", ...flags, zip, "."], { cwd: folderOf(files) });
  return readFileSync(zip);
}

export function unzipped(zip) {
  const folder = folderOf({ "files.zip": zip });
  run("unzip", ["-q", "files.zip", "-d", "files"], { cwd: folder, env: { ...process.env, LC_ALL: "C.UTF-8" } });
  return filesIn(join(folder, "files"));
}
