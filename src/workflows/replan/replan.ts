import { optimize } from "../../../opt/node/optimize.js";
import type { AnyScenario } from "../../model/deployment.js";
import type { Plan } from "../../model/plan.js";
import type { ReplanResults } from "../../results/replan.js";
import { resultsHeader } from "../header.js";
import { replanWith, type ReplanOptions } from "./replan-with.js";

/** Re-planning as Node runs it: with the optimizer on its own threads. */
export async function replan(
  scenario: AnyScenario,
  plan: Plan,
  options: ReplanOptions,
): Promise<ReplanResults> {
  const { warnings, ...found } = await replanWith(optimize, scenario, plan, options);
  return { kind: "replan", ...resultsHeader(warnings), ...found };
}
