import type { Arc } from "../lagrangian/reduced-costs.js";
import type { Network, ShipClass } from "../network/network.js";
import type { Multipliers } from "../lagrangian/multipliers.js";
import { arrivalOf, dayOf, optionOf, readyAfter, type Call } from "../network/schedule.js";

/** Random amounts to add to the calls' earnings: `size` times the day's scale times the entries of `table` from `offset` on. */
export interface Perturbation {
  /** Its length is a power of two. */
  table: Float64Array;
  offset: number;
  size: number;
}

/** A short list of the calls open to a class of ships, laid out for a recursion that visits only those. */
export class CandidateList {
  private readonly calls: Int32Array;
  private readonly departures: Int32Array;
  private readonly dayScales: Float64Array;
  private readonly loads: Float64Array;
  private readonly arrivalCosts: Float64Array;
  /** The first call that the ship is back in time for. */
  private readonly follows: Int32Array;
  private readonly earnings: Float64Array;

  /** `arcs` are the class's, in order of day. */
  constructor(network: Network, shipClass: ShipClass, arcs: readonly Arc[], dayScales: Float64Array) {
    const calls = Int32Array.from(arcs, (arc) => arc.call);
    const firstFrom: number[] = [];
    calls.forEach((call, index) => {
      while (firstFrom.length <= dayOf(call)) firstFrom.push(index);
    });
    this.calls = calls;
    this.dayScales = Float64Array.from(calls, (call) => dayScales[dayOf(call)]);
    this.departures = calls.map((call) => dayOf(call) + shipClass.loadDays[optionOf(call)]);
    this.loads = Float64Array.from(calls, (call) => shipClass.loads[optionOf(call)]);
    this.arrivalCosts = Float64Array.from(
      calls,
      (call) => network.arrivalCost[arrivalOf(network, shipClass, call)],
    );
    this.follows = calls.map((call) => firstFrom.at(readyAfter(network, shipClass, call)) ?? calls.length);
    this.earnings = new Float64Array(calls.length + 1);
  }

  get length(): number {
    return this.calls.length;
  }

  bestRoute({ cargo, sailing, berths }: Multipliers, { table, offset, size }: Perturbation): Call[] {
    const { calls, dayScales, departures, loads, arrivalCosts, follows, earnings } = this;
    const mask = table.length - 1;
    let best = 0;
    for (let index = calls.length - 1; index >= 0; index--) {
      let earned =
        (cargo - arrivalCosts[index]) * loads[index] -
        sailing +
        size * dayScales[index] * table[(offset + index) & mask];
      for (let day = dayOf(calls[index]), end = departures[index]; day < end; day++) earned -= berths[day];
      earned += earnings[follows[index]];
      if (earned > best) best = earned;
      earnings[index] = best;
    }
    const route: Call[] = [];
    for (let index = 0; index < calls.length;) {
      if (earnings[index] > earnings[index + 1]) {
        route.push(calls[index]);
        index = follows[index];
      } else index++;
    }
    return route;
  }
}
