/** Dates beside days. A date is YYYY-MM-DD text and all arithmetic is in UTC, so no time zone can shift one. */
import { formatNumber } from "./format.js";

const MILLISECONDS_IN_A_DAY = 86_400_000;

export const MONTHS =
  "January February March April May June July August September October November December".split(" ");

/** The date of a day, where `startDate` is that of day 0. A mean such as day 4.6 falls on the nearest date. */
export function dateOfDay(day: number, startDate: string): string {
  return new Date(Date.parse(startDate) + Math.round(day) * MILLISECONDS_IN_A_DAY).toISOString().slice(0, 10);
}

export function dayOfDate(date: string, startDate: string): number {
  return (Date.parse(date) - Date.parse(startDate)) / MILLISECONDS_IN_A_DAY;
}

/** (3, "2027-03-01") → "4 Mar 2027", or "4 Mar" without the year. */
export function formatDate(day: number, startDate: string, { year = true } = {}): string {
  const [ofYear, month, ofMonth] = dateOfDay(day, startDate).split("-").map(Number);
  return `${ofMonth} ${MONTHS[month - 1].slice(0, 3)}${year ? ` ${ofYear}` : ""}`;
}

/** "day 3", or "day 3 (4 Mar 2027)" when the scenario has a start date. */
export function formatDay(day: number, startDate: string | undefined, decimals = 0): string {
  const date = startDate === undefined ? "" : ` (${formatDate(day, startDate)})`;
  return `day ${formatNumber(day, decimals)}${date}`;
}
