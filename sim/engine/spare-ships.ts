import type { Instance } from "../../src/model/instance.js";
import type { Berths } from "./berths.js";
import { orderFor } from "./cargo.js";
import { NO_LOT, type Lane, type Pier } from "./pier.js";
import { ANYWHERE, type Order, type Vessel } from "./vessel.js";

function hasUnclaimed({ claimed, cargo }: Lane): boolean {
  return claimed === 0 || claimed < cargo;
}

/** The ships that have no planned sailing left, and the spare cargo that each should go for. */
export class SpareShips {
  /** Those that lie in port: first come, first served, and in fleet order within a day. */
  readonly idle: Vessel[] = [];
  /** False where every ship loads at the same port. Then none sails for cargo, and none needs to claim any. */
  readonly choosePorts: boolean;
  /** By ship, the lane that it is at sea for. */
  private readonly bound: (Lane | undefined)[];
  /** By ship and lane. */
  private readonly fullLoads: (Order | undefined)[][];

  constructor(
    private readonly instance: Instance,
    private readonly pier: Pier,
    private readonly ports: readonly Berths[],
  ) {
    const starts = instance.ships.flatMap(({ startPort }) => startPort ?? []);
    this.choosePorts = new Set([...starts, ...instance.lots.flatMap(({ from }) => from)]).size > 1;
    this.bound = instance.ships.map(() => undefined);
    this.fullLoads = instance.ships.map(() => []);
  }

  begin(): void {
    this.idle.length = 0;
    this.bound.fill(undefined);
  }

  /** The ship lies in port from this day. */
  add(vessel: Vessel, day: number): void {
    const { idle } = this;
    this.release(vessel);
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
    return (this.fullLoads[vessel.index][index] ??= orderFor(this.instance, vessel, from, to));
  }

  /** Counts the ship's room against a lane's cargo, for today or, if it `sails` there, until it is released. */
  claim(vessel: Vessel, lane: Lane, sails: boolean): void {
    const room = this.roomOf(vessel, lane);
    lane.claimed += room;
    if (!sails) return;
    lane.claimedAtSea += room;
    this.bound[vessel.index] = lane;
  }

  /** For a ship that is in port, or withdrawn. */
  release(vessel: Vessel): void {
    const lane = this.bound[vessel.index];
    if (!lane) return;
    lane.claimedAtSea -= this.roomOf(vessel, lane);
    this.bound[vessel.index] = undefined;
  }

  /** Drops yesterday's claims by ships in port. */
  startDay(): void {
    for (const lane of this.pier.lanes) lane.claimed = lane.claimedAtSea;
  }

  /** Whether any spare cargo could be claimed, or loaded at once. */
  hasWork(): boolean {
    for (const lane of this.pier.lanes) {
      const open = this.ports[lane.from].hasRoom || (this.choosePorts && hasUnclaimed(lane));
      if (open && this.pier.firstIn(lane) !== NO_LOT) return true;
    }
    return false;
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
      const { from, to } = lane;
      const here = vessel.port === from || vessel.port === ANYWHERE;
      if (ports[from].count === 0) continue;
      if (!hasUnclaimed(lane) && !(inPort && here && ports[from].hasRoom)) continue;
      const lot = pier.firstIn(lane);
      if (lot === NO_LOT || this.fullLoad(vessel, lane).limit === 0) continue;
      const drawbacks = (ports[to].count === 0 ? 2 : 0) + (here ? 0 : 1);
      const rank = drawbacks * this.instance.lots.length + pier.rankOf(lot);
      const days = (here ? 0 : vessel.legs.days(vessel.port, from)) + vessel.legs.days(from, to);
      if (rank > bestRank || (rank === bestRank && days >= bestDays)) continue;
      best = lane;
      bestRank = rank;
      bestDays = days;
    }
    return best;
  }

  /** Whole square feet, so that claims add up and cancel exactly. */
  private roomOf(vessel: Vessel, lane: Lane): number {
    return Math.ceil(this.fullLoad(vessel, lane).limit);
  }
}
