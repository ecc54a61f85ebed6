import { chanceOf, summarize } from "../../src/stats/summary.js";
import { definedValues } from "./summary.js";
import { beats } from "../engine/outcome.js";
import { endingOf, type Sample } from "../replications/sample.js";
import type { PairedComparison, PairedDifference } from "../types.js";

function differenceOf(differences: Float64Array): PairedDifference | null {
  const summary = summarize(differences);
  if (!summary) return null;
  const { mean, meanInterval, min, p10, p50, p90, max } = summary;
  return { mean, interval: meanInterval, spread: { min, p10, p50, p90, max } };
}

function compare(samples: readonly Sample[], first: number, second: number): PairedComparison {
  const [one, other] = [samples[first], samples[second]];
  const replications = one.undelivered.length;
  let firstWins = 0;
  let secondWins = 0;
  for (let index = 0; index < replications; index++) {
    if (beats(endingOf(one, index), endingOf(other, index))) firstWins++;
    else if (beats(endingOf(other, index), endingOf(one, index))) secondWins++;
  }
  const between = (ones: ArrayLike<number>, others: ArrayLike<number>): Float64Array =>
    definedValues(replications, (index) => others[index] - ones[index]);
  const arrivals = between(one.meanArrivalDay, other.meanArrivalDay);
  return {
    first,
    second,
    pairs: arrivals.length,
    meanArrivalDay: differenceOf(arrivals),
    closureDay: differenceOf(between(one.closureDay, other.closureDay)),
    ...(one.lots &&
      other.lots && {
        objective: differenceOf(between(one.lots.objective, other.lots.objective)),
        meanDaysLate: differenceOf(between(one.lots.meanDaysLate, other.lots.meanDaysLate)),
        unitsOnTime: differenceOf(between(one.lots.unitsOnTime, other.lots.unitsOnTime)),
      }),
    firstWins: chanceOf(firstWins, replications),
    secondWins: chanceOf(secondWins, replications),
  };
}

/** Every pair of plans, replication by replication. */
export function comparePairs(samples: readonly Sample[]): PairedComparison[] {
  return samples.flatMap((_, first) =>
    samples.slice(first + 1).map((_, offset) => compare(samples, first, first + 1 + offset)),
  );
}
