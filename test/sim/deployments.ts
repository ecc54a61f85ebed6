/** Deployments for the simulator's tests: one to work by hand, one large, and random ones. */
import fc from "fast-check";
import { loadPlan } from "../../src/io/inputs/plan.js";
import { loadScenario } from "../../src/io/inputs/scenario.js";
import { fixture } from "../support/cli.js";

const DAY = 240;
const berths = (count) => [{ fromDay: 1, count }];

export const lot = (id, from, to, amount, more = {}) => ({
  id,
  from: from.split(" "),
  to: to.split(" "),
  amount,
  readyDay: 1,
  importance: 1,
  ...more,
});

/** It holds 600 after one day and 1,000 after two, and sails one `DAY` of distance a day. */
export const vessel = (id, more = {}) => ({
  id,
  type: "T",
  capacity: 1000,
  speed: 10,
  availableDay: 1,
  ...more,
});

/** Loading ports P and Q, and receiving ports Y and Z, with one berth each. Days at sea: P-Y 2, P-Z 4, Q-Y 3, Q-Z 5. */
export const fourPorts = (changes = {}) => ({
  name: "Four ports",
  ports: ["P", "Q", "Y", "Z"].map((name) => ({ name, berths: berths(1) })),
  routes: [
    ["P", "Y", 2],
    ["P", "Z", 4],
    ["Q", "Y", 3],
    ["Q", "Z", 5],
  ].map(([from, to, days]) => ({ from, to, distance: days * DAY })),
  cargo: [
    lot("a", "P", "Y Z", 1000, { dueDay: 5 }),
    lot("b", "Q", "Y Z", 1000, { dueDay: 8, importance: 3 }),
  ],
  loadCurves: { T: [0.6, 1] },
  ships: [vessel("A"), vessel("B")],
  ...changes,
});

/** `route` is two ports, as in "PY", and `lots` maps each to its cargo. */
export function sailing(ship, [from, to], berthDay, loadDays, lots, arrivalDay = undefined) {
  const manifest = Object.entries(lots).map(([lot, cargo]) => ({ lot, cargo }));
  const cargo = manifest.reduce((sum, entry) => sum + entry.cargo, 0);
  return { ship, from, to, berthDay, loadDays, ...(arrivalDay && { arrivalDay }), cargo, manifest };
}

/** A unloads on days 5 and 6. B is off Y on day 6, and waits at anchor until day 7. */
export const BOTH_TO_Y = {
  sailings: [sailing("A", "PY", 1, 2, { a: 1000 }), sailing("B", "QY", 1, 2, { b: 1000 }, 7)],
};

export const large = await loadScenario(fixture("deployments/large-1.json"));
export const largePlan = await loadPlan(fixture("deployments/large-1.light.plan.json"), { scenario: large });

const whole = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const some = (record, maxLength) => fc.array(fc.record(record), { minLength: 1, maxLength });
const defined = (item) => JSON.parse(JSON.stringify(item));

/** Y also loads, and P and Q have no route between them. The first ship fits anywhere. */
export const deployments = fc
  .record({
    ports: fc.array(fc.record({ berths: maybe(whole(1, 2).map(berths)), maxDraft: maybe(whole(22, 32)) }), {
      minLength: 4,
      maxLength: 4,
    }),
    cargo: some(
      {
        from: fc.subarray(["P", "Q", "Y"], { minLength: 1 }),
        to: fc.subarray(["Y", "Z"], { minLength: 1 }),
        amount: whole(1, 20).map((hundreds) => 100 * hundreds),
        readyDay: whole(1, 12),
        earliestDay: maybe(whole(1, 20)),
        dueDay: maybe(whole(12, 30)),
        importance: whole(1, 3),
        unit: maybe(fc.constantFrom("U", "V")),
      },
      5,
    ),
    ships: some(
      {
        capacity: fc.constantFrom(1000, 1500),
        speed: fc.constantFrom(10, 15),
        availableDay: whole(1, 6),
        startPort: maybe(fc.constantFrom("Y", "Z")),
      },
      4,
    ),
  })
  .map(({ ports, cargo, ships }) =>
    defined(
      fourPorts({
        ports: ports.map((port, index) => ({ name: "PQYZ"[index], ...port })),
        routes: [...fourPorts().routes, { from: "Y", to: "Z", distance: 2 * DAY }],
        cargo: cargo.map((each, index) => ({ id: `L${index}`, ...each })),
        ships: ships.map((each, index) =>
          vessel(`S${index}`, { ...each, ...(index > 0 && { draft: 32, emptyDraft: 24 }) }),
        ),
      }),
    ),
  );

/** Certain events of every type. With `lasting`, a port may close for good, and every ship be withdrawn. */
export function eventsFor({ ships, cargo }, lasting) {
  const port = fc.constantFrom(..."PQYZ");
  const timing = { fromDay: whole(1, 25), forDays: lasting ? maybe(whole(1, 12)) : whole(1, 12) };
  const idOf = (items) => fc.constantFrom(...items.map(({ id }) => id));
  const event = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
  const expendable = lasting ? ships : ships.slice(1);
  const activity = fc.constantFrom("load", "lightLoad", "sail", "unload");
  const any = fc.oneof(
    event("berths", { port, count: whole(0, 2), ...timing }),
    event("reroute", { port: maybe(port), extraDays: whole(1, 4), ...timing }),
    event("slowdown", { port: maybe(port), activity, factor: fc.constantFrom(1.5, 2), ...timing }),
    event("lateShip", { ship: idOf(ships), days: whole(1, 9) }),
    event("lateCargo", { lot: idOf(cargo), days: whole(1, 15) }),
    ...(expendable.length > 0
      ? [{ weight: 2, arbitrary: event("withdraw", { ship: idOf(expendable), fromDay: whole(1, 15) }) }]
      : []),
  );
  return fc.array(any, { maxLength: 5, size: "max" }).map(defined);
}
