import { HOME } from "../../../src/model/instance.js";
import { Arrivals } from "../../cargo/arrivals.js";
import { dayCostOf } from "../../cargo/commodities.js";
import { Knapsack } from "../../cargo/knapsack.js";
import { accumulate, type Multipliers, type RoutePrices } from "../../lagrangian/multipliers.js";
import { RouteSubproblem } from "../../lagrangian/subproblem.js";
import { seeksMostCargo, type Network } from "../../network/network.js";
import { firstBerthDay, type Call, type Route, type Schedule } from "../../network/schedule.js";
import { Occupancy } from "../occupancy.js";
import { pick, type Random } from "../random.js";
import type { Recreator } from "./ruin-recreate.js";
import { aroundOneDay, type Cut } from "./ruin.js";

/** The largest perturbation of a berth's price, as a share of what a load from that day earns. */
const NOISE = 0.04;
const NOISY_PRICE_SETS = 32;
/** A move that delays closure by more days than this is not worth costing. */
const LONGEST_SLIP = 200;

/**
 * The shortcut for a single lot, which starts from a plan and keeps to the berths still free. It needs no
 * transportation problem and no penalties, so its moves take a small part of the time.
 */
export class OneLot implements Recreator {
  readonly credit = 0;
  readonly temperature = { hot: 0.2, cold: 0.02 };
  readonly isFeasible = true;
  private readonly occupancy: Occupancy;
  private readonly arrivals: Arrivals;
  private readonly subproblem: RouteSubproblem;
  private readonly knapsack: Knapsack;
  private readonly noisyPrices: RoutePrices[];
  /** The last ship to go back leaves no berth for another, so it pays for none. */
  private readonly lastShipPrices: RoutePrices;
  private readonly meanCycle: number;
  private closureDay: number;
  private sailingPrice = 0;
  private visits = 0;

  constructor(
    private readonly network: Network,
    private readonly arrivalCost: Float64Array,
    private readonly prices: Multipliers,
    start: Schedule,
    private readonly random: Random,
  ) {
    this.subproblem = new RouteSubproblem(network);
    this.occupancy = new Occupancy(network);
    this.arrivals = new Arrivals(network, arrivalCost);
    this.knapsack = new Knapsack(network);
    for (const route of start) this.book(route, 1);
    this.closureDay = network.lastArrival;
    this.cost();
    this.keep();

    const pricesOf = (berths: Float64Array): RoutePrices => {
      const berthsBefore = new Float64Array(network.days);
      accumulate(network, berths, berthsBefore);
      return { cargo: this.knapsack, berthsBefore, sailing: 0 };
    };
    this.noisyPrices = Array.from({ length: NOISY_PRICE_SETS }, () => {
      const size = NOISE * random();
      const berths = prices.berths.slice(0, network.days);
      for (let day = 0; day <= this.closureDay; day++)
        berths[day] += size * Math.max(0, prices.cargo[0] - arrivalCost[day]) * (random() - 0.5);
      return pricesOf(berths);
    });
    this.lastShipPrices = pricesOf(new Float64Array(network.days));
    const cycles = network.classOf.map(({ hull }) => 2 * hull.shortestWay + 1);
    this.meanCycle = cycles.reduce((sum, cycle) => sum + cycle) / cycles.length;
  }

  get steps(): number {
    return this.visits + this.subproblem.visits;
  }

  adapt(): undefined {
    const { network, prices, random, closureDay, knapsack } = this;
    const isMost = seeksMostCargo(network);
    const closing = isMost ? network.shortfallCost : this.arrivalCost[closureDay];
    const dayCost = isMost ? 1 : dayCostOf(network, network.commodities[0], closureDay);
    knapsack.prices[0] = Math.max(closing, prices.cargo[0]) + dayCost * (1.2 * random() - 0.4);
    knapsack.reprice();
    this.sailingPrice = prices.sailing * (0.7 + 0.6 * random());
  }

  ruin(routes: Schedule): Cut[] {
    return aroundOneDay(routes, this.closureDay, this.meanCycle, this.random);
  }

  takeOut(calls: readonly Route[]): void {
    for (const each of calls) this.book(each, -1);
    this.visits += 250 * calls.length + this.closureDay / 2;
  }

  putBack(cut: Cut, previous: Call | undefined, next: Call | undefined, isLast: boolean): Route {
    const { network, subproblem } = this;
    const shipClass = network.classOf[cut.ship];
    const first = Math.max(cut.first, firstBerthDay(network, shipClass, previous, HOME));
    const prices = isLast ? this.lastShipPrices : pick(this.noisyPrices, this.random);
    prices.sailing = this.sailingPrice;
    const calls: Call[] = [];
    subproblem.solve(shipClass.hull, prices, { first, last: cut.last, next }, this.occupancy.free);
    subproblem.trace(shipClass, first, previous, calls);
    this.book(calls, 1);
    return calls;
  }

  cost(): number {
    const { arrivals, network } = this;
    const cost = arrivals.settle(this.closureDay + LONGEST_SLIP, network.shortfallCost);
    const surplus = Math.max(0, arrivals.sailingsUsed - network.maxSailings);
    return cost + surplus * (2 * this.prices.sailing + 1);
  }

  keep(): void {
    this.closureDay = this.arrivals.closureDay;
  }

  undo(taken: readonly Route[], added: readonly Route[]): void {
    for (const calls of added) this.book(calls, -1);
    for (const calls of taken) this.book(calls, 1);
  }

  private book(calls: Route, sign: 1 | -1): void {
    this.occupancy.book(calls, sign);
    this.arrivals.book(calls, sign);
  }
}
