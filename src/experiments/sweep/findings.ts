/** What a sweep shows. A sentence ranks settings or strategies only where the solves' bounds prove the order. */
import { formatCount, formatNumber } from "../../model/format.js";
import { objectiveOf } from "../../model/solution.js";
import { type Criterion, criterionOf } from "../../results/criterion.js";
import { formatDays, relativeGain, sailingsCost } from "../../results/study-format.js";
import { pointName, type SweepAxis, type SweepPoint } from "../../results/sweep.js";
import {
  allRuledOut,
  gainIsProved,
  gainOf,
  gainRivals,
  isProvedBetter,
  type PlanFigures,
  plansOf,
  TIE_DAYS,
} from "../../results/trial.js";
import { latenessFindings } from "../trials/lateness-findings.js";

function gainFindings(
  axes: readonly SweepAxis[],
  points: readonly SweepPoint[],
  criterion: Criterion,
): string[] {
  const compared = points.flatMap((point) => {
    const { comparison, full } = point;
    if (!comparison || !full.feasible) return [];
    return [{ point, days: gainOf(comparison), extra: comparison.extraSailings, full }];
  });
  if (compared.length === 0) {
    return [
      allRuledOut(points.map(({ full }) => full))
        ? "Only light loading has a plan, so there is no gain to measure."
        : "No full-load plan was found, though one may exist, so there is no gain to measure.",
    ];
  }
  const scope = `${formatCount(compared.length, "setting")}${compared.length < points.length ? " with both plans" : ""}`;
  const proved = compared.filter(({ point }) => gainIsProved(point)).sort((a, b) => b.days - a.days);
  if (proved.length === 0)
    return [`Light loading gains nothing, or less than the solver’s gap, at the ${scope}.`];

  const [most, least] = [proved[0], proved[proved.length - 1]];
  const where = ({ point }: typeof most): string => {
    const rivals = gainRivals(point, points);
    const doubt = ` (${formatCount(rivals, "other setting")} may gain the same, within the solver’s gap)`;
    return `${pointName(axes, point)}${rivals > 0 ? doubt : ""}`;
  };
  const sentences = [
    `Light loading gains up to ${formatDays(most.days)}${criterion.isObjective ? " of the objective" : ""}, at ${where(most)}.`,
    `That is ${relativeGain(most.days, most.full, criterion)}, and takes ${sailingsCost(most.extra)}.`,
  ];
  if (proved.length < compared.length) {
    sentences.push(
      `At ${compared.length - proved.length} of the ${scope} it gains nothing, or less than the solver’s gap.`,
    );
  } else if (most.days - least.days >= TIE_DAYS && gainRivals(least.point, [most.point]) === 0) {
    sentences.push(`It gains least, ${formatDays(least.days)}, at ${where(least)}.`);
  }
  return sentences;
}

function spreadFinding(
  planned: readonly { name: string; plan: PlanFigures }[],
  { isObjective }: Criterion,
): string {
  const sorted = planned.toSorted((a, b) => objectiveOf(a.plan) - objectiveOf(b.plan));
  const [best, worst] = [sorted[0], sorted[sorted.length - 1]];
  const [from, to] = [best, worst].map(({ plan }) => formatNumber(objectiveOf(plan), 2));
  const subject = `With light loads, ${isObjective ? "the objective" : "T, the mean arrival day,"}`;
  if (from === to) return `${subject} is ${from}${planned.length > 1 ? " in every plan found" : ""}.`;
  if (!isProvedBetter(best.plan, worst.plan)) {
    return `${subject} ranges from ${from} to ${to}. That is within the solver’s gap, so no setting is proved better than another.`;
  }
  const withRivals = (one: typeof best): string => {
    const rivals = planned.filter(
      (other) =>
        other !== one && !isProvedBetter(one.plan, other.plan) && !isProvedBetter(other.plan, one.plan),
    ).length;
    return `${one.name}${rivals > 0 ? `; ${formatCount(rivals, "other setting")} may match it` : ""}`;
  };
  return `${subject} ranges from ${from} (${withRivals(best)}) to ${to} (${withRivals(worst)}).`;
}

/** In plain sentences. With due days, lateness comes first. */
export function sweepFindings(axes: readonly SweepAxis[], points: readonly SweepPoint[]): string[] {
  const planned = points.flatMap((point) =>
    point.light.feasible ? [{ name: pointName(axes, point), plan: point.light }] : [],
  );
  if (planned.length === 0) {
    return [
      allRuledOut(points.map(({ light }) => light))
        ? "No setting has a plan under either strategy."
        : "No plan was found at any setting, though one may exist.",
    ];
  }
  const criterion = criterionOf(plansOf(points));
  const gain = gainFindings(axes, points, criterion);
  const spread = spreadFinding(planned, criterion);
  if (!criterion.due) return [...gain, spread];
  return [...latenessFindings(points, (point) => `at ${pointName(axes, point)}`), spread, ...gain];
}
