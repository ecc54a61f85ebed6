import type { PairedDifference } from "../../sim/types.js";
import type { Measures } from "../model/plan.js";
import { objectiveOf, type Shortfall, type SolveStatus, type StopCause } from "../model/solution.js";
import type { Interval } from "../stats/types.js";
import type { Lateness } from "./criterion.js";
import type { StrategyComparison } from "./run.js";

/** An optimized plan's figures, without its sailings. */
export interface PlanFigures extends Measures, Partial<Lateness> {
  feasible: true;
  /** On the `objective` or, where there is none, on T. */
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
  /** Means over the replications, for a deployment or a scenario with a due day. Null where T is. */
  objective?: number | null;
  meanDaysLate?: number | null;
  onTimeShare?: number | null;
}

/** Each plan is null where its strategy has none. */
export interface TrialStress {
  light: StressedPlan | null;
  full: StressedPlan | null;
  /** Full T minus light T under the same random draws; null unless both have a T. */
  daysSooner: PairedDifference | null;
  /** The same of the objective, where the plans have one. */
  objectiveLead?: PairedDifference | null;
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

/** Full less light, in what the optimizer minimized. `daysSoonerRange` is the range of this figure. */
export function gainOf({ objectiveLead, daysSooner }: StrategyComparison): number {
  return objectiveLead ?? daysSooner;
}

/** Whether the bounds prove that the best light plan is better than the best full one. */
export function gainIsProved({ comparison }: Trial): boolean {
  return comparison !== null && gainOf(comparison) >= TIE_DAYS && comparison.daysSoonerRange.low > 0;
}

/** How many of the others may gain as much as this trial, or as little, for all that the bounds show. */
export function gainRivals(one: Trial, all: readonly Trial[]): number {
  const { low = NaN, high = NaN } = one.comparison?.daysSoonerRange ?? {};
  const ranges = all.flatMap((other) => (other === one ? [] : (other.comparison?.daysSoonerRange ?? [])));
  return ranges.filter((range) => range.low <= high && range.high >= low).length;
}

/** Whether the bounds prove that no plan for the second's scenario can match the first. */
export function isProvedBetter(first: PlanFigures, second: PlanFigures): boolean {
  return second.lowerBound > objectiveOf(first) && objectiveOf(second) - objectiveOf(first) >= TIE_DAYS;
}

export function plansOf(trials: readonly Trial[]): PlanFigures[] {
  return trials.flatMap(({ light, full }) => [light, full].filter((plan) => plan.feasible));
}

/** Whether each of these plans is proved not to exist, and was not merely not found. */
export function allRuledOut(plans: readonly TrialOutcome[]): boolean {
  return plans.every((plan) => !plan.feasible && plan.shortfall.proved);
}

/** What a table shows for a plan that is missing: "infeasible" only where that is proved. */
export function missingPlan({ proved }: Shortfall): string {
  return proved ? "infeasible" : "none found";
}

/** Why a plan is missing, if one is. Where light loads have none, full loads have none either. */
export function missingShortfall({ light, full }: Trial): Shortfall | undefined {
  return [light, full].find((plan) => !plan.feasible)?.shortfall;
}
