/** Replaying plans in a variant, and telling which does better. */
import { DEFAULT_CONFIDENCE } from "../../../sim/analysis/confidence.js";
import { simulate } from "../../../sim/node/simulate.js";
import { DEFAULT_SEED } from "../../../sim/random/streams.js";
import { DEFAULT_REPLICATIONS, type SimulateOptions } from "../../../sim/simulate.js";
import type { PairedDifference, PlanSimulation, Simulation } from "../../../sim/types.js";
import type { AnyScenario } from "../../model/deployment.js";
import { CARGO_TOLERANCE, type Plan } from "../../model/plan.js";
import { ILLUSTRATIVE_WHAT_IF } from "../../model/what-if.js";
import type { StressSettings } from "../../results/advice.js";
import { ROUNDING, type TrialControls } from "./variants.js";

/** How plans are replayed. */
export type Stress = Pick<SimulateOptions, "whatIf" | "policy" | "replications" | "seed" | "confidence">;

/** Replays plans under the same draws, without the analysis of delay. */
export function replay(
  scenario: AnyScenario,
  plans: readonly Plan[],
  { whatIf, policy, replications, seed, confidence }: Stress,
  { workers, signal, onProgress }: TrialControls,
): Promise<Simulation> {
  const settings = { whatIf, policy, replications, seed, confidence, workers, signal, onProgress };
  return simulate(scenario, plans, { ...settings, delay: false });
}

/** The mean objective, or T where there is none, over the replications that deliver everything. */
export function meanObjective({ objective, meanArrivalDay }: PlanSimulation): number | null {
  return (objective ?? meanArrivalDay)?.mean ?? null;
}

/** Square feet a replication. */
export function meanCargoLeft({ undelivered, completed }: PlanSimulation): number {
  return (undelivered.replications * undelivered.meanCargo) / (completed + undelivered.replications);
}

/** By how much the objective of the first of two plans is the smaller. */
export function leadOf({ comparisons: [pair] }: Simulation): PairedDifference | null {
  return pair.objective ?? pair.meanArrivalDay;
}

/**
 * Which of two plans does better, by its position: the one that leaves less cargo behind, or else has the smaller mean
 * objective. Null for a tie or, with `beyondChance`, for a lead within sampling error.
 */
export function betterOfTwo(simulation: Simulation, { beyondChance = false } = {}): 0 | 1 | null {
  const [first, second] = simulation.plans.map(meanCargoLeft);
  if (Math.abs(first - second) > CARGO_TOLERANCE) return first < second ? 0 : 1;
  const lead = leadOf(simulation);
  if (!lead) return null;
  const { low, high } = (beyondChance ? lead.interval : null) ?? { low: lead.mean, high: lead.mean };
  return low > ROUNDING ? 0 : high < -ROUNDING ? 1 : null;
}

/** With every default filled in. */
export function stressSettings(stress: Stress): StressSettings {
  const { whatIf, policy = "hold", seed = DEFAULT_SEED } = stress;
  const { replications = DEFAULT_REPLICATIONS, confidence = DEFAULT_CONFIDENCE } = stress;
  const stated = { whatIf: whatIf ?? ILLUSTRATIVE_WHAT_IF, illustrative: whatIf === undefined };
  return { ...stated, policy, replications, seed: String(seed), confidence };
}

const CHOOSING_REPLICATIONS = 400;

/** Draws for one step of choosing a plan. They share nothing with those of the seed, on which the plan is judged. */
export function choosing(stress: Stress, step: "choose" | "confirm"): Stress {
  return { ...stress, seed: `${stressSettings(stress).seed}\n${step}`, replications: CHOOSING_REPLICATIONS };
}
