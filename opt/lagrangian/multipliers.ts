import type { Network, ShipClass } from "../network/network.js";
import { lastPayingDay, type Span, type RoutePrices } from "./subproblem.js";

/** Lagrange multipliers for the rules that tie the ships together. Any values of 0 or more give a valid bound. */
export interface Multipliers {
  /** For the requirement. In effect a day, near the closure day, after which cargo earns nothing. */
  cargo: number;
  /** By day. */
  berths: Float64Array;
  /** For a cap on the number of sailings. */
  sailing: number;
}

/** Multipliers with the lower bound on the objective that they prove. */
export interface Bound extends Multipliers {
  value: number;
}

/** Larger than any day, and still a small integer to the JavaScript engine. */
export const NEVER = 2 ** 29;

export function routePricesOf({ cargo, berths, sailing }: Multipliers): RoutePrices {
  const berthsBefore = new Float64Array(berths.length + 1);
  berths.forEach((price, day) => (berthsBefore[day + 1] = berthsBefore[day] + price));
  return { cargo, berthsBefore, sailing };
}

/** Every day on which berthing can pay. */
export function payingSpan(network: Network, shipClass: ShipClass, cargoPrice: number): Span {
  return { first: shipClass.firstDay, last: lastPayingDay(network, shipClass, cargoPrice), readyBy: NEVER };
}

/**
 * By day, the factor that scales noise and penalties to what a berth-day is worth then: about 1 in the middle of a
 * deployment of a hundred days. A load that is held up is missed until closure, so early days count for more.
 */
export function dayScalesOf(network: Network, prices: Multipliers): Float64Array {
  return network.arrivalCost.map((cost) => 0.4 + 0.012 * Math.max(0, prices.cargo - cost));
}
