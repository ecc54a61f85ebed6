/** Ships or lots in the order of their turns, which are known beforehand: one bit a turn, set while it waits. */
export class TurnQueue {
  size = 0;
  private readonly bits: Int32Array;
  private readonly itemAt: Int32Array;
  /** The first word with a bit set, while the queue is not empty. */
  private firstWord = 0;

  constructor(turnCount: number) {
    this.bits = new Int32Array((turnCount >> 5) + 1);
    this.itemAt = new Int32Array(turnCount);
  }

  get first(): number {
    return this.itemAt[(this.firstWord << 5) + Math.clz32(this.bits[this.firstWord])];
  }

  /** A turn that is in the queue already stays as it is. */
  add(item: number, turn: number): void {
    const word = turn >> 5;
    const bit = 1 << (31 - (turn & 31));
    if (this.bits[word] & bit) return;
    this.itemAt[turn] = item;
    this.bits[word] |= bit;
    if (this.size++ === 0 || word < this.firstWord) this.firstWord = word;
  }

  removeFirst(): void {
    const { bits } = this;
    bits[this.firstWord] ^= 1 << (31 - Math.clz32(bits[this.firstWord]));
    if (--this.size > 0) while (bits[this.firstWord] === 0) this.firstWord++;
  }

  clear(): void {
    this.bits.fill(0);
    this.size = 0;
  }
}

/** First come, first served, and in fleet order within a day: a binary heap. */
export class ArrivalQueue {
  size = 0;
  private readonly heap: Int32Array;
  private readonly place: Float64Array;

  constructor(private readonly shipCount: number) {
    this.heap = new Int32Array(shipCount);
    this.place = new Float64Array(shipCount);
  }

  get first(): number {
    return this.heap[0];
  }

  add(ship: number, day: number): void {
    const { heap, place } = this;
    place[ship] = day * this.shipCount + ship;
    let slot = this.size++;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (place[heap[parent]] < place[ship]) break;
      heap[slot] = heap[parent];
      slot = parent;
    }
    heap[slot] = ship;
  }

  removeFirst(): void {
    const { heap, place } = this;
    const size = --this.size;
    const last = heap[size];
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && place[heap[child + 1]] < place[heap[child]]) child++;
      if (place[last] < place[heap[child]]) break;
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = last;
  }

  clear(): void {
    this.size = 0;
  }
}
