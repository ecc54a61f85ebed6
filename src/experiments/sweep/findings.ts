import { formatCount, formatNumber } from "../../model/format.js";
import { formatDays, relativeGain, sailingsCost } from "../../results/study-format.js";
import { pointName, type SweepAxis, type SweepPoint } from "../../results/sweep.js";
import { gainIsProved, TIE_DAYS } from "../../results/trial.js";

function gainFindings(axes: readonly SweepAxis[], points: readonly SweepPoint[]): string[] {
  const compared = points.flatMap((point) => {
    const { comparison, full } = point;
    if (!comparison || !full.feasible) return [];
    return [
      {
        point,
        days: comparison.daysSooner,
        extra: comparison.extraSailings,
        full,
        ...comparison.daysSoonerRange,
      },
    ];
  });
  if (compared.length === 0) return ["Only light loading has a plan, so there is no gain to measure."];
  const scope = `${formatCount(compared.length, "setting")}${compared.length < points.length ? " with both plans" : ""}`;
  const proved = compared.filter(({ point }) => gainIsProved(point)).sort((a, b) => b.days - a.days);
  if (proved.length === 0)
    return [`Light loading gains nothing, or less than the solver’s gap, at the ${scope}.`];

  const [most, least] = [proved[0], proved[proved.length - 1]];
  // Where the gaps leave it open which setting is the extreme, the sentence says so.
  const where = (one: typeof most): string => {
    const rivals = compared.filter(
      ({ point, low, high }) => point !== one.point && low <= one.high && high >= one.low,
    ).length;
    const doubt = ` (${formatCount(rivals, "other setting")} may gain the same, within the solver’s gap)`;
    return `${pointName(axes, one.point)}${rivals > 0 ? doubt : ""}`;
  };
  const sentences = [
    `Light loading gains up to ${formatDays(most.days)}, at ${where(most)}.`,
    `That is ${relativeGain(most.days, most.full.meanArrivalDay)}, and takes ${sailingsCost(most.extra)}.`,
  ];
  if (proved.length < compared.length) {
    sentences.push(
      `At ${compared.length - proved.length} of the ${scope} it gains nothing, or less than the solver’s gap.`,
    );
  } else if (most.days - least.days >= TIE_DAYS) {
    sentences.push(`It gains least, ${formatDays(least.days)}, at ${where(least)}.`);
  }
  return sentences;
}

/** What a sweep shows, in plain sentences made from its points. */
export function sweepFindings(axes: readonly SweepAxis[], points: readonly SweepPoint[]): string[] {
  const planned = points
    .flatMap((point) => (point.light.feasible ? [{ point, day: point.light.meanArrivalDay }] : []))
    .sort((a, b) => a.day - b.day);
  if (planned.length === 0) return ["No setting has a plan under either strategy."];
  const [soonest, latest] = [planned[0], planned[planned.length - 1]];
  const [from, to] = [soonest, latest].map(({ day }) => formatNumber(day, 2));
  const spread =
    from === to
      ? `With light loads, T, the mean arrival day, is ${from}${planned.length > 1 ? " wherever there is a plan" : ""}.`
      : `With light loads, T, the mean arrival day, ranges from ${from} (${pointName(axes, soonest.point)}) to ${to} (${pointName(axes, latest.point)}).`;
  return [...gainFindings(axes, points), spread];
}
