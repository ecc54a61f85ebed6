import { InputError } from "../../src/model/errors.js";
import { LIMITS } from "../../src/model/limits.js";
import type { Strategy } from "../../src/model/plan.js";
import { berthCalendar, loadCurveOf, type Scenario, type Ship } from "../../src/model/scenario.js";
import type { Period } from "../../src/model/what-if.js";

/** Known disruptions that a scenario cannot express. */
export interface Conditions {
  /** By position in the fleet, the last day on which that ship may berth. */
  lastBerthDays?: Record<number, number>;
  /** Each lengthens the legs that start in its period. Where they overlap they add up. */
  reroutes?: (Period & { extraDays: number })[];
}

export interface Problem {
  scenario: Scenario;
  strategy: Strategy;
  minStow?: number;
  maxSailings?: number;
  conditions?: Conditions;
}

/** Ships that are interchangeable in every plan. */
export interface ShipClass {
  /** Positions in the fleet. */
  ships: number[];
  firstDay: number;
  /** The last day on which it may berth. */
  lastDay: number;
  transitDays: number;
  /** Its ways to load, shortest first: the days on berth, and the cargo then aboard. */
  loadDays: Int32Array;
  loads: Float64Array;
}

/** A problem as the optimizer sees it. Cargo is in units of the fleet's mean full load, so that figures stay near 1. */
export interface Network {
  classes: ShipClass[];
  /** By position in the fleet. */
  classOf: ShipClass[];
  /** Square feet a unit. */
  unit: number;
  requirement: number;
  /** Less cargo than this is rounding error. */
  cargoEpsilon: number;
  /** Infinity when the number of sailings is free. */
  maxSailings: number;
  /** The last day on which any ship may berth. */
  lastDay: number;
  /** Nothing but the limit on a plan's length sets `lastDay`. */
  openEnded: boolean;
  /** No sailing arrives later. */
  lastArrival: number;
  /** By day, as are the next two. They reach past the end of any sailing. */
  berths: Int32Array;
  /** The days added to a leg that starts on this day. */
  detours: Int32Array;
  /** What a unit of cargo arriving on this day adds to the objective. */
  arrivalCost: Float64Array;
  /** What a unit that never arrives adds: Infinity, unless the aim is only to move as much as possible. */
  shortfallCost: number;
}

/** Whether the aim is only to move as much as possible, however late. */
export function seeksMostCargo(network: Network): boolean {
  return network.shortfallCost < Infinity;
}

export function arrivalDay(
  network: Network,
  shipClass: ShipClass,
  berthDay: number,
  loadDays: number,
): number {
  const departure = berthDay + loadDays;
  return departure + shipClass.transitDays + network.detours[departure];
}

/** The first day a ship can berth again: after unloading, the way home and a day of turnaround. */
export function readyDay(network: Network, shipClass: ShipClass, arrival: number, loadDays: number): number {
  const homeward = arrival + loadDays;
  return homeward + shipClass.transitDays + network.detours[homeward] + 1;
}

/** The load lengths that a ship may use, each with the square feet then aboard. */
export function loadOptions(problem: Problem, ship: Ship): { days: number; load: number }[] {
  const { scenario, strategy, minStow = 0 } = problem;
  const curve = loadCurveOf(scenario, ship);
  const fullStow = curve[curve.length - 1];
  if (fullStow < minStow) {
    throw new InputError(`A least stow of ${minStow} is above the full load of "${ship.type}", ${fullStow}.`);
  }
  return curve.flatMap((stow, index) =>
    index === curve.length - 1 || (strategy === "light" && stow >= minStow && stow > 0)
      ? [{ days: index + 1, load: ship.capacity * stow }]
      : [],
  );
}

function groupShips(problem: Problem, lastDay: number, unit: number): ShipClass[] {
  const classes = new Map<string, ShipClass>();
  const rerouted = Boolean(problem.conditions?.reroutes?.length);
  return problem.scenario.ships.map((ship, position) => {
    // No sailing carries more than the requirement. A longer stay that adds no cargo can only miss a detour.
    const options = loadOptions(problem, ship)
      .map(({ days, load }) => ({ days, load: Math.min(load, problem.scenario.requirement) / unit }))
      .filter((option, index, all) => index === 0 || rerouted || option.load > all[index - 1].load);
    const ownLastDay = Math.min(lastDay, problem.conditions?.lastBerthDays?.[position] ?? Infinity);
    const key = JSON.stringify([ship.availableDay, ownLastDay, ship.transitDays, options]);
    const shipClass = classes.get(key) ?? {
      ships: [],
      firstDay: ship.availableDay,
      lastDay: ownLastDay,
      transitDays: ship.transitDays,
      loadDays: Int32Array.from(options, (option) => option.days),
      loads: Float64Array.from(options, (option) => option.load),
    };
    classes.set(key, shipClass);
    shipClass.ships.push(position);
    return shipClass;
  });
}

/** The last day on which the scenario lets a ship berth, or Infinity. */
function lastOpenDay({ berths, lastBerthDay = Infinity }: Scenario): number {
  const lastOpenStep = berths.findLastIndex((step) => step.count > 0);
  if (lastOpenStep < 0) return 0;
  return Math.min(lastBerthDay, (berths.at(lastOpenStep + 1)?.fromDay ?? Infinity) - 1);
}

export function buildNetwork(problem: Problem): Network {
  const { scenario, conditions: { reroutes = [], lastBerthDays = {} } = {} } = problem;
  const { ships, requirement } = scenario;
  const lastShipDay = Math.max(0, ...ships.map((_, position) => lastBerthDays[position] ?? Infinity));
  const lastAllowed = Math.min(lastOpenDay(scenario), lastShipDay);
  const lastDay = Math.min(lastAllowed, LIMITS.days);

  const fullLoads = ships.map((ship) =>
    Math.min(requirement, ship.capacity * Math.max(...loadCurveOf(scenario, ship))),
  );
  const unit = fullLoads.reduce((sum, load) => sum + load, 0) / ships.length || 1;
  const classOf = groupShips(problem, lastDay, unit);

  const longestDetour = reroutes.reduce((sum, reroute) => sum + reroute.extraDays, 0);
  const longestWay = Math.max(
    1,
    ...ships.map((ship) => loadCurveOf(scenario, ship).length + ship.transitDays + longestDetour),
  );
  const end = Math.max(lastDay, ...ships.map((ship) => ship.availableDay)) + 2 * longestWay + 2;
  const detours = new Int32Array(end + 1);
  for (const { fromDay, toDay = end, extraDays } of reroutes) {
    for (let day = fromDay; day <= Math.min(toDay, end); day++) detours[day] += extraDays;
  }

  return {
    classes: [...new Set(classOf)],
    classOf,
    unit,
    requirement: requirement / unit,
    cargoEpsilon: Math.min(requirement * 1e-10, 0.01) / unit,
    maxSailings: problem.maxSailings ?? Infinity,
    lastDay,
    openEnded: lastAllowed > LIMITS.days,
    lastArrival: lastDay + longestWay,
    berths: berthCalendar(scenario.berths, end).map((count) => Math.min(count, ships.length)),
    detours,
    arrivalCost: Float64Array.from(detours, (_, day) => day),
    shortfallCost: Infinity,
  };
}
