import type { PairedDifference } from "../../sim/types.js";
import type { Measures } from "../model/plan.js";
import type { Shortfall, SolveStatus, StopCause } from "../model/solution.js";
import type { Interval } from "../stats/types.js";
import type { StrategyComparison } from "./run.js";

/** An optimized plan's figures, without its sailings. */
export interface PlanFigures extends Measures {
  feasible: true;
  lowerBound: number;
  gap: number;
  status: SolveStatus;
  /** Present when the status is `stopped`. */
  stoppedBy?: StopCause;
}

export type TrialOutcome = PlanFigures | { feasible: false; shortfall: Shortfall };

/** One plan under stress. It has a T only if every replication delivered everything. */
export interface StressedPlan {
  meanArrivalDay: number | null;
  /** Null also for a single replication. */
  interval: Interval | null;
  undeliveredReplications: number;
}

/** Each plan is null where its strategy has none. */
export interface TrialStress {
  light: StressedPlan | null;
  full: StressedPlan | null;
  /** Full T minus light T under the same random draws; null unless both have a T. */
  daysSooner: PairedDifference | null;
}

/** One scenario solved both ways: a run of a study, or a point of a sweep. */
export interface Trial {
  light: TrialOutcome;
  full: TrialOutcome;
  /** Null unless both strategies have a plan. */
  comparison: StrategyComparison | null;
}

/** Days of T below which a gain or a loss is a tie: it would print as 0.00. */
export const TIE_DAYS = 0.005;

/** Whether the bounds prove that the best light plan is sooner than the best full one. */
export function gainIsProved({ comparison }: Trial): boolean {
  return comparison !== null && comparison.daysSooner >= TIE_DAYS && comparison.daysSoonerRange.low > 0;
}

/** What a table shows for a plan that is missing: "infeasible" only where that is proved. */
export function missingPlan({ proved }: Shortfall): string {
  return proved ? "infeasible" : "none found";
}

/** Why a plan is missing, if one is. Where light loads have none, full loads have none either. */
export function missingShortfall({ light, full }: Trial): Shortfall | undefined {
  return [light, full].find((plan) => !plan.feasible)?.shortfall;
}
