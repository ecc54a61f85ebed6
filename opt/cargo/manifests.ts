import { arrivalCostOf } from "../../src/model/instance.js";
import { seeksMostCargo, type Network } from "../network/network.js";
import { canFollow, type Call, type Schedule } from "../network/schedule.js";
import { ROOT } from "./basis.js";
import { Transportation } from "./transportation.js";

export interface Load {
  commodity: number;
  cargo: number;
}

export interface Shipment {
  ship: number;
  call: Call;
  manifest: Load[];
}

/** A schedule with its cargo put aboard, and without the calls that carry none. */
export interface Loaded {
  schedule: Schedule;
  shipments: Shipment[];
  /** The objective; Infinity if the schedule falls short where it may not, or has too many sailings. */
  cost: number;
  /** The cargo left behind. */
  left: Load[];
  /** The last day on which a ship starts to unload. */
  closureDay: number;
}

export function totalOf(loads: readonly Load[]): number {
  return loads.reduce((sum, { cargo }) => sum + cargo, 0);
}

/** Every call with an empty manifest. The earliest arrivals come first, and on one day the largest ships, which spares sailings. */
function emptyShipments(schedule: Schedule): Shipment[] {
  return schedule
    .flatMap((route, ship) => route.map((call): Shipment => ({ ship, call, manifest: [] })))
    .sort(
      (a, b) =>
        a.call.arrival - b.call.arrival || b.call.service.load - a.call.service.load || a.ship - b.ship,
    );
}

/** A single lot is best put aboard the earliest arrivals. Returns what is left. */
function fillInOrder(network: Network, shipments: readonly Shipment[]): Load[] {
  let left = network.requirement;
  for (const { call, manifest } of shipments) {
    if (left <= network.cargoEpsilon) break;
    const cargo = Math.min(call.service.load, left);
    manifest.push({ commodity: 0, cargo });
    left -= cargo;
  }
  return left > network.cargoEpsilon ? [{ commodity: 0, cargo: left }] : [];
}

/** Solves the transportation problem with penalties so high that it moves all that can be moved. Returns what is left. */
function transportAll(network: Network, shipments: readonly Shipment[]): Load[] {
  const { commodities, lateWeight } = network;
  const lastArrival = shipments.at(-1)?.call.arrival ?? 0;
  const dearest = commodities.reduce(
    (most, commodity) => Math.max(most, arrivalCostOf(commodity, lateWeight, lastArrival)),
    1,
  );
  // Making room for one more unit moves at most one unit of each commodity, and onto each call.
  const penalty = dearest * (2 + Math.min(commodities.length, shipments.length));
  const transport = new Transportation(
    network,
    new Float64Array(commodities.length).fill(penalty),
    shipments.length,
  );
  const nodes = shipments.map(({ call }) => transport.add(call));
  transport.solve();
  const loadsOf = (node: number): Load[] => {
    const loads: Load[] = [];
    transport.forEachLoad(node, (commodity, cargo) => loads.push({ commodity, cargo }));
    return loads;
  };
  shipments.forEach((shipment, index) => (shipment.manifest = loadsOf(nodes[index])));
  return loadsOf(ROOT);
}

/**
 * A call without cargo may still be the ship's only way to be in time for its next, where a detour by other ports is
 * quicker than the direct leg. A sailing must carry something, so it takes a square foot from another.
 */
function giveToken(network: Network, empty: Shipment, shipments: readonly Shipment[]): boolean {
  const token = 1 / network.unit;
  const { service, day } = empty.call;
  const fits = ({ commodity, cargo }: Load): boolean => {
    const { lanes, readyDay } = network.commodities[commodity];
    return cargo >= 2 * token && readyDay <= day && lanes.includes(service.lane);
  };
  const source = shipments.flatMap(({ manifest }) => manifest).find(fits);
  if (!source) return false;
  source.cargo -= token;
  empty.manifest.push({ commodity: source.commodity, cargo: token });
  return true;
}

/** What shipments with their manifests come to. They are in the order of `emptyShipments`. */
function settle(network: Network, offered: readonly Shipment[], left: Load[]): Loaded {
  const { classOf, commodities, lateWeight } = network;
  const schedule = classOf.map((): Call[] => []);
  const skipped = classOf.map((): Shipment[] => []);
  let isSailable = true;
  for (const shipment of offered) {
    const { ship, call, manifest } = shipment;
    if (manifest.length === 0) {
      skipped[ship].push(shipment);
      continue;
    }
    const links = skipped[ship].splice(0);
    if (links.length > 0 && !canFollow(network, classOf[ship], schedule[ship].at(-1), call)) {
      isSailable &&= links.every((link) => giveToken(network, link, offered));
      schedule[ship].push(...links.map((link) => link.call));
    }
    schedule[ship].push(call);
  }
  const shipments = offered.filter(({ manifest }) => manifest.length > 0);
  let cost = 0;
  for (const { call, manifest } of shipments) {
    for (const { commodity, cargo } of manifest)
      cost += cargo * arrivalCostOf(commodities[commodity], lateWeight, call.arrival);
  }
  if (left.length > 0) cost = seeksMostCargo(network) ? totalOf(left) * network.shortfallCost : Infinity;
  if (!isSailable || shipments.length > network.maxSailings) cost = Infinity;
  return { schedule, shipments, cost, left, closureDay: shipments.at(-1)?.call.arrival ?? 0 };
}

/** Every call with its best manifest, which may be empty, and the cargo that finds no room. */
export function loadAll(network: Network, schedule: Schedule): { shipments: Shipment[]; left: Load[] } {
  const shipments = emptyShipments(schedule);
  return { shipments, left: (network.singleLot ? fillInOrder : transportAll)(network, shipments) };
}

export function loadSchedule(network: Network, schedule: Schedule): Loaded {
  const { shipments, left } = loadAll(network, schedule);
  return settle(network, shipments, left);
}
