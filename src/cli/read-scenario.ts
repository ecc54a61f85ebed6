import { parseSetFlags } from "../io/inputs/changes.js";
import { loadScenario } from "../io/inputs/scenario.js";
import type { Scenario } from "../model/scenario.js";
import type { Job } from "./job.js";

/** The scenario that a command names, with its `--set` changes. */
export async function readScenario(job: Job, flags: { scenario: string; set?: string[] }): Promise<Scenario> {
  const changes = parseSetFlags(flags.set);
  const scenario = await loadScenario(flags.scenario, { ...job.reading, changes });
  // A briefing headed "Paper run 11" would be taken for the paper's own case.
  const altered =
    /^paper:/i.test(flags.scenario) && changes.length > 0 && !changes.some((change) => "name" in change);
  return altered ? { ...scenario, name: `${scenario.name}, changed` } : scenario;
}
