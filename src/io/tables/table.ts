/** The one reader of tables. A spec says what a kind of table holds. */
import { InputError } from "../../model/errors.js";
import { READ_LIMITS } from "../formats/read-options.js";
import { overLimit, type Problems } from "../values/problems.js";
import { quote } from "../values/words.js";
import { type ColumnReader, columnReaders } from "./cells.js";
import { chooseColumns, columnFindings, type Finding, type Layout } from "./columns.js";
import { type Grid, rowList } from "./grid.js";
import type { Column } from "./header.js";
import { locateTable, type TableFile } from "./locate.js";
import { columnReadings, unusedReadings } from "./read-back.js";
import { RecordMaker } from "./records.js";
import { dataRowFindings, leftOutFindings, runsOf, swallowedRowFindings } from "./row-checks.js";
import { repeatedHeaders, RowClassifier } from "./rows.js";
import type { AnySpec, Table, TableOptions, TableSpec } from "./spec.js";

export type { TableOptions };

function report(findings: readonly Finding[], { origin }: Grid, options: TableOptions): void {
  const refusals = findings.filter(({ refuse }) => refuse);
  if (refusals.length > 0) throw new InputError(refusals.map(({ text }) => `${origin}, ${text}`));
  for (const { text } of findings) options.onWarning?.(`${origin}: ${text}`);
}

/** Faults in single rows go to `problems`, so that all are reported at once. A table that cannot be read throws. */
export async function readTable<Entry>(
  file: TableFile,
  entrySpec: TableSpec<Entry>,
  problems: Problems,
  options: TableOptions,
): Promise<Table<Entry>> {
  const spec: AnySpec = entrySpec;
  const { grid, header, sheet } = await locateTable(file, spec, options);
  const { origin } = grid;
  const mostRows = spec.maxRows + READ_LIMITS.otherRows;
  const rows = await grid.rows(mostRows + 1);
  if (rows.length > mostRows) throw overLimit(origin, spec.maxRows, spec.noun);

  const below = rows.filter(({ number }) => number > header.end);
  const repeats = new Set(repeatedHeaders(origin, header, below, spec));
  const body = below.filter((row) => !repeats.has(row));
  const readers = columnReaders(chooseColumns(header, body), body, grid, options.startDate);
  const { data, leftOut } = new RowClassifier(readers, spec).classify(body);
  if (data.length > spec.maxRows) throw overLimit(origin, spec.maxRows, spec.noun);

  const readerOf = (column: Column): ColumnReader =>
    columnReaders([column], body, grid, options.startDate)[0];
  const layout: Layout = { spec, header, readers, data: data.map(({ row }) => row), readerOf };
  const unusedRows = runsOf([
    ...leftOut,
    ...[...repeats].map((row) => ({ row, reason: "a repeated header" })),
  ]);
  const above = rows.filter(({ number }) => number < header.row.number);
  const findings = [
    ...swallowedRowFindings(rows.slice(above.length), header),
    ...columnFindings(layout, [...above, ...leftOut.map(({ row }) => row)]),
    ...leftOutFindings(unusedRows),
    ...dataRowFindings(layout, grid),
  ];
  report(findings, grid, options);

  const maker = new RecordMaker(layout, grid, problems);
  const records = data.flatMap((read) => maker.recordsOf(read));
  if (records.length > spec.maxRows) throw overLimit(origin, spec.maxRows, spec.noun);
  for (const [{ field, title, spec: column }, numbers] of maker.fallbackRows) {
    const because = column.fallback?.because ?? "";
    report(
      [{ text: `${field} was taken from the column ${quote(title)} in ${rowList(numbers)}: ${because}.` }],
      grid,
      options,
    );
  }
  options.onTable?.({
    noun: spec.noun,
    file: file.path,
    ...(grid.sheet === undefined ? {} : { sheet: grid.sheet }),
    rowCount: data.length,
    headerRow: header.row.number,
    columns: columnReadings(layout),
    unusedColumns: unusedReadings(layout),
    unusedRows,
  });
  return { sheet, records } as Table<Entry>;
}
