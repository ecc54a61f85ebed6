/** The names of a report's files, apart from `publish` so that a command can check them without loading jsdom. */
import { join } from "node:path";

export const REPORT_FILE = "report.html";
export const RESULTS_FILE = "results.json";

/** The paths that `publish` will write, given the names of its extra files. */
export function reportPaths(folder: string, extraNames: readonly string[]): string[] {
  return [REPORT_FILE, RESULTS_FILE, ...extraNames].map((name) => join(folder, name));
}
