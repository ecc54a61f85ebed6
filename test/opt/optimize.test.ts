import { describe, expect, test } from "vitest";
import { optimize } from "../../opt/node/optimize.js";
import { checkPlan } from "../../sim/check/check.js";
import { loadScenario } from "../../src/io/inputs/scenario.js";
import { InputError } from "../../src/model/errors.js";
import { KNOWN_OPTIMA, pair, ship } from "./cases.js";

const shortfallOf = (...problem) =>
  optimize(...problem).then(
    () => null,
    (error) => error.shortfall,
  );

test.each(KNOWN_OPTIMA)(
  "$name, $strategy loads: the known optimum, proved",
  async ({ scenario, strategy, optimum }) => {
    const solution = await optimize(scenario, strategy, { gap: 0 });
    expect(solution.meanArrivalDay).toBeCloseTo(optimum, 5);
    expect(solution).toMatchObject({ status: "optimal", gap: 0, lowerBound: solution.meanArrivalDay });
    expect(checkPlan(scenario, solution).violations).toEqual([]);
  },
);

describe("cases worked by hand", () => {
  test("two ships on one berth", async () => {
    expect(await optimize(pair(), "full")).toMatchObject({
      meanArrivalDay: 8.75,
      closureDay: 10,
      lightShare: 0,
    });
    expect((await optimize(pair(), "light")).sailings).toEqual([
      { ship: "a", berthDay: 1, loadDays: 1, cargo: 80_000 },
      { ship: "b", berthDay: 2, loadDays: 1, cargo: 80_000 },
    ]);
  });

  test("a least stow forbids the shorter load only when it ends below it", async () => {
    expect((await optimize(pair(), "light", { minStow: 0.8 })).meanArrivalDay).toBeCloseTo(7.5, 9);
    expect(await optimize(pair(), "light", { minStow: 0.81 })).toMatchObject({
      meanArrivalDay: 8.75,
      minStow: 0.81,
    });
  });

  test("a load never spans a day without berths", async () => {
    // Day 2 is closed, so full loads berth on days 3 and 5, and arrive two days later than with it open.
    const berths = [
      { fromDay: 1, count: 1 },
      { fromDay: 2, count: 0 },
      { fromDay: 3, count: 1 },
    ];
    expect((await optimize(pair({ berths }), "full")).meanArrivalDay).toBeCloseTo(10.75, 9);
  });

  test("without a horizon, a plan runs as long as it needs", async () => {
    // One ship, 200 loads, a cycle of 13 days: arrivals on days 7, 20, … 2594.
    const scenario = pair({ requirement: 20e6, loadCurves: { A: [1] }, ships: [ship("a")] });
    const solution = await optimize(scenario, "light");
    expect(solution).toMatchObject({ sailingCount: 200, closureDay: 2594 });
    expect(solution.meanArrivalDay).toBeCloseTo((7 + 2594) / 2, 6);
  });
});

describe("the paper's run 11", () => {
  test.each([
    ["light", 48.84],
    ["full", 57.01],
  ])("%s loads beat the paper's %d", async (strategy, paper) => {
    const solution = await optimize(await loadScenario("paper:11"), strategy, { gap: 0.001 });
    expect(solution.meanArrivalDay).toBeLessThanOrEqual(paper);
    expect(solution.status).toBe("within-gap");
    // A separate program found plans with these T, so no valid bound is above them.
    expect(solution.lowerBound).toBeLessThanOrEqual({ light: 48.6689, full: 56.8944 }[strategy]);
  });

  test("has a plan even for a last berth day that no simple plan can keep", async () => {
    const scenario = await loadScenario("paper:11", { changes: [{ lastBerthDay: 89 }] });
    expect(checkPlan(scenario, await optimize(scenario, "full", { gap: 0.05 })).violations).toEqual([]);
  });

  test("gives the same plan again, on a fresh worker or a used one", async () => {
    const scenario = await loadScenario("paper:11");
    const solve = () => optimize(scenario, "light", { gap: 0.0005 });
    const first = await solve();
    expect(await Promise.all([solve(), solve()])).toEqual([first, first]);
  });
});

describe("a search that is cut short", () => {
  test("by the time limit says so, and has a feasible plan", async () => {
    const scenario = await loadScenario("paper:9");
    const solution = await optimize(scenario, "light", { gap: 0, timeLimit: 0.001 });
    expect(solution).toMatchObject({ status: "stopped", stoppedBy: "time-limit" });
    expect(checkPlan(scenario, solution).feasible).toBe(true);
  });

  test("by a signal gives the best plan so far", async () => {
    const scenario = await loadScenario("paper:9");
    const interruption = new AbortController();
    const options = {
      gap: 0,
      timeLimit: 1e9,
      signal: interruption.signal,
      onProgress: () => interruption.abort(),
    };
    const solution = await optimize(scenario, "full", options);
    expect(solution).toMatchObject({ status: "stopped", stoppedBy: "interrupt" });
    expect(checkPlan(scenario, solution).feasible).toBe(true);
  });
});

describe("an impossible scenario says why, and how much can move", () => {
  test("a horizon too short for full loads, though not for light", async () => {
    const scenario = pair({ lastBerthDay: 2 });
    expect(await shortfallOf(scenario, "light")).toBeNull();
    expect(await shortfallOf(scenario, "full")).toMatchObject({
      proved: true,
      movable: 100_000,
      movableAtMost: 100_000,
      message: expect.stringMatching(/after day 2 \(lastBerthDay\).*100,000 sq ft \(62\.5%\)/),
    });
  });

  test.each([
    [{ berths: 0 }, 0, /never a berth/],
    [
      {
        berths: [
          { fromDay: 1, count: 1 },
          { fromDay: 2, count: 0 },
        ],
      },
      80_000,
      /close for good after day 1/,
    ],
    [{ lastBerthDay: 5, ships: [ship("a", { availableDay: 6 })] }, 0, /no ship is available/],
    [{ lastBerthDay: 5, requirement: 9e11 }, 200_000, /after day 5/],
  ])("%j", async (fields, movable, why) => {
    expect(await shortfallOf(pair(fields), "light")).toMatchObject({
      proved: true,
      movable,
      message: expect.stringMatching(why),
    });
  });
});

test.each([
  [{ requirement: 9e11 }, {}, /too large to plan.*3,650 days/],
  [{ loadCurves: { A: [0.5, 0.65] } }, { minStow: 0.7 }, /above the full load of "A"/],
  [{}, { gap: 1 }, /gap must be a fraction/],
  [{}, { timeLimit: "5" }, /timeLimit must be a number/],
])("%j with %j is refused", async (fields, options, message) => {
  const solving = optimize(pair(fields), "light", options);
  await expect(solving).rejects.toThrow(InputError);
  await expect(solving).rejects.toThrow(message);
});
