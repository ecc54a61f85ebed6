import type { PlanCheck } from "../../sim/check/types.js";
import type { PlanSimulation } from "../../sim/types.js";
import { STRATEGIES, type Strategy } from "../model/plan.js";
import type { Solution } from "../model/solution.js";
import type { RunResults } from "./run.js";

/** One of the ways to move the cargo that a run compares. One without a feasible plan has no figures. */
export interface Contender {
  /** Null for first come, first served. */
  strategy: Strategy | null;
  title: string;
  solution: Solution | null;
  check: PlanCheck | null;
  stress: PlanSimulation | null;
}

const TITLES = { light: "Light loads", full: "Full loads" };
const NO_PLAN = { solution: null, check: null, stress: null };

/** Light loads, full loads, and first come, first served. */
export function contendersOf(results: RunResults): Contender[] {
  const optimized = STRATEGIES.map((strategy): Contender => {
    const outcome = results[strategy];
    const named = { strategy, title: TITLES[strategy] };
    if (!outcome.feasible) return { ...named, ...NO_PLAN };
    const stress = results.simulation?.plans.find(({ name }) => name === strategy) ?? null;
    return { ...named, solution: outcome.solution, check: outcome.check, stress };
  });
  const { check, simulation: stress } = results.yardstick;
  const unplanned = { strategy: null, title: "First come, first served", ...NO_PLAN };
  return [...optimized, check.feasible ? { ...unplanned, check, stress } : unplanned];
}
