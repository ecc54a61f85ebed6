// The problems that the optimizer is measured on. Those that are generated are seeded.
import seedrandom from "seedrandom";
import { loadScenario, parseScenario } from "../../dist/src/io/inputs/scenario.js";

export const bothWays = (label, scenario) =>
  ["light", "full"].map((strategy) => ({ label: `${label} ${strategy}`, scenario, strategy }));

export async function paperProblems() {
  const runs = Array.from({ length: 16 }, (_, index) => index + 1);
  const scenarios = await Promise.all(runs.map((run) => loadScenario(`paper:${run}`)));
  return runs.flatMap((run) =>
    bothWays(`run ${run}`, scenarios[run - 1]).map((problem) => ({ ...problem, run })),
  );
}

/** Run 11 with ten times the ships, all different, and run 11's own fleet with cargo for 600 days. */
export async function largeProblems() {
  const base = { ...(await loadScenario("paper:11")), lastBerthDay: undefined, notes: undefined };
  const random = seedrandom("large fleet");
  const ships = Array.from({ length: 740 }, (_, index) => {
    const ship = base.ships[index % base.ships.length];
    return {
      ...ship,
      id: String(index + 1),
      capacity: Math.round(ship.capacity * (0.8 + 0.4 * random())),
      availableDay: ship.availableDay + Math.floor(4 * random()),
      transitDays: ship.transitDays + Math.floor(3 * random()) - 1,
    };
  });
  return [
    ...bothWays("740 ships", parseScenario({ ...base, ships, berths: 60, requirement: 315e6 })),
    ...bothWays("600 days", parseScenario({ ...base, requirement: 255e6 })),
  ];
}

/** Fleets of 20 to 120 ships, with curves of 1 to 6 days in any shape, and berth counts that change, some to 0. */
export function otherProblems(count = 16, seed = "held out") {
  const random = seedrandom(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const curve = () => {
    const gains = Array.from({ length: between(1, 6) }, () => 0.1 + random());
    if (random() < 0.7) gains.sort((a, b) => b - a);
    const total = gains.reduce((sum, gain) => sum + gain);
    const full = 0.6 + 0.3 * random();
    let aboard = 0;
    return gains.map((gain) => Number((((aboard += gain) / total) * full).toFixed(3)));
  };
  return Array.from({ length: count }, (_, index) => {
    const loadCurves = { A: curve(), B: curve(), C: curve() };
    const nearest = between(3, 16);
    const ships = Array.from({ length: between(20, 120) }, (_, position) => ({
      id: `S${position + 1}`,
      type: "ABC"[between(0, 2)],
      capacity: 1000 * between(60, 400),
      availableDay: between(1, 20),
      transitDays: nearest + between(0, Math.ceil(nearest / 2)),
    }));
    const usual = Math.max(1, Math.round(((0.7 + 1.6 * random()) * ships.length) / (nearest + 6)));
    const berths = [{ fromDay: 1, count: usual }];
    for (let changes = between(0, 2), day = 1; changes > 0; changes--) {
      berths.push({ fromDay: (day += between(10, 30)), count: between(0, usual + 2) });
      berths.push({ fromDay: (day += between(2, 12)), count: usual });
    }
    const requirement = 100_000 * Math.round(ships.length * (3 + 5 * random()));
    return bothWays(`fleet ${index + 1}`, parseScenario({ requirement, berths, loadCurves, ships }));
  }).flat();
}

/** One to three berths and 12 to 24 of run 11's ships, with cargo for two to four voyages each. */
export async function fewBerthProblems(count = 12) {
  const { ships: fleet, loadCurves } = await loadScenario("paper:11");
  const random = seedrandom("few berths");
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  return Array.from({ length: count }, (_, index) => {
    const ships = Array.from({ length: between(12, 24) }, (_, position) => ({
      ...fleet[between(0, fleet.length - 1)],
      id: `S${position + 1}`,
    }));
    const requirement = 1000 * ships.length * between(250, 500);
    return bothWays(
      `few ${index + 1}`,
      parseScenario({ requirement, berths: 1 + (index % 3), loadCurves, ships }),
    );
  }).flat();
}
