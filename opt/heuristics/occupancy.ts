import type { Network } from "../network/network.js";
import { arrivalOf, dayOf, optionOf, type Route } from "../network/schedule.js";

/** The berths taken and the cargo landed by the routes booked so far, kept up as a search changes them. */
export class Occupancy {
  /** By day. Negative where more ships are booked than there are berths. */
  readonly free: Int32Array;
  /** Berth-days booked beyond the berths that there are. */
  overbooked = 0;
  carried = 0;
  sailings = 0;
  /** Set by `settle`: the day on which the requirement is met, and the sailings that arrive by then. */
  closureDay = 0;
  sailingsUsed = 0;
  private readonly arriving: Float64Array;
  private readonly arrivals: Int32Array;

  constructor(private readonly network: Network) {
    this.free = network.berths.slice();
    this.arriving = new Float64Array(this.free.length);
    this.arrivals = new Int32Array(this.free.length);
  }

  /** `sign` is 1 to book a route and -1 to cancel it. */
  book(ship: number, route: Route, sign: 1 | -1): void {
    const { network, free } = this;
    const shipClass = network.classOf[ship];
    for (const call of route) {
      const day = dayOf(call);
      const load = sign * shipClass.loads[optionOf(call)];
      for (let held = day + shipClass.loadDays[optionOf(call)] - 1; held >= day; held--) {
        const before = free[held];
        free[held] = before - sign;
        if (before < 0 || free[held] < 0) this.overbooked += sign;
      }
      const arrival = arrivalOf(network, shipClass, call);
      this.arriving[arrival] += load;
      this.arrivals[arrival] += sign;
      this.carried += load;
    }
    this.sailings += sign * route.length;
  }

  /** The cost of filling the earliest arrivals first, with each unit not landed by `lastDay` costing `lateCost`. */
  settle(lastDay: number, lateCost: number): number {
    const { network, arriving, arrivals } = this;
    const { arrivalCost, cargoEpsilon } = network;
    const end = Math.min(lastDay, network.lastArrival);
    let left = network.requirement;
    let cost = 0;
    let sailings = 0;
    let day = 1;
    for (; day <= end && arriving[day] < left - cargoEpsilon; day++) {
      cost += arriving[day] * arrivalCost[day];
      left -= arriving[day];
      sailings += arrivals[day];
    }
    this.closureDay = Math.min(day, end);
    this.sailingsUsed = day > end ? sailings : sailings + arrivals[day];
    return cost + left * (day > end ? lateCost : arrivalCost[day]);
  }
}
