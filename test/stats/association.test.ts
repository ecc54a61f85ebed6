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
