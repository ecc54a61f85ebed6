import { describe, expect, test } from "vitest";
import { checkPlan } from "../../../sim/check/check.js";
import { A_THEN_B, tiny } from "../cases.js";
import { BOTH_TO_Y, fourPorts, large, largePlan, lot, sailing, vessel } from "../deployments.js";

const [FIRST, SECOND] = BOTH_TO_Y.sailings;
const [a, b] = fourPorts().cargo;
const brief = ({ violations }) =>
  violations.map(({ rule, size, port, lot }) => [rule, size, port, lot].filter(Boolean).join(" "));
const faults = (sailings, changes, events) => brief(checkPlan(fourPorts(changes), { sailings }, { events }));

test("a feasible plan has the measures of its lots, units and ports", () => {
  // b arrives on day 7, a day late at a cost of 3 × (7 + 10), and a counts on its earliest day, 6.
  const cargo = [
    { ...a, unit: "U", earliestDay: 6, dueDay: 6 },
    { ...b, unit: "U", dueDay: 6 },
  ];
  const check = checkPlan(fourPorts({ cargo }), BOTH_TO_Y);
  expect(check).toMatchObject({
    feasible: true,
    objective: (6 + 51) / 4,
    meanArrivalDay: 6.5,
    meanDaysLate: 0.5,
    onTimeShare: 0.5,
    lots: [
      { id: "a", closureDay: 6, daysLate: 0, onTimeShare: 1 },
      { id: "b", closureDay: 7, daysLate: 1, onTimeShare: 0 },
    ],
    units: [{ unit: "U", closureDay: 7, daysLate: 1, onTimeShare: 0.5 }],
    unitsDue: 1,
    unitsOnTime: 0,
    voyages: [
      { departDay: 3, arrivalDay: 5, returnDay: 7, readyDay: 10 },
      { departDay: 3, arrivalDay: 7, returnDay: 9, readyDay: 13 },
    ],
  });
  expect(check.ports[2]).toMatchObject({ port: "Y", cargoLoaded: 0, cargoReceived: 2000, anchorDays: 1 });
  expect(check.berthUse.map(({ used }) => used)).toEqual([2, 2, 0, 0, 1, 1, 1, 1]);
});

test("a large plan has the measures that a separate simulator gives", () => {
  expect(checkPlan(large, largePlan)).toMatchObject({
    objective: expect.closeTo(38.530983, 5),
    meanArrivalDay: expect.closeTo(40.647443, 5),
    meanDaysLate: expect.closeTo(0.099944, 5),
    onTimeShare: expect.closeTo(0.96752, 5),
    closureDay: 70,
  });
});

test("a scenario with a due day has lateness, and no ports", () => {
  // B's 2,000 arrive on day 8, two days late.
  const check = checkPlan(tiny({ dueDay: 6 }), A_THEN_B);
  expect(check).toMatchObject({ objective: (5 + 2 * 28) / 3, meanDaysLate: 4 / 3, unitsOnTime: 0 });
  expect(check.ports).toBeUndefined();
});

const shallow = (maxDraft) => ({
  ports: fourPorts().ports.map((port) => (port.name === "Y" ? { ...port, maxDraft } : port)),
  ships: [vessel("A", { draft: 30, emptyDraft: 20 }), vessel("B")],
});

test.each([
  [["berth-limit 1 Y"], [FIRST, { ...SECOND, arrivalDay: undefined }]],
  [["too-soon 1 Y"], [{ ...FIRST, arrivalDay: 4 }, SECOND]],
  [["unknown-port 1000 X"], [{ ...FIRST, to: "X" }, SECOND]],
  [
    ["unknown-lot 1000 x", "requirement 1000 a"],
    [sailing("A", "PY", 1, 2, { x: 1000 }), SECOND],
  ],
  [["wrong-port 1000 P b"], [FIRST, sailing("B", "PY", 3, 2, { b: 1000 })]],
  [["cargo-not-ready 2 a"], BOTH_TO_Y.sailings, { cargo: [{ ...a, readyDay: 3 }, b] }],
  [["draft 200 Y"], BOTH_TO_Y.sailings, shallow(28)],
  [["draft 1000 Y"], BOTH_TO_Y.sailings, shallow(20)],
  [["not-available 4"], BOTH_TO_Y.sailings, { ships: [vessel("A", { startPort: "Z" }), vessel("B")] }],
  [["requirement 2 a"], [sailing("A", "PY", 1, 2, { a: 998 }), SECOND]],
  [[], [sailing("A", "PY", 1, 2, { a: 999 }), SECOND]],
  // From Y on day 7, Q is 3 days away, and then A turns around.
  [["ship-busy 1"], [FIRST, sailing("A", "QY", 10, 2, { b: 1000 })]],
  [[], [FIRST, sailing("A", "QY", 11, 2, { b: 1000 })]],
  // Y's one berth serves both loading and unloading.
  [
    ["berth-limit 1 Y"],
    [FIRST, sailing("B", "YP", 6, 2, { b: 1000 })],
    { cargo: [a, lot("b", "Y", "P", 1000)] },
  ],
])("finds %j", (expected, sailings, changes = {}) => {
  expect(faults(sailings, changes)).toEqual(expected);
});

test("a load is full once it reaches what the draft allows", () => {
  const scenario = fourPorts({ ...shallow(25), cargo: [{ ...a, amount: 500 }] });
  const plan = { sailings: [sailing("A", "PY", 1, 1, { a: 500 })] };
  expect(checkPlan(scenario, plan)).toMatchObject({ feasible: true, lightShare: 0 });
});

test("a blank port is the lot's only one, and is never guessed", () => {
  expect(faults([{ ...FIRST, from: undefined }, SECOND])).toEqual([]);
  expect(() => faults([{ ...FIRST, to: undefined }])).toThrow(/sailing 1: to must name a port/);
  expect(() => faults([{ ...FIRST, manifest: undefined }])).toThrow(/manifest must list/);
});

describe("under a what-if", () => {
  test.each([
    [["berth-limit 1 P"], { type: "berths", port: "P", count: 0 }],
    [[], { type: "berths", port: "P", count: 0, fromDay: 2 }],
    [[], { type: "berths", port: "P", count: 0, probability: 0.9 }],
    [["not-available 3"], { type: "lateShip", ship: "A", days: 3 }],
    [["withdrawn 1000"], { type: "withdraw", ship: "A" }],
    [["cargo-not-ready 4 b"], { type: "lateCargo", lot: "b", days: 4 }],
    [["too-soon 1 Y"], { type: "reroute", port: "Q", extraDays: 2 }],
    [["berth-limit 1 Y"], { type: "slowdown", activity: "unload", factor: 2, forDays: 5 }],
  ])("finds %j under %j", (expected, event) => {
    expect(faults(BOTH_TO_Y.sailings, {}, [event])).toEqual(expected);
  });

  test("ships without arrival days queue for theater berths, unless those never open", () => {
    const under = (timing) =>
      checkPlan(tiny(), A_THEN_B, { events: [{ type: "theaterBerths", count: 0, ...timing }] });
    expect(under({ toDay: 6 })).toMatchObject({ feasible: true, meanArrivalDay: (7 + 2 * 8) / 3 });
    expect(brief(under({ fromDay: 7 }))).toEqual(["berth-limit 1"]);
  });
});
