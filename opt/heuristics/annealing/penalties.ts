/** The adaptive penalties under which a search may overbook berths, leave cargo behind and pass a cap on sailings. */
import type { Network } from "../../network/network.js";
import { logBetween } from "../random.js";

/** Each is what a broken rule costs beyond the bound's price for it. */
export interface Penalties {
  /** The size of an ordinary gain or loss, in days × loads. Temperatures, noise and least penalties follow it. */
  scale: number;
  /** By commodity, for a unit left behind. */
  cargo: Float64Array;
  /** By berth-day, for each ship too many. */
  berths: Float64Array;
  /**
   * By berth-day: an idle berth is credited with its price less this. Where berths are dear, a ship can then shift by a
   * day without paying for the gap that it leaves. The credit ends before the run does.
   */
  idle: Float64Array;
  sailing: number;
}

/** The least penalties at the start of a run, in units of `scale`, and how many times that at its end. */
export const LEAST = { cargo: 5, berth: 2, idle: 1, growth: 10 };
/** At each review a penalty rises if its rule is broken. Else it falls, ever less as the run nears `frozenAt`. */
const REVIEW = {
  cargoRise: 1.2,
  berthRise: 1.5,
  idleRise: 1.05,
  fall: 0.05,
  frozenAt: 0.9,
  creditEndsAt: 0.7,
  most: 1e7,
};

export function firstPenalties({ commodities, berths }: Network, scale: number): Penalties {
  return {
    scale,
    cargo: new Float64Array(commodities.length).fill(LEAST.cargo * scale),
    berths: new Float64Array(berths.length).fill(LEAST.berth * scale),
    idle: new Float64Array(berths.length).fill(LEAST.idle * scale),
    sailing: LEAST.berth * scale,
  };
}

export interface Breaches {
  /** By commodity. */
  left: Float64Array;
  /** By berth-day, up to `lastDay`. */
  free: Int32Array;
  lastDay: number;
  isOverCap: boolean;
  /** Whether the search has met a plan since the last review. */
  wasFeasible: boolean;
}

export function review(network: Network, penalties: Penalties, breaches: Breaches, progress: number): void {
  const { cargo, berths, idle, scale } = penalties;
  const { left, free, lastDay, isOverCap, wasFeasible } = breaches;
  const fall = 1 - REVIEW.fall * (wasFeasible ? 1 : Math.max(0, 1 - progress / REVIEW.frozenAt));
  const floor = scale * logBetween(1, LEAST.growth, progress);
  const next = (penalty: number, factor: number, least: number): number =>
    Math.min(REVIEW.most * scale, Math.max(least * floor, penalty * factor));
  for (let index = 0; index < cargo.length; index++)
    cargo[index] = next(cargo[index], left[index] > 0 ? REVIEW.cargoRise : fall, LEAST.cargo);
  for (const port of network.limitedPorts) {
    for (let index = port * network.days, end = index + lastDay; index <= end; index++) {
      berths[index] = next(berths[index], free[index] < 0 ? REVIEW.berthRise : fall, LEAST.berth);
      idle[index] =
        progress < REVIEW.creditEndsAt
          ? next(idle[index], free[index] > 0 ? REVIEW.idleRise : fall, LEAST.idle)
          : Infinity;
    }
  }
  penalties.sailing = next(penalties.sailing, isOverCap ? REVIEW.cargoRise : fall, LEAST.berth);
}
