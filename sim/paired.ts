import { CARGO_TOLERANCE } from "../src/model/plan.js";
import { chanceOf, estimateMean } from "../src/stats/summary.js";
import { definedValues } from "./describe.js";
import type { Sample } from "./sample.js";
import type { PairedComparison, PairedDifference } from "./simulation-types.js";

/** Two values of T this close are one value, summed in two ways. */
const ROUNDING_DAYS = 1e-9;

/** How one replay ended. T is NaN or null where cargo goes undelivered. */
export interface Ending {
  meanArrivalDay: number | null;
  undelivered: number;
}

/** Less cargo left behind wins, then the smaller T. */
export function beats(one: Ending, other: Ending): boolean {
  if (one.undelivered > 0) return other.undelivered - one.undelivered > CARGO_TOLERANCE;
  return other.undelivered > 0 || Number(other.meanArrivalDay) - Number(one.meanArrivalDay) > ROUNDING_DAYS;
}

function differenceOf(differences: Float64Array): PairedDifference | null {
  if (differences.length === 0) return null;
  const { mean, meanInterval } = estimateMean(differences);
  return { mean, interval: meanInterval };
}

function compare(samples: readonly Sample[], first: number, second: number): PairedComparison {
  const [one, other] = [samples[first], samples[second]];
  const replications = one.undelivered.length;
  const ending = (sample: Sample, index: number): Ending => ({
    meanArrivalDay: sample.meanArrivalDay[index],
    undelivered: sample.undelivered[index],
  });
  let firstWins = 0;
  let secondWins = 0;
  for (let index = 0; index < replications; index++) {
    if (beats(ending(one, index), ending(other, index))) firstWins++;
    else if (beats(ending(other, index), ending(one, index))) secondWins++;
  }
  const [arrivals, closures] = (["meanArrivalDay", "closureDay"] as const).map((measure) =>
    definedValues(replications, (index) => other[measure][index] - one[measure][index]),
  );
  return {
    first,
    second,
    pairs: arrivals.length,
    meanArrivalDay: differenceOf(arrivals),
    closureDay: differenceOf(closures),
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
