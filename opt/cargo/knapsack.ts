import type { Network } from "../network/network.js";
import type { Call } from "../network/schedule.js";
import { lastBreakEvenDay } from "./commodities.js";
import { Ranking, type Offers } from "./ranking.js";

/**
 * What a sailing earns at given prices of cargo: a continuous knapsack, filled with the ready offers of the highest price
 * less cost. The amounts may change at any time, but a change of prices needs `reprice`.
 */
export class Knapsack implements Offers {
  readonly prices: Float64Array;
  readonly amounts: Float64Array;
  readonly readyDays: Int32Array;
  /** No sailing that arrives later earns anything. */
  lastArrival = 0;
  visits = 0;
  private readonly rankings: Ranking[];

  constructor(
    private readonly network: Network,
    readonly tiers = 1,
  ) {
    const offered = Array.from({ length: tiers }, () => network.commodities).flat();
    this.prices = new Float64Array(offered.length);
    this.amounts = Float64Array.from(offered, ({ amount }) => amount);
    this.readyDays = Int32Array.from(offered, ({ readyDay }) => readyDay);
    this.rankings = network.lanes.map((lane) => new Ranking(network, lane, this));
  }

  /** The first tier must have the highest prices. */
  reprice(prices: ArrayLike<number> = this.prices): this {
    const { network } = this;
    this.prices.set(prices);
    this.lastArrival = Math.min(network.lastArrival, Math.ceil(lastBreakEvenDay(network, this.prices)) - 1);
    for (const ranking of this.rankings) ranking.isStale = true;
    return this;
  }

  /** What a hold of this size earns on a lane, with the cargo that is ready by `berthDay`. */
  fill(lane: number, berthDay: number, arrival: number, load: number): number {
    return this.rankingOf(lane).fill(berthDay, arrival, load);
  }

  /** Tells of each offer that `fill` would put aboard a call. */
  forEachTaken({ service, day, arrival }: Call, visit: (offer: number, amount: number) => void): void {
    this.rankingOf(service.lane).forEachTaken(day, arrival, service.load, visit);
  }

  rankingOf(lane: number): Ranking {
    const ranking = this.rankings[lane];
    if (ranking.isStale) ranking.rank(this.lastArrival);
    return ranking;
  }
}
