import { checkPlan } from "../../sim/check/check.js";
import { simulate } from "../../sim/node/simulate.js";
import type { SimulateOptions } from "../../sim/simulate.js";
import type { Simulation } from "../../sim/types.js";
import type { AnyScenario } from "../model/deployment.js";
import { formatCargo, formatCount, formatNumber } from "../model/format.js";
import type { Plan } from "../model/plan.js";
import { isRandom } from "../model/risks.js";
import type { SimulateResults } from "../results/replay.js";
import { infeasibilityWarnings } from "./plan-caveats.js";
import { resultsHeader } from "./header.js";

/** One sentence for each plan that leaves cargo behind. */
export function simulationWarnings({ plans, replications, replication }: Simulation): string[] {
  return plans.flatMap(({ name, completed, undelivered }) => {
    if (undelivered.replications === 0) return [];
    const most = `${undelivered.meanCargo === undelivered.maxCargo ? "" : "up to "}${formatCargo(undelivered.maxCargo)}`;
    const leaves = `Under stress the plan "${name}" leaves ${most} undelivered`;
    return completed === 0
      ? `${leaves} in ${replication ? `replication ${formatNumber(replication)}` : "every replication"}, so it has no mean arrival day and no closure day.`
      : `${leaves} in ${formatNumber(undelivered.replications)} of ${formatCount(replications, "replication")}. Its mean arrival and closure days cover only the other ${formatNumber(completed)}, and so flatter it.`;
  });
}

function aloneWarnings({ replication, whatIf }: Simulation): string[] {
  if (replication === undefined || !isRandom(whatIf)) return [];
  return [
    `This is replication ${formatNumber(replication)} alone. Its figures show one set of random draws, and are no forecast.`,
  ];
}

/** A simulation together with each plan's check, as a report needs them. */
export async function simulateResults(
  scenario: AnyScenario,
  plans: readonly Plan[],
  options: SimulateOptions = {},
): Promise<SimulateResults> {
  const simulation = await simulate(scenario, plans, options);
  const checks = plans.map((plan) => checkPlan(scenario, plan));
  const warnings = [
    ...aloneWarnings(simulation),
    ...checks.flatMap((check, index) => infeasibilityWarnings(simulation.plans[index].name, check)),
    ...simulationWarnings(simulation),
  ];
  return { kind: "simulate", ...resultsHeader(warnings), ...simulation, checks, scenario };
}
