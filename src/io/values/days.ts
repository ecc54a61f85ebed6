/** Days of the calendar as planners write them: 4, C+4, C004 or, with a start date, a date. */
import { dayOfDate, formatDate } from "../../model/dates.js";
import { formatNumber } from "../../model/format.js";
import { LIMITS } from "../../model/limits.js";
import { type DateNotation, readDate } from "./dates.js";
import { Fault } from "./problems.js";
import { accepts, type Notation, type Quantity, readQuantity, wholeNumber } from "./quantities.js";
import { quote } from "./words.js";

/** A day of the calendar, unlike a number of days. */
export interface DayQuantity extends Quantity {
  /** What day 0 and the days before it mean: they are kept as they are, or are day 1. */
  earlyDays: "kept" | "day 1";
}

export const CALENDAR_DAY: DayQuantity = { ...wholeNumber("day", 1, LIMITS.days), earlyDays: "kept" };

/** Too early a day in a plan is for the checker to name, so it is read. */
export const PLAN_DAY: DayQuantity = {
  ...CALENDAR_DAY,
  expected: `a whole number up to ${formatNumber(LIMITS.days)}`,
  min: -LIMITS.days,
};

/** What is available or ready before day 1 is so on day 1. */
export const READY_DAY: DayQuantity = { ...PLAN_DAY, earlyDays: "day 1" };

export function isDayQuantity(quantity: Quantity | undefined): quantity is DayQuantity {
  return quantity !== undefined && "earlyDays" in quantity;
}

/** C+4, C004 and C4 are day 4. C-2 is day -2, which a TPFDD writes as N002. */
export function readCDay(typed: unknown): number | undefined {
  if (typeof typed !== "string") return undefined;
  if (/^c(?:[- ]?day)?$/i.test(typed.trim())) return 0;
  const match = /^(?:c(?:[- ]?day)? ?([-+−–]?)|(n)) ?(\d{1,9})$/i.exec(typed.trim());
  if (!match) return undefined;
  return match[2] || /[-−–]/.test(match[1]) ? 0 - Number(match[3]) : Number(match[3]);
}

function dayOfText(typed: unknown, notation: DateNotation): number | Fault | undefined {
  const cDay = readCDay(typed);
  if (cDay !== undefined) return cDay;
  const date = readDate(typed, notation);
  if (date === undefined) return undefined;
  if (notation.startDate === undefined) {
    return new Fault(
      `is the date ${quote(typed)}. To use dates, add startDate, the date of day 0, to the scenario, as in startDate: 2027-03-01.`,
    );
  }
  return date instanceof Fault ? date : dayOfDate(date, notation.startDate);
}

function unreadable(typed: unknown, { expected }: Quantity): Fault {
  const refusal = `must be ${expected}, not ${quote(typed)}.`;
  const number = Number(typed);
  // A spreadsheet stores this century's dates as such numbers.
  if (number > 36_000 && number < 74_000) {
    return new Fault(
      `${refusal} If that is a spreadsheet's date, format it as one and give the scenario a startDate.`,
    );
  }
  if (typeof typed !== "string" || !Number.isNaN(number)) return new Fault(refusal);
  return new Fault(
    `${refusal} A day may also be written as C+4 or, with startDate, as a date such as 4 Mar 2027.`,
  );
}

/** A day, from a cell, a document or a flag. */
export function readDay(
  typed: unknown,
  quantity: DayQuantity,
  notation: Notation & DateNotation = {},
): number | Fault {
  const written = dayOfText(typed, notation);
  if (written instanceof Fault) return written;
  if (written !== undefined && !accepts(quantity, written)) {
    const { startDate } = notation;
    const start = startDate === undefined ? "" : ` Day 0 is ${formatDate(0, startDate)}.`;
    return new Fault(
      `is ${quote(typed)}, which is day ${formatNumber(written)}, but must be ${quantity.expected}.${start}`,
    );
  }
  const day = written ?? readQuantity(typed, quantity, notation);
  if (day instanceof Fault) return day.text.startsWith("must be") ? unreadable(typed, quantity) : day;
  return quantity.earlyDays === "day 1" ? Math.max(1, day) : day;
}
