/** Finding a table's header among its first rows, and every column that may be each field. */
import { READ_LIMITS } from "../formats/read-options.js";
import { unitOf } from "../values/units.js";
import { nameFinder } from "../values/words.js";
import { type Row, textOf } from "./grid.js";
import { bySureness, type Heading, headingReader, MATCH, readNamedHeading, splitHeading } from "./heading.js";
import type { AnySpec, ColumnSpec } from "./spec.js";
import { readUnitText, words } from "./unit-text.js";

const LONGEST_HEADING = 120;
const MOST_WORDS = 10;
const WIDEST_HEADER = 1_000;

export interface Column extends Heading {
  field: string;
  spec: ColumnSpec;
  index: number;
  /** The header as it was typed. */
  title: string;
  /** It stands in where the field's own column has no value. */
  fallback?: boolean;
  /** The heading further left that gave its unit, and that may or may not reach this far. */
  distantGroup?: string;
}

export interface Header {
  row: Row;
  /** The number of its last row, which may be a row of units. */
  end: number;
  titles: string[];
  /** Every column that may be a field, the surest first. */
  candidates: Column[];
  /** The fields that need a column and have none. */
  missing: string[];
  /** The number of an earlier row that is nearly a header too. */
  passedOver?: number;
  /** The table is square: every column but the first holds values for the name at its top. */
  square?: boolean;
}

export function fieldCount({ candidates, square }: Header): number {
  return square ? candidates.length : new Set(candidates.map(({ field }) => field)).size;
}

/** It lacks one field, or two while it has the names of the rows and more besides. */
export function nearlyFits(header: Header, spec: AnySpec): boolean {
  const { missing } = header;
  const found = fieldCount(header);
  return missing.length === 1
    ? found > 1
    : missing.length === 2 && found > 2 && !missing.includes(spec.label);
}

/** Spares the search the figures and prose of a sheet that holds something else. */
function isHeadingLike(title: string): boolean {
  return /[a-z#]/i.test(title.normalize("NFKC")) && title.replace(/\(.*/, "").split(" ").length <= MOST_WORDS;
}

export function titlesOf(row: Row): string[] {
  return Array.from(row.cells.slice(0, WIDEST_HEADER), (cell) => textOf(cell).slice(0, LONGEST_HEADING));
}

/** The column of the cell that heads a column: itself, a merged cell, or else the nearest filled one to its left. */
function headOf(row: Row, index: number): { at: number; sure: boolean } | undefined {
  const merge = row.merged?.find(([first, last]) => first <= index && index <= last);
  if (merge || row.cells[index] !== undefined) return { at: merge?.[0] ?? index, sure: true };
  const at = row.cells.slice(0, index).findLastIndex((cell) => cell !== undefined);
  return at < 0 || row.merged?.some(([first]) => first === at) ? undefined : { at, sure: false };
}

/** The one or two cells that head each column. A text file shows a merged cell only in its first column. */
function stack(upper: Row, lower?: Row): string[][] {
  const [tops, bottoms] = [titlesOf(upper), lower ? titlesOf(lower) : []];
  return Array.from({ length: Math.max(tops.length, bottoms.length) }, (_, index) => {
    const head = bottoms[index] ? headOf(upper, index) : undefined;
    const shared = head && (head.sure || (bottoms[head.at] && bottoms[head.at] !== tops[head.at]));
    return [...new Set([tops[shared ? head.at : index], bottoms[index]])].filter(Boolean);
  });
}

/** "Capacity" above "sq ft" is "Capacity (sq ft)". */
function titleOf([name = "", ...remarks]: readonly string[]): string {
  return [name, ...remarks.map((remark) => `(${remark.replace(/[()[\]]/g, "")})`)].join(" ");
}

/** A table beside the one that is wanted, past a blank column, may use the same words. Its columns do not compete. */
function withoutOtherTables(fits: Column[], titles: readonly string[], needed: readonly string[]): Column[] {
  let gaps = 0;
  const blockOf = titles.map((title) => (title ? gaps : ++gaps));
  const has = (block: number, field: string): boolean =>
    fits.some((fit) => fit.field === field && blockOf[fit.index] === block);
  const blocks = [...new Set(fits.map(({ index }) => blockOf[index]))];
  const whole = blocks.filter((block) => needed.every((field) => has(block, field)));
  if (whole.length !== 1) return fits;
  return fits.filter(({ index, field }) => blockOf[index] === whole[0] || !has(whole[0], field));
}

/** Gives the header that a row, or a row and the one below it, would make. */
export function headerMatcher(spec: AnySpec): (row: Row, lower?: Row) => Header {
  const fields = Object.entries(spec.columns);
  const readers = fields.flatMap(([field, column]) => {
    if (spec.headers?.[field] !== undefined) return [];
    const own = { field, spec: column, fallback: false, read: headingReader(column) };
    if (!column.fallback) return [own];
    const read = headingReader({ names: column.fallback.names, quantity: column.quantity });
    return [own, { ...own, fallback: true, read }];
  });
  const needed = fields
    .filter(([field, { optional }]) => !optional || spec.headers?.[field] !== undefined)
    .map(([field]) => field);

  return (row, lower) => {
    const parts = stack(row, lower);
    const titles = parts.map(titleOf);
    const named = fields.flatMap(([field, column]) => {
      const typed = spec.headers?.[field];
      if (typed === undefined) return [];
      const wanted = nameFinder(titles)(typed) ?? nameFinder(parts.flat())(typed);
      return titles.flatMap((title, index): Column[] =>
        wanted !== undefined && [title, ...parts[index]].includes(wanted)
          ? [{ ...readNamedHeading(title, column), field, spec: column, index, title }]
          : [],
      );
    });
    const usual = titles.flatMap((title, index): Column[] => {
      if (!isHeadingLike(title) || named.some((column) => column.index === index)) return [];
      for (const text of new Set([title, titleOf(parts[index].toReversed())])) {
        const partings = splitHeading(text);
        const fits = readers.flatMap(({ read, ...column }) => {
          const heading = read(partings);
          return heading ? [{ ...heading, ...column, index, title }] : [];
        });
        if (fits.length > 0) return fits.sort(bySureness).slice(0, 1);
      }
      return [];
    });
    const candidates = withoutOtherTables([...named, ...usual], titles, needed).sort(bySureness);
    const missing = needed.filter((field) => !candidates.some((column) => column.field === field));
    return { row, end: (lower ?? row).number, titles, candidates, missing };
  };
}

/** A header's second row has no figures. It gives a unit, or else adds nothing to the column that names the rows. */
function continuesHeader({ row, candidates }: Header, lower: Row, spec: AnySpec): boolean {
  const below = candidates.flatMap(({ spec: { quantity }, index }) => {
    const text = textOf(lower.cells[index]);
    const isUnit = quantity && text !== "1000" && unitOf(text.replace(/[()[\]]/g, ""), quantity.dimension);
    return quantity && text ? [{ text, isUnit }] : [];
  });
  if (below.length === 0 || below.some(({ text, isUnit }) => !isUnit && /(?<![a-z])\d|^c\d/i.test(text)))
    return false;
  const label = candidates.find(({ field }) => field === spec.label)?.index ?? -1;
  const labels = new Set([row, lower].map(({ cells }) => textOf(cells[label])).filter(Boolean));
  const repeated = titlesOf(lower).join() === titlesOf(row).join();
  return !repeated && (labels.size < 2 || below.some(({ isUnit }) => isUnit));
}

/** Gives a column the unit of the group heading above it, such as "Time (hours)", unless it has its own. */
function withGroupUnit(column: Column, above: Row, { titles }: Header): Column {
  const { quantity } = column.spec;
  const head = headOf(above, column.index);
  // What starts above the first column is the table's title.
  if (!quantity || !head || head.at <= titles.findIndex(Boolean)) return column;
  const group = textOf(above.cells[head.at]).slice(0, LONGEST_HEADING);
  const said = readUnitText(words(group), quantity);
  if (said.rest.some((word) => /^(?!0+s?$|10+s?$)\d/.test(word))) return column;
  const title = `${group}: ${column.title}`;
  if (said.inconvertible) {
    return head.sure && !column.unit ? { ...column, title, match: MATCH.inconvertible } : column;
  }
  const unit = column.unit ?? said.unit;
  const roundTrip = column.roundTrip === true || said.roundTrip;
  const changed = (unit?.factor ?? 1) !== (column.unit?.factor ?? 1) || roundTrip !== !!column.roundTrip;
  if (!changed) return column;
  return { ...column, unit, roundTrip, ...(head.sure ? { title } : { distantGroup: group }) };
}

/** The first row that has every needed column; failing that, the row that comes closest, if any does. */
export function findHeader(rows: readonly Row[], spec: AnySpec): Header | undefined {
  const match = headerMatcher(spec);
  let closest: Header | undefined;
  let cellsLeft: number = READ_LIMITS.headerCells;
  for (const [position, row] of rows.entries()) {
    if (cellsLeft < 0) break;
    let header = match(row);
    cellsLeft -= header.titles.filter(Boolean).length;
    if (header.candidates.length === 0) continue;
    const next = rows.at(position + 1);
    const double = next && match(row, next);
    if (next && double?.missing.length === 0 && continuesHeader(double, next, spec)) {
      const alone = match(next);
      if (alone.missing.length > 0 || fieldCount(alone) < fieldCount(double)) header = double;
      else if (header.missing.length > 0 || fieldCount(alone) > fieldCount(header)) continue;
      else if (alone.titles.join().toLowerCase() !== header.titles.join().toLowerCase()) header = double;
    }
    if (header.missing.length === 0) {
      const above = position > 0 && rows[position - 1].number === row.number - 1 && rows[position - 1];
      const candidates = header.candidates.map((column) =>
        above ? withGroupUnit(column, above, header) : column,
      );
      const near = closest && closest.end < row.number - 1 && nearlyFits(closest, spec);
      return { ...header, candidates, passedOver: near ? closest?.row.number : undefined };
    }
    if (!closest || fieldCount(header) > fieldCount(closest)) closest = header;
  }
  return closest;
}
