/** A pool of berths and the ships that wait for one. The lowest turn goes first, then fleet order. */
export class Berths {
  inUse = 0;
  waiting = 0;
  /** A binary heap of ships, by `place`. */
  private readonly queue: Int32Array;
  private readonly place: Float64Array;

  constructor(private readonly shipCount: number) {
    this.queue = new Int32Array(shipCount);
    this.place = new Float64Array(shipCount);
  }

  clear(): void {
    this.inUse = 0;
    this.waiting = 0;
  }

  /** The ship at the head of the queue. */
  get first(): number {
    return this.queue[0];
  }

  /** Whether a ship waits while a berth is free, on a day with this many berths. */
  canAdmit(count: number): boolean {
    return this.waiting > 0 && this.inUse < count;
  }

  request(ship: number, turn: number): void {
    const { queue, place } = this;
    place[ship] = turn * this.shipCount + ship;
    let slot = this.waiting++;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (place[queue[parent]] < place[ship]) break;
      queue[slot] = queue[parent];
      slot = parent;
    }
    queue[slot] = ship;
  }

  /** Gives the first ship a berth. */
  admit(): void {
    this.dismiss();
    this.inUse++;
  }

  release(): void {
    this.inUse--;
  }

  /** Takes the first ship out of the queue. */
  dismiss(): void {
    const { queue, place } = this;
    const size = --this.waiting;
    const last = queue[size];
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && place[queue[child + 1]] < place[queue[child]]) child++;
      if (place[last] < place[queue[child]]) break;
      queue[slot] = queue[child];
      slot = child;
    }
    queue[slot] = last;
  }
}
