import { join } from "node:path";
import { renderReport } from "../../reports/render.js";
import { writeOutputs } from "../io/outputs/output.js";
import type { Results } from "../results/results.js";
import type { Job } from "./job.js";
import { REPORT_FILE, RESULTS_FILE } from "./report-files.js";

/** Writes report.html, results.json and the extra files into the folder, all or none. Returns their paths. */
export async function publish(
  job: Job,
  results: Results,
  folder: string,
  extraFiles: readonly { name: string; content: string | Uint8Array }[] = [],
  outdated: readonly string[] = [],
): Promise<string[]> {
  const files = [
    { name: REPORT_FILE, content: renderReport(results) },
    { name: RESULTS_FILE, content: `${JSON.stringify(results, null, 2)}\n` },
    ...extraFiles,
  ].map(({ name, content }) => ({ path: join(folder, name), content }));
  await writeOutputs(files, job.inputs, outdated);
  return files.map(({ path }) => path);
}
