import { expect, test } from "vitest";
import { Replayer } from "../../../sim/replications/batch.js";
import { latenessOfBatch } from "../../../sim/analysis/lateness.js";
import { setUp } from "../../../sim/replications/setup.js";
import { simulate } from "../../../sim/node/simulate.js";
import { ILLUSTRATIVE_WHAT_IF } from "../../../src/model/what-if.js";
import { A_THEN_B, fixed, light, planOf, run11, tiny } from "../cases.js";

const near = (value) => expect.closeTo(value, 9);
const delayOf = async (scenario, plan, options) =>
  (await simulate(scenario, [plan], { replications: 10, ...options })).plans[0].delay;

test("delay is traced to its sources, ships and days", async () => {
  // Slow loading: A leaves on day 5, 2 days late; B waits through days 3 and 4, and leaves 4 days late.
  // Slow sailing costs A 2 days and B 3. B carries two thirds of the cargo.
  const variability = { loadTime: fixed(2), unloadTime: fixed(2), sailTime: fixed(2) };
  expect(await delayOf(tiny(), A_THEN_B, { whatIf: { variability } })).toEqual({
    replications: 10,
    totalDays: near(6),
    sources: [
      { source: "loadTime", days: near(10 / 3) },
      { source: "unloadTime", days: near(0) },
      { source: "sailTime", days: near(8 / 3) },
    ],
    ships: [
      { ship: "B", days: near(14 / 3) },
      { ship: "A", days: near(4 / 3) },
    ],
    berthDays: [3, 4].map((day) => ({ day, days: near(2 / 3), meanQueue: 1 })),
  });
});

test("two sources share what they cost only together", async () => {
  // On A's two-day leg, doubling costs 2 days and a detour 1. Together they cost 4.
  const whatIf = {
    variability: { sailTime: fixed(2) },
    events: [{ type: "reroute", fromDay: 1, extraDays: 1 }],
  };
  const { sources } = await delayOf(tiny({ requirement: 1000 }), planOf(["A", 1, 2, 1000]), { whatIf });
  expect(sources).toEqual([
    { source: "sailTime", days: near(2.5) },
    { source: "events", days: near(1.5) },
  ]);
});

test("flowing through a plan with slack is a gain", async () => {
  const slack = planOf(["A", 4, 2, 1000], ["B", 6, 2, 2000]);
  expect(await delayOf(tiny(), slack, { whatIf: {}, policy: "flow" })).toMatchObject({
    sources: [{ source: "policy", days: near(-3) }],
    ships: [],
  });
});

test("a withdrawn ship answers for the cargo that it left", async () => {
  // B's cargo was due on day 8. A brings it on days 14 and 23.
  const whatIf = { events: [{ type: "withdraw", ship: "B", fromDay: 1 }] };
  expect((await delayOf(tiny(), A_THEN_B, { whatIf })).ships).toEqual([
    { ship: "B", days: near((6 + 15) / 3) },
  ]);
});

test("the sources add up to the delay of all replications, and one that changes nothing gets none", async () => {
  const whatIf = {
    variability: { sailTime: ILLUSTRATIVE_WHAT_IF.variability.sailTime, unloadTime: fixed(1) },
  };
  const [{ delay, meanArrivalDay }] = (await simulate(run11, [light], { whatIf, replications: 600 })).plans;
  expect(delay.replications).toBe(500);
  expect(delay.sources).toEqual([
    { source: "unloadTime", days: near(0) },
    { source: "sailTime", days: expect.closeTo(meanArrivalDay.mean - 48.710041, 6) },
  ]);
});

test.each(["hold", "flow"])("under %s the ships' figures add up to the delay", async (policy) => {
  const whatIf = { ...ILLUSTRATIVE_WHAT_IF, events: [{ type: "withdraw", ship: "45", fromDay: 20 }] };
  const { totalDays } = await delayOf(run11, light, { whatIf, policy });
  const replayer = new Replayer(setUp(run11, [light], { whatIf, policy }));
  const { shipCargoDays } = latenessOfBatch(replayer, { plan: 0, first: 1, count: 10 });
  expect(shipCargoDays.reduce((sum, each) => sum + each) / 10 / run11.requirement).toBeCloseTo(totalDays, 9);
});
