/** What is wrong or doubtful about a header that has all its columns. */
import { InputError } from "../../model/errors.js";
import { READ_LIMITS } from "../formats/read-options.js";
import { listed, nearest, quote } from "../values/words.js";
import { columnLetters, type Row, textOf } from "./grid.js";
import { type AnySpec, type Column, type Header, headerMatcher, titlesOf } from "./header.js";

const UNITS: Partial<Record<string, string>> = {
  area: "square feet or square metres",
  days: "days",
  day: "days",
  speed: "knots",
};

const unitOf = ({ spec }: Column): string => UNITS[spec.quantity?.dimension ?? ""] ?? "";

/** Refuses a unit that cannot be converted, and two differing columns of which either could be meant. */
export function checkHeader(origin: string, header: Header, body: readonly Row[], spec: AnySpec): void {
  const start = `${origin}, row ${header.row.number}`;
  const problems = [...header.columns.values()].flatMap((column) => {
    const { field, index, title, wrong } = column;
    const rivals = column.rivals.filter((rival) => body.some(({ cells }) => cells[rival] !== cells[index]));
    if (wrong) {
      return `${start}, column ${columnLetters(index)}: ${quote(title)} cannot be converted. Give ${field} in ${unitOf(column)}.`;
    }
    if (rivals.length === 0) return [];
    const names = [index, ...rivals].map((at) => `${columnLetters(at)} (${quote(header.titles[at])})`);
    return `${start}: columns ${listed(names)} could each be ${field}. Give that name to only one${spec.headersKey ? `, or name it under ${spec.headersKey}.${field}` : ""}.`;
  });
  if (problems.length > 0) throw new InputError(problems);
}

function layoutOf({ columns }: Header): string {
  const places = [...columns.values()].map(({ field, index, factor = 1, wrong }) => [
    field,
    index,
    factor,
    wrong,
  ]);
  return places.sort().join();
}

/** A table of several pages or groups repeats its header. One that differs would give its rows another meaning. */
export function withoutRepeatedHeaders(
  origin: string,
  header: Header,
  body: readonly Row[],
  spec: AnySpec,
): Row[] {
  const match = headerMatcher(spec);
  const indexes = [...header.columns.values()].map(({ index }) => index);
  let tries: number = READ_LIMITS.headerRows;
  return body.filter((row) => {
    if (indexes.every((index) => row.cells[index] === header.row.cells[index])) return false;
    if (row.cells.some((cell) => /^\d/.test(textOf(cell))) || row.cells.length < 4 || tries-- <= 0)
      return true;
    const again = match(row, titlesOf(row));
    if (again.missing.length > 0) return true;
    if (layoutOf(again) === layoutOf(header)) return false;
    throw new InputError(
      `${origin}, row ${row.number}: is a second header, with other columns or units than row ${header.row.number}. Put all the ${spec.noun} under one.`,
    );
  });
}

/** The header among `titles` that may be meant for a field, though it is not one of its usual names. */
export function likelyTitle(field: string, titles: readonly string[], spec: AnySpec): string | undefined {
  const named = spec.headers?.[field];
  const { clue } = spec.columns[field];
  return nearest(named ?? field, titles) ?? (named ? undefined : titles.find((title) => clue?.test(title)));
}

export function* headerWarnings(header: Header, spec: AnySpec): Generator<string> {
  const columns = [...header.columns.values()];
  for (const column of columns) {
    // Square metres would have been recognized.
    const unit = unitOf(column).replace(/ or .*/, "");
    if (column.unknown) yield `the column ${quote(column.title)} was read as ${unit}.`;
  }
  const spare = header.titles.filter((title, at) => title && !columns.some(({ index }) => index === at));
  for (const field of Object.keys(spec.columns).filter((name) => !header.columns.has(name))) {
    const near = likelyTitle(field, spare, spec);
    if (near === undefined) continue;
    yield `the column ${quote(near)} was not used. If it is ${field}, rename it${spec.headersKey ? `, or name it under ${spec.headersKey}.${field}` : ""}.`;
  }
}

const OTHER_UNIT = /m²|(?<![\w.] ?)m2\b|\bin m2\b|\bsq\.? ?m\b|square met|\bin (thousands|millions)\b/i;
const FEET = /\b(sq\.? ?ft|square f[eo]+t|ft2)\b|ft²/i;

function mentionsOtherUnit(text: string): boolean {
  // An M2 is a vehicle.
  return OTHER_UNIT.test(text) && text !== "M2" && (!FEET.test(text) || /thousands|millions/i.test(text));
}

/**
 * An amount without a unit in its header is in square feet. A title or a column of units that says otherwise
 * is refused; a note below that does so gives the warning that is returned.
 */
export function checkUnitMentions(
  origin: string,
  header: Header,
  { data, others }: Record<"data" | "others", readonly Row[]>,
  spec: AnySpec,
): string[] {
  const amount = header.columns.get(spec.amount ?? "");
  if (!amount || amount.factor !== undefined || FEET.test(amount.title)) return [];
  const unitsAt = header.titles.findIndex((title) =>
    /^((capacity|cargo|area)[ _]?)?(units?|uom)$/i.test(title),
  );
  const textsOf = (rows: readonly Row[]): string[] =>
    rows.flatMap(({ cells }) => cells.map(textOf).filter((text) => !/^\d/.test(text)));
  const titles = textsOf(others.filter(({ number }) => number < header.row.number));
  const stated = [...titles, ...data.map(({ cells }) => textOf(cells[unitsAt]))].find(mentionsOtherUnit);
  const remedy = `Put the unit in the header, as in "${amount.title} (sq ft)" or "${amount.title} (m²)", or after each number.`;
  const bare = data.some(({ cells }) => /^[\d.,' ]+$/.test(textOf(cells[amount.index])));
  if (!bare) return [];
  if (stated !== undefined) {
    throw new InputError(
      `${origin}, row ${header.row.number}, column ${columnLetters(amount.index)}: ${quote(amount.title)} has no unit, and the table says ${quote(stated)}. ${remedy}`,
    );
  }
  const noted = textsOf([...others, ...data.slice(0, 1)]).find(mentionsOtherUnit);
  if (noted === undefined) return [];
  return [`${quote(amount.title)} was read as square feet, though the table says ${quote(noted)}. ${remedy}`];
}
