import type { Instance } from "../../src/model/instance.js";
import type { Berths } from "./berths.js";
import { orderFor } from "./cargo.js";
import { NO_LOT, type Lane, type Pier } from "./pier.js";
import { ANYWHERE, type Order, type Vessel } from "./vessel.js";

/** The ships that have no planned sailing left, and the spare cargo that each should go for. */
export class SpareShips {
  /** Those that lie in port: first come, first served, and in fleet order within a day. */
  readonly idle: Vessel[] = [];
  /** For those at sea, the lane that each is bound for. */
  private readonly bound = new Map<Vessel, Lane>();
  /** By ship and lane. */
  private readonly fullLoads: (Order | undefined)[][];

  constructor(
    private readonly instance: Instance,
    private readonly pier: Pier,
    private readonly ports: readonly Berths[],
  ) {
    this.fullLoads = instance.ships.map(() => []);
  }

  begin(): void {
    this.idle.length = 0;
    if (this.bound.size > 0) this.bound.clear();
  }

  /** The ship lies in port from this day. */
  add(vessel: Vessel, day: number): void {
    const { idle } = this;
    if (this.bound.size > 0) this.bound.delete(vessel);
    vessel.waitingSince = day;
    let place = idle.length;
    for (
      ;
      place > 0 && idle[place - 1].waitingSince === day && idle[place - 1].index > vessel.index;
      place--
    ) {
      idle[place] = idle[place - 1];
    }
    idle[place] = vessel;
  }

  fullLoad(vessel: Vessel, { index, from, to }: Lane): Order {
    return (this.fullLoads[vessel.index][index] ??= orderFor(this.instance, vessel.ship, from, to));
  }

  /** Counts the ship's room against a lane's cargo, for today or, if it `sails` there, until it is in port. */
  claim(vessel: Vessel, lane: Lane, sails: boolean): void {
    lane.claimed += this.fullLoad(vessel, lane).limit;
    if (sails) this.bound.set(vessel, lane);
  }

  /** Drops yesterday's claims by ships in port, and says whether any spare cargo is ready. */
  startDay(): boolean {
    let ready = false;
    for (const lane of this.pier.lanes) {
      lane.claimed = 0;
      ready ||= this.pier.firstIn(lane) !== NO_LOT;
    }
    for (const [vessel, lane] of this.bound) if (!vessel.withdrawn) this.claim(vessel, lane, false);
    return ready;
  }

  /**
   * The best lane with cargo that no other ship has claimed, or that this one can load at once if it is `inPort`.
   * Best is an open receiving port; then no empty leg; then the most urgent cargo; and then the shortest way.
   */
  laneFor(vessel: Vessel, inPort: boolean): Lane | undefined {
    const { pier, ports } = this;
    let best: Lane | undefined;
    let bestRank = Infinity;
    let bestDays = Infinity;
    for (const lane of pier.lanes) {
      const { from, to, claimed } = lane;
      const here = vessel.port === from || vessel.port === ANYWHERE;
      if (ports[from].count === 0) continue;
      if (claimed > 0 && claimed >= lane.cargo && !(inPort && here && ports[from].hasRoom)) continue;
      const lot = pier.firstIn(lane);
      if (lot === NO_LOT || this.fullLoad(vessel, lane).limit === 0) continue;
      const drawbacks = (ports[to].count === 0 ? 2 : 0) + (here ? 0 : 1);
      const rank = drawbacks * this.instance.lots.length + pier.rankOf(lot);
      const days = (here ? 0 : vessel.legs.days(vessel.port, from)) + vessel.legs.days(from, to);
      if (rank > bestRank || (rank === bestRank && days >= bestDays)) continue;
      [best, bestRank, bestDays] = [lane, rank, days];
    }
    return best;
  }
}
