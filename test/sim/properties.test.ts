import fc from "fast-check";
import { expect, test } from "vitest";
import { checkPlan } from "../../sim/check/check.js";
import { Engine } from "../../sim/engine/engine.js";
import { replicationSeed } from "../../sim/random/streams.js";
import { trace } from "../../sim/engine/event-log.js";
import { replayVoyages } from "../../sim/engine/voyages.js";
import { berthsOn } from "../../src/model/scenario.js";
import { ILLUSTRATIVE_WHAT_IF } from "../../src/model/what-if.js";
import { disruptedCases } from "./arbitraries.js";

const variability = {
  ...ILLUSTRATIVE_WHAT_IF.variability,
  breakdown: { probability: 0.2, days: { distribution: "lognormal", mean: 3, sd: 2 } },
};

/** Runs a check on the log and the outcome of many random replications. */
function forAnyReplay(check) {
  const property = fc.property(
    disruptedCases,
    fc.constantFrom("hold", "flow"),
    fc.integer({ min: 1, max: 99 }),
    ({ scenario, plan, events }, policy, replication) => {
      const settings = { whatIf: { variability, events }, policy, seed: "s", replication };
      const engine = new Engine(scenario, plan, settings);
      // An engine is used again and again, and must carry nothing over.
      engine.run(replicationSeed("s", replication + 1));
      check({
        scenario,
        events,
        log: trace(scenario, [plan], settings),
        outcome: engine.run(replicationSeed("s", replication)),
      });
    },
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
}

const countOn = (events, type, day) =>
  events.findLast((event) => event.type === type && event.fromDay <= day && day <= (event.toDay ?? Infinity))
    ?.count;

test("cargo is conserved, and T is that of the log", () => {
  forAnyReplay(({ scenario: { requirement }, log, outcome }) => {
    const arrivals = log.filter(({ event }) => event === "arrive");
    expect(arrivals.reduce((sum, { cargo }) => sum + cargo, 0) + outcome.undelivered).toBe(requirement);
    const cargoDays = arrivals.reduce((sum, { day, cargo }) => sum + day * cargo, 0);
    expect(outcome.meanArrivalDay).toBe(outcome.undelivered > 0 ? null : cargoDays / requirement);
  });
});

test("no ship takes a berth that is not free, at home or in theater", () => {
  forAnyReplay(({ scenario, events, log }) => {
    let home = 0;
    let theater = 0;
    for (const { day, event } of log) {
      if (event === "depart") home--;
      if (event === "return") theater--;
      if (event.startsWith("berth")) {
        expect(++home).toBeLessThanOrEqual(countOn(events, "berths", day) ?? berthsOn(scenario.berths, day));
      }
      if (event === "arrive")
        expect(++theater).toBeLessThanOrEqual(countOn(events, "theaterBerths", day) ?? Infinity);
    }
  });
});

test("no ship is in two places: each goes round its cycle, and berths no more once withdrawn", () => {
  const cycle = ["ready", "berth", "depart", "reach-theater", "arrive", "return"];
  const leastDaysBefore = [2, 0, 1, 1, 0, 1];
  forAnyReplay(({ scenario, events, log }) => {
    for (const { id, availableDay } of scenario.ships) {
      const own = log.filter(({ ship, event }) => ship === id && event !== "withdraw");
      const withdrawals = events.filter(({ type, ship }) => type === "withdraw" && ship === id);
      own.forEach(({ day, event }, step) => {
        expect(event.replace("-extra", "")).toBe(cycle[step % 6]);
        expect(day).toBeGreaterThanOrEqual(
          step === 0 ? availableDay : own[step - 1].day + leastDaysBefore[step % 6],
        );
        if (step % 6 === 1) for (const { fromDay } of withdrawals) expect(day).toBeLessThan(fromDay);
      });
    }
  });
});

test("no ship waits through a day on which a home berth is free", () => {
  forAnyReplay(({ scenario, events, log }) => {
    const soFar = (prefix, last) =>
      log.filter(({ day, event }) => day <= last && event.startsWith(prefix)).length;
    for (const { day: berthDay, waitedDays } of log.filter(({ event }) => event === "berth")) {
      for (let day = berthDay - waitedDays; day < berthDay; day++) {
        const open = countOn(events, "berths", day) ?? berthsOn(scenario.berths, day);
        expect(soFar("berth", day) - soFar("depart", day)).toBeGreaterThanOrEqual(open);
      }
    }
  });
});

test("a plan that the checker passes replays exactly as planned", () => {
  let feasible = 0;
  const property = fc.property(disruptedCases, ({ scenario, plan }) => {
    const sailings = replayVoyages(scenario, plan).voyages;
    const check = checkPlan(scenario, { sailings });
    if (!check.feasible) return;
    feasible++;
    const { voyages, outcome } = replayVoyages(scenario, { sailings });
    expect(voyages).toEqual(check.voyages);
    expect(outcome).toMatchObject({ meanArrivalDay: check.meanArrivalDay, homeWaiting: 0 });
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
  expect(feasible).toBeGreaterThan(150);
});
