import { expect, test } from "vitest";
import { aliasGroups, fullFactorial, halfFraction, isBalanced } from "../../src/stats/factorial.js";
import { lenthMargin } from "../../src/stats/lenth.js";

const spelled = (groups) =>
  groups.map((group) => group.map((term) => term.map((factor) => "ABCDE"[factor]).join("")).join("="));

test("the half fraction of five factors is the paper's Table 4", () => {
  const signs = halfFraction(5).map((run) => run.map((level) => (level > 0 ? "+" : "-")).join(""));
  expect(signs.join(" ")).toBe(
    "----+ +---- -+--- ++--+ --+-- +-+-+ -++-+ +++-- ---+- +--++ -+-++ ++-+- --+++ +-++- -+++- +++++",
  );
});

test("half fractions have the textbook aliases", () => {
  expect(spelled(aliasGroups(halfFraction(3), [0, 1, 2]))).toEqual(["A=BC", "B=AC", "C=AB"]);
  expect(spelled(aliasGroups(halfFraction(4), [0, 1, 2, 3])).join(" ")).toBe(
    "A=BCD B=ACD C=ABD D=ABC AB=CD AC=BD AD=BC",
  );
});

test("losing one run unbalances a design, and losing one level of a factor does not", () => {
  const balanced = (runs) => isBalanced(runs, aliasGroups(runs, [0, 1, 2]));
  expect(balanced(fullFactorial(3))).toBe(true);
  expect(balanced(fullFactorial(3).slice(1))).toBe(false);
  expect(balanced(fullFactorial(3).filter(([, second]) => second > 0))).toBe(true);
});

test("Lenth's margin leaves the large contrasts out of its estimate of noise", () => {
  // The median size is 1, so sizes from 2.5 × 1.5 = 3.75 are dropped. The median of 0.2, 0.4, 0.6, 1 and 2 is 0.6,
  // so the pseudo standard error is 0.9. SciPy's t(0.975) at 7 ÷ 3 degrees of freedom is 3.764123.
  expect(lenthMargin([10, -0.2, 0.4, -4, 0.6, 1, -2])).toEqual({
    defined: true,
    pseudoStandardError: expect.closeTo(0.9, 12),
    margin: expect.closeTo(0.9 * 3.764123, 5),
  });
});

test("Lenth's margin is zero when most contrasts are, and undefined for four runs", () => {
  expect(lenthMargin([5, 3, 0, 0, 0, 0, 0]).margin).toBe(0);
  expect(lenthMargin([5, 3, 1]).reason).toContain("at least 8");
});

test("Lenth's cut-off scales with the contrasts, and drops one that is exactly on it", () => {
  // The median size is 4, so sizes from 2.5 × 6 = 15 are dropped. The median of 1, 2, 3, 4 and 14 is 3.
  expect(lenthMargin([1, 2, 3, 4, 14, 15, 40]).pseudoStandardError).toBe(4.5);
});

test("in a half fraction the last factor is the product of the others, also when they are odd in number", () => {
  expect(halfFraction(4).map(([a, b, c, d]) => a * b * c * d)).toEqual(Array(8).fill(1));
});

test("a design is unbalanced if any one contrast is", () => {
  // A is high twice and low twice, but B is high three times.
  const runs = [-1, 1, -1, 1].map((a, run) => [a, run === 0 ? -1 : 1]);
  expect(isBalanced(runs, aliasGroups(runs, [0, 1]))).toBe(false);
});
