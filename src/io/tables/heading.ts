/** What one header cell says: which field it may be, how surely, and in which unit. */
import type { Unit } from "../values/units.js";
import type { ColumnSpec } from "./spec.js";
import { readUnitText, words } from "./unit-text.js";

/** How surely a header means its field, the surest first. */
export const MATCH = { named: 0, ownName: 1, synonym: 2, loose: 3, inconvertible: 4 } as const;
type Match = (typeof MATCH)[keyof typeof MATCH];

export interface Heading {
  match: Match;
  /** It needs converting, or has a word such as "estimated", so an equal match without either comes first. */
  indirect: boolean;
  /** The place of its name in the column's lists. */
  order: number;
  unit?: Unit;
  roundTrip?: boolean;
  /** It has a remark that is not understood. */
  remark?: boolean;
}

const FILLER = /\b(?:one ?way|1 way|each way|optional|required|in|the)\b/g;
const HEDGE = /\b(?:est|estimated|approx|usable|planned)\b/g;
/** "Max speed" is a speed, but not surely the one to plan with. */
const QUALIFIER = /\b(?:max|maximum|avg|average|total)\b/g;
const BRACKETED = /[([{]([^)\]}]*)[)\]}]/g;

/** A raised digit after a word or bracket, as in "Capacity¹". After a unit of length, as in "m²", it is a power. */
const FOOTNOTE = /(?<=\p{L}{3}|[)\]])(?<!m|ft|f[eo]+t|met(?:er|re)s?|y(?:ar)?ds?)[¹²³⁴-⁹]/giu;

const without = (text: string, pattern: RegExp): string =>
  text.replace(pattern, " ").replace(/ +/g, " ").trim();
const joined = (text: string): string => text.replaceAll(" ", "");

/** One way to part a header into a name and other words. */
export interface Parting {
  name: string;
  /** Words before or after the name, which must be a unit. */
  beside: string;
  unitFirst: boolean;
  /** Words in brackets, which may be anything. */
  remarks: string;
}

/** A header's partings, the longest names first. They are found once for all the fields that it might be. */
export function splitHeading(title: string): Parting[] {
  const text = title.replace(FOOTNOTE, "").replaceAll("(s)", "");
  const remarks = [...text.matchAll(BRACKETED)].map((match) => words(match[1])).join(" ");
  const outside = without(words(text.replace(BRACKETED, " ")), FILLER);
  const bare = without(without(outside, HEDGE), QUALIFIER);
  const partings = [...new Set([outside, bare])].flatMap((phrase) => {
    const all = phrase.split(" ");
    const dropped = outside.split(" ").filter((word) => !all.includes(word));
    const parting = (name: string[], beside: string[], unitFirst: boolean): Parting => ({
      name: name.join(" "),
      beside: beside.join(" "),
      unitFirst,
      remarks: [remarks, ...dropped].join(" "),
    });
    const cuts = all.map((_, count) => all.length - count);
    return [
      ...cuts.map((cut) => parting(all.slice(0, cut), all.slice(cut), false)),
      ...cuts.slice(1).map((cut) => parting(all.slice(cut), all.slice(0, cut), true)),
    ];
  });
  return [{ name: words(text), beside: "", unitFirst: false, remarks: "" }, ...partings];
}

/** Gives how a header fits a column, or undefined if it is some other column. */
export function headingReader({
  names,
  aliases,
  quantity,
}: ColumnSpec): (partings: readonly Parting[]) => Heading | undefined {
  const plain = names.split(",").map(words);
  const all = [...plain, ...(aliases?.split(",").map(words) ?? [])];
  const orders = new Map(all.map((name, order) => [joined(name), order] as const).reverse());
  const familiar = new Set(all.flatMap((name) => name.split(" ")));

  const read = ({ name, beside, unitFirst, remarks }: Parting): Heading | undefined => {
    const order = orders.get(joined(name));
    if (order === undefined) return undefined;
    const match = order === 0 ? MATCH.ownName : order < plain.length ? MATCH.synonym : MATCH.loose;
    if (!quantity) return beside ? undefined : { match, order, indirect: remarks !== "" };
    // Other words outside brackets make another column of it, as in "cargo type".
    const outside = readUnitText(beside, quantity);
    if (outside.inconvertible ? unitFirst : outside.rest.length > 0) return undefined;

    const said = readUnitText(without(`${beside} ${remarks}`, FILLER), quantity);
    const inName = readUnitText(all[order], quantity);
    const rest = said.rest.join(" ");
    const unhedged = without(rest, HEDGE);
    const unqualified = without(unhedged, QUALIFIER);
    const remark = unqualified.split(" ").some((word) => word !== "" && !familiar.has(word));
    const unit = said.unit ?? inName.unit;
    const roundTrip = said.roundTrip || inName.roundTrip;
    return {
      match: said.inconvertible
        ? MATCH.inconvertible
        : remark || unqualified !== unhedged
          ? MATCH.loose
          : match,
      indirect: (unit?.factor ?? 1) !== 1 || roundTrip || unhedged !== rest,
      order,
      unit,
      roundTrip,
      remark,
    };
  };

  return (partings) => {
    let refused: Heading | undefined;
    for (const parting of partings) {
      const heading = read(parting);
      if (heading && heading.match !== MATCH.inconvertible) return heading;
      refused ??= heading;
    }
    return refused;
  };
}

/** A header that the user named, or that only its place explains. Its unit counts, and its other words do not. */
export function readNamedHeading(title: string, { quantity }: ColumnSpec): Heading {
  const said = quantity && readUnitText(words(title.replace(FOOTNOTE, "")), quantity);
  const match = said?.inconvertible ? MATCH.inconvertible : MATCH.named;
  return { match, indirect: false, order: 0, unit: said?.unit, roundTrip: said?.roundTrip };
}

/** For sorting: the surer heading comes first. */
export function bySureness(a: Heading, b: Heading): number {
  return a.match - b.match || Number(a.indirect) - Number(b.indirect) || a.order - b.order;
}
