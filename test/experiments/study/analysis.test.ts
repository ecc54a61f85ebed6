import { expect, test } from "vitest";
import { fullFactorial, halfFraction } from "../../../src/stats/factorial.js";
import { analyseResponse } from "../../../src/experiments/study/analyse-response.js";
import { correlateShips, groupShips } from "../../../src/experiments/study/analyse-ships.js";
import { stowByType, tallyShips } from "../../../src/experiments/study/tally-ships.js";
import { runsOf } from "./support.js";

const NAMES = ["A", "B", "C", "D", "E"];

/** Analyses a light T that is this function of the coded levels; null is an infeasible run. */
function analyse(design, lightT, terms = undefined) {
  const runs = runsOf(design, (levels) => ({ light: lightT(levels) }));
  return analyseResponse("lightMeanArrivalDay", runs, NAMES.slice(0, design[0].length), terms);
}

const model = ({ regression }) =>
  Object.fromEntries(regression.coefficients.map(({ term, value }) => [term, Number(value.toFixed(9)) + 0]));

test("Lenth's rule picks the interactions of Montgomery's filtration experiment", () => {
  // A textbook unreplicated 2^4. Its ten small effects, which are twice their B, have the sizes 0.125, 0.375, 1.125,
  // 1.375, 1.625, 1.875, 2.375, 2.625, 3.125 and 4.125. Their median is 1.75, and 1.5 × 1.75 = 2.625.
  const rates = [45, 71, 48, 65, 68, 60, 80, 65, 43, 100, 45, 104, 75, 86, 70, 96];
  const design = fullFactorial(4);
  const analysis = analyse(design, (levels) => rates[design.indexOf(levels)]);
  expect(analysis.selection).toBe("lenth");
  expect(analysis.lenth.pseudoStandardError).toBeCloseTo(2.625 / 2, 9);
  expect(model(analysis)).toEqual({
    A: 10.8125,
    B: 1.5625,
    C: 4.9375,
    D: 7.3125,
    "A × C": -9.0625,
    "A × D": 8.3125,
  });
  expect(analysis.contrasts).toHaveLength(10);
});

test("named terms are fitted as named", () => {
  const analysis = analyse(fullFactorial(3), ([a, b, c]) => 50 + 4 * a + b * c + 0.5 * c, [[0], [1, 2]]);
  expect(analysis.selection).toBe("named");
  expect(model(analysis)).toEqual({ A: 4, "B × C": 1 });
});

test("a missing run leaves the main effects unbiased, where plain means would not be", () => {
  // Without run 1, the plain mean at low B is 51 + 1/3 against 52 at high B, as if B did almost nothing.
  const analysis = analyse(fullFactorial(3), ([a, b, c]) =>
    a + b + c === -3 ? null : 50 + 9 * a + 2 * b + c,
  );
  expect(analysis).toMatchObject({ missingRuns: [1], selection: "main-effects", contrasts: [] });
  expect(analysis.lenth.reason).toContain("unbalance");
  expect(model(analysis)).toEqual({ A: 9, B: 2, C: 1 });
  const { low, high, runs } = analysis.levelMeans[1];
  expect([high - low, runs]).toEqual([expect.closeTo(4, 9), 6]);
});

test("in a half fraction with a missing run, level means are undefined", () => {
  const analysis = analyse(halfFraction(4), ([a, b, c]) => (a + b + c === -3 ? null : 50 + 9 * a + 2 * b));
  expect(analysis.levelMeans[0].reason).toContain("no two runs differ in this factor alone");
  expect(model(analysis)).toEqual({ A: 9, B: 2, C: 0, D: 0 });
});

test("a factor with one level infeasible throughout is left out, and the rest is a balanced design", () => {
  const analysis = analyse(fullFactorial(4), ([a, b, c, d]) =>
    b < 0 ? null : 50 + 3 * a + c + 2 * d + 4 * a * d,
  );
  expect(model(analysis)).toEqual({ A: 3, C: 1, D: 2, "A × D": 4 });
  expect(analysis.notes).toEqual(["B is left out: no run at one of its levels has a value."]);
  expect(analysis.levelMeans[1].defined).toBe(false);
});

test("runs that only repeat others are not counted as replicates", () => {
  const lightT = ([a, b]) => 50 + 3 * a + 2 * b + a * b;
  const withIdleFactor = analyse(fullFactorial(3), lightT);
  expect(withIdleFactor.regression).toEqual(analyse(fullFactorial(2), lightT).regression);
  expect(withIdleFactor.regression.count).toBe(4);
  expect(withIdleFactor.notes[0]).toContain("C is left out: it makes no difference");
});

test("a factor known to have no effect is not credited with that of its alias", () => {
  // In this half fraction C = A × B, so C would take the interaction's B of 5.
  const runs = runsOf(halfFraction(3), ([a, b]) => ({ light: 50 + 2 * a + b + 5 * a * b }));
  const analysis = analyseResponse("lightMeanArrivalDay", runs, ["A", "B", "C"], undefined, [2]);
  expect(model(analysis)).toEqual({ A: 2, B: 1 });
  expect(analysis.contrasts.at(-1)).toEqual({ term: "A × B", value: 5, aliases: [] });
  expect(analysis.levelMeans).toMatchObject([
    { low: 48, high: 52 },
    { low: 49, high: 51 },
    { defined: false },
  ]);
});

test("terms that a half fraction cannot tell apart are named together", () => {
  const analysis = analyse(halfFraction(4), ([a, , c, d]) => 50 + a + 5 * c * d);
  expect(analysis.contrasts).toContainEqual({ term: "A × B", value: 5, aliases: ["C × D"] });
  expect(analysis.notes).toEqual(["These runs cannot tell A × B from C × D."]);
});

test("a response that is constant or never has a value has no regression", () => {
  expect(analyse(fullFactorial(3), () => 7).regression.reason).toBe("every run gives the same value");
  expect(analyse(fullFactorial(3), () => null).regression.reason).toBe("no run has a value");
});

const ship = (id, capacity, speed = undefined, type = "RO/RO") => ({ id, type, capacity, speed });
const voyage = (ship, stow) => ({ ship, stow, light: stow < 0.65 });

test("ships are tallied over the runs, and one whose capacity changes has a row for each", () => {
  const rows = tallyShips([
    { ships: [ship("a", 100), ship("b", 200)], voyages: [voyage("a", 0.5), voyage("a", 0.65)] },
    { ships: [ship("a", 100), ship("b", 300)], voyages: [voyage("a", 0.65), voyage("b", 0.5)] },
  ]);
  expect(rows.map((row) => [row.ship, row.capacity, row.runCount, row.sailingCount, row.lightShare])).toEqual(
    [
      ["a", 100, 2, 3, 1 / 3],
      ["b", 200, 1, 0, null],
      ["b", 300, 1, 1, 1],
    ],
  );
});

test("stow by type has a t interval, or the reason for none", () => {
  const ships = [ship("a", 100), ship("b", 100, 20, "FSS"), ship("c", 100, 20, "LMSR")];
  const voyages = [voyage("a", 0.45), voyage("a", 0.55), voyage("a", 0.65), voyage("b", 0.6)];
  const [roro, fss, lmsr, all] = stowByType([{ ships, voyages }]);
  // The sd is 0.1, and t(0.975) at 2 degrees of freedom is 4.302653: 0.55 ± 4.302653 × 0.1 ÷ √3 = 0.55 ± 0.248414.
  expect(roro.interval).toMatchObject({
    low: expect.closeTo(0.301586, 6),
    high: expect.closeTo(0.798414, 6),
  });
  expect([fss.meanStow, fss.interval.reason]).toEqual([0.6, "there is only one sailing"]);
  expect([lmsr.meanStow, lmsr.interval.reason]).toEqual([null, "there are no sailings"]);
  expect(all).toMatchObject({ type: null, sailingCount: 4, meanStow: expect.closeTo(0.5625, 9) });
});

test("stow that never varies has no interval", () => {
  const [roro] = stowByType([{ ships: [ship("a", 100)], voyages: [voyage("a", 0.65), voyage("a", 0.65)] }]);
  expect([roro.meanStow, roro.interval.reason]).toEqual([0.65, "every sailing has the same stow"]);
});

test("a fleet without speeds has no statistic of speed", () => {
  const ships = tallyShips([{ ships: [ship("a", 100)], voyages: [voyage("a", 0.5)] }]);
  expect(correlateShips(ships, "speed", "lightShare").correlation.reason).toBe("no ship has a speed");
  expect(groupShips(ships, "speed", [{ value: 20, included: false }]).test.reason).toBe(
    "no ship has a speed",
  );
});
