/** The units that may follow a number or stand in a header. */

export type Dimension = "area" | "day" | "days" | "length" | "speed" | "distance" | "share" | "count";

const SQUARE_FEET_IN_A_SQUARE_METRE = 1 / 0.3048 ** 2;
const KILOMETRES_IN_A_NAUTICAL_MILE = 1.852;

const MULTIPLES: [RegExp, number][] = [
  [/^(?:in)?(?:k|(?:thousand|x?1000|000)s?(?:of)?)$/, 1e3],
  [/^(?:in)?(?:m|mio|millions?(?:of)?)$/, 1e6],
];

/** Each pattern takes a unit in lower case without spaces or punctuation. */
const UNITS: Record<Dimension, [RegExp, number][]> = {
  area: [
    [/^(?:(?:sq|square)(?:ft|feet|foot)|ft2|feet2|sf|sft)$/, 1],
    [/^(?:(?:sq|square)(?:m|met(?:er|re)s?)|m2|met(?:er|re)s?2|qm)$/, SQUARE_FEET_IN_A_SQUARE_METRE],
  ],
  day: [[/^(?:d|days?)$/, 1]],
  days: [[/^(?:d|days?)$/, 1]],
  length: [
    [/^(?:ft|feet|foot)$/, 1],
    [/^(?:m|met(?:er|re)s?)$/, 1 / 0.3048],
  ],
  speed: [
    [/^(?:kn|kts?|knots?)$/, 1],
    [/^(?:kmh|kph|kmph)$/, 1 / KILOMETRES_IN_A_NAUTICAL_MILE],
    [/^mph$/, 1.609344 / KILOMETRES_IN_A_NAUTICAL_MILE],
  ],
  distance: [
    [/^(?:nm|nmi|nauticalmiles?)$/, 1],
    [/^(?:km|kilomet(?:er|re)s?)$/, 1 / KILOMETRES_IN_A_NAUTICAL_MILE],
  ],
  share: [[/^(?:%|percent)$/, 0.01]],
  count: [],
};

function simpleFactor(unit: string, dimension: Dimension): number | undefined {
  return UNITS[dimension].find(([pattern]) => pattern.test(unit.replace(/^in/, "")))?.[1];
}

/** What a number in this unit is multiplied by to give sealift's own unit; undefined if the unit is not known. */
export function unitFactor(typed: string, dimension: Dimension): number | undefined {
  if (typed === "") return 1;
  const unit = typed
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s.,'’^/_×-]/g, "");
  if (unit === "") return 1;
  const simple = simpleFactor(unit, dimension);
  if (simple !== undefined || dimension !== "area") return simple;
  // MSF is a thousand square feet in some trades and a million in others; km2 is no thousand of anything.
  if (unit === "msf" || unit === "km2") return undefined;
  for (let cut = unit.length; cut > 0; cut--) {
    const multiple = MULTIPLES.find(([pattern]) => pattern.test(unit.slice(0, cut)))?.[1];
    if (multiple === undefined) continue;
    const factor = cut === unit.length ? 1 : simpleFactor(unit.slice(cut), dimension);
    if (factor !== undefined) return multiple * factor;
  }
  return undefined;
}

/** A product without the binary noise that would make 58.5% differ from 0.585. */
export function scaled(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}
