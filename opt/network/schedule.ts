import {
  earliestArrival,
  legDays,
  mayWait,
  readyDay,
  type Network,
  type Service,
  type ShipClass,
} from "./network.js";

/** A sailing without its cargo: it loads from `day`, and unloads from `arrival`. */
export interface Call {
  service: Service;
  day: number;
  arrival: number;
}

/** One ship's calls in order. */
export type Route = readonly Call[];

/** Every ship's route, by position in the fleet. Cargo is left out, since the calls settle the best manifests. */
export type Schedule = Route[];

export function isSameCall(a: Call, b: Call): boolean {
  return (
    a.day === b.day &&
    a.arrival === b.arrival &&
    a.service.lane === b.service.lane &&
    a.service.loadDays === b.service.loadDays &&
    a.service.load === b.service.load
  );
}

/** The first day on which a ship can berth at a port, after its `previous` call or else from its start. */
export function firstBerthDay(
  network: Network,
  { hull, firstDay, startPort }: ShipClass,
  previous: Call | undefined,
  port: number,
): number {
  if (previous) {
    const { service, arrival } = previous;
    return readyDay(network, hull, service.to, port, arrival + service.loadDays);
  }
  return startPort === undefined ? firstDay : firstDay + legDays(network, hull, startPort, port, firstDay);
}

export function canFollow(
  network: Network,
  shipClass: ShipClass,
  previous: Call | undefined,
  call: Call,
): boolean {
  return firstBerthDay(network, shipClass, previous, call.service.from) <= call.day;
}

/** A sailing of some plan, which may be for another strategy or scenario. Its arrival is by default the earliest. */
export interface Outline {
  from: number;
  to: number;
  day: number;
  loadDays: number;
  arrival?: number;
}

/** The call of this network that is nearest to an outline, if the ship can make one on that day. */
export function callLike(network: Network, { hull }: ShipClass, outline: Outline): Call | undefined {
  const { from, to, day, loadDays, arrival: wanted = 0 } = outline;
  const onLane = hull.services.filter((service) => service.from === from && service.to === to);
  const service = onLane.findLast((each) => each.loadDays <= loadDays) ?? onLane.at(0);
  if (!service || day < network.lanes[service.lane].firstDay || day > hull.lastDay) return undefined;
  const arrival = Math.max(earliestArrival(network, hull, service, day), mayWait(network, to) ? wanted : 0);
  return arrival <= network.lastArrival ? { service, day, arrival } : undefined;
}

/** A schedule of a network with the same ships and ports, such as that of full loads, in the terms of this one. */
export function translate(network: Network, schedule: Schedule): Schedule {
  return schedule.map((route, ship) =>
    route.flatMap(
      ({ service, day, arrival }) =>
        callLike(network, network.classOf[ship], { ...service, day, arrival }) ?? [],
    ),
  );
}
