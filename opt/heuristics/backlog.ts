import { loadAll } from "../cargo/manifests.js";
import type { Network } from "../network/network.js";
import type { Call, Schedule } from "../network/schedule.js";

/** The cargo that still waits for a ship, while a schedule is dispatched day by day. */
export class Backlog {
  /** By commodity. */
  private readonly left: Float64Array;
  /** By lane: its commodities that are ready and not yet all aboard, the most urgent last; and their sum. */
  private readonly piers: number[][];
  private readonly waiting: Float64Array;
  /** The commodities that are not yet ready, the soonest last. */
  private readonly coming: number[];
  private open = 0;
  /** By day, for a single lot. */
  private readonly arriving: Float64Array;

  /** The calls `begun` take what they best can. */
  constructor(
    private readonly network: Network,
    begun: Schedule,
  ) {
    const { commodities, lanes, singleLot, days } = network;
    this.left = new Float64Array(commodities.length);
    this.arriving = new Float64Array(singleLot ? days : 0);
    if (singleLot) {
      this.left[0] = network.requirement;
      for (const call of begun.flat()) this.load(call);
    } else {
      for (const { commodity, cargo } of loadAll(network, begun).left) this.left[commodity] = cargo;
    }
    this.coming = [...this.left.keys()].filter((commodity) => this.left[commodity] > 0);
    this.coming.sort((a, b) => commodities[b].readyDay - commodities[a].readyDay);
    this.open = this.coming.length;
    this.piers = lanes.map(() => []);
    this.waiting = new Float64Array(lanes.length);
  }

  /** Moves on to the next day, and tells whether more ships could help. */
  isOpenOn(day: number): boolean {
    const { network, coming, piers, left } = this;
    const { commodities } = network;
    // A single lot is open until it has all arrived, so that a fast ship may overtake a slow one.
    if (network.singleLot) return (left[0] -= this.arriving[day]) > network.cargoEpsilon;
    const grown = new Set<number>();
    for (
      let next = coming.at(-1);
      next !== undefined && commodities[next].readyDay <= day;
      next = coming.at(-1)
    ) {
      coming.pop();
      for (const lane of commodities[next].lanes) {
        piers[lane].push(next);
        this.waiting[lane] += left[next];
        grown.add(lane);
      }
    }
    const urgency = (commodity: number): number => {
      const { dueDay, lastDay } = commodities[commodity];
      return Math.min(dueDay, lastDay, network.days);
    };
    for (const lane of grown)
      piers[lane].sort(
        (a, b) => urgency(b) - urgency(a) || commodities[a].importance - commodities[b].importance,
      );
    return this.open > 0;
  }

  /** What a ship could take aboard for a lane today. */
  waitingOn(lane: number): number {
    const { singleLot, cargoEpsilon } = this.network;
    if (singleLot) return Infinity;
    return this.waiting[lane] > cargoEpsilon ? this.waiting[lane] : 0;
  }

  load({ service, arrival }: Call): void {
    const { network, left } = this;
    if (network.singleLot) {
      this.arriving[arrival] += service.load;
      return;
    }
    const pier = this.piers[service.lane];
    for (let room = service.load; room > 0 && pier.length > 0;) {
      const commodity = pier[pier.length - 1];
      const taken = left[commodity] <= room + network.cargoEpsilon / 2 ? left[commodity] : room;
      room -= taken;
      left[commodity] -= taken;
      for (const lane of network.commodities[commodity].lanes) this.waiting[lane] -= taken;
      if (left[commodity] > 0) return;
      pier.pop();
      if (taken > 0) this.open--;
    }
    if (pier.length === 0) this.waiting[service.lane] = 0;
  }
}
