/** What the plans of a sweep, a study or a frontier are judged by: T or, with due days or importances, the objective. */
import type { PlanCheck } from "../../sim/check/types.js";
import { formatNumber, formatPercent } from "../model/format.js";
import type { Measures } from "../model/plan.js";
import { objectiveOf } from "../model/solution.js";

/** The further figures of a plan for a deployment, or for a scenario with a due day. */
export interface Lateness {
  /** What the optimizer minimized, in days. */
  objective: number;
  /** Per square foot. */
  meanDaysLate: number;
  onTimeShare: number;
  /** The units that have a due day, and how many of those are on time. */
  unitsDue: number;
  unitsOnTime: number;
}

export const LATENESS_FIGURES = [
  "objective",
  "meanDaysLate",
  "onTimeShare",
  "unitsDue",
  "unitsOnTime",
] as const;

/** Nothing for a plan whose scenario has neither lots nor a due day. */
export function latenessOf(check: Partial<Pick<PlanCheck, keyof Lateness>>): Partial<Lateness> {
  const { objective, meanDaysLate, onTimeShare, unitsDue = 0, unitsOnTime } = check;
  if (typeof objective !== "number") return {};
  return {
    objective,
    meanDaysLate: meanDaysLate ?? 0,
    onTimeShare: onTimeShare ?? 1,
    unitsDue,
    unitsOnTime: unitsOnTime ?? 0,
  };
}

/** What some plans are judged by, and how sentences and tables name it. */
export interface Criterion {
  /** Due days or importances make the objective differ from T. */
  isObjective: boolean;
  /** Some cargo has a due day. */
  due: boolean;
  /** Some plan has several units to count. */
  units: boolean;
  short: string;
  long: string;
  /** A sentence that defines it. */
  meaning: string;
}

export function criterionOf(plans: readonly (Measures & Partial<Lateness>)[]): Criterion {
  const due = plans.some(({ unitsDue = 0 }) => unitsDue > 0);
  const units = plans.some(({ unitsDue = 0 }) => unitsDue > 1);
  const weighted = plans.some((plan) => Math.abs(objectiveOf(plan) - plan.meanArrivalDay) > 1e-9);
  if (!due && !weighted) {
    const meaning = "T is the mean arrival day of the cargo.";
    return { isObjective: false, due, units, short: "T", long: "the mean arrival day", meaning };
  }
  const meaning =
    "The objective is the mean arrival day plus a penalty for days late, weighted by importance. Lower is better.";
  return { isObjective: true, due, units, short: "objective", long: "the objective", meaning };
}

/** "14 of 20 units" or "93% of the cargo". */
export function onTimeInWords({ unitsDue = 0, unitsOnTime = 0, onTimeShare = 1 }: Partial<Lateness>): string {
  return unitsDue > 1
    ? `${formatNumber(unitsOnTime)} of ${formatNumber(unitsDue)} units`
    : `${formatOnTime(onTimeShare)} of the cargo`;
}

/** Rounded down, so that only a plan with nothing late shows 100%. */
export function formatOnTime(share: number): string {
  return formatPercent(Math.floor(share * 1000 + 1e-6) / 1000, 1);
}
