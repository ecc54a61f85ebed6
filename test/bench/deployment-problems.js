// The deployments that the optimizer is measured on. Those that are generated are seeded.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import seedrandom from "seedrandom";
import { parseScenario } from "../../dist/src/io/inputs/scenario.js";
import { bothWays } from "./problems.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/deployments/${name}`, import.meta.url), "utf8");

export function smallDeployments() {
  return JSON.parse(fixture("small.json")).flatMap(({ scenario, objective }) =>
    bothWays(scenario.name, parseScenario(scenario)).map((each) => ({
      ...each,
      optimum: objective[each.strategy],
    })),
  );
}

export function largeDeployments() {
  return parse(fixture("best-known.csv"), { columns: true }).map(({ scenario, strategy, objective }) => ({
    label: `${scenario} ${strategy}`,
    scenario: parseScenario(JSON.parse(fixture(`${scenario}.json`))),
    strategy,
    bestKnown: Number(objective),
  }));
}

/** The search was tuned on the seeds "a" to "h", and never on these. Every other one has tight due days. */
export function heldOutDeployments(count = 6) {
  return Array.from({ length: count }, (_, index) =>
    bothWays(
      `generated ${index + 1}`,
      generatedDeployment(`held out ${index + 1}`, { sooner: index % 2 ? 10 : 0 }),
    ),
  ).flat();
}

const HULLS = [
  { type: "Small", capacity: [130, 190], speed: [17, 21], draft: 32, emptyDraft: 23 },
  { type: "Fast", capacity: [190, 210], speed: [27, 33], draft: 36, emptyDraft: 26 },
  { type: "Large", capacity: [290, 390], speed: [22, 24], draft: 35, emptyDraft: 25 },
];

/**
 * Two to four loading ports and one to three receiving ports, an ocean apart, with ships for about three voyages each.
 * `scale` multiplies ships, berths and cargo. `split` cuts each lot into so many, with days of their own.
 * `sooner` takes days off every due day.
 */
export function generatedDeployment(seed, { scale = 1, split = 1, sooner = 0 } = {}) {
  const random = seedrandom(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pick = (items) => items[between(0, items.length - 1)];
  const homes = Array.from({ length: between(2, 4) }, (_, index) => `Home ${index + 1}`);
  const theaters = Array.from({ length: between(1, 3) }, (_, index) => `Theater ${index + 1}`);
  const shipCount = between(24, 70);
  const berths = (ports) =>
    Math.max(1, Math.round((shipCount * (0.7 + 0.6 * random())) / (9 * ports.length)));
  const ports = [
    ...homes.map((name) => ({ name, berths: scale * berths(homes) })),
    ...theaters.map((name, index) => ({
      name,
      berths: scale * berths(theaters),
      ...(index > 0 && random() < 0.5 && { maxDraft: 33 }),
    })),
  ];
  const ocean = between(3000, 6000);
  const routes = homes.flatMap((from) =>
    theaters.map((to) => ({ from, to, distance: ocean + between(0, 1500) })),
  );
  const curve = (days) =>
    Array.from({ length: days }, (_, day) =>
      Number((0.65 * ((day + 1) / days) ** (0.3 + 0.4 * random())).toFixed(3)),
    ).sort();
  const loadCurves = { Small: curve(2), Fast: curve(3), Large: curve(between(3, 4)) };
  const classes = Array.from({ length: 14 }, () => {
    const hull = pick([HULLS[0], HULLS[0], HULLS[0], HULLS[1], HULLS[2]]);
    return { ...hull, capacity: 1000 * between(...hull.capacity), speed: between(...hull.speed) };
  });
  const fleet = Array.from({ length: shipCount }, () => ({ ...pick(classes), availableDay: between(4, 16) }));
  const ships = Array.from({ length: scale }, () => fleet)
    .flat()
    .map((ship, index) => ({ id: `S${index + 1}`, ...ship }));

  const lotCount = Math.round(shipCount * (0.8 + 0.9 * random()));
  const meanAmount = (shipCount * between(200, 300)) / lotCount;
  const some = (names) => (random() < 0.2 ? [...new Set([pick(names), pick(names)])] : [pick(names)]);
  const lots = Array.from({ length: lotCount }, () => {
    const readyDay = random() < 0.25 ? 1 : between(1, 40);
    return {
      from: some(homes),
      to: some(theaters),
      amount: 1000 * Math.ceil(meanAmount * (0.1 + 1.8 * random())),
      readyDay,
      dueDay: readyDay + Math.round(ocean / 450) + between(18, 42) - sooner,
      importance: random() < 0.15 ? 3 : 1,
    };
  });
  const cargo = lots.flatMap((lot, index) =>
    Array.from({ length: split }, (_, part) => ({
      ...lot,
      id: `L${index + 1}.${part + 1}`,
      amount: (scale * lot.amount) / split,
      readyDay: lot.readyDay + (part % 3),
      dueDay: lot.dueDay + (Math.floor(part / 3) % 4),
      importance: lot.importance + Math.floor(part / 12) / 100,
    })),
  );
  return parseScenario({ name: seed, ports, routes, cargo, loadCurves, ships });
}
