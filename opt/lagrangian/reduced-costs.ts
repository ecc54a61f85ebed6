import type { Network, ShipClass } from "../network/network.js";
import { payingSpan, routePricesOf, type Multipliers } from "./multipliers.js";
import { RouteSubproblem } from "./subproblem.js";
import { arrivalOf, callOn, dayOf, readyAfter, type Call } from "../network/schedule.js";

/** A call that the ships of a class may make. */
export interface Arc {
  shipClass: ShipClass;
  call: Call;
  /**
   * How much less the ship earns on its best route through this call than on its best route of all.
   * Every plan that makes the call costs at least the bound plus this.
   */
  reducedCost: number;
}

/** Visits, class by class and day by day, every call that arrives by `lastArrival`, with the days it lacks a berth. */
export function visitArcs(
  network: Network,
  prices: Multipliers,
  lastArrival: number,
  visit: (arc: Arc, closedDays: number) => void,
): void {
  const routePrices = routePricesOf(prices);
  const subproblem = new RouteSubproblem(network);
  for (const shipClass of network.classes) {
    const span = payingSpan(network, shipClass, prices.cargo);
    const bestEarnings = subproblem.solve(shipClass, routePrices, network.berths, span, []);
    // By day: the most that the ship can have earned and be ready by then.
    const earlier = new Float64Array(network.berths.length + 1);
    for (let day = shipClass.firstDay; day <= Math.min(shipClass.lastDay, lastArrival); day++) {
      earlier[day] = Math.max(earlier[day], earlier[day - 1]);
      let closedDays = 0;
      for (let option = 0, held = day; option < shipClass.loadDays.length; option++) {
        const departure = day + shipClass.loadDays[option];
        for (; held < departure; held++) if (network.berths[held] === 0) closedDays++;
        const call = callOn(day, option);
        const arrival = arrivalOf(network, shipClass, call);
        const ready = readyAfter(network, shipClass, call);
        const worth = Math.max(0, prices.cargo - network.arrivalCost[arrival]);
        const fees = routePrices.berthsBefore[departure] - routePrices.berthsBefore[day] + prices.sailing;
        const earned = earlier[day] + worth * shipClass.loads[option] - fees;
        if (closedDays === 0) earlier[ready] = Math.max(earlier[ready], earned);
        const later = ready > span.last ? 0 : subproblem.earnings[ready];
        if (arrival <= lastArrival)
          visit({ shipClass, call, reducedCost: bestEarnings - earned - later }, closedDays);
      }
    }
  }
}

/** The calls most likely to be in a good plan. */
export interface Selection {
  /** By class, in order of day. */
  arcs: Map<ShipClass, Arc[]>;
  count: number;
  lastArrival: number;
  /** The least reduced cost of a call that was left out although it arrives by `lastArrival`. */
  leastOmitted: number;
}

export interface Criteria {
  lastArrival: number;
  /** Calls are selected if their reduced cost is below this, times their day's `dayScales` where given. */
  limit: number;
  dayScales?: Float64Array;
  /** Beyond so many calls, the limit is lowered. */
  most: number;
}

export function selectArcs(network: Network, prices: Multipliers, criteria: Criteria): Selection {
  const { lastArrival, dayScales, most } = criteria;
  let { limit } = criteria;
  let kept: Arc[] = [];
  let leastOmitted = Infinity;
  const rank = (arc: Arc): number => arc.reducedCost / (dayScales?.[dayOf(arc.call)] ?? 1);
  const passes = (arc: Arc): boolean => {
    if (rank(arc) < limit) return true;
    leastOmitted = Math.min(leastOmitted, arc.reducedCost);
    return false;
  };
  const prune = (): void => {
    limit = Float64Array.from(kept, rank).sort()[most];
    kept = kept.filter(passes);
  };
  visitArcs(network, prices, lastArrival, (arc, closedDays) => {
    if (closedDays === 0 && passes(arc) && kept.push(arc) > 2 * most) prune();
  });
  if (kept.length > most) prune();

  const arcs = new Map(network.classes.map((shipClass): [ShipClass, Arc[]] => [shipClass, []]));
  for (const arc of kept) arcs.get(arc.shipClass)?.push(arc);
  return { arcs, count: kept.length, lastArrival, leastOmitted };
}
