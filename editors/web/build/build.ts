// Assembles the page. Usage: tsx build/build.ts VERSION SILINT.WASM OUTPUT.HTML
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";
import { build, type BuildOptions } from "esbuild";
import { encode } from "../src/program/base85";
import { packageNotices } from "./notices";

const [version, wasm, output] = process.argv.slice(2);
if (!version || !wasm || !output) throw new Error("usage: build.ts VERSION SILINT.WASM OUTPUT.HTML");

const web = join(import.meta.dirname, "..");
const top = join(web, "../..");
const bundled: string[] = [];

async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles, metafile } = await build({
    ...options, absWorkingDir: web, entryPoints: [entry], bundle: true, minify: true, write: false, metafile: true,
    legalComments: "none", // the page has each licence in full
    target: ["chrome123", "firefox128", "safari17.5"],
    logOverride: { "empty-import-meta": "silent" }, // packages ask only in order to fetch files of their own, which the page embeds or does not use
  });
  bundled.push(...Object.keys(metafile.inputs));
  return outputFiles.map((file) => file.text).join("");
}

function run(program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: top, encoding: "utf8", env: { ...process.env, GOOS: "js", GOARCH: "wasm" } });
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

// It must come from the Go that built the program.
const goRuntime = readFileSync(join(run("go", "env", "GOROOT").trim(), "lib/wasm/wasm_exec.js"), "utf8");
const script = await bundle("src/main.ts", {
  define: {
    workerScript: JSON.stringify(goRuntime + (await bundle("src/worker/worker.ts"))),
    settingsSchema: JSON.stringify(JSON.parse(readFileSync(join(top, "docs/silint.schema.json"), "utf8"))),
  },
});
if (/<!--|<\/script/i.test(script)) throw new Error("the script holds markup that would break out of its element");

// A higher quality takes minutes.
const packing = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
const parts: Record<string, string> = {
  script,
  style: await bundle("src/css/page.css"),
  program: encode(brotliCompressSync(readFileSync(wasm), { params: packing })),
  decoder: encode(readFileSync(join(web, "node_modules/brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm"))),
  version: escaped(version),
  notices: escaped(run(join(top, ".ci/notices")) + packageNotices(web, bundled)),
};
writeFileSync(output, readFileSync(join(web, "src/index.html"), "utf8").replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
  const part = parts[name];
  if (part === undefined) throw new Error(`index.html asks for ${name}, which the build does not make`);
  return part;
}));
