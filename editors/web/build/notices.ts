import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Returns the licence notices of the npm packages that some bundled files come from, laid out as .ci/notices does. */
export function packageNotices(root: string, files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...folders].sort().flatMap((folder) => {
    const read = (file: string): string => readFileSync(join(root, folder, file), "utf8");
    const { name, version } = JSON.parse(read("package.json")) as { name: string; version: string };
    const licences = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    if (licences.length === 0) throw new Error(`${name} has no licence file in ${folder}`);
    return licences.map((file) => `\n======== ${name}@${version}: ${file} ========\n\n${read(file)}`);
  }).join("");
}
