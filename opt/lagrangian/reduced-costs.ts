import { earliestArrival, mayWait, readyDay, type Network, type ShipClass } from "../network/network.js";
import { firstBerthDay, type Call } from "../network/schedule.js";
import { routePricesOf, type Multipliers } from "./multipliers.js";
import { RouteSubproblem, wholeSpan } from "./subproblem.js";

/** Classes of ships with one hull, whose calls are listed together. */
export type Group = readonly ShipClass[];

/** A call that the ships of a group may make. */
export interface Arc extends Call {
  /**
   * How much less a ship earns on its best route through this call than on its best route of all.
   * Every plan that makes the call costs at least the bound plus this.
   */
  reducedCost: number;
}

export interface ArcVisitor {
  lastArrival: number;
  /** `closedDays` are the days on which the loading port has no berth for it. */
  visit: (group: Group, arc: Arc, closedDays: number) => void;
  /** Whether to try longer waits at anchor, none of which has a smaller reduced cost than this. */
  waitsLonger: (leastReducedCost: number) => boolean;
}

function closedDaysOf({ berths }: Network, start: number, days: number): number {
  let closed = 0;
  for (let index = start; index < start + days; index++) if (berths[index] === 0) closed++;
  return closed;
}

/** Visits, group by group and day by day, the calls that arrive by `lastArrival`. */
export function visitArcs(
  network: Network,
  prices: Multipliers,
  groups: readonly Group[],
  { lastArrival, visit, waitsLonger }: ArcVisitor,
): void {
  const { days, lanes, berths } = network;
  const routePrices = routePricesOf(network, prices);
  const { cargo, berthsBefore } = routePrices;
  const subproblem = new RouteSubproblem(network);
  // By berth-day: the most that a ship can have earned and be ready there by then, less all that it could earn.
  const earlier = new Float64Array(berths.length);
  for (const group of groups) {
    const { hull } = group[0];
    const lastDay = Math.min(hull.lastDay, network.lastDay, lastArrival);
    const reach = (port: number, day: number, earned: number): void => {
      if (day <= lastDay) earlier[port * days + day] = Math.max(earlier[port * days + day], earned);
    };
    subproblem.solve(hull, routePrices, wholeSpan(hull));
    for (const port of hull.loadingPorts) earlier.fill(-Infinity, port * days, port * days + lastDay + 1);
    for (const shipClass of group) {
      const best = subproblem.trace(shipClass, 0, undefined, []);
      for (const port of hull.loadingPorts)
        reach(port, firstBerthDay(network, shipClass, undefined, port), -best);
    }

    for (let day = hull.firstDay; day <= lastDay; day++) {
      for (const port of hull.loadingPorts) reach(port, day, earlier[port * days + day - 1]);
      for (const service of hull.services) {
        const { lane, to, loadDays, load } = service;
        const start = service.from * days + day;
        if (earlier[start] === -Infinity || day < lanes[lane].firstDay) continue;
        const closedDays = closedDaysOf(network, start, loadDays);
        const loaded =
          earlier[start] - (berthsBefore[start + loadDays] - berthsBefore[start] + prices.sailing);
        const waits = closedDays === 0 && mayWait(network, to);
        for (let arrival = earliestArrival(network, hull, service, day); arrival <= lastArrival; arrival++) {
          const end = to * days + arrival;
          const landed = loaded + cargo.fill(lane, day, arrival, load);
          const later = subproblem.earningsAfter(hull, to, arrival + loadDays);
          if (closedDaysOf(network, end, loadDays) === 0) {
            const earned = landed - (berthsBefore[end + loadDays] - berthsBefore[end]);
            if (closedDays === 0) {
              for (const port of hull.loadingPorts)
                reach(port, readyDay(network, hull, to, port, arrival + loadDays), earned);
            }
            visit(group, { service, day, arrival, reducedCost: -earned - later }, closedDays);
          }
          // A later start may miss a detour, and so earn more.
          const laterAtMost = network.detours
            ? Math.max(...hull.loadingPorts.map((port) => subproblem.earningsAt(port, arrival + loadDays)))
            : later;
          if (!waits || !waitsLonger(-landed - laterAtMost)) break;
        }
      }
    }
  }
}

/** The calls most likely to be in a good plan. */
export interface Selection {
  /** By group, in order of day. */
  arcs: Map<Group, Call[]>;
  count: number;
  lastArrival: number;
  /** The least reduced cost of a call that was left out although it arrives by `lastArrival`. */
  leastOmitted: number;
}

export interface Criteria {
  groups: readonly Group[];
  lastArrival: number;
  /** Calls are selected if their reduced cost is below this, times their day's `dayScales` where given. */
  limit: number;
  dayScales?: Float64Array;
  /** Beyond so many calls, the limit is lowered. */
  most: number;
}

export function selectArcs(network: Network, prices: Multipliers, criteria: Criteria): Selection {
  const { groups, lastArrival, dayScales, most } = criteria;
  let { limit } = criteria;
  const arcs = new Map(groups.map((group): [Group, Arc[]] => [group, []]));
  let count = 0;
  let leastOmitted = Infinity;
  const rank = (arc: Arc): number => arc.reducedCost / (dayScales?.[arc.day] ?? 1);
  const omit = (reducedCost: number): false => {
    leastOmitted = Math.min(leastOmitted, reducedCost);
    return false;
  };
  const passes = (arc: Arc): boolean => rank(arc) < limit || omit(arc.reducedCost);
  const prune = (): void => {
    limit = Float64Array.from([...arcs.values()].flat(), rank).sort()[most];
    count = 0;
    for (const [group, listed] of arcs) {
      const kept = listed.filter(passes);
      arcs.set(group, kept);
      count += kept.length;
    }
  };
  visitArcs(network, prices, groups, {
    lastArrival,
    waitsLonger: (reducedCost) => reducedCost < limit || omit(reducedCost),
    visit(group, arc, closedDays) {
      if (closedDays > 0 || !passes(arc)) return;
      arcs.get(group)?.push(arc);
      if (++count > 2 * most) prune();
    },
  });
  if (count > most) prune();
  return { arcs, count, lastArrival, leastOmitted };
}
