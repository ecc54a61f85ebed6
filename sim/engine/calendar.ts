import { LIMITS } from "../../src/model/limits.js";
import type { Vessel } from "./vessel.js";

/** A replay ends after a century. Cargo that has not arrived by then is undelivered. */
export const HORIZON = 10 * LIMITS.days;

/**
 * One day of the calendar: the ships that end each phase on it. A ship has at most one event ahead of it,
 * so each field heads a list linked through the ships, and a replay allocates nothing.
 */
class Page {
  departing: Vessel | undefined = undefined;
  reachingTheater: Vessel | undefined = undefined;
  /** Off their receiving ports since earlier, and planned to stay at anchor until this day. */
  anchored: Vessel | undefined = undefined;
  /** First available, at their start ports. */
  starting: Vessel | undefined = undefined;
  turningBack: Vessel | undefined = undefined;
  ready: Vessel | undefined = undefined;
  /** Ready earlier, and planned for this day. */
  due: Vessel | undefined = undefined;

  clear(): void {
    this.departing = this.reachingTheater = this.anchored = this.turningBack = undefined;
    this.starting = this.ready = this.due = undefined;
  }
}

/** The event calendar. A ship in a queue is not on it. */
export class Calendar {
  /** The day of the latest event scheduled. */
  lastDay = 0;
  private readonly pages: Page[] = [];
  /** Never read: an event beyond the horizon never happens. */
  private readonly never = new Page();

  page(day: number): Page {
    while (this.pages.length <= day) this.pages.push(new Page());
    return this.pages[day];
  }

  /** The page on which to enter an event. */
  book(day: number): Page {
    if (day <= this.lastDay) return this.pages[day];
    if (day > HORIZON) return this.never;
    this.lastDay = day;
    return this.page(day);
  }
}

/** Puts a ship at the head of a list. */
export function link(vessel: Vessel, list: Vessel | undefined): Vessel {
  vessel.nextOnCalendar = list;
  return vessel;
}
