// What the simulator's benchmarks replay, beyond the fixtures.
const uniform = (min, max) => ({ distribution: "uniform", min, max });
const triangular = (min, mode, max) => ({ distribution: "triangular", min, mode, max });
const spell = { fromDay: uniform(5, 60), forDays: triangular(6, 8, 20) };

/** For run 11: every type of event that it can take. Two of the risks happen in every replication. */
export const TEN_RISKS = [
  { name: "Hurricane", probability: 0.2, type: "berths", count: 2, ...spell },
  { name: "Slow crews", type: "slowdown", activity: "load", factor: triangular(0.9, 1, 1.4) },
  { name: "Ships that never sail", type: "withdraw", share: uniform(0, 0.36) },
  { name: "Late activation", probability: 0.3, type: "lateShip", share: uniform(0.1, 0.5), days: 10 },
  { name: "Canal closes", probability: 0.1, type: "reroute", extraDays: uniform(2, 6), ...spell },
  { name: "Theater port damaged", probability: 0.2, type: "theaterBerths", count: 4, ...spell },
  { name: "Strike", probability: 0.3, type: "slowdown", activity: "unload", factor: 2, ...spell },
  {
    name: "Bad weather",
    probability: 0.3,
    type: "slowdown",
    activity: "sail",
    factor: triangular(1.05, 1.1, 1.3),
  },
  {
    name: "Hasty stowage",
    probability: 0.3,
    type: "slowdown",
    activity: "lightLoad",
    factor: uniform(1, 1.5),
  },
  {
    name: "Engine fault",
    probability: 0.1,
    type: "slowdown",
    activity: "sail",
    shipType: "LMSR",
    factor: 1.2,
  },
];

/** Five of each, with a fifth of the chance. */
export const FIFTY_RISKS = [1, 2, 3, 4, 5].flatMap((copy) =>
  TEN_RISKS.map(({ name, probability = 1, ...event }) => ({
    name: `${name} ${copy}`,
    probability: probability / 5,
    ...event,
  })),
);

/** Ten copies of every ship and sailing, with ten times the berths and the cargo. Each copy has its own draws. */
export function tenfold({ scenario, plan }) {
  const copies = (items, key) =>
    Array.from({ length: 10 }, (_, copy) =>
      items.map((item) => ({ ...item, [key]: `${item[key]}/${copy}` })),
    ).flat();
  const berths = scenario.berths.map((step) => ({ ...step, count: 10 * step.count }));
  return {
    scenario: {
      ...scenario,
      requirement: 10 * scenario.requirement,
      berths,
      ships: copies(scenario.ships, "id"),
    },
    plan: { sailings: copies(plan.sailings, "ship") },
  };
}

/** Each lot in so many equal parts, which are one unit and sail together. */
export function inSmallLots({ scenario, plan }, parts) {
  const partsOf = (id) => Array.from({ length: parts }, (_, part) => `${id}/${part}`);
  const cargo = scenario.cargo.flatMap((lot) =>
    partsOf(lot.id).map((id) => ({ ...lot, id, unit: lot.id, amount: lot.amount / parts })),
  );
  const sailings = plan.sailings.map((sailing) => ({
    ...sailing,
    manifest: sailing.manifest.flatMap((entry) =>
      partsOf(entry.lot).map((lot) => ({ lot, cargo: entry.cargo / parts })),
    ),
  }));
  return { scenario: { ...scenario, cargo }, plan: { sailings } };
}
