import fc from "fast-check";
import { expect, test } from "vitest";
import { optimize } from "../../opt/node/optimize.js";
import { renderReport } from "../../reports/render.js";
import { replanBottomLine } from "../../reports/text/replan.js";
import { checkPlan } from "../../sim/check/check.js";
import { firstComeFirstServed } from "../../sim/first-come-first-served.js";
import { replan } from "../../src/workflows/replan/replan.js";
import { replanWith } from "../../src/workflows/replan/replan-with.js";
import { BOTH_TO_Y, deployments, eventsFor, fourPorts, lot, sailing, vessel } from "../sim/deployments.js";

const on = (day, events) => ({ day, whatIf: { events }, gap: 0 });
const [a, b] = fourPorts().cargo;
const closed = (port, timing) => ({ type: "berths", port, count: 0, ...timing });

test("it diverts cargo to another of its ports, and names the unit that it recovers", async () => {
  // Y is closed until day 30. By Z, b arrives on day 8, its due day. a takes Z's berth after it, on day 10.
  // With b's usual importance of 3, sending a first would cost the same.
  const scenario = fourPorts({ cargo: [a, { ...b, importance: 7 }] });
  const results = await replan(scenario, BOTH_TO_Y, on(1, [closed("Y", { toDay: 29 })]));
  expect(results).toMatchObject({
    held: { objective: (30 + 250 + 7 * (32 + 240)) / 8, unitsOnTime: 0 },
    replanned: {
      objective: (10 + 50 + 7 * 8) / 8,
      unitsOnTime: 1,
      units: [{ daysLate: 5 }, { daysLate: 0 }],
    },
    objectiveRecovered: 258.5,
    unitsRecovered: ["b"],
    unitsLost: [],
    diversions: ["a", "b"].map((lot) => ({ lot, end: "to", port: "Z", cargo: 1000 })),
  });
  const { verdict, findings } = replanBottomLine(results);
  expect(verdict[0]).toBe(
    "Re-planning on day 1 gets 1 of 2 units there on time, against 0 by holding to the plan.",
  );
  expect(Object.fromEntries(findings)).toMatchObject({
    "Back on time": ["b."],
    "Late in the new plan": ["a (5 days)."],
    Diverted: ["2,000 sq ft to Z."],
  });
  expect(await renderReport(results)).toContain("2 lots with cargo diverted");
});

test("a loaded ship keeps its destination, even one that has closed for good", async () => {
  const plan = { sailings: [BOTH_TO_Y.sailings[0], sailing("B", "QY", 9, 2, { b: 1000 })] };
  expect(await replan(fourPorts(), plan, on(4, [closed("Y", { fromDay: 4 })]))).toMatchObject({
    held: { undeliveredCargo: 2000 },
    replanned: {
      undeliveredCargo: 1000,
      stranded: [{ ship: "A", to: "Y" }],
      units: [{ closureDay: null, daysLate: null }, { closureDay: 11 }],
    },
  });
});

test("an empty ship at sea keeps its destination too, and one still unloading does not", async () => {
  // A leaves Y on day 7 for Q, which is closed. It could berth at P on day 10, or from Q on day 11 + 5.
  const scenario = fourPorts({
    cargo: [a, lot("c", "P Q", "Y", 1000, { readyDay: 9 })],
    ships: [vessel("A")],
  });
  const plan = { sailings: [BOTH_TO_Y.sailings[0], sailing("A", "QY", 11, 2, { c: 1000 })] };
  const second = async (day) =>
    (await replan(scenario, plan, on(day, [closed("Q", { toDay: 40 })]))).sailings[1];
  expect(await second(7)).toMatchObject({ from: "P", berthDay: 10 });
  expect(await second(8)).toMatchObject({ from: "P", berthDay: 16 });
});

test("a receiving berth that a kept sailing will take is not free", async () => {
  // A unloads at Y on days 5 and 6. So b, which could be there on day 6, does better at Z.
  const scenario = fourPorts({
    routes: fourPorts().routes.map((route) => ({ ...route, distance: 480 })),
    cargo: [a, { ...b, readyDay: 2, dueDay: 6 }],
  });
  const plan = { sailings: [BOTH_TO_Y.sailings[0], sailing("B", "QY", 2, 2, { b: 1000 }, 7)] };
  expect((await replan(scenario, plan, on(2, []))).sailings[1]).toMatchObject({ to: "Z", arrivalDay: 6 });
});

test("where nothing beats holding, the plan offered has the days on which it then sails", async () => {
  // Both ships are at sea on day 4. Y reopens on day 10, when A takes its berth for two days.
  const events = [closed("Y", { toDay: 9 })];
  const results = await replan(fourPorts(), BOTH_TO_Y, on(4, events));
  expect(results).toMatchObject({ improved: false, sailings: [{ arrivalDay: 10 }, { arrivalDay: 12 }] });
  expect(checkPlan(fourPorts(), results, { events }).violations).toEqual([]);
});

test("on random deployments the past is kept, the offer is no worse, and it passes the check under its events", async () => {
  let improved = 0;
  const cases = deployments.chain((scenario) =>
    fc.tuple(fc.constant(scenario), eventsFor(scenario, false), fc.integer({ min: 1, max: 20 })),
  );
  const property = fc.asyncProperty(cases, async ([scenario, events, day]) => {
    const options = { day, whatIf: { events }, gap: 0.05, effort: 0.01, strategy: "light" };
    const { held, replanned, ...results } = await replanWith(
      optimize,
      scenario,
      firstComeFirstServed(scenario),
      options,
    );
    const past = ({ voyages }) =>
      voyages
        .filter(({ berthDay }) => berthDay < day)
        .map(({ ship, berthDay, to, manifest }) => [ship, berthDay, to, manifest]);
    expect(past(replanned)).toEqual(past(held));
    expect(replanned.undeliveredCargo).toBe(0);
    expect(replanned.objective).toBeLessThanOrEqual(held.objective);
    if (results.improved) improved++;
    expect(checkPlan(scenario, results, { events })).toMatchObject({
      violations: [],
      objective: expect.closeTo(replanned.objective, 8),
    });
  });
  await fc.assert(property, { seed: 14, numRuns: 30 });
  expect(improved).toBeGreaterThan(10);
});
