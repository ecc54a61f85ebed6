import { InputError } from "../../src/model/errors.js";
import { fullLoadDays, stowLimit, type Instance, type InstanceShip } from "../../src/model/instance.js";
import type { Strategy } from "../../src/model/plan.js";
import { NEVER, type Hull, type Lane, type Service, type ShipClass } from "./network.js";

export interface LoadRules {
  strategy: Strategy;
  minStow?: number;
}

/**
 * The load lengths that a ship may use, each with the square feet then aboard, where draft may `limit` its stow.
 * A full load is always among them.
 */
export function loadOptions(
  { strategy, minStow = 0 }: LoadRules,
  ship: InstanceShip,
  limit = ship.curve[ship.curve.length - 1],
): { days: number; load: number }[] {
  const fullStow = ship.curve[ship.curve.length - 1];
  if (fullStow < minStow) {
    throw new InputError(`A least stow of ${minStow} is above the full load of "${ship.type}", ${fullStow}.`);
  }
  const fullDays = fullLoadDays(ship, limit);
  return ship.curve.flatMap((stow, index) =>
    index + 1 === fullDays || (strategy === "light" && stow >= minStow && stow > 0)
      ? [{ days: index + 1, load: ship.capacity * Math.min(stow, limit) }]
      : [],
  );
}

export interface FleetRules extends LoadRules {
  /** Each lane with the square feet that may use it. */
  lanes: (Pick<Lane, "from" | "to"> & { amount: number })[];
  unit: number;
  isRerouted: boolean;
  /** By position in the fleet. */
  lastDays: number[];
}

function servicesOf({ ports }: Instance, ship: InstanceShip, rules: FleetRules): Service[] {
  return rules.lanes.flatMap(({ from, to, amount }, lane) => {
    const limit = stowLimit(ship, ports[from], ports[to]);
    const options = loadOptions(rules, ship, limit);
    if (limit === 0 || ship.legDays[from][to] === Infinity) return [];
    // No sailing carries more than there is. A longer stay that adds no cargo can only miss a detour.
    const seaDays = ship.legDays[from][to];
    return options
      .map(({ days, load }) => ({
        lane,
        from,
        to,
        loadDays: days,
        seaDays,
        load: Math.min(load, amount) / rules.unit,
      }))
      .filter(({ load }, index, all) => index === 0 || rules.isRerouted || load > all[index - 1].load);
  });
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

/** Each ship's class, by position in the fleet. */
export function groupShips(instance: Instance, rules: FleetRules): ShipClass[] {
  const legTables = new Map<number[][], { key: string; legDays: number[][] }>();
  const hullsByLegs = new Map<string, Map<string, Hull>>();
  const classesByHull = new Map<Hull, Map<string, ShipClass>>();
  return instance.ships.map((ship, position) => {
    const { capacity, curve, draft, emptyDraft, availableDay: firstDay, startPort } = ship;
    const lastDay = rules.lastDays[position];
    const { key, legDays } = cached(legTables, ship.legDays, () => ({
      key: ship.legDays.join(),
      legDays: ship.legDays.map((row) => row.map((days) => Math.min(days, NEVER / 2))),
    }));
    const hulls = cached(hullsByLegs, key, () => new Map<string, Hull>());
    const hull = cached(hulls, JSON.stringify([capacity, curve, draft, emptyDraft, lastDay]), () => {
      const services = servicesOf(instance, ship, rules);
      return {
        services,
        loadingPorts: [...new Set(services.map(({ from }) => from))],
        receivingPorts: [...new Set(services.map(({ to }) => to))],
        legDays,
        longestLoad: services.reduce((longest, { loadDays }) => Math.max(longest, loadDays), 0),
        firstDay,
        lastDay,
        shortestWay: services.reduce(
          (least, { loadDays, seaDays }) => Math.min(least, loadDays + seaDays),
          NEVER,
        ),
      };
    });
    hull.firstDay = Math.min(hull.firstDay, firstDay);
    const classes = cached(classesByHull, hull, () => new Map<string, ShipClass>());
    const shipClass = cached(classes, [firstDay, startPort].join(), () => ({
      ships: [],
      hull,
      firstDay,
      startPort,
    }));
    shipClass.ships.push(position);
    return shipClass;
  });
}
