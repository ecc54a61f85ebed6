import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { trace } from "../../sim/engine/event-log.js";
import { loadPlan } from "../../src/io/inputs/plan.js";
import { loadScenario } from "../../src/io/inputs/scenario.js";
import { fixture } from "../support/cli.js";

export const ship = (id, capacity, transitDays, availableDay = 1) => ({
  id,
  type: "RO/RO",
  capacity,
  transitDays,
  availableDay,
});

/** One berth and two ships, each 60% full after one day and full after two. A is 2 days from theater, and B 3. */
export const tiny = (changes = {}) => ({
  name: "Tiny",
  requirement: 3000,
  berths: [{ fromDay: 1, count: 1 }],
  loadCurves: { "RO/RO": [0.6, 1] },
  ships: [ship("A", 1000, 2), ship("B", 2000, 3)],
  ...changes,
});

/** Each row is ship, berth day, load days, cargo. */
export const planOf = (...rows) => ({
  sailings: rows.map(([ship, berthDay, loadDays, cargo]) => ({ ship, berthDay, loadDays, cargo })),
});

/** A loads on days 1-2 and arrives on day 5; B loads on days 3-4 and arrives on day 8. T = (5 + 2 × 8) ÷ 3 = 7. */
export const A_THEN_B = planOf(["A", 1, 2, 1000], ["B", 3, 2, 2000]);

export const fixed = (value) => ({ distribution: "fixed", value });

/** The event log in short lines, of the given kinds or of all. */
export function logOf(scenario, plan, settings = {}, kinds = undefined) {
  return trace(scenario, [plan], { whatIf: {}, ...settings })
    .filter(({ event }) => kinds?.includes(event) ?? true)
    .map(({ day, ship, event }) => `${day} ${ship} ${event}`);
}

export const run11 = await loadScenario(fixture("replay/run-11.json"));
export const light = await loadPlan(fixture("replay/light.plan.csv"));
export const full = await loadPlan(fixture("replay/full.plan.csv"));

/** From a separate simulator: six cases without chance, and then one with. */
export const EXPECTED = JSON.parse(readFileSync(fixture("replay/expected.json"), "utf8"));

/** Holds a plan's summaries to a separate simulator's: exactly for one replication, else within 4 standard errors. */
export function expectAgreement(plan, expected, ourCount, theirCount) {
  const error = 4 * Math.sqrt(1 / ourCount + 1 / theirCount);
  for (const [measure, { mean, sd }] of Object.entries(expected)) {
    expect(Math.abs(plan[measure].mean - mean), measure).toBeLessThan(1e-6 + sd * error);
    // A rare risk gives heavy tails, in which a standard deviation is about twice as uncertain as in normal ones.
    if (sd > 0) expect(Math.abs(plan[measure].sd / sd - 1), measure).toBeLessThan(error * Math.SQRT2);
  }
}
