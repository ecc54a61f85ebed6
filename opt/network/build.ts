import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import { instanceOf, type Instance, type InstancePort } from "../../src/model/instance.js";
import { LIMITS } from "../../src/model/limits.js";
import { berthCalendar } from "../../src/model/scenario.js";
import type { Period } from "../../src/model/what-if.js";
import { costByDay, groupLots } from "../cargo/commodities.js";
import { groupShips, type LoadRules } from "./fleet.js";
import { NEVER, type Hull, type Network, type ShipClass } from "./network.js";

/** Known disruptions that a scenario cannot express. */
export interface Conditions {
  /** By position in the fleet, the last day on which that ship may berth. */
  lastBerthDays?: Record<number, number>;
  /** Each lengthens the legs that start in its period: all, or those to or from its `port`. Where they overlap they add up. */
  reroutes?: (Period & { extraDays: number; port?: string })[];
}

export interface Problem extends LoadRules {
  scenario: AnyScenario;
  maxSailings?: number;
  /** The last day on which cargo may arrive. */
  closeBy?: number;
  lateCharge?: number;
  conditions?: Conditions;
}

type Reroutes = NonNullable<Conditions["reroutes"]>;

/** The last day on which a port has a berth, or Infinity. */
export function lastOpenDay({ berths }: InstancePort): number {
  if (!berths) return Infinity;
  const lastOpenStep = berths.findLastIndex((step) => step.count > 0);
  return lastOpenStep < 0 ? 0 : (berths.at(lastOpenStep + 1)?.fromDay ?? Infinity) - 1;
}

/**
 * No best plan has a ship wait at anchor past this day, if none need arrive after `lastUnhindered`. Once a port's count
 * has changed for the last time, the whole fleet can queue through its berths.
 */
function lastWait({ ships }: Instance, port: InstancePort, lastUnhindered: number): number {
  const lastStep = port.berths?.at(-1);
  if (!lastStep) return lastUnhindered;
  if (lastStep.count === 0) return lastOpenDay(port);
  const fleetDays = ships.reduce((sum, { curve }) => sum + curve.length, 0);
  return Math.max(lastUnhindered, lastStep.fromDay) + Math.ceil(fleetDays / lastStep.count);
}

function detoursOf({ ports }: Instance, reroutes: Reroutes, days: number): Network["detours"] {
  if (reroutes.length === 0) return undefined;
  const detours = { anywhere: new Int32Array(days), atPort: new Int32Array(ports.length * days) };
  for (const { fromDay, toDay = days, extraDays, port } of reroutes) {
    const position = ports.findIndex(({ name }) => name === port);
    if (port !== undefined && position < 0) throw new Error(`the port "${port}" of a reroute is unknown.`);
    const added = port === undefined ? detours.anywhere : detours.atPort.subarray(position * days);
    for (let day = fromDay; day <= Math.min(toDay, days - 1); day++) added[day] += extraDays;
  }
  return detours;
}

export function buildNetwork(problem: Problem): Network {
  const { scenario, closeBy = Infinity, conditions: { reroutes = [], lastBerthDays = {} } = {} } = problem;
  const instance = instanceOf(scenario);
  const { ports, ships, requirement, lateWeight } = instance;
  const fullLoads = ships.map(({ capacity, curve }) => Math.min(requirement, capacity * Math.max(...curve)));
  const unit = fullLoads.reduce((sum, load) => sum + load, 0) / ships.length || 1;
  const { commodities, lanes } = groupLots(instance, unit, closeBy, problem.lateCharge ?? 0);

  const laneEnds = lanes.map(({ from, to }) => Math.min(lastOpenDay(ports[from]), lastOpenDay(ports[to])));
  const lastAllowed = Math.min(instance.lastBerthDay, closeBy, Math.max(0, ...laneEnds));
  const shipEnds = ships.map((_, position) => Math.min(lastAllowed, lastBerthDays[position] ?? Infinity));
  const lastDays = shipEnds.map((day) => Math.min(day, LIMITS.days));
  const lastDay = Math.max(0, ...lastDays);
  const classOf = groupShips(instance, {
    ...problem,
    lanes,
    unit,
    lastDays,
    isRerouted: reroutes.length > 0,
  });

  const fewestDays = lanes.map(() => NEVER);
  const laneLastDays = lanes.map(() => 0);
  let longestWay = 1;
  for (const { hull, ships: positions } of new Set(classOf)) {
    const shipsEnd = Math.max(...positions.map((position) => shipEnds[position]));
    for (const { lane, loadDays, seaDays } of hull.services) {
      fewestDays[lane] = Math.min(fewestDays[lane], loadDays + seaDays);
      longestWay = Math.max(longestWay, hull.longestLoad + seaDays);
      laneLastDays[lane] = Math.max(laneLastDays[lane], Math.min(shipsEnd, laneEnds[lane]));
    }
  }
  for (const commodity of commodities) {
    const last = commodity.lanes.reduce((latest, lane) => Math.max(latest, laneLastDays[lane]), 0);
    if (last <= LIMITS.days) commodity.lastDay = last;
  }
  longestWay += reroutes.reduce((sum, reroute) => sum + reroute.extraDays, 0);
  const unhindered = lastDay + longestWay;
  const lastWaits = lanes.map(({ to }) => lastWait(instance, ports[to], unhindered));
  const lastArrival = Math.min(closeBy, LIMITS.days + longestWay, Math.max(0, ...lastWaits));
  const days =
    Math.max(unhindered, lastArrival, ...ships.map((ship) => ship.availableDay)) + 2 * longestWay + 3;

  const berths = new Int32Array(ports.length * days).fill(ships.length);
  const limitedPorts = ports.flatMap((port, position) => (port.berths ? [position] : []));
  for (const port of limitedPorts) {
    const calendar = berthCalendar(ports[port].berths ?? [], days - 1);
    berths.set(
      calendar.map((count) => Math.min(count, ships.length)),
      port * days,
    );
  }

  const classes = [...new Set(classOf)];
  const sisters = new Map<Hull, ShipClass[]>();
  for (const shipClass of classes) {
    if (!sisters.get(shipClass.hull)?.push(shipClass)) sisters.set(shipClass.hull, [shipClass]);
  }

  return {
    classes,
    sisters: [...sisters.values()],
    classOf,
    commodities,
    lanes: lanes.map(({ from, to, commodities: carried }, lane) => ({
      from,
      to,
      commodities: carried,
      firstDay: commodities[carried[0]].readyDay,
      fewestDays: fewestDays[lane],
    })),
    unit,
    requirement: requirement / unit,
    cargoEpsilon: Math.min(requirement * 1e-10, 0.01) / unit,
    lateWeight,
    maxSailings: problem.maxSailings ?? Infinity,
    lastDay,
    lastArrival,
    days,
    berths,
    limitedPorts,
    detours: detoursOf(instance, reroutes, days),
    shortfallCost: Infinity,
    singleLot: isDeployment(scenario) ? undefined : costByDay(commodities[0], lateWeight, days),
  };
}
