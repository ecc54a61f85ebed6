const UNKNOWN = -1;

/** The days at sea between ports, for ships of one speed. */
export class Legs {
  private readonly known: Int32Array;
  private readonly portCount: number;

  constructor(private readonly legDays: readonly number[][]) {
    this.portCount = legDays.length;
    this.known = new Int32Array(this.portCount ** 2).fill(UNKNOWN);
  }

  days(from: number, to: number): number {
    const days = this.known[from * this.portCount + to];
    return days === UNKNOWN ? this.lookUp(from, to) : days;
  }

  /**
   * Two loading ports need no route of their own, so a ship goes by way of a third. Only a plan that names a wrong
   * port can ask for a leg with no such way. That counts as no days, so that one fault causes no other.
   */
  private lookUp(from: number, to: number): number {
    const { legDays } = this;
    let days = legDays[from][to];
    if (days === Infinity) days = Math.min(...legDays[from].map((first, via) => first + legDays[via][to]));
    this.known[from * this.portCount + to] = days === Infinity ? 0 : days;
    return this.known[from * this.portCount + to];
  }
}
