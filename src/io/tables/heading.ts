/** What one header cell says: which column it is, and in which unit. */
import { type Dimension, unitFactor } from "../values/units.js";

export interface Heading {
  /** Lower is a better fit. */
  rank: number;
  /** Of the unit that it names, if it names one. */
  factor?: number;
  /** A remark that is not understood, and seems harmless. */
  unknown?: string;
  /** A unit or meaning that cannot be converted. */
  wrong?: string;
}

const FILLERS =
  /\b(one ?way|1 way|each way|max|maximum|avg|average|est|estimated|approx|total|usable|planned|optional|required|in|the)\b/g;

/** Other measures, and known units among words that are not known. */
const WRONG: Partial<Record<string, RegExp>> & { days: RegExp } = {
  area: /\b(m|ft|feet|[ms]?tons?|tonnes?|[lms]?t|dwt|teus?|lanes?|lms?|lim|m ?[23]|ft ?3|cbm|cu|cubic|sqm|msf|km ?2|met(er|re)s?|yds?|yd ?2|yards?|acres?|ceu|vehicles|k|thousands?|millions?|hundreds?|\d*00s?|percent|days?)\b|%/,
  days: /\b(h|hrs?|hours?|minutes?|wks?|weeks?|months?|years?|round ?trip|return|(two|both|2) ways?|nm|nmi|km|miles?)\b|%/,
  speed: /\b(km|kph|kmh|mph|m s|mps|miles?|day)\b|%/,
};

/** A raised digit after a word or bracket, as in "Capacity¹". After a unit of length, as in "m²", it is a power. */
const FOOTNOTE = /(?<=\p{L}{3}|[)\]])(?<!m|ft|f[eo]+t|met(?:er|re)s?|y(?:ar)?ds?)[¹²³⁴-⁹]/giu;

/** "TransitDays_(one-way)" → "transit days one way". */
function words(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/^#+ ?(?=\p{L})|\(s\)/gu, "")
    .replaceAll("#", " no ")
    .replace(/[^\p{L}\p{N}%]+/gu, " ")
    .trim();
}

const joined = (text: string): string => text.replaceAll(" ", "");
const withoutFillers = (text: string): string => text.replace(FILLERS, " ").replace(/ +/g, " ").trim();

function readRemarks(remarks: readonly string[], dimension: Dimension | undefined): Omit<Heading, "rank"> {
  const reading: Omit<Heading, "rank"> = {};
  if (!dimension) return reading;
  const kept = [...new Set(remarks.map(withoutFillers))].filter(Boolean);
  const together = kept.length > 1 && unitFactor(kept.join(" "), dimension) !== undefined;
  for (const remark of together ? [kept.join(" ")] : kept) {
    // A bare "m" may be millions or lane metres.
    const factor = remark === "m" ? undefined : unitFactor(remark, dimension);
    if (factor !== undefined) reading.factor = (reading.factor ?? 1) * factor;
    else if ((WRONG[dimension] ?? WRONG.days).test(remark)) reading.wrong = remark;
    else reading.unknown = remark;
  }
  return reading;
}

/** A header's name and its remarks in brackets, split once for all the columns that it might be. */
export interface HeadingText {
  whole: string;
  name: string[];
  remarks: string[];
  /** Each way to part its words into a name, without spaces, and a unit after or before it. */
  partings: { own: string; rest: string; unitFirst: boolean }[];
}

export function splitHeading(title: string): HeadingText {
  const text = title.replace(FOOTNOTE, "");
  const bracketed = /[([{]([^)\]}]*)[)\]}]/g;
  const name = withoutFillers(words(text.replace(bracketed, " "))).split(" ");
  const cuts = name.map((_, dropped) => name.length - dropped);
  const parting = (own: string[], rest: string[], unitFirst: boolean): HeadingText["partings"][number] => ({
    own: own.join(""),
    rest: rest.join(" "),
    unitFirst,
  });
  return {
    whole: joined(words(text)),
    name,
    partings: [
      ...cuts.map((cut) => parting(name.slice(0, cut), name.slice(cut), false)),
      ...cuts.slice(1).map((cut) => parting(name.slice(cut), name.slice(0, cut), true)),
    ],
    remarks: [...text.matchAll(bracketed)].map((match) => words(match[1])).filter((remark) => remark !== "s"),
  };
}

/** A column's usual names as `readHeading` takes them. */
export function nameRanks(names: string): Map<string, number> {
  return new Map(names.split(",").map((name, rank) => [joined(words(name)), rank]));
}

/** How a header fits a column with these names; undefined if it is some other column. */
export function readHeading(
  { whole, partings, remarks }: HeadingText,
  ranks: ReadonlyMap<string, number>,
  dimension: Dimension | undefined,
): Heading | undefined {
  const exact = ranks.get(whole);
  if (exact !== undefined) return { rank: exact };
  for (const { own, rest, unitFirst } of partings) {
    const rank = ranks.get(own);
    if (rank === undefined) continue;
    // Other words, out of brackets, make another column of it ("cargo type") unless they are a unit.
    const { unknown, factor } = readRemarks([rest], dimension);
    if (rest && (!dimension || unknown || (unitFirst && factor === undefined))) continue;
    const reading = readRemarks([rest, ...remarks], dimension);
    const converted = reading.factor !== undefined && reading.factor !== 1;
    const doubt = reading.wrong ? 1000 : reading.unknown ? 100 : converted ? 0.5 : 0.25;
    return { rank: rank + doubt, ...reading };
  }
  return undefined;
}

/** The unit of a header that the user named, whose other words mean nothing to sealift. */
export function readNamedHeading({ name, remarks }: HeadingText, dimension: Dimension | undefined): Heading {
  const endings = name.map((_, start) => name.slice(start).join(" "));
  const unit = endings.find((ending) => readRemarks([ending], dimension).factor !== undefined);
  return { rank: -1, factor: readRemarks([unit ?? "", ...remarks], dimension).factor };
}
