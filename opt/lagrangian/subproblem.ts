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
import { Anchorage } from "./anchorage.js";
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

/** No ship of the hull can berth at one of these ports sooner after it last berthed to load. */
function shortestCycle({ shortestWay, receivingPorts, legDays }: Hull, loadingPorts: number[]): number {
  let shortestLeg = NEVER;
  for (const from of receivingPorts)
    for (const to of loadingPorts) shortestLeg = Math.min(shortestLeg, legDays[from][to]);
  return shortestWay + 2 + shortestLeg;
}

/** By berth-day: for how many days from then the port has a berth. */
function openDaysOf({ berths }: Network): Int32Array {
  const openDays = new Int32Array(berths.length);
  for (let index = berths.length - 1, run = 0; index >= 0; index--)
    openDays[index] = run = berths[index] > 0 ? run + 1 : 0;
  return openDays;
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
  /** By berth-day at a receiving port: the most that a ship can earn if it leaves then. */
  private readonly onward: Float64Array;
  private readonly anchorage = new Anchorage();
  private readonly openDays: Int32Array;
  private readonly waits: boolean[];

  constructor(private readonly network: Network) {
    const size = network.berths.length;
    this.earnings = new Float64Array(size);
    this.choices = new Int32Array(size);
    this.arrivals = new Int32Array(size);
    this.onward = new Float64Array(network.singleLot ? 0 : size);
    this.openDays = network.singleLot ? new Int32Array(0) : openDaysOf(network);
    this.waits = Array.from({ length: size / network.days }, (_, port) => mayWait(network, port));
  }

  /** With a single lot, ships may be kept to the days on which a berth is `free`. */
  solve(hull: Hull, prices: RoutePrices, span: Span, free = this.network.berths): void {
    const { singleLot, lastDay } = this.network;
    const lastInTime =
      span.next && !singleLot ? span.next.day - shortestCycle(hull, [span.next.service.from]) : NEVER;
    this.last = Math.min(
      span.last,
      lastInTime,
      hull.lastDay,
      lastDay,
      prices.cargo.lastArrival - hull.shortestWay,
    );
    this.visits += 10 + Math.max(0, this.last - span.first) * (1 + hull.services.length);
    if (this.last < span.first) return;
    if (singleLot) this.recurseOnOneLane(hull, prices, free, span, singleLot);
    else this.recurse(hull, prices, span);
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

  /** A voyage is longer than a block of days, so within a block the services can be tried one after another. */
  private recurse(hull: Hull, prices: RoutePrices, { first, next }: Span): void {
    const { network, earnings, choices, onward, last } = this;
    const { days } = network;
    const { services, loadingPorts, receivingPorts, shortestWay } = hull;
    const lastArrival = Math.min(prices.cargo.lastArrival, next?.day ?? NEVER);
    this.anchorage.clear(services.length, first, lastArrival);
    const cycle = shortestCycle(hull, loadingPorts);
    let leaving = lastArrival + hull.longestLoad;
    for (let high = last; high >= first; high -= cycle) {
      const low = Math.max(first, high - cycle + 1);
      for (const port of receivingPorts) {
        for (let day = leaving; day > low + shortestWay; day--) {
          const earned = day >= last ? 0 : this.earningsAfter(hull, port, day);
          const isStranded =
            next && earned === 0 && readyDay(network, hull, port, next.service.from, day) > next.day;
          onward[port * days + day] = isStranded ? -Infinity : earned;
        }
      }
      this.visits += (leaving - low - shortestWay) * receivingPorts.length * (1 + loadingPorts.length);
      leaving = low + shortestWay;

      for (const port of loadingPorts) {
        for (let index = port * days + low; index <= port * days + high; index++) {
          earnings[index] = 0;
          choices[index] = WAIT;
        }
      }
      for (let choice = 0; choice < services.length; choice++)
        this.tryService(hull, choice, prices, low, high, lastArrival);
      for (const port of loadingPorts) {
        for (let index = port * days + Math.min(high, last - 1); index >= port * days + low; index--) {
          if (earnings[index] >= earnings[index + 1]) continue;
          earnings[index] = earnings[index + 1];
          choices[index] = WAIT;
        }
      }
    }
  }

  /** Enters a service on each day of a block on which it earns no less than anything found for that day or a later one. */
  private tryService(
    hull: Hull,
    choice: number,
    { cargo, berthsBefore, sailing }: RoutePrices,
    low: number,
    high: number,
    lastArrival: number,
  ): void {
    const { network, earnings, choices, arrivals, onward, openDays, anchorage } = this;
    const { rests, betterDays, bestRests } = anchorage;
    const service = hull.services[choice];
    const { lane, loadDays, load } = service;
    const origin = service.from * network.days;
    const destination = service.to * network.days;
    const waits = this.waits[service.to];
    const ranking = cargo.rankingOf(lane);
    const row = anchorage.rowOf(choice);
    let known = anchorage.firstKnown[choice] || lastArrival + 1;
    let best = high === this.last ? 0 : earnings[origin + high + 1];
    for (let day = high, end = Math.max(low, network.lanes[lane].firstDay); day >= end; day--) {
      const start = origin + day;
      if (earnings[start] > best) best = earnings[start];
      const soonest = earliestArrival(network, hull, service, day);
      if (soonest > lastArrival || openDays[start] < loadDays) continue;
      while (known > soonest) {
        const berth = destination + --known;
        const fee = berthsBefore[berth + loadDays] - berthsBefore[berth];
        const rest = openDays[berth] < loadDays ? -Infinity : onward[berth + loadDays] - fee;
        anchorage.enter(row, known, rest, waits && known < lastArrival);
      }
      const loadingFee = berthsBefore[start + loadDays] - berthsBefore[start] + sailing;
      // Cargo never earns more by arriving later, so a wait at anchor must gain in fees or in what follows.
      const mostRest = bestRests[row + soonest] - loadingFee;
      let filled = ranking.bestMargin(soonest) * load;
      for (let arrival = soonest; arrival !== NEVER; arrival = betterDays[row + arrival]) {
        if (filled + mostRest < best) break;
        const rest = rests[row + arrival] - loadingFee;
        if (filled + rest < best) continue;
        filled = ranking.fill(day, arrival, load, best - mostRest);
        const earned = filled + rest;
        if (earned > best || (earned === best && earned > 0 && filled > 0)) {
          earnings[start] = best = earned;
          choices[start] = choice;
          arrivals[start] = arrival;
        }
      }
    }
    anchorage.firstKnown[choice] = known;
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
