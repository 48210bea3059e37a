// Starts the browsers that are installed, for the tests of this page and of the HTML report.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";

/** How long any one step may take. It only ends a hang, so it allows for a machine under load. */
export const patience = 180_000;

const known = {
  chromium: {
    programs: ["chromium", "chromium-browser", "google-chrome"],
    browser: "chrome",
    args: [
      "--disable-gpu", "--disable-quic", "--disable-component-update",
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []), // it will not start as root otherwise
    ],
  },
  firefox: { programs: ["firefox-esr", "firefox"], browser: "firefox" },
};

/** The browsers to test in. BROWSERS=firefox chooses one. */
export const browserNames = process.env.BROWSERS?.split(",") ?? Object.keys(known);

/** Starts a headless browser with a new profile. The options are Puppeteer's. */
export function launch(name, options = {}) {
  const { programs, ...settings } = known[name];
  const folders = process.env.PATH.split(delimiter);
  const executablePath = programs.flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync);
  if (!executablePath) throw new Error(`this test needs one of ${programs.join(", ")} on PATH`);
  return puppeteer.launch({
    executablePath, timeout: patience, protocolTimeout: patience, defaultViewport: { width: 1280, height: 900 },
    ...settings, ...options,
  });
}
