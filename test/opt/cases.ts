import { readFileSync } from "node:fs";
import fc from "fast-check";
import { parseScenario } from "../../src/io/inputs/scenario.js";
import { fixture } from "../support/cli.js";

/** Twelve scenarios with the exact optimum of each strategy, on which two separate MIP formulations agree. */
export const KNOWN_OPTIMA = JSON.parse(readFileSync(fixture("optimum/small.json"), "utf8")).flatMap(
  ({ scenario, meanArrivalDay }) =>
    ["light", "full"].map((strategy) => ({
      name: scenario.name,
      scenario: parseScenario(scenario),
      strategy,
      optimum: meanArrivalDay[strategy],
    })),
);

export const ship = (id, fields = {}) => ({
  id,
  type: "A",
  capacity: 100_000,
  availableDay: 1,
  transitDays: 5,
  ...fields,
});

/**
 * Two ships, one berth, and 80,000 sq ft after one day or 100,000 after two; a cycle is 11 days plus twice the load days.
 * Full loads of the 160,000: 100,000 arrives on day 8 and 60,000 on day 10, so T = 8.75.
 * Light loads: 80,000 on day 7 and 80,000 on day 8, so T = 7.5.
 */
export const pair = (fields = {}) =>
  parseScenario({
    requirement: 160_000,
    berths: 1,
    loadCurves: { A: [0.8, 1] },
    ships: [ship("a"), ship("b")],
    ...fields,
  });

const whole = (min, max) => fc.integer({ min, max });

/** Curves of any shape that never falls, flat stretches included. */
const curves = (longest) =>
  fc
    .array(whole(2, 20), { minLength: 1, maxLength: longest })
    .map((shares) => shares.sort((a, b) => a - b).map((share) => share / 20));

/** Berth counts that change by day, zero included, and a horizon or none. */
export const scenarios = ({ ships, loadDays, loads, lastBerthDay }) =>
  fc
    .record({
      requirement: whole(1, 10 * loads).map((tenths) => 10_000 * tenths),
      loadCurves: fc.record({ A: curves(loadDays), B: curves(loadDays) }),
      berths: fc.uniqueArray(fc.record({ fromDay: whole(1, 12), count: whole(0, 3) }), {
        minLength: 1,
        maxLength: 3,
        selector: (step) => step.fromDay,
      }),
      lastBerthDay,
      ships: fc
        .array(
          fc.record({
            type: fc.constantFrom("A", "B"),
            capacity: fc.constantFrom(100_000, 100_000, 137_000, 260_000),
            availableDay: whole(1, 4),
            transitDays: whole(1, 3),
          }),
          { minLength: 1, maxLength: ships },
        )
        .map((fleet) => fleet.map((fields, index) => ({ id: `s${index}`, ...fields }))),
    })
    .map((data) => parseScenario(data));

/** Twenty-six deployments with the exact optimum of each strategy, from a separate MIP. */
export const KNOWN_DEPLOYMENTS = JSON.parse(readFileSync(fixture("deployments/small.json"), "utf8")).flatMap(
  ({ scenario, objective }) =>
    ["light", "full"].map((strategy) => ({
      name: scenario.name,
      scenario: parseScenario(scenario),
      strategy,
      optimum: objective[strategy],
    })),
);
