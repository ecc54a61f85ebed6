import type { Knapsack } from "../../cargo/knapsack.js";
import type { Multipliers } from "../../lagrangian/multipliers.js";
import { RouteSubproblem } from "../../lagrangian/subproblem.js";
import { NEVER, type Hull, type Network, type ShipClass } from "../../network/network.js";
import { firstBerthDay, type Call, type Route } from "../../network/schedule.js";
import type { Occupancy } from "../occupancy.js";
import type { Random } from "../random.js";
import type { Penalties } from "./penalties.js";

/** The most noise on a berth's price, and a toll that keeps a ship from sailing for nothing, in units of the scale. */
const NOISE = 1.5;
const TOLL = 0.01;
/** A ship pays a share of a free berth's price, for the sake of the ships still to go back. The last pays little. */
const SHARE = { least: 0.5, most: 1, last: 0.7 };

/** What a move offers the ships that it puts back. */
export interface Market {
  knapsack: Knapsack;
  /** By lane: whether ships may use it. */
  lanes: Uint8Array;
}

/** Puts a ship on its best route at noisy prices. It may overbook a berth, at that berth-day's penalty. */
export class Router {
  private ownSteps = 0;
  private readonly subproblem: RouteSubproblem;
  private readonly berthsBefore: Float64Array;
  /** Its length is a power of two. */
  private readonly noise: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly prices: Multipliers,
    private readonly penalties: Penalties,
    private readonly occupancy: Occupancy,
    private readonly random: Random,
  ) {
    this.subproblem = new RouteSubproblem(network);
    this.berthsBefore = new Float64Array(network.berths.length);
    this.noise = Float64Array.from({ length: 4096 }, () => 2 * random() - 1);
  }

  get steps(): number {
    return this.ownSteps + 2 * this.subproblem.visits;
  }

  /** The calls between two that the ship keeps. Their cargo is taken off the market. */
  route(
    ship: number,
    previous: Call | undefined,
    next: Call | undefined,
    market: Market,
    isLast: boolean,
  ): Route {
    const { network, subproblem, occupancy, penalties, prices, random } = this;
    const { knapsack } = market;
    const shipClass = onLanes(network.classOf[ship], market.lanes);
    const { hull } = shipClass;
    const firstDay = (): number =>
      hull.loadingPorts.reduce(
        (first, port) => Math.min(first, firstBerthDay(network, shipClass, previous, port)),
        NEVER,
      );
    const share = isLast ? SHARE.last * random() : SHARE.least + (SHARE.most - SHARE.least) * random();
    this.quote(
      hull,
      firstDay(),
      Math.min(knapsack.lastArrival, next?.day ?? NEVER) + hull.longestLoad,
      share,
    );
    const capToll = occupancy.sailings < network.maxSailings ? 0 : penalties.sailing * random();
    const sailing = TOLL * penalties.scale + prices.sailing + capToll;
    const routePrices = { cargo: knapsack, berthsBefore: this.berthsBefore, sailing };
    const fill = ({ service, day, arrival }: Call): number =>
      knapsack.fill(service.lane, day, arrival, service.load);
    const take = (offer: number, amount: number): void => void (knapsack.amounts[offer] -= amount);

    // The recursion may count one offer on two calls. The route is then solved again from before the second.
    for (const calls: Call[] = []; ;) {
      const first = firstDay();
      const route: Call[] = [];
      subproblem.solve(hull, routePrices, { first, last: next?.day ?? NEVER, next });
      subproblem.trace(shipClass, first, previous, route);
      const hoped = route.map(fill);
      let kept = 0;
      for (; kept < route.length && fill(route[kept]) >= hoped[kept] - 1e-9; kept++) {
        knapsack.forEachTaken(route[kept], take);
        calls.push((previous = route[kept]));
      }
      if (kept === route.length) return calls;
    }
  }

  private quote(hull: Hull, first: number, last: number, share: number): void {
    const { network, berthsBefore, noise, random } = this;
    const { free } = this.occupancy;
    const { berths: penalties, scale, idle } = this.penalties;
    const { berths } = this.prices;
    const size = NOISE * scale * random();
    const mask = noise.length - 1;
    let offset = Math.floor(random() * noise.length);
    for (const port of network.limitedPorts) {
      if (first > last || !(hull.loadingPorts.includes(port) || hull.receivingPorts.includes(port))) continue;
      berthsBefore[port * network.days + first] = 0;
      for (let index = port * network.days + first; index <= port * network.days + last; index++) {
        const price =
          free[index] > 0
            ? berths[index] - (1 - share) * Math.min(berths[index], idle[index])
            : berths[index] + penalties[index];
        berthsBefore[index + 1] = berthsBefore[index] + Math.max(0, price + size * noise[offset++ & mask]);
      }
      this.ownSteps += 2 * (last - first);
    }
  }
}

function onLanes({ ships, hull, firstDay, startPort }: ShipClass, lanes: Uint8Array): ShipClass {
  const services = hull.services.filter(({ lane }) => lanes[lane]);
  const loadingPorts: number[] = [];
  const receivingPorts: number[] = [];
  for (const { from, to } of services) {
    if (!loadingPorts.includes(from)) loadingPorts.push(from);
    if (!receivingPorts.includes(to)) receivingPorts.push(to);
  }
  return { ships, hull: { ...hull, services, loadingPorts, receivingPorts }, firstDay, startPort };
}
