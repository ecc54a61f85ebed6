import { InputError } from "../../src/model/errors.js";
import { formatCargo, formatNumber } from "../../src/model/format.js";
import { LIMITS } from "../../src/model/limits.js";
import type { Network } from "./network.js";

/** What leaving a load behind costs: about what a load earns in an ordinary problem, so that the search suits both. */
const SHORTFALL_COST = 20;

/** No schedule moves more: the lesser of what the ships could move with berths to spare, and the berths with ships. */
export function cargoCeiling(network: Network): number {
  let byShips = 0;
  let bestRate = 0;
  let longestLoad = 0;
  for (const { ships, firstDay, lastDay, transitDays, loadDays, loads } of network.classes) {
    if (lastDay < firstDay) continue;
    const perDay = Math.max(
      ...loads.map((load, option) => load / (2 * (loadDays[option] + transitDays) + 1)),
    );
    byShips += ships.length * (perDay * (lastDay - firstDay) + Math.max(...loads));
    bestRate = Math.max(bestRate, ...loads.map((load, option) => load / loadDays[option]));
    longestLoad = Math.max(longestLoad, ...loadDays);
  }
  const berthDays = network.berths
    .subarray(1, network.lastDay + longestLoad)
    .reduce((sum, count) => sum + count, 0);
  return Math.min(byShips, bestRate * berthDays);
}

/** The same ships and berths, with the cargo left behind as the only cost. Cargo that surely cannot move is left out. */
export function mostCargoNetwork(network: Network): Network {
  return {
    ...network,
    requirement: Math.min(network.requirement, cargoCeiling(network) + 1),
    arrivalCost: new Float64Array(network.arrivalCost.length),
    shortfallCost: SHORTFALL_COST,
  };
}

export function tooLong(network: Network, finding: string): InputError {
  return new InputError(
    `The requirement of ${formatCargo(network.requirement * network.unit)} is too large to plan: ${finding}. ` +
      `A plan may berth ships for ${formatNumber(LIMITS.days)} days and have ${formatNumber(LIMITS.sailings)} ` +
      "sailings. Check the requirement, the capacities and the berths.",
  );
}

/** Refuses, before any search, a problem whose every plan would pass the limits on days or sailings. */
export function refuseOversized(network: Network): void {
  const ceiling = cargoCeiling(network);
  if (network.openEnded && ceiling < network.requirement - network.cargoEpsilon) {
    throw tooLong(network, `at most ${formatCargo(ceiling * network.unit)} can move in ten years`);
  }
  const largestLoad = Math.max(...network.classes.map(({ loads }) => Math.max(...loads)));
  const sailings = Math.ceil(network.requirement / largestLoad);
  if (sailings > LIMITS.sailings && ceiling / largestLoad > LIMITS.sailings) {
    throw tooLong(network, `it takes at least ${formatNumber(sailings)} sailings`);
  }
}
