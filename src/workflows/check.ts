import { checkPlan } from "../../sim/check/check.js";
import type { AnyScenario } from "../model/deployment.js";
import type { Plan } from "../model/plan.js";
import type { WhatIf } from "../model/what-if.js";
import type { CheckResults } from "../results/replay.js";
import { resultsHeader } from "./header.js";
import { leftToChance } from "./plan-caveats.js";

/** With a what-if, the plan is judged against its certain events. */
export function checkResults(scenario: AnyScenario, plan: Plan, whatIf?: WhatIf): CheckResults {
  const check = checkPlan(scenario, plan, whatIf);
  const header = resultsHeader(leftToChance(whatIf ?? {}, "The check", "the plan"));
  return {
    kind: "check",
    ...header,
    planName: plan.name ?? "plan",
    ...check,
    ...(whatIf && { whatIf }),
    scenario,
  };
}
