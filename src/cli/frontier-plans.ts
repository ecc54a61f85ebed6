/** The frontier's plan files. Their names vary from run to run, so a new run does not simply replace them. */
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { loadResults } from "../io/inputs/results.js";
import { planCsv } from "../io/outputs/csv.js";
import type { FrontierResults } from "../results/frontier.js";
import type { Job } from "./job.js";
import { RESULTS_FILE } from "./report-files.js";

const PLAN_NAME = /^extra-\d+\.plan\.csv$/;

export function planFiles({ points }: FrontierResults): { name: string; content: string }[] {
  return points.map(({ extraSailings, sailings }) => ({
    name: `extra-${extraSailings}.plan.csv`,
    content: planCsv(sailings),
  }));
}

/**
 * The paths of the plans in `folder` that the frontier before this one wrote, and that are still as it wrote them.
 * Any other file with such a name may be the user's work, so it only gets a warning.
 */
export async function stalePlans(job: Job, results: FrontierResults, folder: string): Promise<string[]> {
  const current = planFiles(results).map(({ name }) => name);
  const names = await readdir(folder).catch(() => []);
  const others = names.filter((name) => PLAN_NAME.test(name) && !current.includes(name));
  if (others.length === 0) return [];

  const earlier = await loadResults(join(folder, RESULTS_FILE)).catch(() => undefined);
  const written = earlier?.kind === "frontier" ? planFiles(earlier) : [];
  const stale: string[] = [];
  for (const name of others) {
    const path = join(folder, name);
    const content = await readFile(path, "utf8").catch(() => undefined);
    if (written.some((file) => file.name === name && file.content === content)) stale.push(path);
    else
      job.warn(
        `${path} is not a plan of this frontier. It was left in place, since it may be your own work.`,
      );
  }
  return stale;
}
