import type { Instance, InstanceShip } from "../../src/model/instance.js";
import { Legs } from "./legs.js";

/** The port of a ship that has no start port and has not yet berthed. */
export const ANYWHERE = -1;

/** Lots by their positions, with so much cargo of each. A lot may be listed more than once. */
export class Manifest {
  /** The lists may be longer, since a manifest is filled again and again. */
  size = 0;
  readonly lots: number[] = [];
  readonly cargo: number[] = [];

  add(lot: number, cargo: number): void {
    this.lots[this.size] = lot;
    this.cargo[this.size++] = cargo;
  }
}

/** A sailing that a ship is to make. */
export class Order {
  /** The ship's next planned sailing. */
  next: Order | undefined = undefined;
  /** The place of a planned sailing among all at its port, by planned day and then fleet order. */
  turn = 0;
  berthDay = 0;
  /** The day until which it is planned to wait at anchor, or 0. */
  anchorDay = 0;
  /** The day by which the scenario has all its planned cargo ready. */
  readyDay = 0;
  readonly planned = new Manifest();
  plannedCargo = 0;
  /** Where it is planned to carry just one lot, that lot; else -1. It spares the commonest case a look at the lists. */
  onlyLot = -1;

  constructor(
    readonly from: number,
    readonly to: number,
    readonly loadDays: number,
    /** At sea, on the way out and on the way back. */
    readonly outDays: number,
    readonly backDays: number,
    /** The most that the ship holds, after those days and between those ports. */
    readonly limit: number,
    readonly light: boolean,
  ) {}
}

const NO_ORDER = new Order(ANYWHERE, ANYWHERE, 0, 0, 0, 0, false);

/** A ship in a replay: where it stands in its cycle. */
export class Vessel {
  firstOrder: Order | undefined = undefined;
  /** Its next planned sailing, if it has one left. */
  nextOrder: Order | undefined = undefined;
  /** The sailings that it has begun, and the latest of them. */
  voyage = 0;
  order = NO_ORDER;
  /** The port that it is at or bound for. */
  port = ANYWHERE;
  /** The cargo aboard. */
  aboard = 0;
  manifest = NO_ORDER.planned;
  /** Filled when it loads anything but a planned manifest as it stands. */
  readonly stowage = new Manifest();
  waitingSince = 0;
  withdrawn = false;
  /** The key to its draws in this replication. */
  key = 0;
  /** The next ship in the same list of the calendar. */
  nextOnCalendar: Vessel | undefined = undefined;

  constructor(
    readonly index: number,
    readonly ship: InstanceShip,
    readonly legs: Legs,
  ) {}

  /** The days at sea between two ports. Most often that is the way back, which the order has at hand. */
  daysBetween(from: number, to: number): number {
    const { order } = this;
    return from === order.to && to === order.from ? order.backDays : this.legs.days(from, to);
  }

  begin(): void {
    this.nextOrder = this.firstOrder;
    this.voyage = 0;
    this.order = NO_ORDER;
    this.port = this.ship.startPort ?? ANYWHERE;
    this.aboard = 0;
    this.withdrawn = false;
  }
}

export function fleetOf({ ships }: Instance): Vessel[] {
  const shared = new Map<number[][], Legs>();
  return ships.map((ship, index) => {
    const legs = shared.get(ship.legDays) ?? new Legs(ship.legDays);
    shared.set(ship.legDays, legs);
    return new Vessel(index, ship, legs);
  });
}
