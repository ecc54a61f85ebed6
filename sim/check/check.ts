import type { Plan, Sailing } from "../../src/model/plan.js";
import { berthCalendar, type Scenario, type Ship } from "../../src/model/scenario.js";
import type { Loading, PlanCheck, Voyage } from "./types.js";
import { HORIZON, UNLIMITED } from "../engine/disruptions.js";
import { validPlan } from "./valid-plan.js";
import { berthViolations, busyViolations, requirementViolations, sailingViolations } from "./violations.js";
import { replayVoyages } from "../engine/voyages.js";

/** Replays a plan as written, and lists every rule that it breaks. */
export function checkPlan(scenario: Scenario, plan: Plan): PlanCheck {
  const { sailings } = validPlan(plan);
  const fleet = new Map(scenario.ships.map((ship) => [ship.id, ship]));
  const voyages = replayAsWritten(scenario, sailings);
  const berthUse = berthUseOf(scenario, voyages);
  const cargo = sum(sailings, (sailing) => sailing.cargo);

  const violations = [
    ...sailings.flatMap((sailing) => [...sailingViolations(scenario, sailing, fleet.get(sailing.ship))]),
    ...busyViolations(voyages),
    ...berthViolations(voyages, berthUse),
  ].sort((a, b) => (a.day ?? 0) - (b.day ?? 0));
  violations.push(...requirementViolations(scenario.requirement, cargo));

  const feasible = violations.length === 0;
  const deliveries = deliveriesOf(voyages);
  const cargoDays = sum(voyages, (voyage) => voyage.arrivalDay * voyage.cargo);
  return {
    feasible,
    violations,
    meanArrivalDay: feasible ? cargoDays / scenario.requirement : null,
    closureDay: feasible ? deliveries[deliveries.length - 1].day : null,
    sailingCount: sailings.length,
    lightShare: loadingOf(voyages).lightShare ?? 0,
    cargo,
    voyages,
    deliveries,
    berthUse,
    ...loadingByShipAndType(scenario.ships, voyages),
  };
}

/**
 * Each sailing gets a stand-in for its ship, and a berth of its own. So nothing waits, and one fault
 * neither hides nor causes another.
 */
function replayAsWritten(scenario: Scenario, sailings: readonly Sailing[]): Voyage[] {
  const possible = sailings.filter((sailing) => sailing.berthDay >= 1 && sailing.loadDays >= 1);
  const byShip = groupBy(possible, (sailing) => sailing.ship);
  const pairs = scenario.ships.flatMap((ship) =>
    (byShip.get(ship.id) ?? []).map((sailing) => ({ ship, sailing })),
  );
  const standIns: Scenario = {
    ...scenario,
    requirement: Number.MAX_VALUE,
    berths: [{ fromDay: 1, count: UNLIMITED }],
    ships: pairs.map(({ ship }, index) => ({ ...ship, id: String(index), availableDay: 1 })),
  };
  const plan = { sailings: pairs.map(({ sailing }, index) => ({ ...sailing, ship: String(index) })) };
  return replayVoyages(standIns, plan, { horizon: 2 * HORIZON }).voyages.map((voyage) => {
    const { ship, sailing } = pairs[Number(voyage.ship)];
    return { ...voyage, ...sailing, stow: sailing.cargo / ship.capacity };
  });
}

function berthUseOf(scenario: Scenario, voyages: readonly Voyage[]): PlanCheck["berthUse"] {
  const lastDay = voyages.reduce((day, voyage) => Math.max(day, voyage.departDay - 1), 0);
  const available = berthCalendar(scenario.berths, lastDay);
  const change = new Int32Array(lastDay + 2);
  for (const { berthDay, departDay } of voyages) {
    change[berthDay]++;
    change[departDay]--;
  }
  let used = 0;
  return Array.from({ length: lastDay }, (_, index) => {
    const day = index + 1;
    used += change[day];
    return { day, used, available: available[day] };
  });
}

function deliveriesOf(voyages: readonly Voyage[]): PlanCheck["deliveries"] {
  let cumulative = 0;
  return [...groupBy(voyages, (voyage) => voyage.arrivalDay)]
    .sort(([a], [b]) => a - b)
    .map(([day, arrivals]) => ({ day, cumulative: (cumulative += sum(arrivals, (voyage) => voyage.cargo)) }));
}

function loadingByShipAndType(
  ships: readonly Ship[],
  voyages: readonly Voyage[],
): Pick<PlanCheck, "byShip" | "byType"> {
  const byShip = groupBy(voyages, (voyage) => voyage.ship);
  const voyagesOf = (ship: Ship): Voyage[] => byShip.get(ship.id) ?? [];
  return {
    byShip: ships.map((ship) => ({ ship: ship.id, type: ship.type, ...loadingOf(voyagesOf(ship)) })),
    byType: [...groupBy(ships, (ship) => ship.type)].map(([type, ofType]) => ({
      type,
      ...loadingOf(ofType.flatMap(voyagesOf)),
    })),
  };
}

function loadingOf(voyages: readonly Voyage[]): Loading {
  const sailingCount = voyages.length;
  const lightCount = voyages.filter((voyage) => voyage.light).length;
  return {
    sailingCount,
    lightCount,
    lightShare: sailingCount > 0 ? lightCount / sailingCount : null,
    meanStow: sailingCount > 0 ? sum(voyages, (voyage) => voyage.stow) / sailingCount : null,
    cargo: sum(voyages, (voyage) => voyage.cargo),
  };
}

function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
