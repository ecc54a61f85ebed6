import { expect, test } from "vitest";
import { chanceOf, estimateMean, summarize } from "../../src/stats/summary.js";

// Intervals and quantiles are SciPy's: t.interval, t.ppf and binomtest's Wilson interval.

test("a sample has nearest-rank percentiles and Student's interval", () => {
  expect(summarize(Float64Array.of(10, 9, 8, 7, 6, 5, 4, 3, 2, 1))).toEqual({
    count: 10,
    mean: 5.5,
    meanInterval: { low: expect.closeTo(3.334149, 5), high: expect.closeTo(7.665851, 5) },
    sd: expect.closeTo(Math.sqrt(82.5 / 9), 12),
    min: 1,
    p10: 1,
    p50: 5,
    p90: 9,
    max: 10,
  });
  expect(summarize(Float64Array.of(15, 20, 35, 40, 50))).toMatchObject({ p10: 15, p50: 35, p90: 50 });
});

test.each([
  [2, 12.706205],
  [2000, 1.961151],
  [100_000, 1.959988],
  [1_000_000, 1.959966],
])("the interval of %i values spans %f standard errors each way", (count, quantile) => {
  const { mean, meanInterval, sd } = estimateMean(
    Float64Array.from({ length: count }, (_, index) => index % 2),
  );
  expect((meanInterval.high - mean) / (sd / Math.sqrt(count))).toBeCloseTo(quantile, 4);
});

test("equal values have exactly their own mean and no spread", () => {
  expect(summarize(new Float64Array(2000).fill(0.1))).toMatchObject({ mean: 0.1, sd: 0 });
});

test("one value has no spread to estimate, and none has no summary", () => {
  expect(summarize(Float64Array.of(4))).toMatchObject({ mean: 4, sd: null, meanInterval: null, p10: 4 });
  expect(summarize(new Float64Array())).toBeNull();
});

test("a chance has Wilson's interval, which is not empty when nothing happened", () => {
  expect(chanceOf(3, 10).interval).toEqual({
    low: expect.closeTo(0.107791, 5),
    high: expect.closeTo(0.603222, 5),
  });
  expect(chanceOf(0, 2000).interval).toEqual({ low: 0, high: expect.closeTo(0.001917, 5) });
});
