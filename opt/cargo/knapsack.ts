import { arrivalCostOf } from "../../src/model/instance.js";
import type { Network } from "../network/network.js";
import type { Call } from "../network/schedule.js";
import { lastBreakEvenDay } from "./commodities.js";

/** The offers on a lane that earn something, for each arrival day, best first. */
interface Ranking {
  isStale: boolean;
  /** By arrival day: where its offers start. None earns after `lastArrival`. */
  starts: Int32Array;
  lastArrival: number;
  offers: Int32Array;
  margins: Float64Array;
}

/**
 * What a sailing earns at given prices of cargo: a continuous knapsack, filled with the ready offers of the highest price
 * less cost. Each commodity makes one offer in each tier, at the position tier × commodities + commodity.
 */
export class Knapsack {
  /** By offer. The amounts may change at any time, but a change of prices needs `reprice`. */
  readonly prices: Float64Array;
  readonly amounts: Float64Array;
  /** No sailing that arrives later earns anything. */
  lastArrival = 0;
  /** The offers looked at so far: a measure of work that is the same on every machine. */
  visits = 0;
  private readonly readyDays: Int32Array;
  private readonly rankings: Ranking[];

  constructor(
    private readonly network: Network,
    private readonly tiers = 1,
  ) {
    const offered = Array.from({ length: tiers }, () => network.commodities).flat();
    this.prices = new Float64Array(offered.length);
    this.amounts = Float64Array.from(offered, ({ amount }) => amount);
    this.readyDays = Int32Array.from(offered, ({ readyDay }) => readyDay);
    this.rankings = network.lanes.map(() => ({
      isStale: true,
      starts: new Int32Array(0),
      lastArrival: 0,
      offers: new Int32Array(0),
      margins: new Float64Array(0),
    }));
  }

  /** The first tier must have the highest prices. */
  reprice(prices: ArrayLike<number> = this.prices): this {
    const { network } = this;
    this.prices.set(prices);
    this.lastArrival = Math.min(network.lastArrival, Math.ceil(lastBreakEvenDay(network, this.prices)) - 1);
    for (const ranking of this.rankings) ranking.isStale = true;
    return this;
  }

  /** No unit that arrives by a lane on this day earns more. */
  bestMargin(lane: number, arrival: number): number {
    const { starts, lastArrival, margins } = this.rankingOf(lane);
    return arrival > lastArrival || starts[arrival] === starts[arrival + 1] ? 0 : margins[starts[arrival]];
  }

  /** What a hold of this size earns on a lane, with the cargo that is ready by `berthDay`. */
  fill(lane: number, berthDay: number, arrival: number, load: number): number {
    const { amounts, readyDays } = this;
    const { starts, lastArrival, offers, margins } = this.rankingOf(lane);
    if (arrival > lastArrival) return 0;
    let room = load;
    let earned = 0;
    let index = starts[arrival];
    for (const end = starts[arrival + 1]; index < end && room > 0; index++) {
      const offer = offers[index];
      const amount = amounts[offer];
      if (readyDays[offer] > berthDay || amount <= 0) continue;
      const taken = amount < room ? amount : room;
      earned += taken * margins[index];
      room -= taken;
    }
    this.visits += 2 + index - starts[arrival];
    return earned;
  }

  /** Tells of each offer that `fill` would put aboard a call. */
  forEachTaken({ service, day, arrival }: Call, visit: (offer: number, amount: number) => void): void {
    const { amounts, readyDays } = this;
    const { starts, lastArrival, offers } = this.rankingOf(service.lane);
    if (arrival > lastArrival) return;
    for (let index = starts[arrival], room = service.load; index < starts[arrival + 1] && room > 0; index++) {
      const offer = offers[index];
      if (readyDays[offer] > day || amounts[offer] <= 0) continue;
      const taken = Math.min(room, amounts[offer]);
      room -= taken;
      visit(offer, taken);
    }
  }

  private rankingOf(lane: number): Ranking {
    const ranking = this.rankings[lane];
    if (ranking.isStale) this.rank(lane, ranking);
    return ranking;
  }

  /** Each day's order is nearly that of the day before, so it is sorted by insertion. An offer that stops earning never starts again. */
  private rank(lane: number, ranking: Ranking): void {
    const { network, prices, tiers } = this;
    const { commodities, lateWeight } = network;
    const { commodities: carried, fewestDays } = network.lanes[lane];
    if (ranking.starts.length < this.lastArrival + 2)
      ranking.starts = new Int32Array(2 * this.lastArrival + 2);
    const { starts } = ranking;
    let joined = 0;
    let start = 0;
    let end = 0;
    let arrival = 0;
    for (; arrival <= this.lastArrival && (joined < carried.length || end > start); arrival++) {
      if (ranking.offers.length < end + tiers * carried.length)
        grow(ranking, 2 * (end + tiers * carried.length));
      const { offers, margins } = ranking;
      const previous = start;
      start = starts[arrival] = end;
      for (let index = previous, tier = 0; ; index++) {
        let offer: number;
        if (index < start) offer = offers[index];
        else if (joined < carried.length && this.readyDays[carried[joined]] + fewestDays <= arrival) {
          offer = tier * commodities.length + carried[joined];
          tier = (tier + 1) % tiers;
          if (tier === 0) joined++;
        } else break;
        const margin =
          prices[offer] - arrivalCostOf(commodities[offer % commodities.length], lateWeight, arrival);
        if (margin <= 0) continue;
        let place = end++;
        for (; place > start && margins[place - 1] < margin; place--) {
          offers[place] = offers[place - 1];
          margins[place] = margins[place - 1];
        }
        offers[place] = offer;
        margins[place] = margin;
        this.visits += 2 + end - place;
      }
    }
    starts[arrival] = end;
    ranking.lastArrival = arrival - 1;
    ranking.isStale = false;
  }
}

function grow(ranking: Ranking, length: number): void {
  const { offers, margins } = ranking;
  ranking.offers = new Int32Array(length);
  ranking.offers.set(offers);
  ranking.margins = new Float64Array(length);
  ranking.margins.set(margins);
}
