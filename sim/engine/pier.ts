import type { Instance, InstanceLot } from "../../src/model/instance.js";
import { HORIZON } from "./calendar.js";
import { negligibleCargo } from "./cargo.js";
import { TurnQueue } from "./queues.js";

export const NO_LOT = -1;

/** A loading port and a receiving port, with the spare cargo that is ready to go between them. */
export class Lane {
  /** Its lots, the most urgent first. One that has been used up leaves only when it comes to the head. */
  readonly queue: TurnQueue;
  cargo = 0;
  /** The day since which it has had cargo. */
  since = 0;
  /** The room in the ships that wait for a berth to load it or are on their way to, and in the latter alone. */
  claimed = 0;
  claimedAtSea = 0;

  constructor(
    readonly index: number,
    readonly from: number,
    readonly to: number,
    lotCount: number,
  ) {
    this.queue = new TurnQueue(lotCount);
  }
}

/** Earliest due day first; then the more important, and then the one that is ready sooner. */
function byUrgency(one: InstanceLot, other: InstanceLot): number {
  if (one.dueDay !== other.dueDay) return one.dueDay - other.dueDay;
  return other.importance - one.importance || one.readyDay - other.readyDay;
}

/** The lanes that a scenario's lots allow. They are laid out only once some cargo is spare. */
class Lanes {
  readonly all: Lane[] = [];
  /** By loading port × the number of ports + receiving port. */
  readonly between: (Lane | undefined)[];
  /** By lot: its place among all by urgency, and each of its lanes with its turn there. */
  readonly rank: Int32Array;
  readonly places: { lane: Lane; turn: number }[][];

  constructor({ lots, ports }: Instance) {
    const ranked = [...lots.keys()].sort((a, b) => byUrgency(lots[a], lots[b]));
    const members = new Map<number, number[]>();
    this.rank = new Int32Array(lots.length);
    ranked.forEach((lot, rank) => {
      this.rank[lot] = rank;
      for (const pair of lots[lot].from.flatMap((from) =>
        lots[lot].to.map((to) => from * ports.length + to),
      )) {
        const own = members.get(pair) ?? [];
        own.push(lot);
        members.set(pair, own);
      }
    });
    this.places = lots.map(() => []);
    this.between = Array.from({ length: ports.length ** 2 }, () => undefined);
    for (const [pair, own] of members) {
      const lane = new Lane(
        this.all.length,
        Math.floor(pair / ports.length),
        pair % ports.length,
        own.length,
      );
      this.all.push(lane);
      this.between[pair] = lane;
      own.forEach((lot, turn) => this.places[lot].push({ lane, turn }));
    }
  }
}

/** Where a lot's spare cargo stands. */
const NONE = 0;
const NOT_READY = 1;
const ON_OFFER = 2;

/** The cargo not yet loaded. The part of it that no planned sailing is holding is spare, and any ship may take it. */
export class Pier {
  /** The lots with more than a negligible amount left. */
  lotsLeft = 0;
  /** Whether any cargo has been spare in this replication. */
  hadSpare = false;
  /** The last day on which spare cargo becomes ready. */
  lastReadyDay = 0;
  /** By lot. */
  private readonly onPier: Float64Array;
  private readonly spare: Float64Array;
  private readonly negligible: Float64Array;
  private readonly standing: Uint8Array;
  /** By day, the first lot whose spare cargo becomes ready on it; and by lot, the next. */
  private readonly firstReady: number[] = [];
  private readonly nextReady: Int32Array;
  private laidOut: Lanes | undefined = undefined;

  constructor(
    private readonly instance: Instance,
    /** By lot, the cargo to move, and the day on which it is ready in the present replication. */
    private readonly amounts: Float64Array,
    private readonly readyDay: Int32Array,
  ) {
    const count = amounts.length;
    this.onPier = new Float64Array(count);
    this.spare = new Float64Array(count);
    this.negligible = Float64Array.from(instance.lots, ({ amount }) => negligibleCargo(amount));
    this.standing = new Uint8Array(count);
    this.nextReady = new Int32Array(count);
  }

  get lanes(): readonly Lane[] {
    return this.layout.all;
  }

  private get layout(): Lanes {
    return (this.laidOut ??= new Lanes(this.instance));
  }

  begin(): void {
    this.onPier.set(this.amounts);
    this.lotsLeft = this.amounts.length;
    if (!this.hadSpare) return;
    this.hadSpare = false;
    this.spare.fill(0);
    this.standing.fill(NONE);
    this.firstReady.length = this.lastReadyDay = 0;
    for (const lane of this.lanes) {
      lane.queue.clear();
      lane.cargo = lane.claimed = lane.claimedAtSea = 0;
    }
  }

  /** What is left of a lot, unless it is negligible. */
  left(lot: number): number {
    return this.onPier[lot] > this.negligible[lot] ? this.onPier[lot] : 0;
  }

  /** Whether more is left of a lot than the rounding in its running total. */
  hasAny(lot: number): boolean {
    return this.onPier[lot] > this.negligible[lot] / 1000;
  }

  laneBetween(from: number, to: number): Lane | undefined {
    return this.layout.between[from * this.instance.ports.length + to];
  }

  /** The most urgent lot with spare cargo ready in a lane, or `NO_LOT`. */
  firstIn({ queue }: Lane): number {
    while (queue.size > 0) {
      if (this.spareOf(queue.first) > this.negligible[queue.first]) return queue.first;
      queue.removeFirst();
    }
    return NO_LOT;
  }

  rankOf(lot: number): number {
    return this.layout.rank[lot];
  }

  /** Takes so much of a lot, or what is left of it, and returns the cargo taken. */
  take(lot: number, wanted: number, spareOnly: boolean): number {
    const offered = this.standing[lot] === ON_OFFER ? this.spareOf(lot) : 0;
    const there = this.onPier[lot];
    let cargo = wanted - there < this.negligible[lot] / 1000 ? wanted : there;
    if (spareOnly) {
      cargo = Math.min(cargo, this.spare[lot]);
      this.spare[lot] -= cargo;
    }
    this.remove(lot, cargo);
    if (offered > 0)
      for (const { lane } of this.layout.places[lot]) lane.cargo += this.spareOf(lot) - offered;
    return cargo;
  }

  /** Takes cargo that is known to be there, and not spare. */
  remove(lot: number, cargo: number): void {
    const there = this.onPier[lot];
    this.onPier[lot] = there - cargo;
    if (there - cargo <= this.negligible[lot] && there > this.negligible[lot]) this.lotsLeft--;
  }

  /** Makes so much of a lot spare. It is on offer from the day that it is ready. */
  free(lot: number, cargo: number, day: number): void {
    this.hadSpare = true;
    const readyDay = this.readyDay[lot];
    if (readyDay <= day && this.standing[lot] !== NOT_READY) {
      this.offer(lot, cargo, day);
      return;
    }
    this.spare[lot] += cargo;
    if (this.standing[lot] === NOT_READY || readyDay > HORIZON) return;
    this.standing[lot] = NOT_READY;
    while (this.firstReady.length <= readyDay) this.firstReady.push(NO_LOT);
    this.nextReady[lot] = this.firstReady[readyDay];
    this.firstReady[readyDay] = lot;
    this.lastReadyDay = Math.max(this.lastReadyDay, readyDay);
  }

  /** Puts on offer the spare cargo that becomes ready on this day, which is `lastReadyDay` at the latest. */
  startDay(day: number): void {
    for (let lot = this.firstReady[day]; lot !== NO_LOT; lot = this.nextReady[lot]) this.offer(lot, 0, day);
  }

  private spareOf(lot: number): number {
    return Math.min(this.spare[lot], this.onPier[lot]);
  }

  private offer(lot: number, more: number, day: number): void {
    const places = this.layout.places[lot];
    for (const { lane } of places) if (this.firstIn(lane) === NO_LOT) lane.since = day;
    const offered = this.standing[lot] === ON_OFFER ? this.spareOf(lot) : 0;
    this.standing[lot] = ON_OFFER;
    this.spare[lot] += more;
    for (const { lane, turn } of places) {
      lane.cargo += this.spareOf(lot) - offered;
      lane.queue.add(lot, turn);
    }
  }
}
