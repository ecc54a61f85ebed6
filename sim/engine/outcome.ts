import { CARGO_TOLERANCE } from "../../src/model/plan.js";

/** What one replay came to. The engine fills the same one again for each replay. */
export class Outcome {
  /** Null when cargo goes undelivered. */
  meanArrivalDay: number | null = null;
  closureDay: number | null = null;
  undelivered = 0;
  /** Ship-days that ships waited before they got a berth. */
  homeWaiting = 0;
  theaterWaiting = 0;
  /** Home berth-days, from day 1 to the last day of loading. */
  berthDaysUsed = 0;
  berthDaysAvailable = 0;
  /** The first `deliveryCount` entries are the days on which cargo arrived, and the total by each. */
  deliveryCount = 0;
  readonly deliveryDays: number[] = [];
  readonly cumulative: number[] = [];

  arrivedToday = 0;
  private delivered = 0;
  private cargoDays = 0;
  private berthDaysSoFar = 0;

  begin(): void {
    this.homeWaiting = this.theaterWaiting = this.berthDaysUsed = this.berthDaysAvailable = 0;
    this.deliveryCount = this.delivered = this.cargoDays = this.berthDaysSoFar = 0;
  }

  /** A berth that closes under a ship counts as available until the ship leaves. */
  endDay(day: number, berthsUsed: number, berthsOpen: number): void {
    this.berthDaysUsed += berthsUsed;
    this.berthDaysSoFar += Math.max(berthsUsed, berthsOpen);
    if (berthsUsed > 0) this.berthDaysAvailable = this.berthDaysSoFar;
    if (this.arrivedToday === 0) return;
    this.delivered += this.arrivedToday;
    this.cargoDays += day * this.arrivedToday;
    this.arrivedToday = 0;
    this.deliveryDays[this.deliveryCount] = day;
    this.cumulative[this.deliveryCount++] = this.delivered;
  }

  end(requirement: number, undelivered: number): void {
    this.undelivered = undelivered;
    this.meanArrivalDay = undelivered > 0 ? null : this.cargoDays / requirement;
    this.closureDay = undelivered > 0 ? null : this.deliveryDays[this.deliveryCount - 1];
  }

  /** The first day by which so much cargo had arrived, if it ever did. */
  dayReaching(cargo: number): number | null {
    for (let index = 0; index < this.deliveryCount; index++) {
      if (this.cumulative[index] >= cargo) return this.deliveryDays[index];
    }
    return null;
  }

  deliveries(): { day: number; cumulative: number }[] {
    return this.deliveryDays
      .slice(0, this.deliveryCount)
      .map((day, index) => ({ day, cumulative: this.cumulative[index] }));
  }
}

/** Two values of T this close are one value, summed in two ways. */
const ROUNDING_DAYS = 1e-9;

/** How one replay ended. T is NaN or null where cargo goes undelivered. */
export interface Ending {
  meanArrivalDay: number | null;
  undelivered: number;
}

/** Less cargo left behind wins, then the smaller T. */
export function beats(one: Ending, other: Ending): boolean {
  if (one.undelivered > 0) return other.undelivered - one.undelivered > CARGO_TOLERANCE;
  return other.undelivered > 0 || Number(other.meanArrivalDay) - Number(one.meanArrivalDay) > ROUNDING_DAYS;
}
