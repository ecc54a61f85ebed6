import { LIMITS } from "../../src/model/limits.js";
import { berthCalendar, type Scenario } from "../../src/model/scenario.js";
import type { FixedEvent, Period } from "../../src/model/what-if.js";

/** A replay ends after a century. Cargo that has not arrived by then is undelivered. */
export const HORIZON = 10 * LIMITS.days;

export const UNLIMITED = 2 ** 31 - 1;

/** A scenario's berths and ships as a what-if's events leave them, day by day. */
export class DisruptionTimeline {
  /** Nothing changes after this day. */
  readonly settledDay: number;
  readonly limitsTheater: boolean;
  /** By ship. */
  readonly availableDay: Int32Array;
  /** By ship, the first day on which it begins no sailing, or Infinity. */
  readonly withdrawalDay: Float64Array;
  /** By day, the ships withdrawn on it. */
  readonly withdrawals: (number[] | undefined)[];
  private readonly home: Int32Array;
  private readonly theater: Int32Array;
  private readonly detour: Int32Array;

  constructor({ berths, ships }: Scenario, events: readonly FixedEvent[] = []) {
    this.settledDay = [...berths, ...events].reduce((day, change) => Math.max(day, lastChange(change)), 1);
    this.limitsTheater = events.some((event) => event.type === "theaterBerths");
    this.home = berthCalendar(berths, this.settledDay);
    this.theater = new Int32Array(this.settledDay + 1).fill(UNLIMITED);
    this.detour = new Int32Array(this.settledDay + 1);
    this.availableDay = Int32Array.from(ships, (ship) => ship.availableDay);
    this.withdrawalDay = new Float64Array(ships.length).fill(Infinity);

    const indexOf = new Map(ships.map((ship, index) => [ship.id, index]));
    for (const event of events)
      this.apply(event, "ship" in event ? (indexOf.get(event.ship ?? "") ?? -1) : -1);

    this.withdrawals = Array.from({ length: this.settledDay + 1 }, () => undefined);
    this.withdrawalDay.forEach((day, ship) => {
      if (day !== Infinity) (this.withdrawals[day] ??= []).push(ship);
    });
  }

  homeBerths(day: number): number {
    return this.home[day < this.settledDay ? day : this.settledDay];
  }

  theaterBerths(day: number): number {
    return this.theater[day < this.settledDay ? day : this.settledDay];
  }

  /** What reroutes add to a leg that starts on this day. */
  extraDays(day: number): number {
    return this.detour[day < this.settledDay ? day : this.settledDay];
  }

  private apply(event: FixedEvent, ship: number): void {
    switch (event.type) {
      case "berths":
        this.home.fill(event.count, event.fromDay, this.dayAfter(event));
        break;
      case "theaterBerths":
        this.theater.fill(event.count, event.fromDay, this.dayAfter(event));
        break;
      case "reroute":
        for (let day = event.fromDay; day < this.dayAfter(event); day++) this.detour[day] += event.extraDays;
        break;
      case "lateShip":
        this.availableDay[ship] += event.days;
        break;
      case "withdraw":
        this.withdrawalDay[ship] = Math.min(this.withdrawalDay[ship], event.fromDay);
    }
  }

  private dayAfter(period: Period): number {
    return (period.toDay ?? this.settledDay) + 1;
  }
}

function lastChange(change: Period | FixedEvent): number {
  if ("toDay" in change && change.toDay !== undefined) return change.toDay + 1;
  return "fromDay" in change ? change.fromDay : 1;
}
