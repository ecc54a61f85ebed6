import { lastBreakEvenDay } from "../cargo/commodities.js";
import { Knapsack } from "../cargo/knapsack.js";
import { LIMITS } from "../../src/model/limits.js";
import type { Network } from "../network/network.js";

/** Lagrange multipliers for the rules that tie the ships together. Any values of 0 or more give a valid bound. */
export interface Multipliers {
  /** By commodity. A unit earns its price less its arrival cost, so a single lot's is in effect a day near closure. */
  cargo: Float64Array;
  /** By berth-day. */
  berths: Float64Array;
  /** For a cap on the number of sailings. */
  sailing: number;
}

/** Multipliers with the lower bound on the objective that they prove. */
export interface Bound extends Multipliers {
  value: number;
}

/** What a sailing earns and pays. */
export interface RoutePrices {
  cargo: Knapsack;
  /** By berth-day: the port's prices of all earlier days, summed. */
  berthsBefore: Float64Array;
  sailing: number;
}

export function zeroPrices({ commodities, berths }: Network): Multipliers {
  return { cargo: new Float64Array(commodities.length), berths: new Float64Array(berths.length), sailing: 0 };
}

/** Sums each port's prices into `before`. */
export function accumulate(network: Network, berths: Float64Array, before: Float64Array): void {
  const { limitedPorts, days } = network;
  for (const port of limitedPorts) {
    for (let index = port * days, end = index + days - 1; index < end; index++)
      before[index + 1] = before[index] + berths[index];
  }
}

export function routePricesOf(network: Network, { cargo, berths, sailing }: Multipliers): RoutePrices {
  const berthsBefore = new Float64Array(berths.length);
  accumulate(network, berths, berthsBefore);
  return { cargo: new Knapsack(network).reprice(cargo), berthsBefore, sailing };
}

/** The first arrival day on which no cargo earns anything, within the network's horizon. */
export function closingDay(network: Network, cargo: Float64Array): number {
  return Math.min(network.lastArrival, Math.ceil(lastBreakEvenDay(network, cargo)));
}

/** The last day on which a ship that earns anything can be on a berth. */
export function lastPricedDay(network: Network, cargo: Float64Array): number {
  return Math.min(network.days - 2, closingDay(network, cargo) + LIMITS.loadDays);
}
