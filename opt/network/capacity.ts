/** How much cargo a network can move at all. */
import { InputError } from "../../src/model/errors.js";
import { formatCargo, formatNumber } from "../../src/model/format.js";
import { LIMITS } from "../../src/model/limits.js";
import type { Network } from "./network.js";

/** What leaving a load behind costs: about what a load earns in an ordinary problem, so that the search suits both. */
const SHORTFALL_COST = 20;

/** Whether nothing but the limit on a plan's length could leave cargo behind. */
export function isOpenEnded({ commodities }: Network): boolean {
  return commodities.every(({ lastDay }) => lastDay === Infinity);
}

function largestLoadOf({ sisters }: Network): number {
  return sisters.flatMap(([{ hull }]) => hull.services).reduce((most, { load }) => Math.max(most, load), 0);
}

/** No schedule moves more: the lesser of what the ships could move with berths to spare, and the berths with ships. */
function cargoCeiling(network: Network): number {
  const { classes, lanes, berths, days, singleLot } = network;
  let byShips = 0;
  let bestRate = 0;
  let longestLoad = 0;
  for (const { ships, firstDay, hull } of classes) {
    if (hull.lastDay < firstDay) continue;
    let perDay = 0;
    let largest = 0;
    for (const { load, loadDays, seaDays } of hull.services) {
      // With many ports, the next cargo may be waiting where this one lands.
      perDay = Math.max(perDay, load / (2 * loadDays + (singleLot ? 2 : 1) * seaDays + 1));
      largest = Math.max(largest, load);
      bestRate = Math.max(bestRate, load / loadDays);
    }
    byShips += ships.length * (perDay * (hull.lastDay - firstDay) + largest);
    longestLoad = Math.max(longestLoad, hull.longestLoad);
  }
  let berthDays = 0;
  for (const port of new Set(lanes.map(({ from }) => from))) {
    for (let day = 1; day < network.lastDay + longestLoad; day++) berthDays += berths[port * days + day];
  }
  return Math.min(byShips, bestRate * berthDays);
}

/**
 * The same ships and berths, with the cargo left behind as the only cost. Of a single lot, what surely cannot move is
 * left out. Where only some lots have a last day, the others are left out, since they can wait for it to pass.
 */
export function mostCargoNetwork(network: Network): Network {
  const isAll = isOpenEnded(network);
  const ceiling = network.singleLot ? cargoCeiling(network) + 1 : Infinity;
  const commodities = network.commodities.map((commodity) => ({
    ...commodity,
    amount: isAll || commodity.lastDay < Infinity ? Math.min(commodity.amount, ceiling) : 0,
    importance: 0,
  }));
  const lastDay = commodities.reduce(
    (last, each) => (each.amount > 0 ? Math.max(last, each.lastDay) : last),
    0,
  );
  const spared = Math.max(0, network.lastDay - lastDay);
  const lastChange = network.berths.reduce(
    (last, count, index) =>
      count === network.berths[index - 1] ? last : Math.max(last, index % network.days),
    0,
  );
  return {
    ...network,
    commodities,
    requirement: commodities.reduce((sum, { amount }) => sum + amount, 0),
    lastDay: network.lastDay - spared,
    lastArrival: Math.min(
      network.lastArrival,
      network.lastArrival - spared + lastChange + queueDays(network),
    ),
    shortfallCost: SHORTFALL_COST,
    singleLot: network.singleLot && new Float64Array(network.days),
  };
}

/** The days that the whole fleet takes to pass through one berth. */
function queueDays({ classOf }: Network): number {
  return classOf.reduce((sum, { hull }) => sum + hull.longestLoad, 0);
}

export function tooLong(network: Network, finding: string): InputError {
  return new InputError(
    `The requirement of ${formatCargo(network.requirement * network.unit)} is too large to plan: ${finding}. ` +
      `A plan may berth ships for ${formatNumber(LIMITS.days)} days and have ${formatNumber(LIMITS.sailings)} ` +
      `sailings. Check the ${network.singleLot ? "requirement" : "amounts"}, the capacities and the berths.`,
  );
}

/** Refuses, before any search, a problem whose every plan would pass the limits on days or sailings. */
export function refuseOversized(network: Network): void {
  const ceiling = cargoCeiling(network);
  if (isOpenEnded(network) && ceiling < network.requirement - network.cargoEpsilon) {
    throw tooLong(network, `at most ${formatCargo(ceiling * network.unit)} can move in ten years`);
  }
  const largestLoad = largestLoadOf(network);
  const sailings = Math.ceil(network.requirement / largestLoad);
  if (sailings > LIMITS.sailings && ceiling / largestLoad > LIMITS.sailings) {
    throw tooLong(network, `it takes at least ${formatNumber(sailings)} sailings`);
  }
}
