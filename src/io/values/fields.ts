/** The zod parts that scenario, plan and what-if files are made of. Each also tells editors what it takes. */
import { z } from "zod";
import { formatNumber } from "../../model/format.js";
import { readDate } from "./dates.js";
import { CALENDAR_DAY, type DayQuantity, readDay } from "./days.js";
import { isRecord } from "./keys.js";
import { type DecimalMark, splitNumeral } from "./numerals.js";
import { Fault } from "./problems.js";
import { accepts, type Quantity, readQuantity } from "./quantities.js";
import { nameFinder, quote, tidy } from "./words.js";

/** A field that one function reads. `json` is its JSON Schema. */
export function field<Value>(read: (typed: unknown) => Value | Fault, json: object): z.ZodType<Value> {
  return z
    .unknown()
    .transform((typed, context) => {
      const value = read(typed);
      if (!(value instanceof Fault)) return value;
      context.issues.push({ code: "custom", message: value.text, input: typed });
      return z.NEVER;
    })
    .meta({ ...json });
}

/**
 * Documents are written with a decimal point, so "31,500" is a whole number. But nobody quotes "150.000" to mean
 * 150 sq ft, and "1,250" is no multiplier of 1250: the first is refused, the second read the only way that fits.
 */
function decimalMarkOf(typed: unknown, quantity: Quantity): DecimalMark | undefined {
  const numeral = typeof typed === "string" ? splitNumeral(typed) : undefined;
  if (!numeral) return ".";
  const { ".": byPoint = NaN, ",": byComma = NaN } = numeral.readings;
  const multiple = /^(k|m|mio|thousand|million)\b/i.test(numeral.unit);
  if (quantity.dimension === "area" || quantity.dimension === "distance") {
    if (byPoint < byComma) return multiple ? "." : undefined;
    return multiple && /^m/i.test(numeral.unit) ? undefined : ".";
  }
  if (accepts(quantity, byPoint) && accepts(quantity, byComma) && byPoint > byComma) return undefined;
  return accepts(quantity, byComma) && !accepts(quantity, byPoint) ? "," : ".";
}

function numberJson(quantity: Quantity): object {
  return {
    anyOf: [
      {
        type: quantity.whole ? "integer" : "number",
        [quantity.aboveMin ? "exclusiveMinimum" : "minimum"]: quantity.min,
        maximum: quantity.max,
      },
      { type: "string", pattern: "[0-9]" },
    ],
  };
}

/** A number, which may be typed as text: "31.5M", "31,500,000", "65%". */
export function numberField(quantity: Quantity): z.ZodType<number> {
  return field(
    (typed) => readQuantity(typed, quantity, { decimalMark: decimalMarkOf(typed, quantity) }),
    numberJson(quantity),
  );
}

/** Zod hands a field nothing but its value, so the start date waits here for the length of one synchronous parse. */
let startDate: string | undefined;

/** Runs a parse in which `dayField`s count dates from this one. */
export function withStartDate<Result>(date: string | undefined, parse: () => Result): Result {
  const outer = startDate;
  startDate = date;
  try {
    return parse();
  } finally {
    startDate = outer;
  }
}

/** A day of the calendar: 4, "C+4" or, when `validate` is given a start date, a date. */
export function dayField(quantity: DayQuantity = CALENDAR_DAY): z.ZodType<number> {
  return field(
    (typed) => readDay(typed, quantity, { decimalMark: decimalMarkOf(typed, quantity), startDate }),
    numberJson(quantity),
  );
}

export const dateField = field(
  (typed) => readDate(typed) ?? new Fault(`must be a date such as 2027-03-01, not ${quote(typed)}.`),
  { type: "string", pattern: "[0-9]" },
);

export function readName(typed: unknown): string | Fault {
  const text = typeof typed === "number" && Number.isFinite(typed) ? String(typed) : typed;
  const name = typeof text === "string" ? tidy(text) : "";
  const hint = isRecord(typed) ? ' Put quotes around text that has ": " in it.' : "";
  return name === "" ? new Fault(`must be text or a number, not ${quote(typed)}.${hint}`) : name;
}

/** Text on one line; the number 7 is the name "7". */
export const nameField = field(readName, { anyOf: [{ type: "string", minLength: 1 }, { type: "number" }] });

/** One of a few words, in any case or punctuation. */
export function choiceField<const Choice extends string>(choices: readonly Choice[]): z.ZodType<Choice> {
  const find = nameFinder(choices);
  return z.preprocess(
    (typed) => (typeof typed === "string" ? (find(typed) ?? typed) : typed),
    z.enum(choices),
  );
}

/** A key that may be left out or left blank. */
export function optional<Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value | undefined>> {
  return z
    .preprocess((typed) => (typed === "" ? null : typed), schema.nullable())
    .transform((value) => value ?? undefined)
    .optional();
}

/** A list whose length is checked before its items, so that a huge one is refused at once. */
export function listOf<Item>(item: z.ZodType<Item>, max: number, min = 0): z.ZodType<Item[]> {
  return z.preprocess((typed, context) => {
    if (Array.isArray(typed) && typed.length > max) {
      const message = `has ${formatNumber(typed.length)} entries, more than the limit of ${formatNumber(max)}.`;
      context.issues.push({ code: "custom", message, input: typed });
    }
    return typed;
  }, z.array(item).min(min));
}

/** The same data without the keys that were left blank. */
export function withoutBlanks<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data;
}
