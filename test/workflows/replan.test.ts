import fc from "fast-check";
import { expect, test } from "vitest";
import { checkPlan } from "../../sim/check/check.js";
import { simulate } from "../../sim/node/simulate.js";
import { replan } from "../../src/workflows/replan/replan.js";
import { disruptedCases } from "../sim/arbitraries.js";
import { A_THEN_B, EXPECTED, fixed, light, planOf, run11, ship, tiny } from "../sim/cases.js";

const near = (value) => expect.closeTo(value, 9);
const on = (day, events, options = {}) => ({ day, whatIf: { events }, gap: 0, ...options });

test("the cargo of a late ship goes to one that is there", async () => {
  // Held to, B berths on day 33 and arrives on day 38. A is back on days 10 and 19, and arrives on days 14 and 23.
  const results = await replan(tiny(), A_THEN_B, on(2, [{ type: "lateShip", ship: "B", days: 32 }]));
  expect(results).toMatchObject({
    strategy: "full",
    state: { keptSailings: 1, cargoLeft: 2000, shipsAway: 0, berthsInUse: 1 },
    planned: { meanArrivalDay: 7 },
    held: { meanArrivalDay: (5 + 2 * 38) / 3 },
    replanned: { meanArrivalDay: (5 + 14 + 23) / 3, closureDay: 23 },
    improved: true,
    daysRecovered: near(13),
    unmodelled: [],
    warnings: [],
    ...planOf(["A", 1, 2, 1000], ["A", 10, 2, 1000], ["A", 19, 2, 1000]),
  });
});

test("a berth in use is not free, and a sailing planned for the day itself is not kept", async () => {
  const plan = planOf(["A", 1, 2, 1000], ["B", 9, 2, 2000]);
  expect((await replan(tiny(), plan, on(2, []))).sailings).toEqual(A_THEN_B.sailings);
  expect((await replan(tiny(), plan, on(1, []))).sailings).toEqual(
    planOf(["B", 1, 2, 2000], ["A", 3, 2, 1000]).sailings,
  );
});

test("a withdrawal still to come is planned around", async () => {
  // B must go first or not at all: it arrives on day 5, and C on day 8. Held to, C arrives on days 6 and 17.
  const scenario = tiny({ ships: [ship("C", 2000, 3), ship("B", 1000, 2)] });
  const plan = planOf(["C", 1, 2, 2000], ["B", 3, 2, 1000]);
  expect(await replan(scenario, plan, on(1, [{ type: "withdraw", ship: "B", fromDay: 2 }]))).toMatchObject({
    daysRecovered: near((2 * 6 + 17 - 5 - 2 * 8) / 3),
    ...planOf(["B", 1, 2, 1000], ["C", 3, 2, 2000]),
  });
});

test("a ship waits out a detour when that is sooner", async () => {
  const events = [{ type: "reroute", fromDay: 1, toDay: 4, extraDays: 10 }];
  const scenario = tiny({ requirement: 1000, ships: [ship("A", 1000, 2)] });
  expect(await replan(scenario, planOf(["A", 1, 2, 1000]), on(1, events))).toMatchObject({
    held: { meanArrivalDay: 15 },
    replanned: { meanArrivalDay: 7 },
  });
});

test("the new sailings keep to the strategy and the least stow", async () => {
  const loadDays = async (options) =>
    (await replan(tiny({ requirement: 600 }), planOf(["A", 5, 2, 600]), on(1, [], options))).sailings[0]
      .loadDays;
  expect(await loadDays({})).toBe(2);
  expect(await loadDays({ strategy: "light" })).toBe(1);
  expect(await loadDays({ strategy: "light", minStow: 0.7 })).toBe(2);
});

test("the old plan stands when nothing beats it, or nothing is left to plan", async () => {
  for (const day of [2, 50]) {
    const results = await replan(tiny(), A_THEN_B, on(day, []));
    expect(results).toMatchObject({
      improved: false,
      daysRecovered: 0,
      replanned: results.held,
      ...A_THEN_B,
    });
  }
});

test("a plan one square foot over the requirement is not beaten by leaving that foot behind", async () => {
  const plan = planOf(["A", 1, 2, 1000], ["B", 3, 2, 2000]);
  expect((await replan(tiny({ requirement: 2999 }), plan, on(2, []))).improved).toBe(false);
});

test("when not all can be delivered, it delivers the most and claims no days", async () => {
  const results = await replan(tiny(), A_THEN_B, on(1, [{ type: "berths", fromDay: 3, count: 0 }]));
  expect(results).toMatchObject({
    held: { undeliveredCargo: 2000 },
    replanned: { undeliveredCargo: 1000, meanArrivalDay: null },
    improved: true,
    daysRecovered: null,
    warnings: [expect.stringContaining("leaves 1,000 sq ft undelivered")],
  });
});

test("it passes the last berth day only when it must, and says so", async () => {
  const results = await replan(
    tiny({ lastBerthDay: 5 }),
    A_THEN_B,
    on(2, [{ type: "lateShip", ship: "B", days: 32 }]),
  );
  expect(results.replanned.closureDay).toBe(23);
  expect(results.warnings).toEqual(["The plan offered has 2 sailings after the last berth day, day 5."]);
});

test("it takes certain events as known, and says what it leaves out or cannot model", async () => {
  const whatIf = {
    variability: { sailTime: fixed(3) },
    events: [
      { type: "slowdown", activity: "sail", factor: 2, fromDay: 5 },
      { name: "Storm", probability: 0.99, type: "berths", count: 0 },
      { type: "lateShip", ship: "B", days: { distribution: "uniform", min: 30, max: 40 } },
    ],
  };
  // A arrives on day 5, and B, which leaves on day 5 at half speed, on day 11.
  expect(await replan(tiny(), A_THEN_B, { day: 2, whatIf })).toMatchObject({
    held: { meanArrivalDay: (5 + 2 * 11) / 3 },
    unmodelled: [
      expect.stringContaining("cannot model a slowdown"),
      expect.stringContaining('left out these risks: "Storm", "event 3 (lateShip)".'),
      expect.stringContaining("variability is left out"),
    ],
  });
});

test("it plans around the theater's berths", async () => {
  // The one berth opens on day 9. Held to, A takes it first. Sent in B's wake, A lets twice the cargo in before it.
  const events = [
    { type: "theaterBerths", count: 1 },
    { type: "theaterBerths", count: 0, toDay: 8 },
  ];
  const plan = planOf(["A", 1, 2, 1000], ["B", 3, 2, 2000]);
  const scenario = tiny({ berths: [{ fromDay: 1, count: 2 }] });
  const results = await replan(scenario, plan, on(1, events));
  expect(results).toMatchObject({
    held: { meanArrivalDay: (9 + 2 * 11) / 3 },
    replanned: { meanArrivalDay: (2 * 9 + 11) / 3 },
    unmodelled: [],
  });
  expect(checkPlan(scenario, results, { events })).toMatchObject({ meanArrivalDay: (2 * 9 + 11) / 3 });
});

test("a remainder that would take decades is not mistaken for bad input", async () => {
  const scenario = tiny({ requirement: 1e6, ships: [ship("A", 1000, 2), ship("B", 1e6, 3)] });
  const results = await replan(
    scenario,
    planOf(["B", 1, 2, 1e6]),
    on(1, [{ type: "withdraw", ship: "B", fromDay: 1 }]),
  );
  expect(results).toMatchObject({ improved: false, held: { closureDay: 5 + 999 * 9 } });
  expect(results.warnings).toEqual([expect.stringContaining("cannot be optimized")]);
});

test("on run 11 it recovers days lost to two late ships", async () => {
  const { whatIf, expected } = EXPECTED[3];
  const { held, replanned, strategy } = await replan(run11, light, { whatIf, day: 6, gap: 0.01 });
  expect(strategy).toBe("light");
  expect(held.meanArrivalDay).toBeCloseTo(expected.light.meanArrivalDay, 6);
  expect(replanned.meanArrivalDay).toBeLessThan(expected.light.meanArrivalDay);
});

test("whatever happens, the past is kept, the offer is no worse, and it replays as promised", async () => {
  const property = fc.asyncProperty(
    disruptedCases,
    fc.integer({ min: 1, max: 25 }),
    async ({ scenario, plan, events }, day) => {
      const { held, replanned, sailings } = await replan(scenario, plan, {
        day,
        whatIf: { events },
        gap: 0.01,
      });
      const past = ({ voyages, stranded }) =>
        [...voyages, ...stranded]
          .filter(({ berthDay }) => berthDay < day)
          .map(({ ship, berthDay, loadDays, cargo }) => [ship, berthDay, loadDays, cargo].join())
          .sort();
      expect(past(replanned)).toEqual(past(held));
      expect(replanned.undeliveredCargo).toBeLessThanOrEqual(held.undeliveredCargo);
      expect(replanned.meanArrivalDay ?? Infinity).toBeLessThanOrEqual(held.meanArrivalDay ?? Infinity);

      const [again] = (
        await simulate(scenario, [{ sailings }], { whatIf: { events }, replications: 1, delay: false })
      ).plans;
      expect(again.meanArrivalDay?.mean ?? null).toBe(replanned.meanArrivalDay);
      expect(again.undelivered.maxCargo).toBe(replanned.undeliveredCargo);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 50 });
});

test("under events that the optimizer models exactly, re-planning sooner is never worse", async () => {
  // Holding on for a few days and then re-planning is one of the plans open on the earlier day.
  const days = fc.tuple(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 12 }));
  const property = fc.asyncProperty(disruptedCases, days, async ({ scenario, plan, events }, [day, wait]) => {
    const steady = { ...scenario, berths: [{ fromDay: 1, count: scenario.berths[1].count }] };
    const exact = events.filter(({ type }) => type !== "berths" && type !== "theaterBerths");
    const from = async (day) => (await replan(steady, plan, on(day, exact, { strategy: "light" }))).replanned;
    const [sooner, later] = [await from(day), await from(day + wait)];
    expect(sooner.undeliveredCargo).toBeLessThanOrEqual(later.undeliveredCargo + 1);
    expect(sooner.meanArrivalDay ?? Infinity).toBeLessThanOrEqual((later.meanArrivalDay ?? Infinity) + 1e-6);
  });
  await fc.assert(property, { seed: 7, numRuns: 20 });
});
