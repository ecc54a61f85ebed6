import { describe, expect, test } from "vitest";
import { replicationSeed, streamKey, shipSeed, subkey, uniform } from "../../../sim/random/streams.js";
import { Sampler } from "../../../sim/random/sampler.js";
import { quantileOf } from "../../../sim/random/shapes.js";

const DRAWS = 30_000;

/** Keys spread evenly over all there are, so that the moments carry next to no sampling error. */
function draws(shape, scale, factor) {
  const sampler = new Sampler(shape);
  return new Float64Array(DRAWS).map((_, index) => {
    const key = Math.floor(((index + 0.5) / DRAWS) * 2 ** 32) | 0;
    return factor === undefined ? sampler.days(key, scale) : sampler.slowedDays(key, scale, factor);
  });
}

const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;
const shareOf = (values, wanted) => values.filter((value) => value === wanted).length / values.length;

function covariance(xs, ys) {
  const [x, y] = [meanOf(xs), meanOf(ys)];
  return meanOf(xs.map((value, index) => (value - x) * (ys[index] - y)));
}

const triangular = (min, mode, max) => [
  { distribution: "triangular", min, mode, max },
  (min + mode + max) / 3,
  (min ** 2 + mode ** 2 + max ** 2 - min * mode - min * max - mode * max) / 18,
];

function pert(min, mode, max) {
  const mean = (min + 4 * mode + max) / 6;
  return [{ distribution: "pert", min, mode, max }, mean, ((mean - min) * (max - mean)) / 7];
}

describe.each([
  [{ distribution: "fixed", value: 1.2 }, 1.2, 0],
  [{ distribution: "uniform", min: 1, max: 7 }, 4, 36 / 12],
  [{ distribution: "uniform", min: 2, max: 2 }, 2, 0],
  triangular(0.8, 1, 1.6),
  triangular(1, 1, 2),
  triangular(1, 2, 2),
  triangular(1, 1, 1),
  pert(0.8, 1, 1.6),
  pert(1, 1, 3),
  pert(1, 3, 3),
  [{ distribution: "lognormal", mean: 1.2, sd: 0.3 }, 1.2, 0.09],
  [{ distribution: "lognormal", mean: 1.2, sd: 0 }, 1.2, 0],
  [{ distribution: "empirical", values: [1, 1, 1.5, 2.5] }, 1.5, 0.375],
])("%j", (shape, mean, variance) => {
  test("has the mean and the spread of its closed form", () => {
    // At 1,000 days, rounding adds at most 0.25 ÷ 1,000² to the variance.
    const values = draws(shape, 1000).map((days) => days / 1000);
    expect(meanOf(values)).toBeCloseTo(mean, 4);
    expect(Math.sqrt(covariance(values, values))).toBeCloseTo(Math.sqrt(variance), 3);
  });

  test("keeps its mean in whole days on a two-day activity", () => {
    const values = draws(shape, 2);
    expect(values.every(Number.isInteger)).toBe(true);
    expect(meanOf(values)).toBeCloseTo(2 * mean, 3);
  });

  test("keeps its mean under a slowdown, which shortens no draw", () => {
    const [usual, slowed] = [draws(shape, 2), draws(shape, 2, 1.37)];
    expect(meanOf(slowed)).toBeCloseTo(2 * 1.37 * mean, 3);
    expect(slowed.every((days, index) => days >= usual[index])).toBe(true);
  });

  test("has the same mean and spread by its quantiles", () => {
    const quantile = quantileOf(shape);
    const values = new Float64Array(2000).map((_, index) => quantile((index + 0.5) / 2000));
    expect(meanOf(values)).toBeCloseTo(mean, 3);
    expect(Math.sqrt(covariance(values, values))).toBeCloseTo(Math.sqrt(variance), 2);
  });
});

test("a 20% delay on a two-day load is a third day, two times in five", () => {
  const values = draws({ distribution: "fixed", value: 1.2 }, 2);
  expect([shareOf(values, 2), shareOf(values, 3)]).toEqual([0.6, 0.4]);
});

test("uniform from 1 to 7 gives each end half the chance of a day between", () => {
  const values = draws({ distribution: "uniform", min: 1, max: 7 }, 1);
  [0, 1, 2, 2, 2, 2, 2, 1, 0].forEach((twelfths, days) =>
    expect(shareOf(values, days)).toBeCloseTo(twelfths / 12, 4),
  );
});

test("draws are uniform, and unrelated across seeds, replications, ships and activities", () => {
  const count = 10_000;
  const series = (seed, shift, id, activity) =>
    Array.from({ length: count }, (_, index) =>
      uniform(subkey(streamKey(replicationSeed(seed, index + shift), shipSeed(id)), activity)),
    );
  const base = series("1", 1, "1", 8);
  expect(Math.abs(meanOf(base) - 0.5)).toBeLessThan(4 / Math.sqrt(12 * count));
  expect(12 * covariance(base, base)).toBeCloseTo(1, 1);
  for (const other of [
    series("11", 1, "1", 8),
    series("1", 2, "1", 8),
    series("1", 1, "11", 8),
    series("1", 1, "1", 9),
  ]) {
    expect(Math.abs(12 * covariance(base, other))).toBeLessThan(4 / Math.sqrt(count));
  }
});
