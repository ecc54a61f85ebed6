/** Whether the conclusions survive the what-if. */
import { formatCount, formatNumber } from "../../model/format.js";
import { STRATEGIES } from "../../model/plan.js";
import { criterionOf, formatOnTime } from "../../results/criterion.js";
import { formatDays, listOf, runList } from "../../results/study-format.js";
import type { StudyFactor, StudyRun } from "../../results/study.js";
import { plansOf, TIE_DAYS } from "../../results/trial.js";
import { mean } from "../../stats/vectors.js";
import { favouredLevel, leadingLeans, leans, plannedGain, type Estimate } from "./findings-gain.js";

/** A single replication has no interval, and so settles nothing. */
function stressedGain({ stress }: StudyRun): Estimate | null {
  const gain = stress?.objectiveLead ?? stress?.daysSooner;
  return gain ? { value: gain.mean, ...(gain.interval ?? { low: -Infinity, high: Infinity }) } : null;
}

function verdict(runs: readonly StudyRun[]): string[] {
  const compared = runs.flatMap((run) => {
    const [planned, stressed] = [plannedGain(run), stressedGain(run)];
    return planned && stressed ? [{ run: run.run, planned, stressed }] : [];
  });
  if (compared.length === 0)
    return ["No run has a stressed T under both strategies, so they cannot be compared."];
  const [sooner, later] = criterionOf(plansOf(runs)).isObjective ? ["better", "worse"] : ["sooner", "later"];
  const lightWins = compared.filter(({ stressed }) => stressed.low > 0 && stressed.value >= TIE_DAYS);
  const fullWins = compared.filter(({ stressed }) => stressed.high < 0 && stressed.value <= -TIE_DAYS);
  const level = compared.length - lightWins.length - fullWins.length;
  const others = [
    ...(fullWins.length > 0
      ? [`full loads are ${sooner} in ${runList(fullWins.map(({ run }) => run))}`]
      : []),
    ...(level > 0 ? [`${level} ${level === 1 ? "is" : "are"} tied or within sampling error`] : []),
  ];
  const gain = mean(compared.map(({ stressed }) => stressed.value));
  const planned = mean(compared.map((run) => run.planned.value));
  const scope = `${compared.length < runs.length ? "the " : ""}${formatCount(compared.length, "run")}${compared.length < runs.length ? " in which both plans deliver everything" : ""}`;
  const open = compared
    .filter(({ planned }) => planned.low <= 0 && planned.high >= TIE_DAYS)
    .map(({ run }) => run);
  const doubt =
    open.length > 0
      ? ` That is of the plans found: in ${runList(open)} the planned gain is within the solver’s gap.`
      : "";
  const count = `Under stress, light loads are ${sooner} in ${lightWins.length} of ${scope}`;
  return [
    compared.every(({ stressed }) => stressed.low === -Infinity)
      ? `One replication a run cannot say which strategy is ${sooner} under stress.`
      : `${[count, ...others].join("; ")}.${doubt}`,
    `On average light loads are ${formatDays(Math.abs(gain))} ${gain < 0 ? later : sooner} than full loads, against ${formatNumber(planned, 2)} ${sooner} as planned.`,
  ];
}

/** Compares like with like: the planned effects are taken over the runs that also have a stressed gain. */
function survival(
  runs: readonly StudyRun[],
  factors: readonly StudyFactor[],
  idle: readonly number[],
): string[] {
  const compared = runs.filter(({ stress }) => stress?.daysSooner?.interval);
  const stressed = leans(compared, factors, idle, stressedGain);
  const fates = leadingLeans(leans(compared, factors, idle, plannedGain)).map((planned) => {
    const now = stressed.find(({ factor }) => factor === planned.factor);
    const fate = !now?.clear ? "unclear" : now.side === planned.side ? "holds" : "reverses";
    return { fate, level: favouredLevel(planned) };
  });
  const wording: Record<string, (levels: string) => string> = {
    holds: (levels) => `It still holds that light loading fares better when ${levels}.`,
    reverses: (levels) =>
      `It no longer holds that light loading fares better when ${levels}: the reverse is true.`,
    unclear: (levels) => `It is no longer clear that light loading fares better when ${levels}.`,
  };
  return Object.entries(wording).flatMap(([name, sentence]) => {
    const levels = fates.filter(({ fate }) => fate === name).map(({ level }) => level);
    return levels.length > 0 ? [sentence(listOf(levels))] : [];
  });
}

/** Over the runs in which both plans deliver everything, so that the strategies are compared on the same runs. */
function onTime(runs: readonly StudyRun[]): string[] {
  const compared = runs.filter(({ stress }) => stress?.objectiveLead);
  if (compared.length === 0 || !criterionOf(plansOf(runs)).due) return [];
  const [light, full] = STRATEGIES.map((strategy) =>
    formatOnTime(mean(compared.map(({ stress }) => stress?.[strategy]?.onTimeShare ?? 1))),
  );
  return [
    `Under stress, on average ${light} of the cargo is on time in the light-load plans, and ${full} in the full-load plans.`,
  ];
}

export function stressFindings(
  runs: readonly StudyRun[],
  factors: readonly StudyFactor[],
  idle: readonly number[] = [],
): string[] {
  if (runs.every(({ stress }) => stress === null)) return [];
  return [...verdict(runs), ...onTime(runs), ...survival(runs, factors, idle)];
}

/** The runs that strand cargo drop out of the stressed averages, so the reader must hear of them first. */
export function stressWarnings(runs: readonly StudyRun[]): string[] {
  return STRATEGIES.flatMap((strategy) => {
    const stranded = runs
      .filter(({ stress }) => stress?.[strategy]?.undeliveredReplications)
      .map(({ run }) => run);
    if (stranded.length === 0) return [];
    return `In ${runList(stranded)} the what-if can leave cargo of the ${strategy}-load plan undelivered, so it has no stressed T.`;
  });
}
