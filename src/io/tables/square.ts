/** A square table, such as one of distances, with names down its side and along its top. */
import { nameFinder, plain } from "../values/words.js";
import { type Cell, type Row, textOf } from "./grid.js";
import { type Column, type Header, titlesOf } from "./header.js";
import { headingReader, readNamedHeading, splitHeading } from "./heading.js";
import type { AnySpec, TableRecord } from "./spec.js";

const REMARKS = /^(?:notes?|remarks?|comments?|sources?)$/i;

const isName = (cell: Cell): boolean => /^\p{L}.+/u.test(textOf(cell)) && !/^n\/?a$/i.test(textOf(cell));

/** The first row whose names come again down the side, or whose corner is blank or names the values. */
export function findSquareHeader(rows: readonly Row[], spec: AnySpec): Header | undefined {
  if (!spec.matrix) return undefined;
  const { row: rowField, value: valueField } = spec.matrix;
  const valueSpec = { ...spec.columns[valueField], optional: true };
  const readValueHeading = headingReader(valueSpec);
  for (const [position, row] of rows.slice(0, -1).entries()) {
    const { cells } = rows[position + 1];
    const side = cells.findIndex((cell) => cell !== undefined);
    const titles = titlesOf(row);
    const tops = titles.flatMap((title, index) =>
      title && index > side && !REMARKS.test(title) ? [{ title, index }] : [],
    );
    if (tops.length === 0) continue;
    const corner = titles[side];
    const heading = readNamedHeading(corner, valueSpec);
    const find = nameFinder(rows.slice(position + 1).map((below) => textOf(below.cells[side])));
    const square = tops.filter(({ title }) => find(title) !== undefined).length > tops.length / 2;
    const labelled =
      /^$|^from[^\w,;]+to\b/i.test(corner) || heading.unit || readValueHeading(splitHeading(corner));
    if (!square && (!labelled || tops.some(({ index }) => isName(cells[index])))) continue;
    const names = spec.columns[rowField];
    const candidates: Column[] = [
      {
        ...readNamedHeading("", names),
        field: rowField,
        spec: names,
        index: side,
        title: corner || rowField,
      },
      ...tops.map((top) => ({ ...heading, ...top, field: valueField, spec: valueSpec })),
    ];
    return { row, end: row.number, titles, candidates, missing: [], square: true };
  }
  return undefined;
}

/** The two columns that make each record of a row. The cell where a name meets itself is passed over. */
export function pairsOf(row: Row, [side, ...tops]: readonly Column[]): [Column, Column][] {
  const name = plain(textOf(row.cells[side.index]));
  return tops.filter(({ title }) => plain(title) !== name).map((top) => [side, top]);
}

/** Adds the name at the top of a cell's column to its record. A blank cell makes no record. */
export function withTopName(
  record: TableRecord<Record<string, unknown>>,
  { title, field }: Column,
  { column }: NonNullable<AnySpec["matrix"]>,
): TableRecord<Record<string, unknown>>[] {
  if (!record.faulty && record.values[field] === undefined) return [];
  const place: typeof record.place = (wanted) => record.place(wanted === column ? field : wanted);
  return [{ ...record, values: { ...record.values, [column]: title }, place }];
}
