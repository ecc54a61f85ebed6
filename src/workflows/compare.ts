import type { PlanCheck } from "../../sim/check/types.js";
import { CARGO_TOLERANCE } from "../model/plan.js";
import { objectiveOf } from "../model/solution.js";
import type { StrategyComparison } from "../results/run.js";
import { TIE_DAYS } from "../results/trial.js";
import type { Solved } from "./solve.js";

type Deliveries = PlanCheck["deliveries"];

/** Of the amounts that light loads have landed by some day, the one that full loads take longest to match. */
export function widestLead(light: Deliveries, full: Deliveries): StrategyComparison["widestLead"] {
  let widest: StrategyComparison["widestLead"] = null;
  let next = 0;
  for (const { day, cumulative } of light) {
    while (next < full.length - 1 && full[next].cumulative < cumulative - CARGO_TOLERANCE) next++;
    const days = full[next].day - day;
    if (days > 0 && days >= (widest?.days ?? 0)) {
      widest = { cargo: cumulative, lightDay: day, fullDay: full[next].day, days };
    }
  }
  return widest;
}

export function compareStrategies(light: Solved, full: Solved): StrategyComparison {
  const [lightObjective, fullObjective] = [light, full].map(({ solution }) => objectiveOf(solution));
  const objectiveLead = fullObjective - lightObjective;
  const low = Math.max(0, full.solution.lowerBound - lightObjective);
  return {
    daysSooner: full.solution.meanArrivalDay - light.solution.meanArrivalDay,
    daysSoonerRange: { low, high: Math.max(0, fullObjective - light.solution.lowerBound) },
    ...(light.solution.objective !== undefined && {
      objectiveLead,
      proved: objectiveLead >= TIE_DAYS && low > 0,
      moreUnitsOnTime: (light.check.unitsOnTime ?? 0) - (full.check.unitsOnTime ?? 0),
    }),
    closureDaysSooner: full.solution.closureDay - light.solution.closureDay,
    extraSailings: light.solution.sailingCount - full.solution.sailingCount,
    widestLead: widestLead(light.check.deliveries, full.check.deliveries),
  };
}
