import { ascending, descending, min, sum } from "d3";
import type { UnitMeasures, UnitOutcome } from "../../sim/lots/types.js";
import type { Deployment } from "../../src/model/deployment.js";
import { LIMITS } from "../../src/model/limits.js";
import { unitsOf, type Unit } from "../../src/model/units.js";
import type { ReportedPlan } from "./series.js";

/** How a unit fares under one plan. An infeasible plan has no `planned`, and an untested one no `stressed`. */
export interface UnitFate {
  planned: UnitMeasures | undefined;
  stressed: UnitOutcome | undefined;
}

export interface UnitRow extends Unit {
  /** The day on which its first lot is ready. */
  readyDay: number;
  /** Its lots are not all due on one day, so it can be late although it closes by `dueDay`. */
  staggered: boolean;
  /** In the order of the plans. */
  fates: UnitFate[];
}

/** Every unit: the latest in the first plan come first, then the latest in any, and then the latest under stress. */
export function unitRows(scenario: Deployment, plans: readonly ReportedPlan[]): UnitRow[] {
  const rows = unitsOf(scenario).map((unit, index): UnitRow => {
    const lots = unit.lots.map((position) => scenario.cargo[position]);
    return {
      ...unit,
      readyDay: min(lots, (lot) => lot.readyDay) ?? 1,
      staggered: lots.some(({ dueDay }) => dueDay !== unit.dueDay),
      fates: plans.map(({ check, stress }) => ({
        planned: check.units?.[index],
        stressed: stress?.units?.[index],
      })),
    };
  });
  const daysLate = ({ fates }: UnitRow): number => sum(fates, ({ planned }) => planned?.daysLate);
  const stressedDaysLate = ({ fates }: UnitRow): number =>
    sum(fates, ({ stressed }) => stressed && (stressed.daysLate.atConfidence ?? LIMITS.days));
  const chance = ({ fates }: UnitRow): number => sum(fates, ({ stressed }) => stressed?.onTimeChance);
  return rows.sort(
    (a, b) =>
      descending(a.fates[0].planned?.daysLate ?? 0, b.fates[0].planned?.daysLate ?? 0) ||
      descending(daysLate(a), daysLate(b)) ||
      descending(stressedDaysLate(a), stressedDaysLate(b)) ||
      ascending(chance(a), chance(b)) ||
      ascending(a.dueDay ?? Infinity, b.dueDay ?? Infinity),
  );
}

/** Not on time at the simulation's confidence: late by some days, or not delivered at all. */
export function isAtRisk(outcome: UnitOutcome | undefined): boolean {
  return outcome !== undefined && outcome.daysLate.atConfidence !== 0;
}

export function isInTrouble({ fates }: UnitRow): boolean {
  return fates.some(({ planned, stressed }) => (planned?.daysLate ?? 0) > 0 || isAtRisk(stressed));
}
