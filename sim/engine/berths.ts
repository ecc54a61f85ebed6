import { ArrivalQueue, TurnQueue } from "./queues.js";

/** A pool of berths and the ships that wait for one. Ships with a turn go before ships without. */
export class Berths {
  inUse = 0;
  private readonly withTurn: TurnQueue;
  private readonly withoutTurn: ArrivalQueue;

  constructor(shipCount: number, turnCount = 0) {
    this.withTurn = new TurnQueue(turnCount);
    this.withoutTurn = new ArrivalQueue(shipCount);
  }

  get waiting(): number {
    return this.withTurn.size + this.withoutTurn.size;
  }

  /** The ship at the head of the queue. */
  get first(): number {
    return this.withTurn.size > 0 ? this.withTurn.first : this.withoutTurn.first;
  }

  /** Whether a ship waits while a berth is free, on a day with this many berths. */
  canAdmit(count: number): boolean {
    return this.inUse < count && this.waiting > 0;
  }

  request(ship: number, day: number): void {
    this.withoutTurn.add(ship, day);
  }

  requestTurn(ship: number, turn: number): void {
    this.withTurn.add(ship, turn);
  }

  /** Takes the first ship out of the queue. */
  leaveQueue(): void {
    if (this.withTurn.size > 0) this.withTurn.removeFirst();
    else this.withoutTurn.removeFirst();
  }

  occupy(): void {
    this.inUse++;
  }

  release(): void {
    this.inUse--;
  }

  clear(): void {
    this.inUse = 0;
    this.withTurn.clear();
    this.withoutTurn.clear();
  }
}
