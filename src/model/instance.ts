/**
 * The one model that the optimizer and the simulator read. A scenario with a `requirement` is the case of one lot and
 * two ports. Ports, lots and ships are known by their positions, and every default is filled in.
 */
import { isDeployment, requirementOf, type AnyScenario, type Deployment } from "./deployment.js";
import type { BerthStep, Scenario } from "./scenario.js";

export const DEFAULT_LATE_WEIGHT = 10;

/** The positions of the two ports of a scenario with a `requirement`. */
export const HOME = 0;
export const THEATER = 1;

export interface InstancePort {
  name: string;
  /** Undefined for no limit. */
  berths: BerthStep[] | undefined;
  maxDraft: number;
}

export interface InstanceLot {
  id: string;
  from: number[];
  to: number[];
  amount: number;
  readyDay: number;
  /** 0 when it may arrive on any day. */
  earliestDay: number;
  /** Infinity when it is never late. */
  dueDay: number;
  importance: number;
}

export interface InstanceShip {
  id: string;
  type: string;
  capacity: number;
  curve: number[];
  availableDay: number;
  startPort: number | undefined;
  /** Both are 0 for a ship that fits anywhere. */
  draft: number;
  emptyDraft: number;
  /** By port of departure and then of arrival: the days at sea, or Infinity without a route. Like ships share it. */
  legDays: number[][];
}

export interface Instance {
  ports: InstancePort[];
  lots: InstanceLot[];
  ships: InstanceShip[];
  lateWeight: number;
  lastBerthDay: number;
  /** The sum of the lots' amounts. */
  requirement: number;
  /** The sum of importance × amount, by which the objective is divided. */
  totalWeight: number;
}

type Parts = Pick<Instance, "ports" | "lots" | "ships">;

/** The quotient of two decimals can be a hair above the whole number that it stands for. */
const ROUNDING = 1e-9;

/** Whole days at sea for so many nautical miles at so many knots. */
export function daysAtSea(distance: number, speed: number): number {
  return Math.max(1, Math.ceil(distance / (24 * speed) - ROUNDING));
}

function partsOfScenario({ berths, requirement, dueDay = Infinity, ships, loadCurves }: Scenario): Parts {
  const lot = { id: "requirement", from: [HOME], to: [THEATER], amount: requirement };
  return {
    ports: [
      { name: "home", berths, maxDraft: Infinity },
      { name: "theater", berths: undefined, maxDraft: Infinity },
    ],
    lots: [{ ...lot, readyDay: 1, earliestDay: 0, dueDay, importance: 1 }],
    ships: ships.map(({ id, type, capacity, availableDay, transitDays }) => ({
      id,
      type,
      capacity,
      curve: loadCurves[type],
      availableDay,
      startPort: undefined,
      draft: 0,
      emptyDraft: 0,
      legDays: [
        [0, transitDays],
        [transitDays, 0],
      ],
    })),
  };
}

function partsOfDeployment({ ports, routes, cargo, ships, loadCurves }: Deployment): Parts {
  const positions = new Map(ports.map(({ name }, position) => [name, position]));
  const portAt = (name: string): number => {
    const position = positions.get(name);
    if (position === undefined)
      throw new Error(`the port "${name}" is unknown, in a scenario taken to be valid.`);
    return position;
  };
  const distances = ports.map(() => ports.map(() => Infinity));
  for (const { from, to, distance } of routes) distances[portAt(to)][portAt(from)] = distance;
  for (const { from, to, distance } of routes) distances[portAt(from)][portAt(to)] = distance;
  const legsBySpeed = new Map(
    [...new Set(ships.map(({ speed }) => speed))].map((speed) => [
      speed,
      distances.map((row, from) => row.map((distance, to) => (from === to ? 0 : daysAtSea(distance, speed)))),
    ]),
  );
  return {
    ports: ports.map(({ name, berths, maxDraft = Infinity }) => ({ name, berths, maxDraft })),
    lots: cargo.map(({ id, from, to, amount, readyDay, earliestDay = 0, dueDay = Infinity, importance }) => ({
      id,
      from: from.map(portAt),
      to: to.map(portAt),
      amount,
      readyDay,
      earliestDay,
      dueDay,
      importance,
    })),
    ships: ships.map(
      ({ id, type, capacity, speed, availableDay, startPort, draft = 0, emptyDraft = draft }) => ({
        id,
        type,
        capacity,
        curve: loadCurves[type],
        availableDay,
        startPort: startPort === undefined ? undefined : portAt(startPort),
        draft,
        emptyDraft,
        legDays: legsBySpeed.get(speed) ?? [],
      }),
    ),
  };
}

export function instanceOf(scenario: AnyScenario): Instance {
  const parts = isDeployment(scenario) ? partsOfDeployment(scenario) : partsOfScenario(scenario);
  return {
    ...parts,
    lateWeight: scenario.lateWeight ?? DEFAULT_LATE_WEIGHT,
    lastBerthDay: scenario.lastBerthDay ?? Infinity,
    requirement: requirementOf(scenario),
    totalWeight: parts.lots.reduce((sum, { importance, amount }) => sum + importance * amount, 0),
  };
}

/** The most stow with which a ship can sail between two ports: a full load, or what the shallower one allows. */
export function stowLimit(
  { curve, draft, emptyDraft }: InstanceShip,
  from: InstancePort,
  to: InstancePort,
): number {
  const depth = Math.min(from.maxDraft, to.maxDraft);
  const fullStow = curve[curve.length - 1];
  if (depth >= draft) return fullStow;
  return depth > emptyDraft ? (fullStow * (depth - emptyDraft)) / (draft - emptyDraft) : 0;
}

/** The days that a full load takes: the whole curve or, under a lower `limit` on stow, until the curve reaches it. */
export function fullLoadDays({ curve }: InstanceShip, limit: number): number {
  if (limit >= curve[curve.length - 1]) return curve.length;
  return curve.findIndex((stow) => stow >= limit - ROUNDING) + 1;
}

/** What a square foot of a lot adds to the objective when its ship starts to unload on this day. */
export function arrivalCostOf(
  lot: Pick<InstanceLot, "earliestDay" | "dueDay" | "importance"> & { lateCharge?: number },
  lateWeight: number,
  unloadDay: number,
): number {
  const day = Math.max(unloadDay, lot.earliestDay);
  const lateness = day > lot.dueDay ? lateWeight * (day - lot.dueDay) + (lot.lateCharge ?? 0) : 0;
  return lot.importance * (day + lateness);
}
