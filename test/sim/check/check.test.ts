import { describe, expect, test } from "vitest";
import { checkPlan } from "../../../sim/check/check.js";
import { firstComeFirstServed } from "../../../sim/first-come-first-served.js";
import { A_THEN_B, full, light, planOf, run11, tiny } from "../cases.js";

const faults = (scenario, plan) =>
  checkPlan(scenario, plan).violations.map(({ rule, ship, day, size }) => [rule, ship, day, size]);

describe("a feasible plan", () => {
  test("may take a berth on the day that it is freed", () => {
    expect(checkPlan(tiny(), A_THEN_B)).toMatchObject({
      feasible: true,
      violations: [],
      meanArrivalDay: 7,
      closureDay: 8,
      sailingCount: 2,
      lightShare: 0,
      voyages: [
        { ship: "A", berthDay: 1, departDay: 3, arrivalDay: 5, returnDay: 7, readyDay: 10 },
        { ship: "B", berthDay: 3, departDay: 5, arrivalDay: 8, returnDay: 10, readyDay: 14 },
      ],
      deliveries: [
        { day: 5, cumulative: 1000 },
        { day: 8, cumulative: 3000 },
      ],
      berthUse: [1, 2, 3, 4].map((day) => ({ day, used: 1, available: 1 })),
    });
  });

  test("may berth a ship exactly on its ready day, in rows of any order", () => {
    // After a one-day load on day 1, A is ready on day 1 + 2 + 4 + 1 = 8. Its cargo arrives on days 4 and 12.
    const check = checkPlan(tiny({ requirement: 1600 }), planOf(["A", 8, 2, 1000], ["A", 1, 1, 600]));
    expect(check).toMatchObject({ meanArrivalDay: (4 * 600 + 12 * 1000) / 1600, lightShare: 0.5 });
    expect(check.byShip).toMatchObject([
      { ship: "A", sailingCount: 2, lightCount: 1, meanStow: 0.8, cargo: 1600 },
      { ship: "B", sailingCount: 0, lightShare: null, meanStow: null },
    ]);
  });

  test("may be one square foot off a load and off the requirement", () => {
    expect(faults(tiny(), planOf(["A", 1, 2, 1001], ["B", 3, 2, 2000]))).toEqual([]);
  });

  test("may berth on the last berth day and load past it", () => {
    expect(faults(tiny({ lastBerthDay: 3 }), A_THEN_B)).toEqual([]);
  });

  test("of run 11 has the measures that a separate simulator found", () => {
    expect(checkPlan(run11, light).meanArrivalDay).toBeCloseTo(48.710041, 6);
    expect(checkPlan(run11, full)).toMatchObject({ closureDay: 101, sailingCount: 230, lightShare: 0 });
  });
});

describe("a violation has its ship, day and size", () => {
  test.each([
    [
      "unknown-ship",
      {},
      [
        ["A", 1, 2, 1000],
        ["C", 3, 2, 2000],
      ],
      ["C", 3, 2000],
    ],
    [
      "load-days",
      {},
      [
        ["A", 1, 2, 1000],
        ["B", 3, 5, 2000],
      ],
      ["B", 3, 3],
    ],
    [
      "load-days",
      {},
      [
        ["A", 1, 0, 1000],
        ["B", 3, 2, 2000],
      ],
      ["A", 1, 1],
    ],
    [
      "not-available",
      {},
      [
        ["A", -1, 2, 1000],
        ["B", 3, 2, 2000],
      ],
      ["A", -1, 2],
    ],
    [
      "ship-busy",
      { requirement: 1600 },
      [
        ["A", 1, 1, 600],
        ["A", 7, 2, 1000],
      ],
      ["A", 7, 1],
    ],
    [
      "berth-limit",
      {},
      [
        ["A", 1, 2, 1000],
        ["B", 2, 2, 2000],
      ],
      [undefined, 2, 1],
    ],
    [
      "overload",
      {},
      [
        ["A", 1, 1, 1000],
        ["B", 3, 2, 2000],
      ],
      ["A", 1, 400],
    ],
    [
      "too-late",
      { lastBerthDay: 2 },
      [
        ["A", 1, 2, 1000],
        ["B", 3, 2, 2000],
      ],
      ["B", 3, 1],
    ],
    [
      "requirement",
      {},
      [
        ["A", 1, 2, 998],
        ["B", 3, 2, 2000],
      ],
      [undefined, undefined, 2],
    ],
    [
      "requirement",
      { requirement: 2500 },
      [
        ["A", 1, 2, 1000],
        ["B", 3, 2, 2000],
      ],
      [undefined, undefined, 500],
    ],
    ["requirement", {}, [], [undefined, undefined, 3000]],
  ])("%s %j %j", (rule, changes, rows, where) => {
    expect(faults(tiny(changes), planOf(...rows))).toEqual([[rule, ...where]]);
    expect(checkPlan(tiny(changes), planOf(...rows))).toMatchObject({
      feasible: false,
      meanArrivalDay: null,
      closureDay: null,
    });
  });

  test("on each day without berths, before the first step and during a closure", () => {
    const berths = [
      { fromDay: 2, count: 1 },
      { fromDay: 4, count: 0 },
    ];
    expect(faults(tiny({ berths }), A_THEN_B)).toEqual([
      ["berth-limit", undefined, 1, 1],
      ["berth-limit", undefined, 4, 1],
    ]);
  });

  test("and all are listed, by day", () => {
    const plan = planOf(["A", 2, 1, 700], ["A", 1, 2, 1000], ["X", 9, 1, 5]);
    expect(faults(tiny(), plan)).toEqual([
      ["overload", "A", 2, 100],
      ["ship-busy", "A", 2, 8],
      ["berth-limit", undefined, 2, 1],
      ["unknown-ship", "X", 9, 5],
      ["requirement", undefined, undefined, 1295],
    ]);
  });
});

test("what is no plan at all is refused", () => {
  expect(() => checkPlan(tiny(), planOf(["A", 1.5, 2, 1000]))).toThrow(
    /sailing 1: berthDay must be a whole number/,
  );
  expect(() => checkPlan(tiny(), planOf(["A", 1, 2, -5]))).toThrow(/cargo must be above 0/);
  expect(() => checkPlan(tiny(), {})).toThrow(/list of sailings/);
});

test("first come, first served loads full, and the last ship takes what is left", () => {
  expect(firstComeFirstServed(tiny({ requirement: 3400 })).sailings).toEqual(
    planOf(["A", 1, 2, 1000], ["B", 3, 2, 2000], ["A", 10, 2, 400]).sailings,
  );
});

test("first come, first served starts no load that a closure would cut short", () => {
  const berths = [
    { fromDay: 1, count: 1 },
    { fromDay: 4, count: 0 },
    { fromDay: 6, count: 1 },
  ];
  expect(firstComeFirstServed(tiny({ requirement: 3000, berths })).sailings).toEqual(
    planOf(["A", 1, 2, 1000], ["B", 6, 2, 2000]).sailings,
  );
});
