/** The one reader of tables, for fleets and plans alike. */
import { isDayQuantity, readDay } from "../values/days.js";
import { Fault, overLimit, type Problems } from "../values/problems.js";
import { type Notation, readQuantity } from "../values/quantities.js";
import { READ_LIMITS, type ReadOptions } from "../formats/read-options.js";
import { AsideFinder, type ReadRow } from "./note-rows.js";
import { decimalMarks } from "./decimal-marks.js";
import { type Cell, columnLetters, type Grid, type Row } from "./grid.js";
import { checkHeader, checkUnitMentions, headerWarnings, withoutRepeatedHeaders } from "./header-checks.js";
import type { AnySpec, Column, Header } from "./header.js";
import { locateTable, type TableFile } from "./locate.js";
import { rowFault, rowWarnings } from "./row-checks.js";
import type { Table, TableRecord, TableSpec } from "./spec.js";

export interface TableOptions extends ReadOptions {
  /** The date of day 0, as YYYY-MM-DD. Without it, a date in a column of days is refused. */
  startDate?: string;
  /** Every kind of table that the same workbook may hold. A sheet that suits another kind better is left to it. */
  siblings?: readonly AnySpec[];
}

const NO_NUMBER = /^(n\/?a|n\.a\.|nan|null|none|unknown|tbd|[-–—?])$/i;
const BLANK = new Fault("is blank.");

type AnyRecord = TableRecord<Record<string, unknown>>;

function readCell(cell: Cell, { spec }: Column, notation: Notation): Cell {
  if (cell instanceof Fault) return cell;
  if (cell === undefined) return spec.optional ? undefined : BLANK;
  if (!spec.quantity) return String(cell);
  if (spec.optional && NO_NUMBER.test(String(cell))) return undefined;
  if (isDayQuantity(spec.quantity)) return readDay(cell, spec.quantity, notation);
  return readQuantity(cell, spec.quantity, notation);
}

function readRows(body: readonly Row[], header: Header, grid: Grid): ReadRow[] {
  const columns = [...header.columns.values()].sort((a, b) => a.index - b.index);
  const marks = decimalMarks(body, columns, grid.decimalMark);
  return body.map((row) => {
    const values = new Map<string, Cell>();
    columns.forEach((column, position) => {
      const notation = { factor: column.factor, decimalMark: marks[position] };
      values.set(column.field, readCell(row.cells[column.index], column, notation));
    });
    return Object.assign(row, { values });
  });
}

function recordOf(row: ReadRow, header: Header, grid: Grid, problems: Problems): AnyRecord {
  const label = `row ${row.number}`;
  const place = (field: string): string => {
    const column = header.columns.get(field);
    const cell = column ? `, column ${columnLetters(column.index)}: ${column.title}` : `: ${field}`;
    return `${grid.origin}, ${label}${cell}`;
  };
  const fault = rowFault(row, header, grid);
  const record: AnyRecord = { values: {}, label, place, faulty: fault !== undefined };
  if (fault !== undefined) {
    problems.add(`${grid.origin}, ${label}: ${fault}`);
    return record;
  }
  for (const [field, value] of row.values) {
    if (value instanceof Fault) {
      record.faulty = true;
      problems.add(() => `${place(field)} ${value.text}`);
    } else if (value !== undefined) record.values[field] = value;
  }
  return record;
}

function firstFew(warnings: readonly string[]): readonly string[] {
  if (warnings.length <= READ_LIMITS.warnings) return warnings;
  const shown = warnings.slice(0, READ_LIMITS.warnings - 1);
  return [...shown, `${warnings.length - shown.length} more rows were left out.`];
}

async function readRecords(
  file: TableFile,
  spec: AnySpec,
  problems: Problems,
  options: ReadOptions,
): Promise<Table<Record<string, unknown>>> {
  const { grid, header, sheet } = await locateTable(file, spec, options);
  const { origin } = grid;
  const mostRows = spec.maxRows + READ_LIMITS.otherRows;
  const rows = await grid.rows(mostRows + 1);
  if (rows.length > mostRows) throw overLimit(origin, spec.maxRows, spec.noun);
  const below = rows.filter(({ number }) => number > header.end);
  const body = withoutRepeatedHeaders(origin, header, below, spec);

  const leftOut: string[] = [];
  const asides = new AsideFinder(header, spec, (row, text) => leftOut.push(`row ${row.number} ${text}`));
  const data = asides.dataRows(readRows(body, header, grid));
  if (data.length > spec.maxRows) throw overLimit(origin, spec.maxRows, spec.noun);
  checkHeader(origin, header, data, spec);
  const isData = new Set<Row>([header.row, ...data]);
  const others = rows.filter((row) => !isData.has(row));
  const warnings = [
    ...headerWarnings(header, spec),
    ...checkUnitMentions(origin, header, { data, others }, spec),
    ...firstFew(leftOut),
    ...rowWarnings(data, header, grid, spec),
  ];
  for (const warning of warnings) options.onWarning?.(`${origin}: ${warning}`);
  return { sheet, records: data.map((row) => recordOf(row, header, grid, problems)) };
}

/** Faults in single rows go to `problems`, so that all are reported at once. A table that cannot be read throws. */
export async function readTable<Entry>(
  file: TableFile,
  spec: TableSpec<Entry>,
  problems: Problems,
  options: TableOptions,
): Promise<Table<Entry>> {
  return (await readRecords(file, spec, problems, options)) as Table<Entry>;
}
