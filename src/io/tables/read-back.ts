/** Which column and unit gave each field of a table, and which columns were not used. */
import type { ColumnReading, TableReading } from "../../results/table-reading.js";
import { ownUnit } from "../values/units.js";
import { C_DAYS, type ColumnReader } from "./cells.js";
import { type Layout, unusedColumns } from "./columns.js";
import { columnLetters, type Row } from "./grid.js";

/** The values of a square table have many columns; any other field has one. */
function columnReading(readers: readonly ColumnReader[], data: readonly Row[]): ColumnReading {
  const { field, spec } = readers[0].column;
  const ends = [...new Set([readers[0].column, readers[readers.length - 1].column])];
  const reading: ColumnReading = {
    field,
    column: ends.map(({ index }) => columnLetters(index)).join(" to "),
    header: ends.map(({ title }) => title).join(" to "),
  };
  if (!spec.quantity) return reading;
  const units = new Set<string>();
  for (const reader of readers) {
    for (const row of data) {
      const value = reader.read(row);
      if (typeof value !== "number") continue;
      const { min = value, max = value } = reading.range ?? {};
      reading.range = { min: Math.min(min, value), max: Math.max(max, value) };
      const unit = reader.unitIn(row);
      if (unit !== undefined) units.add(unit);
    }
  }
  const own = ownUnit(spec.quantity.dimension);
  if (units.size > 0) reading.unit = [...units].join(" and ");
  if (own !== undefined && [...units].some((unit) => unit !== own && unit !== C_DAYS))
    reading.convertedTo = own;
  return reading;
}

export function columnReadings({ header, readers, data }: Layout): ColumnReading[] {
  const groups = header.square ? [readers.slice(0, 1), readers.slice(1)] : readers.map((reader) => [reader]);
  return groups.map((group) => columnReading(group, data));
}

/** A column without a header is listed too, if a row of data has something in it. */
export function unusedReadings(layout: Layout): TableReading["unusedColumns"] {
  const { header, readers, data } = layout;
  const indexes = new Set(unusedColumns(layout).map(({ index }) => index));
  for (const { cells } of data) {
    cells.forEach((cell, index) => cell !== undefined && !header.titles[index] && indexes.add(index));
  }
  for (const { column } of readers) indexes.delete(column.index);
  return [...indexes]
    .sort((a, b) => a - b)
    .map((index) => ({ column: columnLetters(index), header: header.titles[index] ?? "" }));
}
