/** What a Monte Carlo shows, in one sentence. */
import type { PairedComparison, PairedDifference, PlanSimulation, Simulation } from "../../sim/types.js";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import { isRandom as isRandomWhatIf } from "../../src/model/risks.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import type { StressedPlan } from "../components/series.js";
import { days, exactPercent, outOf, range, twoDecimals } from "./numbers.js";

export const NOT_STRESSED =
  "No stress test was run, so these figures hold only if every load and voyage takes exactly its planned time.";

export function isRandom({ whatIf }: Simulation): boolean {
  return isRandomWhatIf(whatIf);
}

/** Whether there is a spread to speak of. */
export function varies(simulation: Simulation): boolean {
  return isRandom(simulation) && simulation.replications > 1;
}

/** "2,000 replications", or "replication 7" where that one was replayed alone. */
export function trialsOf({ replication, replications }: Simulation): string {
  return replication === undefined ? formatCount(replications, "replication") : `replication ${replication}`;
}

/** With fewer replications than this, a P90 rests on fewer than ten of them. */
const FEW_REPLICATIONS = 100;

/** A percentile needs about this many replications on either side of it. */
const FEW_BEYOND = 10;

export function sampleWarnings(simulation: Simulation | null): string[] {
  if (!simulation || !isRandom(simulation)) return [];
  // A replication that is replayed alone comes with a warning of its own.
  if (simulation.replication !== undefined) return [];
  const { replications, confidence = 0.5 } = simulation;
  const needed = Math.round(FEW_BEYOND / Math.min(confidence, 1 - confidence));
  if (replications >= FEW_REPLICATIONS) {
    const rough = `A day at ${exactPercent(confidence)} confidence is rough with fewer than ${formatCount(needed, "replication")}.`;
    return replications < needed ? [rough] : [];
  }
  return [
    `The stress test has only ${formatCount(simulation.replications, "replication")}, so its percentiles and chances are rough.`,
  ];
}

/** Follows another sentence, for a reader who is new to the word. */
export function replicationNote(simulation: Simulation): string {
  return isRandom(simulation) ? " A replication is one replay of the whole plan with random delays." : "";
}

/** How a sentence about the simulation opens. */
export function underStress(simulation: Simulation): string {
  if (simulation.illustrative) return "Under stress (illustrative delays)";
  if (isRandom(simulation)) return "Under stress";
  return simulation.whatIf.events?.length
    ? "Under the what-if’s events"
    : "With no variability and no events";
}

/** The index of the plan that is sooner beyond sampling error, where both always deliver everything. */
export function clearWinner(simulation: Simulation, comparison: PairedComparison): number | null {
  const difference = comparison.meanArrivalDay;
  if (!difference || comparison.pairs < simulation.replications || Math.abs(difference.mean) < TIE_DAYS)
    return null;
  const { interval } = difference;
  if (isRandom(simulation) && (!interval || (interval.low <= 0 && interval.high >= 0))) return null;
  return difference.mean > 0 ? comparison.first : comparison.second;
}

/** "7.9 to 13.1 in 8 of 10 replications": P10 to P90 of a difference, from the side of the plan that is ahead. */
export function leadRange(mean: number, { p10, p90 }: NonNullable<PairedDifference["spread"]>): string {
  const [low, high] = (mean >= 0 ? [p10, p90] : [-p90, -p10]).map((end) =>
    formatNumber(end, Math.abs(mean) < 0.995 ? 2 : 1).replace("-", "−"),
  );
  return `${low === high ? low : `${low} to ${high}`} days in 8 of 10 replications`;
}

/** "is 10.2 days sooner…": the paired difference, told from the side of the plan that is ahead. */
function differenceClause(
  simulation: Simulation,
  comparison: PairedComparison,
  plans: readonly StressedPlan[],
  standalone: boolean,
): string {
  const { mean, interval, spread } = comparison.meanArrivalDay ?? { mean: 0, interval: null };
  const certain = !isRandom(simulation);
  const [ahead, wins] =
    mean >= 0 ? [comparison.first, comparison.firstWins] : [comparison.second, comparison.secondWins];
  const exact = certain || (interval !== null && interval.high - interval.low < TIE_DAYS);
  if (Math.abs(mean) < TIE_DAYS && exact) return "the two plans tie";

  const behind = plans[ahead === comparison.first ? comparison.second : comparison.first];
  const than = standalone ? ` than ${behind.phrase}` : "";
  const soonerBy = (gain: string): string => `${plans[ahead].phrase} is ${gain} sooner on average${than}`;
  if (certain) return soonerBy(days(mean));
  if (Math.abs(mean) < TIE_DAYS) {
    return interval
      ? `the difference is within sampling error: neither plan is sooner, with a 95% interval of ${range(interval)} days`
      : "the two plans tie, but one replication cannot say how sure that is";
  }
  if (!interval) return `${soonerBy(days(mean))}, but one replication cannot say how sure that is`;
  // With the interval's own decimals, or rounding could put the mean outside it.
  const lead = soonerBy(`${twoDecimals(Math.abs(mean))} days`);
  const oriented = mean >= 0 ? interval : { low: -interval.high, high: -interval.low };
  if (oriented.low <= 0) {
    return `the difference is within sampling error: ${lead}, with a 95% interval of ${range(oriented)}`;
  }
  const { replications } = simulation;
  const first = outOf(Math.round(wins.probability * replications), replications, "replication");
  const { firstWins, secondWins, pairs } = comparison;
  const ties = Math.round((1 - firstWins.probability - secondWins.probability) * replications);
  const record =
    pairs === replications
      ? ` and comes first in ${first}${ties > 0 ? `, with ${formatCount(ties, "tie")}` : ""}`
      : "";
  if (!spread) return `${lead} (95% interval ${range(oriented)})${record}`;
  return `${soonerBy(days(mean))} (${leadRange(mean, spread)})${record}`;
}

/** "leaves cargo undelivered in 3 of 2,000 replications". */
export function leftBehind(simulation: Simulation, { undelivered }: PlanSimulation): string {
  if (undelivered.replications === 0)
    return varies(simulation) ? "always delivers everything" : "delivers everything";
  if (!varies(simulation)) return `leaves ${formatCargo(undelivered.meanCargo)} undelivered`;
  return `leaves cargo undelivered in ${outOf(undelivered.replications, simulation.replications, "replication")}`;
}

/** Two plans under the same random draws. A `standalone` sentence names both, since none before it has. */
export function pairSentence(
  simulation: Simulation,
  comparison: PairedComparison,
  plans: readonly StressedPlan[],
  { standalone = false } = {},
): string {
  const opening = underStress(simulation);
  const difference = differenceClause(simulation, comparison, plans, standalone);
  if (comparison.pairs === simulation.replications) return `${opening}, ${difference}.`;

  const [first, second] = [plans[comparison.first], plans[comparison.second]];
  const [firstFate, secondFate] = [first, second].map((plan) => leftBehind(simulation, plan.stress));
  const fates =
    firstFate === secondFate
      ? `each plan ${firstFate}`
      : `${first.phrase} ${firstFate} and ${second.phrase} ${secondFate}`;
  const rest =
    comparison.pairs > 0
      ? `; over the ${formatCount(comparison.pairs, "replication")} that both finish, ${difference}`
      : "";
  return `${opening}, ${fates}${rest}.`;
}

/** One plan against its own timetable. */
export function soloSentence(simulation: Simulation, { phrase, check, stress }: StressedPlan): string {
  const opening = underStress(simulation);
  if (stress.undelivered.replications > 0 || !stress.meanArrivalDay) {
    return `${opening}, ${phrase} ${leftBehind(simulation, stress)}.`;
  }
  const { mean } = stress.meanArrivalDay;
  const arrival = `${opening}, ${phrase} delivers its cargo on day ${twoDecimals(mean)} on average`;
  if (check.meanArrivalDay === null) return `${arrival}.`;
  const slip = mean - check.meanArrivalDay;
  if (Math.abs(slip) < TIE_DAYS) return `${arrival}, as planned.`;
  return `${arrival}, ${days(slip)} ${slip > 0 ? "later" : "sooner"} than planned.`;
}
