import { arrivalCostOf } from "../../src/model/instance.js";
import type { Lane, Network } from "../network/network.js";

/** Cargo on offer. Each commodity makes one offer in each tier, at the position tier × commodities + commodity. */
export interface Offers {
  readonly tiers: number;
  readonly prices: Float64Array;
  readonly amounts: Float64Array;
  readonly readyDays: Int32Array;
  /** The offers looked at so far: a measure of work that is the same on every machine. */
  visits: number;
}

/** The offers on a lane that earn something, for each arrival day, best first. */
export class Ranking {
  isStale = true;
  /** None earns after this day. */
  lastArrival = 0;
  /** By arrival day: where its offers start. */
  private starts = new Int32Array(0);
  private ranked = new Int32Array(0);
  private margins = new Float64Array(0);

  constructor(
    private readonly network: Network,
    private readonly lane: Lane,
    private readonly offers: Offers,
  ) {}

  /** No unit that arrives on this day earns more. */
  bestMargin(arrival: number): number {
    if (arrival > this.lastArrival) return 0;
    const start = this.starts[arrival];
    return start === this.starts[arrival + 1] ? 0 : this.margins[start];
  }

  /** What a hold earns with the cargo that is ready by `berthDay`; or -Infinity, once that is sure to be below `least`. */
  fill(berthDay: number, arrival: number, load: number, least = 0): number {
    const { starts, ranked, margins, offers } = this;
    const { amounts, readyDays } = offers;
    if (arrival > this.lastArrival) return 0;
    let room = load;
    let earned = 0;
    let index = starts[arrival];
    for (const end = starts[arrival + 1]; index < end; index++) {
      const offer = ranked[index];
      const amount = amounts[offer];
      if (amount <= 0 || readyDays[offer] > berthDay) continue;
      const atMost = earned + room * margins[index];
      if (amount >= room || atMost < least) {
        earned = amount >= room ? atMost : -Infinity;
        break;
      }
      earned += amount * margins[index];
      room -= amount;
    }
    offers.visits += 2 + index - starts[arrival];
    return earned;
  }

  /** Tells of each offer that `fill` would put aboard. */
  forEachTaken(
    berthDay: number,
    arrival: number,
    load: number,
    visit: (offer: number, amount: number) => void,
  ): void {
    const { starts, ranked } = this;
    const { amounts, readyDays } = this.offers;
    if (arrival > this.lastArrival) return;
    for (let index = starts[arrival], room = load; index < starts[arrival + 1] && room > 0; index++) {
      const offer = ranked[index];
      if (readyDays[offer] > berthDay || amounts[offer] <= 0) continue;
      const taken = Math.min(room, amounts[offer]);
      room -= taken;
      visit(offer, taken);
    }
  }

  /** Each day's order is nearly that of the day before, so it is sorted by insertion. An offer that stops earning never starts again. */
  rank(lastArrival: number): void {
    const { commodities, lateWeight } = this.network;
    const { commodities: carried, fewestDays } = this.lane;
    const { tiers, prices, readyDays } = this.offers;
    if (this.starts.length < lastArrival + 2) this.starts = new Int32Array(2 * lastArrival + 2);
    const { starts } = this;
    let visits = 0;
    let joined = 0;
    let start = 0;
    let end = 0;
    let arrival = 0;
    for (; arrival <= lastArrival && (joined < carried.length || end > start); arrival++) {
      if (this.ranked.length < end + tiers * carried.length) this.grow(2 * (end + tiers * carried.length));
      const { ranked, margins } = this;
      const previous = start;
      start = starts[arrival] = end;
      for (let index = previous, tier = 0; ; index++) {
        let offer: number;
        if (index < start) offer = ranked[index];
        else if (joined < carried.length && readyDays[carried[joined]] + fewestDays <= arrival) {
          offer = tier * commodities.length + carried[joined];
          tier = (tier + 1) % tiers;
          if (tier === 0) joined++;
        } else break;
        const margin =
          prices[offer] - arrivalCostOf(commodities[offer % commodities.length], lateWeight, arrival);
        if (margin <= 0) continue;
        let place = end++;
        for (; place > start && margins[place - 1] < margin; place--) {
          ranked[place] = ranked[place - 1];
          margins[place] = margins[place - 1];
        }
        ranked[place] = offer;
        margins[place] = margin;
        visits += 2 + end - place;
      }
    }
    starts[arrival] = end;
    this.lastArrival = arrival - 1;
    this.isStale = false;
    this.offers.visits += visits;
  }

  private grow(length: number): void {
    const { ranked, margins } = this;
    this.ranked = new Int32Array(length);
    this.ranked.set(ranked);
    this.margins = new Float64Array(length);
    this.margins.set(margins);
  }
}
