import type { Scenario } from "../../src/model/scenario.js";
import type { Bottlenecks } from "../../src/model/solution.js";
import { visitArcs } from "./reduced-costs.js";
import type { Network } from "../network/network.js";
import { payingSpan, routePricesOf, type Multipliers } from "./multipliers.js";
import { RouteSubproblem } from "./subproblem.js";
import { dayOf, optionOf } from "../network/schedule.js";

/** Fewer days of T than this are noise in the prices. */
const NEGLIGIBLE_DAYS = 1e-6;

/**
 * The bound never prices a day without berths, since no ship may use it. A berth there is worth what the ship that
 * wants it most would gain: on that day `alone`, or `shared` with the other closed days of the same load.
 */
function closedDayPrices(
  network: Network,
  prices: Multipliers,
): { alone: Float64Array; shared: Float64Array } {
  const alone = new Float64Array(network.berths.length);
  const shared = new Float64Array(network.berths.length);
  const lastArrival = Math.ceil(prices.cargo);
  if (!network.berths.subarray(1, lastArrival).includes(0)) return { alone, shared };
  visitArcs(network, prices, lastArrival, ({ shipClass, call, reducedCost }, closedDays) => {
    if (closedDays === 0) return;
    for (let day = dayOf(call); day < dayOf(call) + shipClass.loadDays[optionOf(call)]; day++) {
      if (network.berths[day] > 0) continue;
      shared[day] = Math.max(shared[day], -reducedCost / closedDays);
      if (closedDays === 1) alone[day] = Math.max(alone[day], -reducedCost);
    }
  });
  return { alone, shared };
}

/** What berths and ships are worth at the bound's prices, in days of T. */
export function bottlenecksOf(scenario: Scenario, network: Network, prices: Multipliers): Bottlenecks {
  const inDays = (cost: number): number => cost / network.requirement;
  const closed = closedDayPrices(network, prices);
  const routePrices = routePricesOf(prices);
  const subproblem = new RouteSubproblem(network);
  const ships = network.classes.flatMap((shipClass) => {
    const earnings = subproblem.solve(
      shipClass,
      routePrices,
      network.berths,
      payingSpan(network, shipClass, prices.cargo),
      [],
    );
    return shipClass.ships.map((position) => ({ position, daysLost: inDays(earnings) }));
  });
  return {
    berthDays: Array.from(prices.berths, (price, day) => ({
      day,
      daysSaved: inDays(price + closed.alone[day]),
    }))
      .filter(({ daysSaved }) => daysSaved > NEGLIGIBLE_DAYS)
      .sort((a, b) => b.daysSaved - a.daysSaved),
    extraBerthDaysSaved: inDays(
      prices.berths.reduce((sum, price, day) => sum + price + closed.shared[day], 0),
    ),
    ships: ships
      .sort((a, b) => b.daysLost - a.daysLost || a.position - b.position)
      .map(({ position, daysLost }) => ({ ship: scenario.ships[position].id, daysLost })),
  };
}
