import { expect, test } from "vitest";
import { fullFactorial, termColumn } from "../../src/stats/factorial.js";
import { regress } from "../../src/stats/regression.js";

const predictors = (runs, ...terms) =>
  terms.map((term) => ({
    term: term.map((factor) => "ABC"[factor]).join(""),
    values: termColumn(runs, term),
  }));

test("a design with a run missing gives NumPy's least squares and SciPy's p-values", () => {
  const runs = fullFactorial(3).slice(0, 7);
  const model = regress([60, 72, 54, 68, 52, 83, 45], predictors(runs, [0], [1], [2]));
  const close = (...values) => values.map((value) => expect.closeTo(value, 6));
  expect(model.intercept.value).toBeCloseTo(62.75, 9);
  expect(model.coefficients.map(({ value }) => value)).toEqual(close(10, -4, -0.75));
  expect(model.coefficients[0].standardError).toBeCloseTo(2.63193528, 7);
  expect(model.coefficients.map(({ p }) => p)).toEqual(close(0.0320157825, 0.225885946, 0.794213642));
  expect([model.fit.f, model.fit.p]).toEqual(close(6.77443609, 0.07521994));
});

test("an exact fit has coefficients but no tests", () => {
  // 10 + 2A + 0.1B.
  const model = regress([7.9, 11.9, 8.1, 12.1], predictors(fullFactorial(2), [0], [1]));
  expect(model.coefficients).toMatchObject([
    { value: expect.closeTo(2, 9), t: null, p: null },
    { value: expect.closeTo(0.1, 9), t: null, p: null },
  ]);
  expect(model.fit).toEqual({ defined: false, reason: expect.stringContaining("passes through every run") });
});

test("residuals with one degree of freedom are not tested for normality", () => {
  const model = regress([1, 4, 2, 9], predictors(fullFactorial(2), [0], [1]));
  expect(model.fit.standardError).toBeCloseTo(2, 9); // Each residual is ±1: √(4 ÷ 1).
  expect(model.normality.reason).toContain("degrees of freedom");
});

test("a regression that the runs cannot support says why", () => {
  const runs = fullFactorial(2);
  expect(regress([3, 3, 3, 3], predictors(runs, [0])).reason).toBe("every run gives the same value");
  expect(regress([1, 2], predictors(runs.slice(0, 2), [0], [1])).reason).toContain(
    "at least 3 runs and has 2",
  );
  const together = fullFactorial(3).filter(([a, b]) => a === b);
  expect(regress([1, 2, 4, 8], predictors(together, [0], [1])).reason).toContain("cannot tell B apart");
});

test("a predictor may take any values, and one run on the line does not make the fit exact", () => {
  // The line is 2.2x - 0.6, with residuals 0.4, -0.8, 0, 0.8 and -0.4: a variance of 1.6 ÷ 3, over Σ(x - 3)² = 10.
  const model = regress([2, 3, 6, 9, 10], [{ term: "x", values: [1, 2, 3, 4, 5] }]);
  expect(model).toMatchObject({
    intercept: { term: "Intercept", value: expect.closeTo(-0.6, 9) },
    coefficients: [{ value: expect.closeTo(2.2, 9), standardError: expect.closeTo(Math.sqrt(1.6 / 30), 9) }],
    fit: { defined: true },
    normality: { defined: true },
  });
});

test("as many runs as coefficients are enough for the coefficients", () => {
  const model = regress([1, 5], predictors(fullFactorial(1), [0]));
  expect(model.coefficients).toMatchObject([{ value: 2, p: null }]);
});

test("what counts as rounding grows with the size of the values", () => {
  const design = predictors(fullFactorial(1), [0]);
  expect(regress([3e7, 3e7 + 1e-6], design).reason).toBe("every run gives the same value");
  expect(regress([3, 3 + 1e-6], design).defined).toBe(true);
});
