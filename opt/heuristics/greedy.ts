import { LIMITS } from "../../src/model/limits.js";
import { closingDay, routePricesOf, type Multipliers } from "../lagrangian/multipliers.js";
import { RouteSubproblem, wholeSpan } from "../lagrangian/subproblem.js";
import { earliestArrival, mayWait, type Hull, type Network } from "../network/network.js";
import { canFollow, firstBerthDay, type Call, type Schedule } from "../network/schedule.js";
import { Backlog } from "./backlog.js";
import { Occupancy } from "./occupancy.js";

/** How much a ship gains by a call with so much cargo aboard. At 0 or less it waits. */
type Appraisal = (hull: Hull, call: Call, cargo: number) => number;

/** A draft less the calls that find no berth, or that their ship can then not reach. */
export function withinBerths(
  network: Network,
  draft: Schedule,
  occupancy = new Occupancy(network),
): Schedule {
  return network.classOf.map((shipClass, ship) => {
    const route: Call[] = [];
    for (const call of draft.at(ship) ?? []) {
      if (!occupancy.admits(call) || !canFollow(network, shipClass, route.at(-1), call)) continue;
      occupancy.book([call], 1);
      route.push(call);
    }
    return route;
  });
}

/** Walks through the days, and gives each day's free berths to the ready ships that gain most. It adds to the routes `begun`. */
function dispatch(network: Network, appraise: Appraisal, begun: Schedule = []): Schedule {
  const { classOf, days, lanes } = network;
  const occupancy = new Occupancy(network);
  const schedule = withinBerths(network, begun, occupancy).map((route) => [...route]);
  const backlog = new Backlog(network, schedule);
  const readyAt = (ship: number, port: number): number =>
    firstBerthDay(network, classOf[ship], schedule[ship].at(-1), port);
  const firstReady = (ship: number): number =>
    Math.min(...classOf[ship].hull.loadingPorts.map((port) => readyAt(ship, port)));
  const ready = classOf.map((_, ship) => firstReady(ship));
  const loadingPorts = [...new Set(lanes.map(({ from }) => from))];

  const bestOffer = (ship: number, day: number): { ship: number; call?: Call; gain: number } => {
    const { hull } = classOf[ship];
    const offer: { ship: number; call?: Call; gain: number } = { ship, call: undefined, gain: 0 };
    for (const service of hull.services) {
      const { lane, from, to, loadDays, load } = service;
      const cargo = Math.min(load, backlog.waitingOn(lane));
      if (cargo === 0 || !occupancy.hasBerth(from, day, loadDays) || readyAt(ship, from) > day) continue;
      let arrival = earliestArrival(network, hull, service, day);
      if (mayWait(network, to))
        while (arrival <= network.lastArrival && !occupancy.hasBerth(to, arrival, loadDays)) arrival++;
      if (arrival > network.lastArrival) continue;
      const call = { service, day, arrival };
      const gain = appraise(hull, call, cargo);
      if (gain > offer.gain) [offer.call, offer.gain] = [call, gain];
    }
    return offer;
  };
  const hasWork = (day: number): boolean =>
    loadingPorts.some((port) => occupancy.free[port * days + day] > 0) &&
    lanes.some((_, lane) => backlog.waitingOn(lane) > 0);

  for (let day = 1; day <= network.lastDay && occupancy.sailings <= 2 * LIMITS.sailings; day++) {
    if (!backlog.isOpenOn(day)) break;
    if (!hasWork(day)) continue;
    const offers = [];
    for (let ship = 0; ship < classOf.length; ship++) {
      if (ready[ship] <= day && day <= classOf[ship].hull.lastDay) offers.push(bestOffer(ship, day));
    }
    for (const { ship, gain } of offers.sort((a, b) => b.gain - a.gain)) {
      if (gain === 0 || !hasWork(day)) break;
      const { call } = bestOffer(ship, day);
      if (!call) continue;
      occupancy.book([call], 1);
      backlog.load(call);
      schedule[ship].push(call);
      ready[ship] = firstReady(ship);
    }
  }
  return schedule;
}

/** A first schedule when berths are the scarce thing: the most cargo a berth-day goes first. */
export function dispatchByLoadRate(network: Network): Schedule {
  return dispatch(network, (_, { service }, cargo) => cargo / service.loadDays);
}

/** A first schedule when ships are the scarce thing: the largest load goes first. */
export function dispatchByLoad(network: Network): Schedule {
  return dispatch(network, (_, __, cargo) => cargo);
}

/** Where nothing earns, yet cargo is left, the soonest arrival goes first. */
function lastResort({ day, arrival }: Call, cargo: number): number {
  return (1e-6 * cargo) / (arrival - day);
}

/** A schedule guided by the bound: a ship gains what berthing today earns it over waiting, today's berth being free. */
export function dispatchByPrices(network: Network, prices: Multipliers): Schedule {
  const { days, sisters } = network;
  const routePrices = routePricesOf(network, prices);
  const { cargo: knapsack, berthsBefore } = routePrices;
  const subproblem = new RouteSubproblem(network);
  const closing = closingDay(network, prices.cargo);
  // By hull, port and day: the most that a ship can still earn if it is ready to load there, or has just unloaded.
  const outlooks = new Map(
    sisters.map(([{ hull }]) => {
      subproblem.solve(hull, routePrices, wholeSpan(hull));
      const table = (ports: number[], earnings: (port: number, day: number) => number): Float64Array[] => {
        const byPort: Float64Array[] = [];
        for (const port of ports)
          byPort[port] = new Float64Array(closing).map((_, day) =>
            day < hull.firstDay ? 0 : earnings(port, day),
          );
        return byPort;
      };
      const ready = table(hull.loadingPorts, (port, day) => subproblem.earningsAt(port, day));
      const after = table(hull.receivingPorts, (port, day) => subproblem.earningsAfter(hull, port, day));
      return [hull, { ready, after }];
    }),
  );
  return dispatch(network, (hull, call, cargo) => {
    const { service, day, arrival } = call;
    const { lane, from, to, loadDays } = service;
    const worth = knapsack.fill(lane, day, arrival, cargo);
    if (worth <= 0) return lastResort(call, cargo);
    const fee = (start: number, end: number): number => berthsBefore[end] - berthsBefore[start];
    const fees =
      fee(from * days + day + 1, from * days + day + loadDays) +
      fee(to * days + arrival, to * days + arrival + loadDays) +
      prices.sailing;
    const outlook = outlooks.get(hull);
    const later = outlook?.after[to].at(arrival + loadDays) ?? 0;
    return worth - fees + later - (outlook?.ready[from].at(day + 1) ?? 0) + 1e-9;
  });
}

/** A draft within the berths, with calls added at the ends of the routes until the cargo has all moved, best by `closureDay`. */
export function complete(network: Network, draft: Schedule, closureDay: number): Schedule {
  return dispatch(
    network,
    (_, call, cargo) => Math.max(cargo * (closureDay + 1 - call.arrival), lastResort(call, cargo)),
    draft,
  );
}
