import { normalQuantile, studentQuantile } from "./distributions.js";
import type { Chance, Interval, Summary } from "./types.js";

/** The upper end of a two-sided 95% interval. */
const UPPER_TAIL = 0.975;

/** From here on Student's quantile is the normal one to five digits, and jstat's loses its accuracy. */
const MANY_DEGREES = 100_000;

/** The place, from 1, of a percentile among `count` ascending values. */
export function nearestRank(percent: number, count: number): number {
  return Math.max(1, Math.ceil((percent * count) / 100));
}

/** The mean of at least one value, with Student's interval. Equal values give that very value and no spread. */
export function estimateMean(values: Float64Array): Pick<Summary, "mean" | "meanInterval" | "sd"> {
  const count = values.length;
  const origin = values[0];
  let offset = 0;
  for (let index = 0; index < count; index++) offset += values[index] - origin;
  const mean = origin + offset / count;
  if (count === 1) return { mean, meanInterval: null, sd: null };

  let squares = 0;
  for (let index = 0; index < count; index++) squares += (values[index] - mean) ** 2;
  const sd = Math.sqrt(squares / (count - 1));
  const quantile = count > MANY_DEGREES ? normalQuantile(UPPER_TAIL) : studentQuantile(UPPER_TAIL, count - 1);
  const margin = (quantile * sd) / Math.sqrt(count);
  return { mean, meanInterval: { low: mean - margin, high: mean + margin }, sd };
}

/** Null for an empty sample. */
export function summarize(values: Float64Array): Summary | null {
  const count = values.length;
  if (count === 0) return null;
  const sorted = values.toSorted();
  const [p10, p50, p90] = [10, 50, 90].map((percent) => sorted[nearestRank(percent, count) - 1]);
  return { count, ...estimateMean(values), min: sorted[0], p10, p50, p90, max: sorted[count - 1] };
}

function wilsonInterval(successes: number, trials: number): Interval {
  const z = normalQuantile(UPPER_TAIL);
  const centre = (successes + z ** 2 / 2) / (trials + z ** 2);
  const margin =
    (z * Math.sqrt((successes * (trials - successes)) / trials + z ** 2 / 4)) / (trials + z ** 2);
  return { low: successes === 0 ? 0 : centre - margin, high: successes === trials ? 1 : centre + margin };
}

export function chanceOf(successes: number, trials: number): Chance {
  return { probability: successes / trials, interval: wilsonInterval(successes, trials) };
}
