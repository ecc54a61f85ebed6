/** What the CSV tables of a study and of a sweep share. */
import { type Criterion, criterionOf, LATENESS_FIGURES } from "../../results/criterion.js";
import type { SweepResults } from "../../results/sweep.js";
import {
  gainOf,
  missingPlan,
  missingShortfall,
  plansOf,
  type Trial,
  type TrialOutcome,
} from "../../results/trial.js";
import { toCsv } from "./csv.js";

/** A row, by column heading. */
export type Cells = Record<string, string | number | null | undefined>;

/** The first row's keys head the table. */
export function recordsCsv(rows: readonly Cells[]): string {
  const headings = Object.keys(rows.at(0) ?? {});
  return toCsv([headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? null))]);
}

function statusOf(plan: TrialOutcome): string {
  return plan.feasible ? plan.status : missingPlan(plan.shortfall);
}

function latenessCells({ light, full, comparison }: Trial): Cells {
  const cells = Object.entries({ light, full }).flatMap(([strategy, plan]) =>
    LATENESS_FIGURES.map((figure) => [
      `${strategy}${figure[0].toUpperCase()}${figure.slice(1)}`,
      plan.feasible ? plan[figure] : undefined,
    ]),
  );
  const { low, high } = comparison?.daysSoonerRange ?? {};
  const lead = comparison && gainOf(comparison);
  return {
    ...(Object.fromEntries(cells) as Cells),
    objectiveLead: lead,
    objectiveLeadLow: low,
    objectiveLeadHigh: high,
  };
}

/** The bounds are on what was minimized, so with an objective they give its lead a range, and not `daysSooner`. */
export function trialCells(trial: Trial, { isObjective }: Criterion): Cells {
  const [light, full] = [trial.light, trial.full].map((plan) => (plan.feasible ? plan : undefined));
  return {
    lightStatus: statusOf(trial.light),
    lightMeanArrivalDay: light?.meanArrivalDay,
    lightShare: light?.lightShare,
    lightSailingCount: light?.sailingCount,
    lightClosureDay: light?.closureDay,
    lightGap: light?.gap,
    fullStatus: statusOf(trial.full),
    fullMeanArrivalDay: full?.meanArrivalDay,
    fullSailingCount: full?.sailingCount,
    fullClosureDay: full?.closureDay,
    fullGap: full?.gap,
    daysSooner: trial.comparison?.daysSooner,
    ...(isObjective
      ? latenessCells(trial)
      : {
          daysSoonerLow: trial.comparison?.daysSoonerRange.low,
          daysSoonerHigh: trial.comparison?.daysSoonerRange.high,
        }),
    closureDaysSooner: trial.comparison?.closureDaysSooner,
    extraSailings: trial.comparison?.extraSailings,
    noPlanBecause: missingShortfall(trial)?.message,
  };
}

export function sweepCsv({ axes, points }: SweepResults): string {
  const inputs = (labels: readonly string[]): Cells =>
    Object.fromEntries(
      axes.map(({ field, values }, index) => {
        const number = values.find(({ label }) => label === labels[index])?.number;
        return [field, number ?? labels[index]];
      }),
    );
  const criterion = criterionOf(plansOf(points));
  return recordsCsv(points.map((point) => ({ ...inputs(point.values), ...trialCells(point, criterion) })));
}
