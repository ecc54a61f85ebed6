/** A problem as the optimizer sees it: a network of ports and days, and the rules by which a ship moves on it. */
import type { InstanceLot } from "../../src/model/instance.js";

/** Lots that differ only in id, unit and amount, solved as one. Its importance is relative to the mean. */
export interface Commodity extends Omit<InstanceLot, "id" | "from" | "to"> {
  /** Positions among the scenario's lots. */
  lots: number[];
  lanes: number[];
  /** The last day on which a ship may berth for it. Infinity if only the limit on a plan's length could leave it behind. */
  lastDay: number;
  /** Days added once to the cost of a unit that is late at all. */
  lateCharge: number;
}

/** A loading port and a receiving port between which some cargo may move. */
export interface Lane {
  from: number;
  to: number;
  /** In order of ready day. */
  commodities: number[];
  /** No ship berths for it before its first cargo is ready, and none takes fewer days from berthing to arrival. */
  firstDay: number;
  fewestDays: number;
}

/** One way for a ship to make a sailing: a lane, its days on berth at each end, and the cargo that it can then hold. */
export interface Service {
  lane: number;
  from: number;
  to: number;
  loadDays: number;
  /** Without detours. */
  seaDays: number;
  load: number;
}

/** What ships share that can make the same sailings, wherever and whenever they start. */
export interface Hull {
  /** By lane, and on a lane shortest first. */
  services: Service[];
  loadingPorts: number[];
  receivingPorts: number[];
  legDays: number[][];
  longestLoad: number;
  /** The first day on which any of its ships is available, and the last on which they may berth. */
  firstDay: number;
  lastDay: number;
  /** The fewest days from berthing to arrival. */
  shortestWay: number;
}

/** Ships that are interchangeable in every plan. */
export interface ShipClass {
  /** Positions in the fleet. */
  ships: number[];
  hull: Hull;
  firstDay: number;
  startPort: number | undefined;
}

/** Cargo is in units of the fleet's mean full load, so that figures stay near 1. */
export interface Network {
  classes: ShipClass[];
  /** The classes again, grouped by hull. */
  sisters: ShipClass[][];
  /** By position in the fleet. */
  classOf: ShipClass[];
  commodities: Commodity[];
  lanes: Lane[];
  /** Square feet a unit. */
  unit: number;
  /** All the cargo. A cost divided by this is the objective. */
  requirement: number;
  /** Less cargo than this is rounding error. */
  cargoEpsilon: number;
  lateWeight: number;
  /** Infinity when the number of sailings is free. */
  maxSailings: number;
  /** The last day on which any ship may berth, and the last on which any arrives. */
  lastDay: number;
  lastArrival: number;
  /** A table of berth-days has its entry at port × `days` + day. It reaches past the end of any sailing. */
  days: number;
  berths: Int32Array;
  limitedPorts: number[];
  /** The days added to a leg that starts on a day: on every leg, and by berth-day on the legs to or from a port. */
  detours: { anywhere: Int32Array; atPort: Int32Array } | undefined;
  /** What a unit that never arrives adds: Infinity, unless the aim is only to move as much as possible. */
  shortfallCost: number;
  /**
   * Present for a scenario with a `requirement`: the cost of its one lot by arrival day. Its ships load at port 0 and
   * never wait at anchor. The innermost loops have a shortcut for it.
   */
  singleLot: Float64Array | undefined;
}

/** Larger than any day, and still a small integer to the JavaScript engine. */
export const NEVER = 2 ** 29;

/** Whether the aim is only to move as much as possible, however late. */
export function seeksMostCargo(network: Network): boolean {
  return network.shortfallCost < Infinity;
}

/** The days of a leg that starts on `day`. Without a route they reach past any horizon. */
export function legDays(network: Network, hull: Hull, from: number, to: number, day: number): number {
  const { detours, days } = network;
  const direct = hull.legDays[from][to];
  if (!detours || from === to) return direct;
  return direct + detours.anywhere[day] + detours.atPort[from * days + day] + detours.atPort[to * days + day];
}

export function earliestArrival(network: Network, hull: Hull, service: Service, berthDay: number): number {
  const departure = berthDay + service.loadDays;
  if (!network.detours) return departure + service.seaDays;
  return departure + legDays(network, hull, service.from, service.to, departure);
}

/** The first day on which a ship that ends unloading at `from` before `day` can berth at `to`, after a day of turnaround. */
export function readyDay(network: Network, hull: Hull, from: number, to: number, day: number): number {
  return day + legDays(network, hull, from, to, day) + 1;
}

/** Whether waiting at anchor off a port is allowed and can pay: for a berth, or to miss a detour. */
export function mayWait(network: Network, port: number): boolean {
  return !network.singleLot && (network.detours !== undefined || network.limitedPorts.includes(port));
}
