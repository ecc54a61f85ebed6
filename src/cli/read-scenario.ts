import { parseSetFlags } from "../io/inputs/changes.js";
import { loadScenario } from "../io/inputs/scenario.js";
import type { AnyScenario } from "../model/deployment.js";
import type { Job } from "./job.js";

interface ScenarioFlags {
  scenario: string;
  set?: string[];
}

/** The scenario that a command names, with its `--set` changes. */
export function readScenario(job: Job, flags: ScenarioFlags): Promise<AnyScenario> {
  return loadScenario(flags.scenario, { ...job.reading, changes: parseSetFlags(flags.set) });
}
