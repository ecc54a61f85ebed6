import type { Ship } from "../../src/model/scenario.js";

/** A sailing that a ship is to make. */
export class Order {
  /** What the ship does afterwards. An extra sailing is followed by itself. */
  next: Order = this;
  /** The place of a planned sailing among all, by planned day and then fleet order. */
  turn = 0;

  constructor(
    /** The day before which the ship does not ask for a berth. */
    readonly dueDay: number,
    readonly loadDays: number,
    /** The most that it takes from the pier. */
    readonly cargo: number,
    /** Beyond the plan. */
    readonly extra: boolean,
  ) {}
}

/** A ship in a replay: where it stands in its cycle. */
export class Vessel {
  readonly transitDays: number;
  /** The sailing that it makes next. */
  order: Order;
  /** The sailings that it has begun, and the planned load days of the latest. */
  voyage = 0;
  loadDays = 0;
  aboard = 0;
  waitingSince = 0;
  withdrawn = false;
  /** The key to its draws in this replication. */
  key = 0;
  /** The next ship in the same list of the calendar. */
  nextOnCalendar: Vessel | undefined = undefined;

  constructor(
    readonly index: number,
    readonly ship: Ship,
    private readonly firstOrder: Order,
  ) {
    this.transitDays = ship.transitDays;
    this.order = firstOrder;
  }

  begin(): void {
    this.order = this.firstOrder;
    this.voyage = 0;
    this.loadDays = 0;
    this.aboard = 0;
    this.withdrawn = false;
  }
}
