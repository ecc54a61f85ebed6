import { isDeployment, reportsLots, type AnyScenario } from "../../src/model/deployment.js";
import { HOME, THEATER, type InstanceShip } from "../../src/model/instance.js";
import type { Plan } from "../../src/model/plan.js";
import { certainEvents } from "../../src/model/risks.js";
import { unitsOf } from "../../src/model/units.js";
import type { WhatIf } from "../../src/model/what-if.js";
import { measureLots, unmeasuredLots, type Arrival } from "../lots/measures.js";
import type { PortUse } from "../lots/types.js";
import { asWritten, type AsWritten } from "./as-written.js";
import { berthViolations, portDaysOf, totalBerthUse, type PortDays } from "./berth-use.js";
import type { Loading, PlanCheck, Violation, Voyage } from "./types.js";
import { validPlan } from "./valid-plan.js";
import { requireKnownNames } from "./valid-what-if.js";
import { busyViolations, requirementViolations, sailingViolations } from "./violations.js";

/** Follows a plan as written, and lists every rule that it breaks. Of a what-if, only the certain events count. */
export function checkPlan(scenario: AnyScenario, typed: Plan, whatIf: WhatIf = {}): PlanCheck {
  const plan = validPlan(scenario, typed);
  requireKnownNames(scenario, whatIf);
  const written = asWritten(scenario, plan, certainEvents(whatIf));
  const { instance } = written;
  const ports = portDaysOf(written);
  const violations = violationsOf(written, ports, isDeployment(scenario));

  const feasible = violations.length === 0;
  const voyages = written.trips.map(({ voyage }) => voyage);
  const arrivals = arrivalsOf(written);
  const deliveries = deliveriesOf(arrivals);
  const cargoDays = sum(arrivals, ({ day, cargo }) => day * cargo);
  return {
    feasible,
    violations,
    meanArrivalDay: feasible ? cargoDays / instance.requirement : null,
    closureDay: feasible ? deliveries[deliveries.length - 1].day : null,
    sailingCount: plan.sailings.length,
    lightShare: loadingOf(voyages).lightShare ?? 0,
    cargo: sum(plan.sailings, (sailing) => sailing.cargo),
    ...(reportsLots(scenario) &&
      (feasible ? measureLots(instance, unitsOf(scenario), arrivals) : unmeasuredLots(unitsOf(scenario)))),
    voyages,
    deliveries,
    ...(isDeployment(scenario) && { ports: portUseOf(written, ports, arrivals) }),
    berthUse: totalBerthUse(written, ports),
    ...loadingByShipAndType(instance.ships, voyages),
  };
}

/** By day, and then those of the lots' totals. `named` is for a deployment, whose ports and lots have names. */
function violationsOf(written: AsWritten, ports: readonly PortDays[], named: boolean): Violation[] {
  const keepsBerth = written.timeline.effects.length > 0;
  const atPorts = named
    ? written.instance.ports.flatMap(({ name: port }, position) => [
        ...berthViolations(ports[position], { doing: `at ${port}`, port, keepsBerth }),
      ])
    : berthViolations(ports[HOME], { doing: "loading", keepsBerth });
  const violations = [...sailingViolations(written), ...busyViolations(written), ...atPorts]
    .sort((a, b) => (a.day ?? 0) - (b.day ?? 0))
    .concat([...requirementViolations(written, named)]);
  // The waits for theater berths come from a replay, which follows the plan only if nothing else is wrong with it.
  if (named || violations.length > 0) return violations;
  return [...berthViolations(ports[THEATER], { doing: "unloading", keepsBerth })];
}

function arrivalsOf({ instance, trips }: AsWritten): Arrival[] {
  return trips.flatMap(({ entries, to: port, voyage: { arrivalDay } }) =>
    entries.flatMap(({ lot, cargo }) =>
      lot === undefined
        ? []
        : { lot, port, cargo, day: Math.max(arrivalDay, instance.lots[lot].earliestDay) },
    ),
  );
}

function deliveriesOf(arrivals: readonly Arrival[]): PlanCheck["deliveries"] {
  let cumulative = 0;
  return [...groupBy(arrivals, ({ day }) => day)]
    .sort(([a], [b]) => a - b)
    .map(([day, own]) => ({ day, cumulative: (cumulative += sum(own, ({ cargo }) => cargo)) }));
}

function portUseOf(
  { instance, trips }: AsWritten,
  ports: readonly PortDays[],
  arrivals: readonly Arrival[],
): PortUse[] {
  const [leaving, coming] = [groupBy(trips, ({ from }) => from), groupBy(trips, ({ to }) => to)];
  const received = groupBy(arrivals, ({ port }) => port);
  return instance.ports.map(({ name }, port) => ({
    port: name,
    cargoLoaded: sum(leaving.get(port) ?? [], ({ voyage }) => voyage.cargo),
    cargoReceived: sum(coming.get(port) ?? [], ({ voyage }) => voyage.cargo),
    anchorDays: sum(coming.get(port) ?? [], ({ voyage, reachDay }) => voyage.arrivalDay - reachDay),
    berthUse: ports[port].berthUse,
    deliveries: deliveriesOf(received.get(port) ?? []),
  }));
}

function loadingByShipAndType(
  ships: readonly InstanceShip[],
  voyages: readonly Voyage[],
): Pick<PlanCheck, "byShip" | "byType"> {
  const byShip = groupBy(voyages, (voyage) => voyage.ship);
  const voyagesOf = (ship: InstanceShip): Voyage[] => byShip.get(ship.id) ?? [];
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
