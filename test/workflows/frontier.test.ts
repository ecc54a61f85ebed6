import { expect, test } from "vitest";
import { checkPlan } from "../../sim/check/check.js";
import { loadScenario } from "../../src/io/inputs/scenario.js";
import { InfeasibleError } from "../../src/model/errors.js";
import { extrasUpTo, frontier } from "../../src/workflows/frontier.js";
import { pair, ship } from "../opt/cases.js";

test("three ships on one berth, worked by hand", async () => {
  // 200,000 sq ft in two sailings needs full loads, which arrive on days 8 and 10: T = 9.
  // In three, 80,000 arrives on days 7 and 8, and 40,000 on day 9: T = 7.8.
  const { points } = await frontier(
    pair({ requirement: 200_000, ships: ["a", "b", "c"].map((id) => ship(id)) }),
  );
  const near = (value) => expect.closeTo(value, 9);
  expect(points).toMatchObject([
    { maxSailings: 2, extraSailings: 0, meanArrivalDay: near(9), daysGained: near(0), shareOfGain: near(0) },
    {
      maxSailings: 3,
      extraSailings: 1,
      meanArrivalDay: near(7.8),
      daysGained: near(1.2),
      shareOfGain: near(1),
    },
  ]);
});

test("a number of sailings that buys nothing has no row", async () => {
  // One full load arrives on day 8. Two sailings do worse: 34,000 on day 7 and 66,000 on day 9.
  // Three bring 34,000, 34,000 and 32,000 on days 7, 8 and 9: T = 7.98.
  const ships = ["a", "b", "c"].map((id) => ship(id));
  const { points } = await frontier(pair({ requirement: 100_000, loadCurves: { A: [0.34, 1] }, ships }));
  expect(points.map((point) => [point.extraSailings, point.meanArrivalDay])).toEqual([
    [0, 8],
    [2, expect.closeTo(7.98, 9)],
  ]);
});

test("on run 11, every point keeps to its cap and the rules, and more sailings never do worse", async () => {
  const scenario = await loadScenario("paper:11");
  const { points, full, light } = await frontier(scenario, { gap: 0.005, step: 10 });
  expect(points.slice(0, 4).map((point) => point.extraSailings)).toEqual([0, 10, 20, 30]);
  expect(points.at(-1).meanArrivalDay).toBe(light.meanArrivalDay);
  points.forEach((point, index) => {
    expect(checkPlan(scenario, point).meanArrivalDay).toBeCloseTo(point.meanArrivalDay, 6);
    expect(point.sailings.length).toBeLessThanOrEqual(full.sailingCount + point.extraSailings);
    expect(point.meanArrivalDay).toBeLessThanOrEqual((points[index - 1] ?? full).meanArrivalDay);
    expect(point.gap).toBeLessThanOrEqual(0.005);
  });
});

test("a time limit that cuts a point's search is reported", async () => {
  const { warnings } = await frontier(await loadScenario("paper:11"), {
    gap: 0,
    timeLimit: 0.001,
    step: 100,
  });
  expect(warnings.at(-1)).toMatch(/time limit cut the search for some points/);
});

test("where light loads gain nothing, the gain has no shares", async () => {
  const { points } = await frontier(pair({ loadCurves: { A: [1] } }));
  expect(points).toMatchObject([{ extraSailings: 0, daysGained: 0, shareOfGain: null }]);
});

test("without a full-load plan there is no frontier", async () => {
  await expect(frontier(pair({ lastBerthDay: 2 }))).rejects.toThrow(InfeasibleError);
});

test("the points come in round steps that include ten more sailings", () => {
  expect(extrasUpTo(3)).toEqual([0, 1, 2]);
  expect(extrasUpTo(41)).toEqual([0, 5, 10, 15, 20, 25, 30, 35, 40]);
  expect(extrasUpTo(300)).toEqual([0, 10, 50, 100, 150, 200, 250]);
  expect(extrasUpTo(0)).toEqual([]);
});
