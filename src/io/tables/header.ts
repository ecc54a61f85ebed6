/** Finding a table's header among its first rows. */
import { READ_LIMITS } from "../formats/read-options.js";
import { nameFinder } from "../values/words.js";
import { type Cell, type Row, textOf } from "./grid.js";
import { type Heading, nameRanks, readHeading, readNamedHeading, splitHeading } from "./heading.js";
import type { AnySpec, ColumnSpec } from "./spec.js";

const LONGEST_HEADING = 120;
const MOST_WORDS = 10;
const WIDEST_HEADER = 1_000;

export interface Column extends Heading {
  field: string;
  spec: ColumnSpec;
  index: number;
  /** The header as it was typed. */
  title: string;
  /** Other columns that fit the field just as well. */
  rivals: number[];
}

export interface Header {
  row: Row;
  /** The number of its last row, which may be a row of units. */
  end: number;
  titles: string[];
  columns: Map<string, Column>;
  /** The fields that need a column and have none. */
  missing: string[];
}

export type { AnySpec };

/** Spares the search the figures and prose of a sheet that holds something else. */
function isHeadingLike(title: string): boolean {
  return /[a-z#]/i.test(title.normalize("NFKC")) && title.replace(/\(.*/, "").split(" ").length <= MOST_WORDS;
}

export function cellIn({ cells }: Row, header: Header, field: string): Cell {
  return cells[header.columns.get(field)?.index ?? -1];
}

/** A table beside the one that is wanted, past a blank column, may use the same words. Its columns come last. */
function demoteOtherTables(
  fits: readonly Column[],
  titles: readonly string[],
  needed: readonly string[],
): void {
  let gaps = 0;
  const blockOf = titles.map((title) => (title ? gaps : ++gaps));
  const whole = [...new Set(fits.map(({ index }) => blockOf[index]))].filter((block) =>
    needed.every((field) => fits.some((fit) => fit.field === field && blockOf[fit.index] === block)),
  );
  if (whole.length !== 1) return;
  for (const fit of fits) if (blockOf[fit.index] !== whole[0] && fit.rank >= 0) fit.rank += 10_000;
}

export function headerMatcher(spec: AnySpec): (row: Row, titles: string[]) => Header {
  const fields = Object.entries(spec.columns).map(([field, column]) => ({
    field,
    column,
    ranks: nameRanks([column.names, column.aliases ?? []].flat().join()),
    named: spec.headers?.[field],
  }));
  const needed = fields
    .filter(({ column, named }) => !column.optional || named !== undefined)
    .map(({ field }) => field);
  const anyNamed = spec.headers !== undefined;
  return (row, titles) => {
    const texts = titles.map((title) =>
      title && (anyNamed || isHeadingLike(title)) ? splitHeading(title) : undefined,
    );
    const fits = fields.flatMap(({ field, column, ranks, named }) => {
      const dimension = column.quantity?.dimension;
      const wanted = named === undefined ? undefined : nameFinder(titles)(named);
      return texts.flatMap((text, index): Column[] => {
        if (!text || (named !== undefined && titles[index] !== wanted)) return [];
        const heading = named ? readNamedHeading(text, dimension) : readHeading(text, ranks, dimension);
        return heading ? [{ ...heading, field, spec: column, index, title: titles[index], rivals: [] }] : [];
      });
    });
    demoteOtherTables(fits, titles, needed);
    const columns = new Map<string, Column>();
    const taken = new Set<number>();
    for (const fit of fits.sort((a, b) => a.rank - b.rank)) {
      const chosen = columns.get(fit.field);
      if (taken.has(fit.index) && fit.rank >= 0) continue;
      if (chosen?.rank === fit.rank) chosen.rivals.push(fit.index);
      if (chosen) continue;
      columns.set(fit.field, fit);
      taken.add(fit.index);
    }
    const missing = needed.filter((field) => !columns.has(field));
    return { row, end: row.number, titles, columns, missing };
  };
}

export function titlesOf(row: Row): string[] {
  return Array.from(row.cells.slice(0, WIDEST_HEADER), (cell) => textOf(cell).slice(0, LONGEST_HEADING));
}

/** A header over two rows, such as "Capacity" above "sq ft", as one. */
function stacked(upper: readonly string[], lower: readonly string[]): string[] {
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [top = "", bottom = ""] = [upper.at(index), lower.at(index)];
    return top && bottom && top !== bottom ? `${top} (${bottom.replace(/[()[\]]/g, "")})` : top || bottom;
  });
}

/** The second row must say something about the numbers, or it would be a row of data with none. */
function completes(header: Header, lower: readonly string[]): boolean {
  const described = [...header.columns.values()].filter(({ spec, index }) => spec.quantity && lower[index]);
  const numbers = described.some(
    ({ index }) => /^[+-]?\d[\d.,' ]*$/.test(lower[index]) && !/^000/.test(lower[index]),
  );
  return header.missing.length === 0 && !numbers && described.some(({ unknown }) => !unknown);
}

/** The first row that has every needed column; failing that, the row that comes closest, if any does. */
export function findHeader(rows: readonly Row[], spec: AnySpec): Header | undefined {
  const match = headerMatcher(spec);
  let closest: Header | undefined;
  let cellsLeft: number = READ_LIMITS.headerCells;
  for (const [position, row] of rows.entries()) {
    if (cellsLeft < 0) break;
    const single = match(row, titlesOf(row));
    cellsLeft -= single.titles.filter(Boolean).length;
    const next = rows.at(position + 1);
    if (next && single.columns.size > 0) {
      const lower = titlesOf(next);
      const double = match(row, stacked(single.titles, lower));
      const repeated = lower.join() === single.titles.join();
      if (!repeated && completes(double, lower) && match(next, lower).missing.length > 0) {
        return { ...double, end: next.number };
      }
    }
    if (single.missing.length === 0) return single;
    if (single.columns.size > (closest?.columns.size ?? 0)) closest = single;
  }
  return closest;
}
