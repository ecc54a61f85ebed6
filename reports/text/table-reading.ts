/** How an input table was read, in words for the terminal and for a page. */
import { formatCount, formatNumber } from "../../src/model/format.js";
import type { ColumnReading, TableReading } from "../../src/results/table-reading.js";
import { exactPercent } from "./numbers.js";

export const READING_HEADINGS = ["Field", "Column", "Header", "Unit", "Values read"] as const;

function unitInWords({ unit = "", convertedTo }: ColumnReading): string {
  return convertedTo ? `${unit}, converted to ${convertedTo}` : unit;
}

function rangeInWords({ range, unit }: ColumnReading): string {
  const inWords = (end: number): string =>
    unit === "percent" ? exactPercent(end) : formatNumber(end, Number.isInteger(end) ? 0 : 2);
  const ends = range ? [range.min, range.max].map(inWords) : [];
  return [...new Set(ends)].join(" to ");
}

/** One cell for each of the `READING_HEADINGS`. */
export function readingCells(column: ColumnReading): string[] {
  return [column.field, column.column, column.header, unitInWords(column), rangeInWords(column)];
}

export function sourceInWords({ noun, file, sheet, rowCount }: TableReading): string {
  const place = sheet === undefined ? file : `${file}, sheet "${sheet}"`;
  return `Read ${noun} from ${place}: ${formatCount(rowCount, "row")}.`;
}

/** The one line that every command prints. */
export function readingLine(reading: TableReading): string {
  const converted = reading.columns.filter(({ convertedTo }) => convertedTo);
  const conversions = converted.map((column) => `"${column.header}" is in ${unitInWords(column)}.`);
  return [sourceInWords(reading), ...conversions].join(" ");
}

export function unusedColumnsInWords({ unusedColumns }: TableReading): string[] {
  return unusedColumns.map(({ column, header }) => `${column} (${header ? `"${header}"` : "no header"})`);
}

export function unusedRowsInWords({ unusedRows }: TableReading): string[] {
  return unusedRows.map(({ firstRow, lastRow, reason, text }) => {
    const rows = lastRow > firstRow ? `${firstRow} to ${lastRow}` : firstRow;
    return `${rows}, as ${reason}${text && `: "${text}"`}`;
  });
}
