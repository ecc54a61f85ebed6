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
