import type { Network } from "../network/network.js";
import type { Route } from "../network/schedule.js";

/** The shortcut to the best manifests for a single lot: the earliest arrivals are filled first. Calls may come and go. */
export class Arrivals {
  carried = 0;
  /** Set by `settle`: the day on which the requirement is met, and the sailings that arrive by then. */
  closureDay = 0;
  sailingsUsed = 0;
  private readonly cargo: Float64Array;
  private readonly counts: Int32Array;

  constructor(
    private readonly network: Network,
    private readonly arrivalCost: Float64Array,
  ) {
    this.cargo = new Float64Array(network.days);
    this.counts = new Int32Array(network.days);
  }

  /** `sign` is 1 to book the calls and -1 to cancel them. */
  book(calls: Route, sign: 1 | -1): void {
    for (const { service, arrival } of calls) {
      this.cargo[arrival] += sign * service.load;
      this.counts[arrival] += sign;
      this.carried += sign * service.load;
    }
  }

  /** The cost, with each unit that has not landed by `lastDay` costing `lateCost`. */
  settle(lastDay: number, lateCost: number): number {
    const { network, arrivalCost, cargo, counts } = this;
    const end = Math.min(lastDay, network.lastArrival);
    let left = network.requirement;
    let cost = 0;
    let sailings = 0;
    let day = 1;
    for (; day <= end && cargo[day] < left - network.cargoEpsilon; day++) {
      cost += cargo[day] * arrivalCost[day];
      left -= cargo[day];
      sailings += counts[day];
    }
    this.closureDay = Math.min(day, end);
    this.sailingsUsed = day > end ? sailings : sailings + counts[day];
    return cost + left * (day > end ? lateCost : arrivalCost[day]);
  }
}
