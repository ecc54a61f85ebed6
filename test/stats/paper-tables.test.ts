import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { correlate } from "../../src/stats/correlation.js";
import { halfFraction, termColumn } from "../../src/stats/factorial.js";
import { testIndependence } from "../../src/stats/independence.js";
import { regress } from "../../src/stats/regression.js";
import { fixture, ROOT } from "../support/cli.js";

// The inputs are the paper's rounded tables. The expected values were computed from them with SciPy 1.17.
const paper = parse(readFileSync(join(ROOT, "scenarios/paper-results.yaml"), "utf8"));
const { ships } = JSON.parse(readFileSync(fixture("replay/run-11.json"), "utf8"));
const [REQT, FLEET, BERTH, TRANSIT, LOAD] = [0, 1, 2, 3, 4];
const MAIN_EFFECTS = [[REQT], [FLEET], [BERTH], [TRANSIT]];

const rounded = (value, decimals) => Number(value.toFixed(decimals));

test.each([
  {
    name: "light T",
    of: (run) => run.light.meanArrivalDay,
    terms: [...MAIN_EFFECTS, [REQT, TRANSIT]],
    b: [54.672, -8.676, -2.954, -1.598, -9.424, 1.828],
    figures: [1.9996, 143.03, 0.9793, 0.9853, 0.9919],
  },
  {
    name: "light L",
    of: (run) => run.light.lightShare,
    terms: [[FLEET], [BERTH], [TRANSIT], [LOAD]],
    b: [0.339, 0.074, -0.059, 0.121, 0.187],
    figures: [0.1121, 18.7, 0.8252, 0.9872, 0.9962],
  },
  {
    name: "full T",
    of: (run) => run.full.meanArrivalDay,
    terms: [...MAIN_EFFECTS, [REQT, FLEET], [REQT, TRANSIT], [FLEET, BERTH], [FLEET, TRANSIT]],
    b: [56.363, -8.83, -2.399, -2.36, -8.754, 0.571, 1.644, -0.516, 0.97],
    figures: [0.8773, 442.15, 0.9958, 0.9655, 0.7618],
  },
])("Table 5 gives the regression of $name in Table 6", ({ of, terms, b, figures }) => {
  const predictors = terms.map((term) => ({ term: term.join(), values: termColumn(halfFraction(5), term) }));
  const { intercept, coefficients, fit, normality } = regress(paper.runs.map(of), predictors);
  expect([intercept, ...coefficients]).toHaveLength(b.length);
  [intercept, ...coefficients].forEach(({ value }, index) => {
    expect(Math.abs(value - b[index])).toBeLessThan(0.000501);
  });
  expect([
    rounded(fit.standardError, 4),
    rounded(fit.f, 2),
    rounded(fit.adjustedRSquared, 4),
    rounded(normality.w, 4),
    rounded(normality.p, 4),
  ]).toEqual(figures);
});

test("Table 7 gives the correlations of Table 8, with Fisher's intervals", () => {
  const variable = (name, rows) => ({ name, values: rows.map((row) => row[name]) });
  const [capacity, speed] = ["capacity", "speed"].map((name) =>
    correlate(variable(name, ships), variable("lightShare", paper.ships)),
  );
  expect(capacity.r).toBeCloseTo(-0.45875, 5);
  expect(capacity.p).toBeCloseTo(3.94e-5, 7);
  expect(capacity.interval).toEqual({ low: expect.closeTo(-0.622, 4), high: expect.closeTo(-0.2572, 4) });
  expect(speed.r).toBeCloseTo(0.35544, 5);
  expect(speed.p).toBeCloseTo(0.001886, 6);
  expect(speed.interval).toEqual({ low: expect.closeTo(0.1382, 4), high: expect.closeTo(0.5401, 4) });
});

test("the counts of Table 9 give its χ², φ and expected counts", () => {
  const [speed, capacity] = paper.groupings.map(({ groups }) =>
    testIndependence({
      rows: groups.map(({ label }) => label),
      columns: ["full", "light"],
      observed: groups.map(({ fullCount, lightCount }) => [fullCount, lightCount]),
    }),
  );
  expect(speed).toMatchObject({ chiSquare: expect.closeTo(33.505, 3), df: 1, phi: expect.closeTo(0.099, 3) });
  expect(speed.expected.flat().map(Math.round)).toEqual([779, 399, 1470, 753]);
  expect(capacity).toMatchObject({
    chiSquare: expect.closeTo(25.164, 3),
    df: 2,
    phi: expect.closeTo(0.086, 3),
  });
  expect(capacity.expected.flat().map(Math.round)).toEqual([781, 400, 662, 339, 806, 413]);
});
