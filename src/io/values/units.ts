/** The units that may follow a number or stand in a header. */

/** A "day" is a point in time, and "days" are a length of time. */
export type Dimension = "area" | "day" | "days" | "length" | "speed" | "distance" | "share" | "count";

export interface Unit {
  name: string;
  /** What a number in this unit is multiplied by to give sealift's own unit. */
  factor: number;
  /** It says only "thousands" or "millions". */
  multiple?: boolean;
}

const FOOT = 0.3048;
const MILE = 1609.344;
const NAUTICAL_MILE = 1852;

/** A pattern takes a unit in lower case without spaces or punctuation. */
type Spelling = [pattern: RegExp, name: string, factor: number];

const MULTIPLES: Spelling[] = [
  [/^(?:k|(?:thousand|x?1000|000)s?(?:of)?)$/, "thousands", 1e3],
  [/^(?:m|mio|millions?(?:of)?)$/, "millions", 1e6],
];

const UNITS: Record<Dimension, Spelling[]> = {
  area: [
    [/^(?:(?:sq|square)(?:ft|feet|foot)|ft2|feet2|sf|sft)$/, "square feet", 1],
    [/^(?:(?:sq|square)(?:m|met(?:er|re)s?)|m2|met(?:er|re)s?2|qm)$/, "square metres", 1 / FOOT ** 2],
  ],
  day: [[/^(?:d|days?|dates?|c\+?(?:days?)?)$/, "days", 1]],
  days: [
    [/^(?:d|days?)$/, "days", 1],
    [/^(?:h|hrs?|hours?)$/, "hours", 1 / 24],
    [/^(?:wks?|weeks?)$/, "weeks", 7],
  ],
  length: [
    [/^(?:ft|feet|foot)$/, "feet", 1],
    [/^(?:m|met(?:er|re)s?)$/, "metres", 1 / FOOT],
  ],
  speed: [
    [/^(?:kn|kts?|knots?|(?:nmi?|nauticalmiles?)(?:per)?(?:h|hr|hour))$/, "knots", 1],
    [/^(?:kph|(?:km|kilomet(?:er|re)s?)(?:p|per)?(?:h|hr|hour))$/, "km/h", 1000 / NAUTICAL_MILE],
    [/^(?:mph|milesperhour)$/, "mph", MILE / NAUTICAL_MILE],
  ],
  distance: [
    [/^(?:nm|nmi|(?:nautical|naut|sea)miles?)$/, "nautical miles", 1],
    [/^(?:kms?|kilomet(?:er|re)s?)$/, "kilometres", 1000 / NAUTICAL_MILE],
    [/^statutemiles?$/, "statute miles", MILE / NAUTICAL_MILE],
  ],
  share: [[/^(?:%|percent|pct)$/, "percent", 0.01]],
  count: [],
};

function lookUp(spellings: readonly Spelling[], text: string): Unit | undefined {
  const found = spellings.find(([pattern]) => pattern.test(text.replace(/^in/, "")));
  return found && { name: found[1], factor: found[2] };
}

/** What a bare number is in; undefined where it has no unit. */
export function ownUnit(dimension: Dimension): string | undefined {
  return UNITS[dimension].find(([, , factor]) => factor === 1)?.[1];
}

export function inMultiples(multiple: Unit, unit: Unit): Unit {
  return { name: `${multiple.name} of ${unit.name}`, factor: multiple.factor * unit.factor };
}

/** The unit that a text names, with nothing else in it. */
export function unitOf(typed: string, dimension: Dimension): Unit | undefined {
  const text = typed
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s.,'’^/_×-]/g, "");
  const simple = lookUp(UNITS[dimension], text);
  if (simple !== undefined || dimension !== "area") return simple;
  // MSF is a thousand square feet in some trades and a million in others; km2 is no thousand of anything.
  if (text === "msf" || text === "km2") return undefined;
  for (let cut = Math.min(text.length, "inthousandsof".length); cut > 0; cut--) {
    const multiple = lookUp(MULTIPLES, text.slice(0, cut));
    if (multiple && cut === text.length) return { ...multiple, multiple: true };
    const unit = multiple && lookUp(UNITS.area, text.slice(cut));
    if (multiple && unit) return inMultiples(multiple, unit);
  }
  return undefined;
}

/** The factor of the unit after a number, which is 1 if there is none, and undefined if it is not known. */
export function unitFactor(typed: string, dimension: Dimension): number | undefined {
  return /^[\s.,'’^/_×-]*$/.test(typed) ? 1 : unitOf(typed, dimension)?.factor;
}

/** A product without the binary noise that would make 58.5% differ from 0.585. */
export function scaled(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}
