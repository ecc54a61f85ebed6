import { HOME } from "../../src/model/instance.js";
import type { Network, ShipClass } from "../network/network.js";
import { firstBerthDay, type Call } from "../network/schedule.js";

/** Random amounts to add to the calls' earnings: `size` times the day's scale times the entries of `table` from `offset` on. */
export interface Perturbation {
  /** Its length is a power of two. */
  table: Float64Array;
  offset: number;
  size: number;
}

/** The prices of a single lot, of a sailing, and by day of a berth. */
export interface Quote {
  cargo: number;
  sailing: number;
  berths: Float64Array;
}

/** A short list of the calls open to a class of ships on one lane, laid out for a recursion that visits only those. */
export class CandidateList {
  private readonly days: Int32Array;
  private readonly departures: Int32Array;
  private readonly dayScales: Float64Array;
  private readonly loads: Float64Array;
  private readonly arrivalCosts: Float64Array;
  /** The first call that the ship is back in time for. */
  private readonly follows: Int32Array;
  private readonly earnings: Float64Array;

  /** `calls` are in order of day. */
  constructor(
    network: Network,
    shipClass: ShipClass,
    private readonly calls: readonly Call[],
    byDay: { scales: Float64Array; arrivalCost: Float64Array },
  ) {
    const firstFrom: number[] = [];
    calls.forEach(({ day }, index) => {
      while (firstFrom.length <= day) firstFrom.push(index);
    });
    this.days = Int32Array.from(calls, ({ day }) => day);
    this.dayScales = Float64Array.from(calls, ({ day }) => byDay.scales[day]);
    this.departures = Int32Array.from(calls, ({ day, service }) => day + service.loadDays);
    this.loads = Float64Array.from(calls, ({ service }) => service.load);
    this.arrivalCosts = Float64Array.from(calls, ({ arrival }) => byDay.arrivalCost[arrival]);
    this.follows = Int32Array.from(
      calls,
      (call) => firstFrom.at(firstBerthDay(network, shipClass, call, HOME)) ?? calls.length,
    );
    this.earnings = new Float64Array(calls.length + 1);
  }

  get length(): number {
    return this.calls.length;
  }

  bestRoute({ cargo, sailing, berths }: Quote, { table, offset, size }: Perturbation): Call[] {
    const { calls, days, dayScales, departures, loads, arrivalCosts, follows, earnings } = this;
    const mask = table.length - 1;
    let best = 0;
    for (let index = days.length - 1; index >= 0; index--) {
      let earned =
        (cargo - arrivalCosts[index]) * loads[index] -
        sailing +
        size * dayScales[index] * table[(offset + index) & mask];
      for (let day = days[index], end = departures[index]; day < end; day++) earned -= berths[day];
      earned += earnings[follows[index]];
      if (earned > best) best = earned;
      earnings[index] = best;
    }
    const route: Call[] = [];
    for (let index = 0; index < days.length;) {
      if (earnings[index] > earnings[index + 1]) {
        route.push(calls[index]);
        index = follows[index];
      } else index++;
    }
    return route;
  }
}
