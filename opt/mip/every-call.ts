/** The calls from which a whole flow model is built. */
import type { Group } from "../lagrangian/reduced-costs.js";
import { earliestArrival, mayWait, type Network, type Service } from "../network/network.js";
import { firstBerthDay, type Call } from "../network/schedule.js";

/** The limits on waiting at anchor that are tried in turn, until the model is small enough. */
const WAITS = [Infinity, 32, 16, 8, 4, 2];

function isOpen({ berths, days }: Network, port: number, day: number, loadDays: number): boolean {
  return !berths.subarray(port * days + day, port * days + day + loadDays).includes(0);
}

/**
 * Enough calls of a service for the model to have them all. It pairs any berth day with any later arrival while the
 * same cargo is ready, so each arrival is listed once for those days.
 */
function* callsOf(network: Network, group: Group, service: Service, longestWait: number): Generator<Call> {
  const { hull } = group[0];
  const { lane, from, to, loadDays } = service;
  const readyDays = new Set(
    network.lanes[lane].commodities.map((each) => network.commodities[each].readyDay),
  );
  const firstDays = group.map((shipClass) =>
    Math.min(...hull.loadingPorts.map((port) => firstBerthDay(network, shipClass, undefined, port))),
  );
  let listed = 0;
  for (let day = Math.max(network.lanes[lane].firstDay, Math.min(...firstDays)); day <= hull.lastDay; day++) {
    if (readyDays.has(day)) listed = 0;
    if (!isOpen(network, from, day, loadDays)) continue;
    let waits = mayWait(network, to) ? longestWait : 0;
    for (
      let arrival = earliestArrival(network, hull, service, day), isFirst = true;
      arrival <= network.lastArrival;
      arrival++
    ) {
      if (!isOpen(network, to, arrival, loadDays)) continue;
      if (isFirst || arrival > listed) yield { service, day, arrival };
      listed = Math.max(listed, arrival);
      isFirst = false;
      if (waits-- === 0) break;
    }
  }
}

/** By hull. Beyond `mostCoefficients`, the calls stop short, and `coefficients` is then above it. */
export function everyCall(
  network: Network,
  mostCoefficients: number,
): { arcs: Map<Group, Call[]>; longestWait: number | undefined; coefficients: number } {
  const canWait = network.lanes.some(({ to }) => mayWait(network, to));
  const list = (longestWait: number): ReturnType<typeof everyCall> => {
    let coefficients = 0;
    const arcs = new Map(network.sisters.map((group): [Group, Call[]] => [group, []]));
    for (const [group, calls] of arcs) {
      for (const service of group[0].hull.services) {
        for (const call of callsOf(network, group, service, longestWait)) {
          coefficients += service.loadDays + (canWait ? 6 : 4);
          if (coefficients <= mostCoefficients) calls.push(call);
          else if (longestWait > WAITS[WAITS.length - 1] && canWait)
            return { arcs, longestWait, coefficients };
        }
      }
      calls.sort((a, b) => a.day - b.day);
    }
    return { arcs, longestWait: longestWait < Infinity ? longestWait : undefined, coefficients };
  };
  let listed = list(WAITS[0]);
  for (const wait of WAITS.slice(1))
    if (canWait && listed.coefficients > mostCoefficients) listed = list(wait);
  return listed;
}
