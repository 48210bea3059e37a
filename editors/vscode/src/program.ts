import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";

/** Returns the absolute path of the program that a setting names, or undefined if there is none. */
export function findProgram(setting: string, workspace: string | undefined): string | undefined {
  return candidates(setting, workspace)
    .flatMap((file) => (process.platform === "win32" ? [file + ".exe", file] : [file]))
    .find(isExecutable);
}

function candidates(setting: string, workspace: string | undefined): string[] {
  if (/^~[\\/]/.test(setting)) {
    return [path.join(homedir(), setting.slice(2))];
  }
  if (path.isAbsolute(setting)) {
    return [setting];
  }
  if (path.basename(setting) !== setting) {
    return workspace === undefined ? [] : [path.resolve(workspace, setting)];
  }
  // A relative entry of PATH would let a workspace supply the program.
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, setting));
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
