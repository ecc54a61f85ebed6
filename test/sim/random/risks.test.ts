import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { trace } from "../../../sim/engine/event-log.js";
import { simulate } from "../../../sim/simulate.js";
import { isRandom } from "../../../src/model/risks.js";
import { fixture } from "../../support/cli.js";
import { A_THEN_B, expectAgreement, fixed, full, light, logOf, planOf, run11, ship, tiny } from "../cases.js";

const uniform = (min, max) => ({ distribution: "uniform", min, max });
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
/** A alone: it loads on days 1 and 2, sails for two days, and arrives on day 5. */
const [alone, once] = [tiny({ requirement: 1000, ships: [ship("A", 1000, 2)] }), planOf(["A", 1, 2, 1000])];
const outcomeOf = async (whatIf, options = {}) =>
  (await simulate(alone, [once], { whatIf, delay: false, ...options })).plans[0];
const drawn = (events, replication, scenario = tiny()) =>
  trace(scenario, [A_THEN_B], { whatIf: { events }, replication }).filter(({ risk }) => risk);

test.each(JSON.parse(readFileSync(fixture("replay/risks.json"), "utf8")))(
  "run 11 agrees with a separate simulator: $name",
  async ({ whatIf, replications: theirs, expected }) => {
    const replications = Math.min(theirs, 600);
    const { plans } = await simulate(run11, [light, full], { whatIf, replications, delay: false });
    for (const plan of plans) expectAgreement(plan, expected[plan.name], replications, theirs);
  },
);

describe("a slowdown", () => {
  const slow = (activity, factor, scope = {}) => ({ type: "slowdown", activity, factor, ...scope });

  test.each([
    [[slow("load", 2)], 7],
    [[slow("lightLoad", 2)], 5],
    [[slow("sail", 3)], 9],
    [[slow("sail", 3, { fromDay: 4 })], 5],
    [[slow("sail", 3, { fromDay: 2, forDays: 2 })], 9],
    [[slow("sail", 3, { fromDay: 1, forDays: 2 })], 5],
    [[slow("load", 1.25), slow("load", 1.6)], 7],
    [[slow("load", 0)], 4],
  ])("%j brings the cargo on day %i", async (events, day) => {
    expect((await outcomeOf({ events }, { replications: 50 })).closureCounts).toEqual([{ day, count: 50 }]);
  });

  test("multiplies the variability, and the product is made whole once", async () => {
    const whatIf = { variability: { loadTime: fixed(1.25) }, events: [slow("load", 1.6)] };
    expect((await outcomeOf(whatIf)).closureCounts).toEqual([{ day: 7, count: 2000 }]);
  });

  test("by a fraction is random: 2.4 days are 3 days two times in five", async () => {
    const whatIf = { events: [slow("load", 1.2)] };
    expect(isRandom(whatIf)).toBe(true);
    const { closureDay } = await outcomeOf(whatIf);
    expect(closureDay).toMatchObject({ min: 5, max: 6 });
    expect(Math.abs(closureDay.mean - 5.4)).toBeLessThan(4 * Math.sqrt(0.24 / 2000));
  });
});

describe("a risk's draws", () => {
  const storm = {
    name: "Storm",
    probability: 0.5,
    type: "berths",
    count: 0,
    fromDay: uniform(1, 50),
    forDays: 3,
  };
  const strike = { name: "Strike", probability: 0.5, type: "reroute", extraDays: uniform(0, 50) };
  const ofStorm = (events) =>
    upTo(20).map((each) => drawn(events, each).find(({ risk }) => risk === "Storm").drawn);

  test("depend on its name, and not on the risks beside it", () => {
    expect(ofStorm([strike, storm])).toEqual(ofStorm([storm]));
    expect(new Set(ofStorm([storm])).size).toBeGreaterThan(5);
    const pairs = upTo(40).map((each) => String(drawn([storm, strike], each).map(({ event }) => event)));
    expect(new Set(pairs).size).toBe(4);
  });

  test("give its events the same luck and, where they state the same days, the same days", () => {
    const events = [storm, { ...storm, type: "theaterBerths" }];
    const logs = upTo(20).map((each) => drawn(events, each).map((line) => line.drawn.replace(/^\w+: /, "")));
    for (const lines of logs)
      expect(lines).toEqual(lines.length === 1 ? ["did not happen"] : [lines[0], lines[0]]);
    expect(new Set(logs.map(({ length }) => length))).toEqual(new Set([1, 2]));
  });

  test.each(["hold", "flow"])("are in the log, and are what the ships meet under %s", (policy) => {
    const whatIf = { events: [{ name: "Fog", type: "berths", count: 0, forDays: uniform(3, 40) }] };
    for (const replication of upTo(5)) {
      const [{ drawn }] = trace(alone, [once], { whatIf, policy, replication });
      const toDay = Number(/^berths: count 0, fromDay 1, toDay (\d+)$/.exec(drawn)[1]);
      expect(logOf(alone, once, { whatIf, policy, replication }, ["berth"])).toEqual([
        `${toDay + 1} A berth`,
      ]);
    }
  });

  test("hit each ship of the type with the share as its chance", () => {
    const ships = upTo(400).map((id) => ({
      ...ship(String(id), 1000, 2),
      type: id > 300 ? "Other" : "RO/RO",
    }));
    const scenario = tiny({ ships, loadCurves: { "RO/RO": [1], Other: [1] } });
    const whatIf = { events: [{ type: "withdraw", share: 0.3, shipType: "RO/RO" }] };
    const log = trace(scenario, [planOf()], { whatIf });
    const withdrawn = log.filter(({ event }) => event === "withdraw").map(({ ship }) => Number(ship));
    expect(Math.abs(withdrawn.length - 90)).toBeLessThan(4 * Math.sqrt(300 * 0.21));
    expect(Math.max(...withdrawn)).toBeLessThanOrEqual(300);
    expect(log[0].drawn).toBe(`withdraw: shipType RO/RO, share 0.3, ships hit ${withdrawn.join("; ")}`);
  });
});

describe("the ranking", () => {
  const late = (name, probability, days) => ({ name, probability, type: "lateShip", ship: "A", days });
  const rankingOf = async (whatIf, options) => (await outcomeOf(whatIf, { delay: true, ...options })).risks;

  test("gives what each risk and kind of variability adds, the costliest first", async () => {
    // The delays add up: the cargo arrives on day 5 + 2, + 4 half the time, + 30 one time in ten.
    // So by day 11 it has come in 90% of replications, and by day 7 in only 45%.
    const events = [late("Often", 0.5, 4), late("Never", 0, 99), late("Rare", 0.1, 30)];
    const [rare, ...rest] = await rankingOf(
      { variability: { loadTime: fixed(2) }, events },
      { replications: 4000 },
    );
    const [often, loading] = rest.toSorted((a, b) => a.kind.localeCompare(b.kind));
    expect(rest).toHaveLength(2);
    expect(Math.abs(rare.occurrences - 400)).toBeLessThan(4 * Math.sqrt(4000 * 0.09));
    expect(rare).toMatchObject({
      name: "Rare",
      events: [2],
      replications: 4000,
      meanDays: expect.closeTo((30 * rare.occurrences) / 4000, 9),
      meanDaysWhenItHappens: 30,
      closureDayWith: 11,
      closureDays: 0,
    });
    expect(often).toMatchObject({
      name: "Often",
      meanDaysWhenItHappens: 4,
      closureDayWithout: 7,
      closureDays: 4,
    });
    expect(loading).toMatchObject({ name: "loadTime", replications: 2000, meanDays: 2, closureDays: 2 });
  });

  test("puts a risk that strands cargo first, and gives it no mean days", async () => {
    const lost = { name: "Lost", probability: 0.3, type: "withdraw", ship: "A" };
    const [first, second] = await rankingOf({ events: [late("Late", 1, 9), lost] }, { replications: 200 });
    expect(first).toMatchObject({
      name: "Lost",
      meanDays: null,
      strandedReplications: first.occurrences,
      closureDayWith: null,
      closureDayWithout: 14,
    });
    expect(first.occurrences).toBeGreaterThan(40);
    expect(second).toMatchObject({ name: "Late", meanDays: 9, strandedReplications: 0 });
  });
});

test("the illustrative default has shared causes, each labelled, and they widen the spread", async () => {
  const simulation = await simulate(run11, [light], { replications: 200, delay: false });
  const { events } = simulation.whatIf;
  expect(events.every(({ name, source }) => name && /assumption/.test(source))).toBe(true);
  // A separate simulator gives 0.46 with independent draws alone.
  expect(simulation.plans[0].meanArrivalDay.sd).toBeGreaterThan(1.5);
});
