/** The unit that some words name, wherever they stand: in a header, a group heading or a number format. */
import type { Quantity } from "../values/quantities.js";
import { type Dimension, inMultiples, type Unit, unitOf } from "../values/units.js";

export interface UnitText {
  unit?: Unit;
  roundTrip: boolean;
  /** They name a measure that has no one meaning in the column's unit, such as tons for an area. */
  inconvertible: boolean;
  /** The words that are no unit. */
  rest: string[];
}

export const ROUND_TRIP = /\b(?:round ?trips?|(?:two|both|2) ways?|out and back|there and back|r ?t)\b/i;
const LONGEST_UNIT = 4;

const MEASURE =
  /^(?:%|percent|ft[23]?|feet|[mls]?tons?|tonnes?|[lms]t|dwt|kg|lbs?|teus?|feus?|lanes?|lms?|lim|m[23]|cbm|cu|cubic|sqm|msf|km2?|kmh|kph|mph|mps|met(?:er|re)s?|yds?|yd2|yards?|acres?|ceus?|vehicles|cars|pallets|nmi?|mi|miles?|fathoms?|inches|cm|thousands?|millions?|hundreds?|10+s?|00+s?|hrs?|hours?|mins|minutes?|days?|wks?|weeks?|months?|years?|return)$/;

/** One letter is more often a name, as in "Route M", than a measure of time. */
function isMeasure(word: string, dimension: Dimension): boolean {
  if (dimension === "day" && word === "h") return true;
  return MEASURE.test(word) || (!dimension.startsWith("day") && /^[mkt]$/.test(word));
}

/** "TransitDays_(one-way)" → "transit days one way". The plus of "C+" is kept. */
export function words(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/^#+ ?(?=\p{L})|\(s\)|(?<=\d),(?=\d{3})/gu, "")
    .replaceAll("#", " no ")
    .replaceAll("%", " % ")
    .replace(/(?<!\b[a-z])\+|[^\p{L}\p{N}%+]+/gu, " ")
    .replace(/ +/g, " ")
    .trim();
}

/** The longest unit that starts at a word, and how many words it takes. */
function unitAt(all: readonly string[], start: number, dimension: Dimension): [Unit, number] | undefined {
  for (let length = Math.min(LONGEST_UNIT, all.length - start); length > 0; length--) {
    const text = all.slice(start, start + length).join(" ");
    // For an area, a bare "m" may be millions or lane metres.
    const unit = dimension === "area" && /^(in )?m$/.test(text) ? undefined : unitOf(text, dimension);
    if (unit) return [unit, length];
  }
  return undefined;
}

/** `text` has been through `words`. */
export function readUnitText(text: string, { dimension, oneWay }: Quantity): UnitText {
  // A figure, as in "at 20 knots", is not the column's unit; "1000 m2" is.
  const all = text
    .replace(ROUND_TRIP, "")
    .replace(/\b(?!10+ |0+ )(\d+) (?=[a-z])/g, "$1")
    .split(" ")
    .filter(Boolean);
  const found = new Map<string, Unit>();
  const rest: string[] = [];
  for (let at = 0; at < all.length;) {
    const [unit, length] = unitAt(all, at, dimension) ?? [undefined, 1];
    if (unit) found.set(unit.name, unit);
    else rest.push(all[at]);
    at += length;
  }
  const multiples = [...found.values()].filter(({ multiple }) => multiple);
  const units = [...found.values()].filter(({ multiple }) => !multiple);
  const [multiple, unit] = [multiples.at(0), units.at(0)];
  const roundTrip = ROUND_TRIP.test(text);
  return {
    unit: multiple && unit ? inMultiples(multiple, unit) : (unit ?? multiple),
    roundTrip: roundTrip && oneWay === true,
    inconvertible:
      units.length > 1 ||
      multiples.length > 1 ||
      (roundTrip && !oneWay && dimension === "days") ||
      rest.some((word) => isMeasure(word, dimension)),
    rest,
  };
}

/** How a title or note says that numbers are not in sealift's own unit. An M2 is a vehicle, so it takes "in m2". */
const OTHER_UNITS: Partial<Record<Dimension, RegExp>> = {
  area: /m²|\(m2\)|\bsq\.? ?m\b|square met|lane met|\bin (?:m2|thousands|millions|(?:\w+ )?ton(?:ne)?s)\b/i,
  days: /\bin (?:hours|hrs|h|weeks)\b|\((?:hours|hrs|weeks)\)|\b(?:is|are) (?:for )?(?:a |the )?round.?trip/i,
  speed: /\b(?:km\/?h|kph|mph)\b/i,
  distance: /\bin (?:km|kilomet\w+|(?:statute )?miles)\b|\(km\)/i,
  length: /\bin (?:m|met(?:er|re)s)\b/i,
};

/** Prose that names sealift's own unit as well, as a rate of conversion does, is taken to mean that one. */
export function mentionsOtherUnit(prose: string, { dimension }: Quantity): boolean {
  if (!OTHER_UNITS[dimension]?.test(prose)) return false;
  const all = words(prose.slice(0, 500)).split(" ");
  const own = all.some((_, at) => unitAt(all, at, dimension)?.[0].factor === 1);
  return !own || /thousands|millions|round.?trip/i.test(prose);
}
