import { expect, test } from "vitest";
import { compareStrategies, widestLead } from "../../src/workflows/compare.js";
import { passed, solve, solveBoth } from "../../src/workflows/solve.js";
import { loadScenario } from "../../src/io/inputs/scenario.js";
import { pair } from "../opt/cases.js";

test("a plan that the simulator does not pass is never shown", async () => {
  const { solution } = await solve(pair(), "light");
  const together = solution.sailings.map((sailing) => ({ ...sailing, berthDay: 1 }));
  expect(() => passed(pair(), { ...solution, sailings: together })).toThrow(/rejected.*berth/);
  expect(() => passed(pair(), { ...solution, meanArrivalDay: 7.49 })).toThrow(/measures differ/);
});

test("the comparison of two ships on one berth", async () => {
  const { light, full } = await solveBoth(pair());
  expect(compareStrategies(light, full)).toEqual({
    daysSooner: 1.25,
    daysSoonerRange: { low: 1.25, high: 1.25 },
    closureDaysSooner: 2,
    extraSailings: 0,
    widestLead: { cargo: 160_000, lightDay: 8, fullDay: 10, days: 2 },
  });
});

test("the widest lead is the longest that full loads take to catch up, and is null without one", () => {
  const curve = (...pairs) => pairs.map(([day, cumulative]) => ({ day, cumulative }));
  const light = curve([5, 100], [6, 300], [20, 400]);
  const full = curve([7, 200], [11, 400]);
  expect(widestLead(light, full)).toEqual({ cargo: 300, lightDay: 6, fullDay: 11, days: 5 });
  expect(widestLead(full, full)).toBeNull();
});

test("light loads are no worse even when both searches are cut at once", async () => {
  const { light, full } = await solveBoth(await loadScenario("paper:5"), {
    signal: AbortSignal.abort(),
    parallel: true,
  });
  expect(light.solution.meanArrivalDay).toBeLessThanOrEqual(full.solution.meanArrivalDay);
  expect(light.solution).toMatchObject({ strategy: "light", stoppedBy: "interrupt" });
});
