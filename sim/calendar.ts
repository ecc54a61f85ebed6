export const NOBODY = -1;

/**
 * The event calendar. A ship has at most one event ahead of it, the end of its present phase,
 * so each day holds a linked list of ships and nothing is allocated while a replay runs.
 */
export class Calendar {
  /** Events still to come. */
  pending = 0;
  /** Both hold a ship's index plus one, so that fresh memory is an empty calendar. */
  private readonly firstOnDay: Int32Array;
  private readonly nextOnDay: Int32Array;

  constructor(
    shipCount: number,
    private readonly horizon: number,
  ) {
    this.firstOnDay = new Int32Array(horizon + 1);
    this.nextOnDay = new Int32Array(shipCount);
  }

  /** An event beyond the horizon never happens. */
  schedule(ship: number, day: number): void {
    if (!(day <= this.horizon)) return;
    this.nextOnDay[ship] = this.firstOnDay[day];
    this.firstOnDay[day] = ship + 1;
    this.pending++;
  }

  /** Removes and returns one ship whose event falls on this day, or NOBODY. */
  take(day: number): number {
    const ship = this.firstOnDay[day] - 1;
    if (ship === NOBODY) return NOBODY;
    this.firstOnDay[day] = this.nextOnDay[ship];
    this.pending--;
    return ship;
  }
}
