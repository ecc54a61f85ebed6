import { arrivalDay, readyDay, seeksMostCargo, type Network, type ShipClass } from "../network/network.js";
import { callOn, type Call } from "../network/schedule.js";

/** What a sailing earns and pays. */
export interface RoutePrices {
  /** The price of cargo. A unit earns this less its arrival cost. */
  cargo: number;
  /** By day: the berth prices of all earlier days, summed. */
  berthsBefore: Float64Array;
  sailing: number;
}

/** The days on which a ship may berth, and the day by which it must be ready again. */
export interface Span {
  first: number;
  last: number;
  readyBy: number;
}

const WAIT = -1;

/** The last berth day from which a sailing can earn anything at this price of cargo. */
export function lastPayingDay(network: Network, shipClass: ShipClass, cargoPrice: number): number {
  if (seeksMostCargo(network)) return shipClass.lastDay;
  return Math.min(
    shipClass.lastDay,
    Math.ceil(cargoPrice) - 1 - shipClass.transitDays - shipClass.loadDays[0],
  );
}

/** Finds one ship's best-earning route by a backward recursion over days. The bound and the search both rest on it. */
export class RouteSubproblem {
  /** After `solve`, by day within the span: the most the ship can still earn if it is ready then. */
  readonly earnings: Float64Array;
  /** The days and load options visited so far: a measure of work that is the same on every machine. */
  visits = 0;
  private readonly choices: Int8Array;

  constructor(private readonly network: Network) {
    this.earnings = new Float64Array(network.berths.length + 1);
    this.choices = new Int8Array(network.berths.length + 1);
  }

  /** Appends the best calls to `route` and returns what they earn. It berths only on days with a berth `free`. */
  solve(shipClass: ShipClass, routePrices: RoutePrices, free: Int32Array, span: Span, route: Call[]): number {
    const { network, earnings, choices } = this;
    const { loadDays, loads } = shipClass;
    const { cargo: cargoPrice, berthsBefore, sailing: sailingPrice } = routePrices;
    const { first, last, readyBy } = span;
    const { arrivalCost } = network;
    this.visits += 10 + Math.max(0, last - first) * (1 + loadDays.length);
    if (last < first) return 0;

    let freeDays = 0;
    while (freeDays < loadDays[loadDays.length - 1] && free[last + 1 + freeDays] > 0) freeDays++;
    let best = 0;
    for (let day = last; day >= first; day--) {
      freeDays = free[day] > 0 ? freeDays + 1 : 0;
      let choice = WAIT;
      for (let option = 0; option < loadDays.length && loadDays[option] <= freeDays; option++) {
        const days = loadDays[option];
        const arrival = arrivalDay(network, shipClass, day, days);
        const ready = readyDay(network, shipClass, arrival, days);
        const earned =
          (cargoPrice - arrivalCost[arrival]) * loads[option] -
          (berthsBefore[day + days] - berthsBefore[day] + sailingPrice) +
          (ready > last ? 0 : earnings[ready]);
        if (earned >= best && earned > 0 && ready <= readyBy) {
          best = earned;
          choice = option;
        }
      }
      earnings[day] = best;
      choices[day] = choice;
    }

    for (let day = first; day <= last;) {
      const option = choices[day];
      if (option === WAIT) {
        day++;
      } else {
        route.push(callOn(day, option));
        day = readyDay(
          network,
          shipClass,
          arrivalDay(network, shipClass, day, loadDays[option]),
          loadDays[option],
        );
      }
    }
    return best;
  }
}
