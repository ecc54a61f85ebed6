import { parseSetFlags } from "../io/changes.js";
import { loadScenario } from "../io/scenario.js";
import type { Scenario } from "../model/scenario.js";
import type { Job } from "./job.js";

/** The scenario that a command names, with its `--set` changes. */
export function readScenario(job: Job, flags: { scenario: string; set?: string[] }): Promise<Scenario> {
  return loadScenario(flags.scenario, { ...job.reading, changes: parseSetFlags(flags.set) });
}
