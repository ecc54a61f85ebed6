import { expect, test } from "vitest";
import { correlate } from "../../src/stats/correlation.js";
import { testIndependence } from "../../src/stats/independence.js";

const size = { name: "size", values: [1, 2, 3, 4] };

test("a perfect correlation has finite figures", () => {
  expect(correlate(size, { name: "cost", values: [8, 6, 4, 2] })).toEqual({
    defined: true,
    r: -1,
    p: 0,
    interval: { low: -1, high: -1 },
  });
});

test("a correlation with a constant, or of three pairs, is undefined", () => {
  expect(correlate(size, { name: "speed", values: [20, 20, 20, 20] }).reason).toBe("speed does not vary");
  const three = { name: "size", values: [1, 2, 4] };
  expect(correlate(three, three).reason).toContain("at least 4");
});

test("χ² with an empty row or column is undefined, and names it", () => {
  const reason = (...observed) =>
    testIndependence({ rows: ["slow", "fast"], columns: ["full", "light"], observed }).reason;
  expect(reason([0, 0], [3, 4])).toBe('the group "slow" is empty');
  expect(reason([5, 0], [3, 0])).toBe('the group "light" is empty');
});

test("χ² of three groups by three has four degrees of freedom, and SciPy's p-value", () => {
  const names = ["a", "b", "c"];
  const observed = [
    [10, 20, 30],
    [20, 20, 20],
    [30, 10, 20],
  ];
  // The columns expect 20, 16⅔ and 23⅓, and add 10, 4 and 20/7.
  expect(testIndependence({ rows: names, columns: names, observed })).toMatchObject({
    defined: true,
    chiSquare: expect.closeTo(14 + 20 / 7, 9),
    df: 4,
    p: expect.closeTo(0.00206046, 7),
  });
});
