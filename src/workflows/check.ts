import type { PlanCheck } from "../../sim/check/types.js";
import { checkPlan } from "../../sim/check/check.js";
import { formatCount } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import type { Scenario } from "../model/scenario.js";
import type { CheckResults } from "../results/replay.js";
import { resultsHeader } from "./header.js";

export function checkResults(scenario: Scenario, plan: Plan): CheckResults {
  const check = checkPlan(scenario, plan);
  return { kind: "check", ...resultsHeader(), planName: plan.name ?? "plan", ...check, scenario };
}

/** For work that goes on with a plan although it breaks rules. */
export function infeasibilityWarnings(planName: string, { feasible, violations }: PlanCheck): string[] {
  if (feasible) return [];
  return [
    `The plan "${planName}" is infeasible, with ${formatCount(violations.length, "violation")} that sealift check lists. ` +
      "The replay makes its ships wait where they must, and load no more than they can.",
  ];
}
