/** The kinds of number in sealift's files, and how one is read. Tables and documents share them. */
import { formatNumber } from "../../model/format.js";
import { LIMITS } from "../../model/limits.js";
import { type DecimalMark, isAmbiguous, splitNumeral } from "./numerals.js";
import { Fault } from "./problems.js";
import { type Dimension, scaled, unitFactor } from "./units.js";
import { quote } from "./words.js";

export interface Quantity {
  dimension: Dimension;
  /** Finishes the sentence "… must be". */
  expected: string;
  min: number;
  max: number;
  /** The minimum itself is refused. */
  aboveMin?: boolean;
  whole?: boolean;
  /** In a table, a fraction is rounded up, with a warning. */
  roundUp?: boolean;
  /** It is for one way, so a table's round trip is halved. */
  oneWay?: boolean;
}

export function wholeNumber(dimension: Dimension, min: number, max: number): Quantity {
  const expected = `a whole number from ${formatNumber(min)} to ${formatNumber(max)}`;
  return { dimension, expected, min, max, whole: true };
}

export function positive(dimension: Dimension, noun: string, max: number): Quantity {
  return {
    dimension,
    expected: `${noun} above 0`,
    min: 0,
    max,
    aboveMin: true,
  };
}

export const DAY = wholeNumber("days", 1, LIMITS.days);
export const TRANSIT_DAYS: Quantity = { ...DAY, roundUp: true, oneWay: true };
export const BERTHS = wholeNumber("count", 0, 1_000_000);
export const AREA = positive("area", "a number of square feet", 1e12);
export const SPEED = positive("speed", "a number of knots", 100);
export const DISTANCE: Quantity = {
  ...positive("distance", "a number of nautical miles", 1e6),
  oneWay: true,
};
export const DRAFT = positive("length", "a number of feet", 1_000);

export function accepts({ min, max, aboveMin, whole }: Quantity, value: number): boolean {
  return (aboveMin ? value > min : value >= min) && value <= max && (!whole || Number.isInteger(value));
}

/** What the place of a number says about how to read it. */
export interface Notation {
  /** Settles "1,234" and "1.234". Without it they are refused. */
  decimalMark?: DecimalMark;
  /** Of the unit in the header. */
  factor?: number;
}

function valueOfText(text: string, { dimension }: Quantity, notation: Notation): number | Fault {
  const numeral = splitNumeral(dimension.startsWith("day") ? text.replace(/^day ?(?=\d)/i, "") : text);
  const ownFactor = numeral && unitFactor(numeral.unit, dimension);
  if (!numeral || ownFactor === undefined) return NaN;
  const { readings, unit } = numeral;
  if (isAmbiguous(readings) && !notation.decimalMark) {
    const [small, large] = [readings["."] ?? 0, readings[","] ?? 0].sort((a, b) => a - b);
    const decimal = Number.isInteger(small) ? small : small.toFixed(4);
    return new Fault(
      `is ${quote(text)}, which could mean ${small} or ${large}. Write it as ${decimal} or as ${large}.`,
    );
  }
  const headerFactor = notation.factor ?? 1;
  // "14K" under "m²" may or may not be meant in the header's unit.
  if (headerFactor !== 1 && /^(k|m|thousand|million)$/i.test(unit)) {
    return new Fault(`is ${quote(text)} under a header with a unit of its own. Write the number in full.`);
  }
  const value = readings[notation.decimalMark ?? "."] ?? readings["."] ?? readings[","] ?? NaN;
  return scaled(value, unit === "" ? headerFactor : ownFactor);
}

/** What to do about a refused value, where its likely cause is known. */
function hintFor(value: number, converted: boolean, { dimension, max, aboveMin }: Quantity): string {
  if (dimension === "share" && max === 1) {
    return value > 1 && value <= 100
      ? ` For ${value} percent, write ${scaled(value, 0.01)} or "${value}%".`
      : "";
  }
  if (converted && dimension === "days" && value > 0) return ` That is ${formatNumber(value, 2)} days.`;
  return aboveMin && value > max ? ` The limit is ${formatNumber(max)}.` : "";
}

/** A number, or a number typed as text, in sealift's own unit. */
export function readQuantity(typed: unknown, quantity: Quantity, notation: Notation = {}): number | Fault {
  let value: number | Fault = NaN;
  if (typeof typed === "number") value = scaled(typed, notation.factor ?? 1);
  else if (typeof typed === "string") value = valueOfText(typed, quantity, notation);
  if (value instanceof Fault) return value;
  // A spreadsheet formula may give 7.000000000000001 for 7.
  if (quantity.whole && Math.abs(value - Math.round(value)) < 1e-9) value = Math.round(value);
  if (accepts(quantity, value)) return value + 0;
  return new Fault(
    `must be ${quantity.expected}, not ${quote(typed)}.${hintFor(value, (notation.factor ?? 1) !== 1, quantity)}`,
  );
}
