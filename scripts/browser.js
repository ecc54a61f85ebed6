import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "chrome", "msedge"];

/** Starts the Chromium or Chrome that is on PATH. */
export function launchBrowser(args = []) {
  const executablePath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => BROWSERS.flatMap((name) => [join(folder, name), join(folder, `${name}.exe`)]))
    .find(existsSync);
  if (!executablePath) throw new Error("There is no chromium or google-chrome on PATH.");
  return chromium.launch({ executablePath, args });
}
