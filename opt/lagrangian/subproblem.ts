import { HOME, THEATER } from "../../src/model/instance.js";
import {
  earliestArrival,
  mayWait,
  NEVER,
  readyDay,
  type Hull,
  type Network,
  type ShipClass,
} from "../network/network.js";
import { firstBerthDay, type Call } from "../network/schedule.js";
import type { RoutePrices } from "./multipliers.js";

/** The days on which a ship may berth, and the call for which it must then be in time. */
export interface Span {
  first: number;
  last: number;
  next?: Call;
}

const WAIT = -1;

export function wholeSpan({ firstDay, lastDay }: Hull): Span {
  return { first: firstDay, last: lastDay };
}

/**
 * Finds a ship's best-earning route by a backward recursion over days and ports. One solve serves all the ships of a
 * hull. The bound and the search both rest on it.
 */
export class RouteSubproblem {
  /** The days and services visited so far: a measure of work that is the same on every machine. */
  visits = 0;
  /** The last day of the span on which berthing can pay. */
  private last = 0;
  /** By berth-day at a loading port: the most that a ship can earn if it is ready there then, and how. */
  private readonly earnings: Float64Array;
  private readonly choices: Int32Array;
  private readonly arrivals: Int32Array;
  /** By berth-day at a receiving port: the most that a ship can earn if it leaves then, and if it leaves no sooner. */
  private readonly onward: Float64Array;
  private readonly onwardAtMost: Float64Array;
  /** By berth-day: for how many days from then a berth is free. */
  private readonly freeDays: Int32Array;
  private readonly waits: boolean[];

  constructor(private readonly network: Network) {
    const size = network.berths.length;
    const manyPorts = network.singleLot ? 0 : size;
    this.earnings = new Float64Array(size);
    this.choices = new Int32Array(size);
    this.arrivals = new Int32Array(size);
    this.onward = new Float64Array(manyPorts);
    this.onwardAtMost = new Float64Array(manyPorts);
    this.freeDays = new Int32Array(manyPorts).fill(NEVER);
    this.waits = Array.from({ length: size / network.days }, (_, port) => mayWait(network, port));
  }

  /** Ships berth only on days with a berth `free`. */
  solve(hull: Hull, prices: RoutePrices, free: Int32Array, span: Span): void {
    const { singleLot, lastDay } = this.network;
    this.last = Math.min(span.last, hull.lastDay, lastDay, prices.cargo.lastArrival - hull.shortestWay);
    this.visits +=
      10 + Math.max(0, this.last - span.first) * (1 + hull.services.length) * (singleLot ? 1 : 2);
    if (this.last < span.first) return;
    if (singleLot) this.recurseOnOneLane(hull, prices, free, span, singleLot);
    else this.recurse(hull, prices, free, span);
  }

  /** After `solve`: the most that a ship can earn if it can berth at a port from this day of the span. */
  earningsAt(port: number, day: number): number {
    return day > this.last ? 0 : this.earnings[port * this.network.days + day];
  }

  /** The same for a ship that ends unloading at a port on the day before. */
  earningsAfter(hull: Hull, port: number, day: number): number {
    let best = 0;
    for (const next of hull.loadingPorts)
      best = Math.max(best, this.earningsAt(next, readyDay(this.network, hull, port, next, day)));
    return best;
  }

  /** After `solve`: appends to `route` the best calls after `previous`, from day `first`. Returns what they earn. */
  trace(shipClass: ShipClass, first: number, previous: Call | undefined, route: Call[]): number {
    const { network, choices, arrivals } = this;
    const { hull } = shipClass;
    for (let total = 0; ;) {
      let best = 0;
      let index = 0;
      for (const port of hull.loadingPorts) {
        const day = Math.max(first, firstBerthDay(network, shipClass, previous, port));
        const earned = this.earningsAt(port, day);
        if (earned <= best) continue;
        best = earned;
        index = port * network.days + day;
      }
      if (best === 0) return total;
      total ||= best;
      while (choices[index] === WAIT) index++;
      previous = {
        service: hull.services[choices[index]],
        day: index % network.days,
        arrival: arrivals[index],
      };
      route.push(previous);
    }
  }

  private recurse(hull: Hull, prices: RoutePrices, free: Int32Array, { first, next }: Span): void {
    const { network, earnings, choices, arrivals, onward, onwardAtMost, freeDays, waits, last } = this;
    const { days, limitedPorts, lanes } = network;
    const { services, loadingPorts, receivingPorts } = hull;
    const { cargo, berthsBefore, sailing } = prices;
    const lastArrival = Math.min(cargo.lastArrival, next?.day ?? NEVER);
    const end = Math.max(last, lastArrival) + hull.longestLoad;
    for (const port of limitedPorts) {
      if (!loadingPorts.includes(port) && !receivingPorts.includes(port)) continue;
      for (let index = port * days + end, run = 0; index >= port * days + first; index--)
        freeDays[index] = run = free[index] > 0 ? run + 1 : 0;
    }
    this.visits += (end - first) * (1 + receivingPorts.length) * (1 + loadingPorts.length);

    for (let day = end; day >= first; day--) {
      for (const port of receivingPorts) {
        const index = port * days + day;
        const earned = day >= last ? 0 : this.earningsAfter(hull, port, day);
        const isStranded =
          next && earned === 0 && readyDay(network, hull, port, next.service.from, day) > next.day;
        onward[index] = isStranded ? -Infinity : earned;
        onwardAtMost[index] = day === end ? onward[index] : Math.max(onward[index], onwardAtMost[index + 1]);
      }
      if (day > last) continue;
      for (const port of loadingPorts) {
        const index = port * days + day;
        earnings[index] = day === last ? 0 : earnings[index + 1];
        choices[index] = WAIT;
      }
      for (let choice = 0; choice < services.length; choice++) {
        const service = services[choice];
        const { lane, to, loadDays, load } = service;
        const start = service.from * days + day;
        if (freeDays[start] < loadDays || day < lanes[lane].firstDay) continue;
        const loadingFee = berthsBefore[start + loadDays] - berthsBefore[start] + sailing;
        const soonest = earliestArrival(network, hull, service, day);
        const latest = waits[to] ? lastArrival : Math.min(soonest, lastArrival);
        // Cargo never earns more by arriving later, so a wait at anchor must gain in fees or in what follows.
        let filled = cargo.bestMargin(lane, soonest) * load;
        let bestRest = -Infinity;
        for (let arrival = soonest, index = to * days + soonest; arrival <= latest; arrival++, index++) {
          const atMost = onwardAtMost[index + loadDays];
          if (atMost <= bestRest || filled + atMost - loadingFee < earnings[start]) break;
          if (freeDays[index] < loadDays) continue;
          const rest = onward[index + loadDays] - (berthsBefore[index + loadDays] - berthsBefore[index]);
          if (rest <= bestRest) continue;
          bestRest = rest;
          if (filled + rest - loadingFee < earnings[start]) continue;
          filled = cargo.fill(lane, day, arrival, load);
          const earned = filled + rest - loadingFee;
          if (earned > earnings[start] || (earned === earnings[start] && earned > 0 && filled > 0)) {
            earnings[start] = earned;
            choices[start] = choice;
            arrivals[start] = arrival;
          }
        }
      }
    }
  }

  /** The same recursion where there is one lot, one lane and no waiting at anchor. */
  private recurseOnOneLane(
    hull: Hull,
    prices: RoutePrices,
    free: Int32Array,
    { first, next }: Span,
    arrivalCost: Float64Array,
  ): void {
    const { network, earnings, choices, arrivals, last } = this;
    const { services } = hull;
    const { berthsBefore, sailing } = prices;
    const { lastArrival, detours } = network;
    const cargoPrice = prices.cargo.prices[0];
    const readyBy = next?.day ?? NEVER;

    let freeDays = 0;
    while (freeDays < hull.longestLoad && free[last + 1 + freeDays] > 0) freeDays++;
    let best = 0;
    for (let day = last; day >= first; day--) {
      freeDays = free[day] > 0 ? freeDays + 1 : 0;
      choices[day] = WAIT;
      for (let choice = 0; choice < services.length; choice++) {
        const service = services[choice];
        const { loadDays } = service;
        if (loadDays > freeDays) break;
        const arrival = earliestArrival(network, hull, service, day);
        const homeward = arrival + loadDays;
        const ready = detours
          ? readyDay(network, hull, THEATER, HOME, homeward)
          : homeward + service.seaDays + 1;
        const earned =
          (cargoPrice - arrivalCost[arrival]) * service.load -
          (berthsBefore[day + loadDays] - berthsBefore[day] + sailing) +
          (ready > last ? 0 : earnings[ready]);
        if (earned >= best && earned > 0 && ready <= readyBy && arrival <= lastArrival) {
          best = earned;
          choices[day] = choice;
          arrivals[day] = arrival;
        }
      }
      earnings[day] = best;
    }
  }
}
