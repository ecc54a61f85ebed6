/** Dates as people write them. Each is read to YYYY-MM-DD, as written: a time of day or a time zone is dropped. */
import { dateOfDay, MONTHS } from "../../model/dates.js";
import { Fault } from "./problems.js";
import { quote, tidy } from "./words.js";

/** Which of the two comes first in 03/04/2027. */
export type DateOrder = "day-first" | "month-first";

interface DateParts {
  year?: string;
  month: number;
  day: number;
  /** The day and the month may be the other way round. */
  swappable?: boolean;
}

const LONGEST_DATE = 60;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME = /(?:t|,? )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m)? ?(?:z|utc|[+-]\d\d:?\d\d)?$/;

const YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const NAME = "(?<name>[a-z]{3,9})";
const GAP = "[-/., ]{0,2}";

const FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.]${DAY}`,
  String.raw`(?<year>\d{4})${GAP}${NAME}${GAP}${DAY}`,
  String.raw`${DAY}${GAP}${NAME}(?:${GAP}'?${YEAR})?`,
  // A military date-time group: 041200Z MAR 27.
  String.raw`(?<day>\d\d)\d{4}[a-z] ?${NAME} ?${YEAR}`,
  String.raw`${NAME}${GAP}${DAY}(?:[-/., ]{1,2}'?${YEAR})?`,
  String.raw`(?<day>\d\d?)[-/.](?<either>\d\d?)[-/.]${YEAR}`,
].map((form) => new RegExp(`^${form}$`));

function splitDate(typed: unknown): DateParts | undefined {
  if (typeof typed !== "string" || typed.length > LONGEST_DATE) return undefined;
  const text = tidy(typed).toLowerCase().replace(WEEKDAY, "").replace(TIME, "");
  const groups: Partial<Record<string, string>> | undefined = FORMS.find((form) => form.test(text))?.exec(
    text,
  )?.groups;
  if (!groups) return undefined;
  const { year, day, name, either, month = either } = groups;
  if (name === undefined) {
    return { year, month: Number(month), day: Number(day), swappable: either !== undefined };
  }
  const named = MONTHS.findIndex((known) => known.toLowerCase().startsWith(name)) + 1;
  return named > 0 ? { year, month: named, day: Number(day) } : undefined;
}

/** The order that a date such as 25/03/2027 proves. */
function provenOrder(parts: DateParts | undefined): DateOrder | undefined {
  if (!parts?.swappable || parts.day > 12 === parts.month > 12) return undefined;
  return parts.day > 12 ? "day-first" : "month-first";
}

/** The order that a column's own dates settle, or "mixed" if some prove one order and some the other. */
export function dateOrderOf(cells: readonly unknown[]): DateOrder | "mixed" | undefined {
  const proven = new Set(cells.flatMap((cell) => provenOrder(splitDate(cell)) ?? []));
  return proven.size > 1 ? "mixed" : [...proven].at(0);
}

/** The date in a spreadsheet's date cell, which counts days from 1900 or, in old Mac workbooks, from 1904. */
export function dateOfSerial(serial: number, from1904 = false): string {
  // The margin of a second keeps a formula's 46449.9999999 on the day that it shows.
  return dateOfDay(Math.floor(serial + 1e-5), from1904 ? "1904-01-01" : "1899-12-30");
}

function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** A year of two digits is the one nearest to the start date or, without one, from 1970 to 2069. */
function fullYear(year: string, startDate = "2020"): number {
  const near = Number(startDate.slice(0, 4));
  return year.length > 2 ? Number(year) : Number(year) + 100 * Math.floor((near - Number(year) + 49) / 100);
}

/** What the place of a date says about how to read it. */
export interface DateNotation {
  /** The scenario's date of day 0. */
  startDate?: string;
  /** From `dateOrderOf` its column. */
  dateOrder?: DateOrder | "mixed";
}

/** Undefined if the value does not look like a date at all. */
export function readDate(
  typed: unknown,
  { startDate, dateOrder }: DateNotation = {},
): string | Fault | undefined {
  const parts = splitDate(typed);
  if (!parts) return undefined;
  const refusal = (cause: string): Fault => new Fault(`is ${quote(typed)}, ${cause}`);
  if (parts.year === undefined) return refusal("a date without its year. Write it as in 4 Mar 2027.");
  const year = fullYear(parts.year, startDate);
  let { month, day } = parts;
  if (parts.swappable && month !== day) {
    if (dateOrder === "mixed") {
      return refusal("but its column mixes day-first and month-first dates. Write them as in 4 Mar 2027.");
    }
    const order = provenOrder(parts) ?? dateOrder;
    if (order === "month-first") [month, day] = [day, month];
    else if (!order && isoDate(year, month, day) && isoDate(year, day, month)) {
      const [one, other] = [`${day} ${MONTHS[month - 1]}`, `${month} ${MONTHS[day - 1]}`];
      return refusal(`which could be ${one} or ${other}. Write it as ${one} ${year} or as ${other} ${year}.`);
    }
  }
  return isoDate(year, month, day) ?? refusal("a date that does not exist.");
}
