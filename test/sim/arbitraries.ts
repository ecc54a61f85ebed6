import fc from "fast-check";
import { ship, tiny } from "./cases.js";

const whole = (min, max) => fc.integer({ min, max });
const period = fc
  .tuple(whole(1, 30), fc.option(whole(0, 12), { nil: undefined }))
  .map(([fromDay, length]) => (length === undefined ? { fromDay } : { fromDay, toDay: fromDay + length }));
const during = (type, fields) =>
  fc.tuple(period, fc.record(fields)).map(([days, rest]) => ({ type, ...days, ...rest }));

const scenarios = fc
  .record({
    ships: fc.array(fc.tuple(whole(1, 4), whole(1, 4), whole(1, 6)), { minLength: 1, maxLength: 5 }),
    curve: fc.constantFrom([1], [0.75, 1], [0.25, 0.875, 1]),
    counts: fc.tuple(whole(0, 3), whole(1, 3)),
    requirement: whole(1, 20),
  })
  .map(({ ships, curve, counts, requirement }) =>
    tiny({
      requirement: 1000 * requirement,
      loadCurves: { "RO/RO": curve },
      berths: [
        { fromDay: 1, count: counts[0] },
        { fromDay: 6, count: counts[1] },
      ],
      ships: ships.map(([size, transit, first], index) => ship(`s${index}`, 1000 * size, transit, first)),
    }),
  );

/** A small scenario with events of every type, and sailings that add up but need not be feasible otherwise. */
export const disruptedCases = scenarios.chain((scenario) => {
  const id = fc.constantFrom(...scenario.ships.map(({ id }) => id));
  const curve = scenario.loadCurves["RO/RO"];
  const event = fc.oneof(
    during("berths", { count: whole(0, 3) }),
    during("theaterBerths", { count: whole(0, 2) }),
    during("reroute", { extraDays: whole(0, 4) }),
    fc.record({ type: fc.constant("lateShip"), ship: id, days: whole(0, 9) }),
    fc.record({ type: fc.constant("withdraw"), ship: id, fromDay: whole(1, 30) }),
  );
  const sailing = fc
    .record({ ship: id, berthDay: whole(1, 30), loadDays: whole(1, curve.length) })
    .map((each) => ({
      ...each,
      cargo: scenario.ships.find(({ id }) => id === each.ship).capacity * curve[each.loadDays - 1],
    }));
  return fc
    .tuple(fc.array(event, { maxLength: 4 }), fc.array(sailing, { minLength: 1, maxLength: 10 }))
    .map(([events, sailings]) => ({
      scenario: { ...scenario, requirement: sailings.reduce((sum, { cargo }) => sum + cargo, 0) },
      plan: { sailings },
      events,
    }));
});
