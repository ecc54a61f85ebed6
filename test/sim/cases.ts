import { readFileSync } from "node:fs";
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
