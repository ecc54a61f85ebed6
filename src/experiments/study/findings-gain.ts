/** Whether light loading pays, and when. Every sentence is made from the runs, and claims only what they prove. */
import { formatCount, formatNumber } from "../../model/format.js";
import { criterionOf } from "../../results/criterion.js";
import {
  factorInBrief,
  factorInWords,
  formatDays,
  listOf,
  relativeGain,
  runList,
  sailingsCost,
} from "../../results/study-format.js";
import { levelLabels } from "../../results/study-responses.js";
import type { StudyFactor, StudyRun } from "../../results/study.js";
import { allRuledOut, gainIsProved, gainOf, gainRivals, plansOf, TIE_DAYS } from "../../results/trial.js";
import { mean } from "../../stats/vectors.js";
import { levelMeans, observe, without } from "./observations.js";

/** A factor with less than this share of the largest effect is not named among those that matter most. */
const LEADING_SHARE = 1 / 3;

/** A figure with the range that solver gaps or sampling error leave to it. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** A factor's effect on a figure. */
export interface Lean {
  factor: StudyFactor;
  /** The level at which the figure is larger. */
  side: "low" | "high";
  larger: number;
  smaller: number;
  /** The difference holds wherever in their ranges the runs' true figures lie. */
  clear: boolean;
  /** The most that the difference can be, either way, within those ranges. */
  atMost: number;
  /** Missing runs unbalance the design, so only runs that differ in this factor alone are compared. */
  matched: boolean;
}

export function plannedGain({ comparison }: StudyRun): Estimate | null {
  return comparison && { value: gainOf(comparison), ...comparison.daysSoonerRange };
}

/** The factors whose effect these runs can measure, largest first. */
export function leans(
  runs: readonly StudyRun[],
  factors: readonly StudyFactor[],
  idle: readonly number[],
  estimate: (run: StudyRun) => Estimate | null,
): Lean[] {
  const [values, floors, ceilings] = (["value", "low", "high"] as const).map((part) =>
    levelMeans(
      without(
        observe(runs, (run) => estimate(run)?.[part] ?? null),
        idle,
      ),
      factors.length,
    ),
  );
  const measured = without(
    observe(runs, (run) => estimate(run)?.value ?? null),
    idle,
  ).length;
  return factors
    .flatMap((factor, index): Lean[] => {
      const [means, floor, ceiling] = [values[index], floors[index], ceilings[index]];
      if (!means.defined || !floor.defined || !ceiling.defined) return [];
      const [side, other] = means.high > means.low ? (["high", "low"] as const) : (["low", "high"] as const);
      const clear = floor[side] > ceiling[other] && means[side] - means[other] >= 2 * TIE_DAYS;
      const atMost = Math.max(ceiling.high - floor.low, ceiling.low - floor.high);
      return [
        {
          factor,
          side,
          larger: means[side],
          smaller: means[other],
          clear,
          atMost,
          matched: means.runs < measured,
        },
      ];
    })
    .sort((a, b) => b.larger - b.smaller - (a.larger - a.smaller));
}

export function leadingLeans(all: readonly Lean[]): Lean[] {
  const clear = all.filter((lean) => lean.clear);
  const size = (lean: Lean): number => lean.larger - lean.smaller;
  return clear.filter((lean) => size(lean) >= LEADING_SHARE * size(clear[0]));
}

export function favouredLevel({ factor, side }: Lean): string {
  return `${factorInWords(factor)} is ${factor[side]}`;
}

/** "No change" is a finding too, so it needs the bounds as much as any other. */
export function unclearEffect({ factor, larger, smaller, atMost }: Lean, figure: string): string {
  const name = factorInWords(factor);
  if (atMost < 2 * TIE_DAYS) return `The average ${figure} does not change with ${name}.`;
  return larger - smaller < 2 * TIE_DAYS
    ? `No change in the average ${figure} with ${name} was found. The solver’s gap leaves room for ${formatDays(atMost)}.`
    : `The average ${figure} changes with ${name} by ${formatDays(larger - smaller)}, which is within the solver’s gap.`;
}

function gainFindings(runs: readonly StudyRun[], factors: readonly StudyFactor[]): string[] {
  const compared = runs.flatMap(({ comparison, light, full, ...run }) =>
    comparison && light.feasible && full.feasible ? [{ ...run, comparison, light, full }] : [],
  );
  if (compared.length === 0)
    return ["In no run was a plan found under both strategies, so they cannot be compared."];
  const criterion = criterionOf(plansOf(runs));
  const scope = `${compared.length === 1 ? "one run" : `${compared.length} runs`}${compared.length < runs.length ? " with both plans" : ""}`;
  const proved = compared.filter(gainIsProved);
  if (proved.length === 0) {
    const most = Math.max(...compared.map(({ comparison }) => comparison.daysSoonerRange.high));
    return [
      most < TIE_DAYS
        ? `Light loading gains nothing in the ${scope}: full loads are as ${criterion.isObjective ? "good" : "fast"}.`
        : `No gain from light loading is proved in the ${scope}. The solver’s gap leaves room for at most ${formatDays(Math.ceil(most * 100) / 100)}.`,
    ];
  }

  const gain = mean(compared.map(({ comparison }) => gainOf(comparison)));
  const extra = mean(compared.map(({ comparison }) => comparison.extraSailings));
  const best = proved.reduce((a, b) => (gainOf(b.comparison) > gainOf(a.comparison) ? b : a));
  const most = gainOf(best.comparison);
  const effect = criterion.isObjective
    ? `lowers the objective by ${formatDays(gain)}`
    : `delivers the cargo ${formatDays(gain)} sooner`;
  const setting = levelLabels(factors, best).map(
    (label, index) => `${factorInBrief(factors[index])}: ${label}`,
  );
  const where = `run ${best.run} (${setting.join("; ")})`;
  const relative = relativeGain(most, best.full, criterion);
  if (compared.length === 1) {
    return [
      `In the ${scope}, light loading ${effect}, with ${sailingsCost(extra)}.`,
      `That is ${relative}, in ${where}.`,
    ];
  }
  const rivals = gainRivals(best, compared);
  const doubt =
    rivals > 0 ? ` Within the solver’s gap, ${formatCount(rivals, "other run")} may gain as much.` : "";
  const unproved = compared.length - proved.length;
  return [
    `Over the ${scope}, light loading ${effect} on average, with ${sailingsCost(extra, 1)} a run.`,
    `The largest gain is ${formatDays(most)}, or ${relative}, in ${where}.${doubt}`,
    unproved === 0
      ? "In every run compared, the gain is larger than the solver’s gap."
      : `In ${formatCount(unproved, "run")} there is no gain, or one within the solver’s gap.`,
  ];
}

export function overallFindings(runs: readonly StudyRun[], factors: readonly StudyFactor[]): string[] {
  const numbers = (test: (run: StudyRun) => boolean): number[] => runs.filter(test).map(({ run }) => run);
  if (runs.every(({ light, full }) => !light.feasible && !full.feasible)) {
    return [
      allRuledOut(runs.map(({ light }) => light))
        ? "No run has a plan under either strategy."
        : "No plan was found in any run, though one may exist.",
    ];
  }
  const missing: [number[], string][] = [
    [numbers(({ light, full }) => light.feasible && allRuledOut([full])), "only light loading has a plan"],
    [
      numbers(({ light, full }) => light.feasible && !full.feasible && !allRuledOut([full])),
      "no full-load plan was found, though one may exist",
    ],
    [numbers(({ light }) => allRuledOut([light])), "neither strategy has a plan"],
    [
      numbers(({ light }) => !light.feasible && !allRuledOut([light])),
      "no plan was found, though one may exist",
    ],
  ];
  return [
    ...gainFindings(runs, factors),
    ...missing.flatMap(([some, fact]) => (some.length > 0 ? `In ${runList(some)}, ${fact}.` : [])),
  ];
}

export function circumstanceFindings(
  runs: readonly StudyRun[],
  factors: readonly StudyFactor[],
  idle: readonly number[] = [],
): string[] {
  if (!runs.some(gainIsProved)) return [];
  const all = leans(runs, factors, idle, plannedGain);
  const leading = leadingLeans(all);
  const namesOf = (some: readonly StudyFactor[]): string => listOf(some.map(factorInWords));
  const unclear = all.filter(({ clear }) => !clear);
  const unmeasured = factors.filter(
    (factor, index) => !idle.includes(index) && !all.some((lean) => lean.factor === factor),
  );
  const sentences = all
    .filter(({ clear }) => clear)
    .map((lean) => {
      const other = lean.factor[lean.side === "low" ? "high" : "low"];
      return `When ${favouredLevel(lean)} the gain averages ${formatDays(lean.larger)}, against ${formatNumber(lean.smaller, 2)} when it is ${other}.`;
    });
  if (leading.length > 0)
    sentences.unshift(`Light loading pays more when ${listOf(leading.map(favouredLevel))}.`);
  if (sentences.length > 0 && all.some(({ matched }) => matched)) {
    sentences.push(
      "Some runs have no gain to measure, so these averages compare only runs that differ in the one factor.",
    );
  }
  for (const lean of unclear) sentences.push(unclearEffect(lean, "gain"));
  if (unmeasured.length > 0) {
    sentences.push(`Too few runs have both plans to say how the gain depends on ${namesOf(unmeasured)}.`);
  }
  return sentences;
}
