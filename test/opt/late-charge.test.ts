import fc from "fast-check";
import { expect, test } from "vitest";
import { optimize } from "../../opt/optimize.js";
import { parseScenario } from "../../src/io/inputs/scenario.js";

/** The orders in which a list can be put. */
const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) => ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

test("a charge for being late at all is minimized and bounded, as trying every order shows", async () => {
  // One ship takes one lot a trip, and arrives on days 3, 8, 13 and 18.
  const dueDays = fc.array(fc.integer({ min: 2, max: 18 }), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(dueDays, fc.constantFrom(0, 2), async (days, lateWeight) => {
    const scenario = parseScenario({
      lateWeight,
      ports: [{ name: "Ash", berths: 1 }, { name: "Yew" }],
      routes: [{ from: "Ash", to: "Yew", distance: 480 }],
      cargo: days.map((dueDay, lot) => ({ id: `L${lot}`, from: "Ash", to: "Yew", amount: 1000, dueDay })),
      loadCurves: { R: [1] },
      ships: [{ id: "A", type: "R", capacity: 1000, speed: 20, availableDay: 1 }],
    });
    const costOf = (dueDay, day) => day + (day > dueDay ? 100 + lateWeight * (day - dueDay) : 0);
    const totals = ordersOf(days).map((order) =>
      order.reduce((sum, dueDay, trip) => sum + costOf(dueDay, 3 + 5 * trip), 0),
    );
    const best = Math.min(...totals) / days.length;
    const { objective, lowerBound } = await optimize(scenario, "light", { lateCharge: 100, effort: 0.01 });
    expect(objective).toBeCloseTo(best, 6);
    expect(lowerBound).toBeLessThanOrEqual(best + 1e-6);
  });
  await fc.assert(property, { numRuns: 15, seed: 1 });
});
