/** Remedies in words, for the page and the terminal. */
import { reportsLots } from "../../src/model/deployment.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import type { BoundedPlan, RemediesResults, Remedy, RemedyGain } from "../../src/results/remedies.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import type { Column } from "../components/table.js";
import { days, listOf, lowerBound, provedRange, share, twoDecimals } from "./numbers.js";

export const OBJECTIVE_IN_WORDS =
  "The objective is the mean arrival day, with each day late charged extra and important cargo counted more.";

/** The bounds get a sentence of their own once they leave this share of the gain open. */
const NOTABLE_DOUBT = 0.1;

function signed(value: number): string {
  return value === 0 ? "0" : `${value > 0 ? "+" : "−"}${formatNumber(Math.abs(value))}`;
}

/** What is known of a remedy's gain, in two or three words. */
export function standingOf({ outcome, gain }: Remedy): string {
  if (!outcome.feasible) return outcome.shortfall.proved ? "no plan exists" : "no plan found";
  if (!gain) return "gives a plan";
  if (gain.range.high <= -TIE_DAYS) return "proved a loss";
  if (gain.range.high < TIE_DAYS && gain.objective > -TIE_DAYS) return "proved no gain";
  return gain.proved ? "proved a gain" : "within the gaps";
}

/** A remedy as the subject of a sentence. */
function subject({ name, kind }: Remedy): string {
  return kind === "listed" ? `the change ${name}` : name.charAt(0).toLowerCase() + name.slice(1);
}

/** The remedies are ranked by the objective, so one may cost something else. That comes last. */
function effects({ daysSooner, closureDaysSooner, moreUnitsOnTime }: RemedyGain): string {
  const units = moreUnitsOnTime ?? 0;
  const arrival = Math.abs(daysSooner) < TIE_DAYS ? 0 : daysSooner;
  const when = (sooner: number): string => (sooner > 0 ? "sooner" : "later");
  const changes = [
    {
      by: units,
      words: `${formatCount(Math.abs(units), `${units > 0 ? "more" : "fewer"} unit`)} on time`,
    },
    {
      by: arrival,
      words:
        arrival === 0 ? "the same mean arrival day" : `cargo ${days(arrival)} ${when(arrival)} on average`,
    },
    {
      by: closureDaysSooner,
      words:
        closureDaysSooner === 0
          ? "the same closure day"
          : `closure ${formatCount(Math.abs(closureDaysSooner), "day")} ${when(closureDaysSooner)}`,
    },
  ].slice(units === 0 ? 1 : 0);
  return [changes.filter(({ by }) => by >= 0), changes.filter(({ by }) => by < 0)]
    .filter((some) => some.length > 0)
    .map((some) => listOf(some.map(({ words }) => words)))
    .join(", but ");
}

function withoutBaseline({ remedies, baseline, strategy }: RemediesResults): string[] {
  if (baseline.feasible) return [];
  const { proved, movable, requirement } = baseline.shortfall;
  const state = `As things stand, ${proved ? "there is no plan" : "no plan was found"} with ${strategy} loads: the best schedule moves ${share(movable / requirement)} of the cargo.`;
  const cures = remedies.filter(({ outcome }) => outcome.feasible);
  const best = cures.at(0);
  if (!best?.outcome.feasible) return ["No remedy tried gives a plan that moves all the cargo.", state];
  return [
    `All the cargo can be moved with ${subject(best)}, by day ${best.outcome.closureDay}.`,
    state,
    ...(cures.length > 1 ? [`A plan was also found with ${listOf(cures.slice(1).map(subject))}.`] : []),
  ];
}

function certainty(gain: RemedyGain, measure: string): string[] {
  const { objective, range, proved } = gain;
  if (proved && range.high - range.low <= NOTABLE_DOUBT * objective) return [];
  const bounds = `the best possible plans differ by ${provedRange(range)} days of ${measure}`;
  return [
    proved ? `Allowing for the solver’s gaps, ${bounds}.` : `That is within the solver’s gaps: ${bounds}.`,
  ];
}

export function measureOf({ scenario }: Pick<RemediesResults, "scenario">): string {
  return reportsLots(scenario) ? "the objective" : "mean arrival";
}

function baselineInWords({ closureDay, meanArrivalDay, unitsOnTime }: BoundedPlan): string {
  const units = unitsOnTime === null ? "" : `, with ${formatCount(unitsOnTime, "unit")} on time`;
  return `Without a remedy, cargo arrives on day ${twoDecimals(meanArrivalDay)} on average and closes on day ${closureDay}${units}.`;
}

export function remediesVerdict(results: RemediesResults): string[] {
  const { baseline, remedies } = results;
  if (!baseline.feasible) return withoutBaseline(results);
  const measure = measureOf(results);
  const helpful = remedies.flatMap(({ gain, ...remedy }) =>
    gain && gain.objective >= TIE_DAYS ? { ...remedy, gain } : [],
  );
  const [best, next] = [helpful.at(0), helpful.at(1)];
  if (!best) {
    const room = Math.max(0, ...remedies.map(({ gain }) => gain?.range.high ?? 0));
    return room < TIE_DAYS
      ? ["None of the remedies helps.", baselineInWords(baseline)]
      : [
          "No remedy was found to help.",
          `The solver’s gaps leave room for a gain of up to ${days(room)} of ${measure}.`,
          baselineInWords(baseline),
        ];
  }
  const opening = best.gain.proved ? "The most helpful remedy is" : "The most promising remedy is";
  const runnerUp = next && [
    best.gain.objective - next.gain.objective < TIE_DAYS
      ? `As much comes from ${subject(next)}.`
      : `Next is ${subject(next)}: ${effects(next.gain)}.`,
  ];
  const rivalled = remedies.some(
    ({ outcome, name }) =>
      name !== best.name &&
      outcome.feasible &&
      best.outcome.feasible &&
      outcome.lowerBound < best.outcome.objective - TIE_DAYS,
  );
  return [
    `${opening} ${subject(best)}: ${effects(best.gain)}.`,
    ...certainty(best.gain, measure),
    ...(runnerUp ?? []),
    ...(rivalled ? ["The gaps leave open whether another remedy could do better."] : []),
    baselineInWords(baseline),
  ];
}

/** One table for the page, the terminal and the CSV file. */
export function remedyColumns({ scenario, baseline }: RemediesResults): Column<Remedy>[] {
  const named: Column<Remedy> = {
    label: "Remedy",
    value: ({ name }) => name,
    detail: ({ detail }) => detail,
  };
  const standing: Column<Remedy> = { label: "Finding", value: standingOf };
  const figure = (pick: (plan: BoundedPlan) => number | null) => (remedy: Remedy) =>
    remedy.outcome.feasible ? pick(remedy.outcome) : null;
  if (!baseline.feasible) {
    const moved = ({ outcome }: Remedy): number =>
      outcome.feasible ? 1 : outcome.shortfall.movable / outcome.shortfall.requirement;
    return [
      named,
      { label: "Cargo moved", value: moved, format: share },
      { label: "Mean arrival day", value: figure((plan) => plan.meanArrivalDay), format: twoDecimals },
      { label: "Closure day", value: figure((plan) => plan.closureDay) },
      standing,
    ];
  }
  const gained = (
    label: string,
    pick: (gain: RemedyGain) => number | null,
    format = twoDecimals,
  ): Column<Remedy> => ({
    label,
    value: ({ gain }) => gain && pick(gain),
    format,
  });
  const hasLots = reportsLots(scenario);
  return [
    named,
    gained(hasLots ? "Objective gained" : "Days sooner", (gain) => gain.objective),
    gained("At least", (gain) => gain.range.low, lowerBound),
    gained(
      "At most",
      (gain) => gain.range.high,
      (high) => twoDecimals(Math.ceil(high * 100 - 1e-6) / 100),
    ),
    ...(baseline.unitsOnTime === null
      ? []
      : [gained("Units on time", (gain) => gain.moreUnitsOnTime, signed)]),
    ...(hasLots ? [gained("Days sooner", (gain) => gain.daysSooner)] : []),
    gained("Closure sooner", (gain) => gain.closureDaysSooner, signed),
    standing,
  ];
}
