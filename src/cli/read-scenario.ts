import { parseSetFlags } from "../io/inputs/changes.js";
import { loadScenario } from "../io/inputs/scenario.js";
import { type AnyScenario, refuseDeployment } from "../model/deployment.js";
import type { Scenario } from "../model/scenario.js";
import type { Job } from "./job.js";

interface ScenarioFlags {
  scenario: string;
  set?: string[];
}

/** The scenario that a command names, with its `--set` changes. */
export function readAnyScenario(job: Job, flags: ScenarioFlags): Promise<AnyScenario> {
  return loadScenario(flags.scenario, { ...job.reading, changes: parseSetFlags(flags.set) });
}

/** The same, for a command that cannot take a deployment. */
export async function readScenario(job: Job, flags: ScenarioFlags): Promise<Scenario> {
  return refuseDeployment(await readAnyScenario(job, flags), `${flags.scenario}: this command`);
}
