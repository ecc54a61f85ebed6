import { expect, test } from "vitest";
import { shapiroWilk } from "../../src/stats/shapiro-wilk.js";

const powers = (count, exponent) => Array.from({ length: count }, (_, index) => index ** exponent);

// From SciPy 1.10, which works in single precision. The sizes lie on each side of every change of formula.
test.each([
  [[1, 2, 4], 0.964286, 0.636886],
  [[1, 2, 4, 9], 0.894686, 0.405148],
  [[1, 1, 1, 9], 0.629776, 0.001241],
  [[2, 3, 3, 5, 11], 0.791466, 0.068917],
  [[13, 2, 3, 5, 8, 1], 0.905014, 0.404415],
  [[148, 154, 158, 160, 161, 162, 166, 170, 182, 195, 236], 0.788815, 0.006704],
  [powers(12, 2), 0.897656, 0.147942],
  [powers(64, 1.5), 0.928772, 0.001179],
])("sample %# has SciPy's W and p", (values, w, p) => {
  expect(shapiroWilk(values)).toEqual({ defined: true, w: expect.closeTo(w, 5), p: expect.closeTo(p, 5) });
});

test("two values, or equal ones, have no test", () => {
  expect(shapiroWilk([1, 2]).reason).toContain("at least 3");
  expect(shapiroWilk([0.3, 0.1 + 0.2, 0.3]).reason).toContain("all the same");
});
