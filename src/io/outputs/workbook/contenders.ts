import type { PlanCheck } from "../../../../sim/check/types.js";
import type { PlanSimulation } from "../../../../sim/types.js";
import type { Strategy } from "../../../model/plan.js";
import type { Solution } from "../../../model/solution.js";
import type { RunResults } from "../../../results/run.js";

/** One of the ways to move the cargo that a run compares. One without a feasible plan has only its title. */
export interface Contender {
  title: string;
  solution?: Solution;
  check?: PlanCheck;
  stress?: PlanSimulation | null;
}

export function contendersOf(results: RunResults): Contender[] {
  const optimized = (strategy: Strategy, title: string): Contender => {
    const outcome = results[strategy];
    if (!outcome.feasible) return { title };
    const stress = results.simulation?.plans.find(({ name }) => name === strategy);
    return { title, solution: outcome.solution, check: outcome.check, stress };
  };
  const { check, simulation: stress } = results.yardstick;
  return [
    optimized("light", "Light loads"),
    optimized("full", "Full loads"),
    { title: "First come, first served", ...(check.feasible && { check, stress }) },
  ];
}
