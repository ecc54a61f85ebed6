import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import type { Bottlenecks } from "../../src/model/solution.js";
import type { Network } from "../network/network.js";
import { closingDay, routePricesOf, type Multipliers } from "./multipliers.js";
import { visitArcs } from "./reduced-costs.js";
import { RouteSubproblem, wholeSpan } from "./subproblem.js";

/** Fewer days of T than this are noise in the prices. */
const NEGLIGIBLE_DAYS = 1e-6;

/**
 * The bound never prices a day without berths, since no ship may use it. A loading berth there is worth what the ship
 * that wants it most would gain: on that day `alone`, or `shared` with the other closed days of the same load.
 */
function closedDayPrices(
  network: Network,
  prices: Multipliers,
): { alone: Float64Array; shared: Float64Array } {
  const { berths, days, limitedPorts, sisters } = network;
  const alone = new Float64Array(berths.length);
  const shared = new Float64Array(berths.length);
  const lastArrival = closingDay(network, prices.cargo);
  const closes = (port: number): boolean =>
    berths.subarray(port * days + 1, port * days + lastArrival).includes(0);
  if (!limitedPorts.some(closes)) return { alone, shared };
  visitArcs(network, prices, sisters, {
    lastArrival,
    waitsLonger: () => false,
    visit(_, { service, day, reducedCost }, closedDays) {
      const start = service.from * days + day;
      for (let index = start; closedDays > 0 && index < start + service.loadDays; index++) {
        if (berths[index] > 0) continue;
        shared[index] = Math.max(shared[index], -reducedCost / closedDays);
        if (closedDays === 1) alone[index] = Math.max(alone[index], -reducedCost);
      }
    },
  });
  return { alone, shared };
}

/** What berths and ships are worth at the bound's prices, in days of the objective. */
export function bottlenecksOf(scenario: AnyScenario, network: Network, prices: Multipliers): Bottlenecks {
  const { days, requirement } = network;
  const closed = closedDayPrices(network, prices);
  const routePrices = routePricesOf(network, prices);
  const subproblem = new RouteSubproblem(network);
  const ships = network.sisters.flatMap((classes) => {
    subproblem.solve(classes[0].hull, routePrices, wholeSpan(classes[0].hull));
    return classes.flatMap((shipClass) => {
      const daysLost = subproblem.trace(shipClass, 0, undefined, []) / requirement;
      return shipClass.ships.map((position) => ({ position, daysLost }));
    });
  });
  const berthDays: Bottlenecks["berthDays"] = [];
  prices.berths.forEach((price, index) => {
    const daysSaved = (price + closed.alone[index]) / requirement;
    if (daysSaved <= NEGLIGIBLE_DAYS) return;
    const port = isDeployment(scenario) && { port: scenario.ports[Math.floor(index / days)].name };
    berthDays.push({ ...port, day: index % days, daysSaved });
  });
  return {
    berthDays: berthDays.sort((a, b) => b.daysSaved - a.daysSaved),
    extraBerthDaysSaved:
      prices.berths.reduce((sum, price, index) => sum + price + closed.shared[index], 0) / requirement,
    ships: ships
      .sort((a, b) => b.daysLost - a.daysLost || a.position - b.position)
      .map(({ position, daysLost }) => ({ ship: scenario.ships[position].id, daysLost })),
  };
}
