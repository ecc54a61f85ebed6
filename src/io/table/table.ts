/** The one reader of tables, for fleets and plans alike. */
import { Fault, overLimit, type Problems } from "../problems.js";
import { type Notation, readQuantity } from "../quantities.js";
import { READ_LIMITS } from "../read-limits.js";
import type { ReadOptions } from "../read-options.js";
import { listed } from "../words.js";
import { AsideFinder } from "./asides.js";
import { decimalMarks } from "./decimal-marks.js";
import { type Cell, columnLetters, type Grid, type Row, textOf } from "./grid.js";
import { checkHeader, headerWarnings } from "./header-checks.js";
import type { AnySpec, Column, Header } from "./header.js";
import { locateTable } from "./locate.js";
import type { Table, TableRecord, TableSpec } from "./spec.js";

const NO_NUMBER = /^(n\/?a|n\.a\.|nan|null|none|unknown|tbd|[-–—?])$/i;

function readCell(cell: Cell, { spec }: Column, notation: Notation): string | number | Fault | undefined {
  if (cell instanceof Fault) return cell;
  if (cell === undefined) return spec.optional ? undefined : new Fault("is blank.");
  if (!spec.quantity) return String(cell);
  if (spec.optional && NO_NUMBER.test(String(cell))) return undefined;
  return readQuantity(cell, spec.quantity, notation);
}

/** Why a text row's cells do not line up with the header's, if they do not. */
function misalignment({ cells }: Row, header: Header, { separator }: Grid): string | undefined {
  const width = header.titles.length;
  const counts = `has ${cells.length} cells, but the header has ${width}.`;
  if (separator === "spaces" && cells.length !== width)
    return `${counts} Separate the cells with commas or tabs.`;
  if (!separator || cells.length <= width) return undefined;
  const spilled = cells.slice(header.titles.findLastIndex(Boolean) + 1).some((cell) => cell !== undefined);
  const split = cells.some(
    (cell, index) => /^\d{3}(\.\d+)?$/.test(textOf(cell)) && /^\d{1,3}$/.test(textOf(cells[index - 1])),
  );
  return spilled || split
    ? `${counts} Put quotes around a number or name with a comma: "150,000".`
    : undefined;
}

function placeOf(origin: string, row: Row, field: string, column: Column | undefined): string {
  const start = `${origin}, row ${row.number}`;
  return column ? `${start}, column ${columnLetters(column.index)}: ${column.title}` : `${start}: ${field}`;
}

async function readRecords(
  source: string,
  spec: AnySpec,
  problems: Problems,
  options: ReadOptions,
): Promise<Table<Record<string, unknown>>> {
  const { grid, header, sheet } = await locateTable(source, spec, options);
  const { origin } = grid;
  const mostRows = spec.maxRows + READ_LIMITS.otherRows;
  const rows = await grid.rows(mostRows + 1);
  if (rows.length > mostRows) throw overLimit(origin, spec.maxRows, spec.noun);
  const body = rows.filter(({ number }) => number > header.end);
  checkHeader(origin, header, body, spec);

  const columns = [...header.columns.values()].sort((a, b) => a.index - b.index);
  const marks = decimalMarks(body, columns, grid.decimalMark);
  const notations = columns.map(({ factor }, position) => ({ factor, decimalMark: marks[position] }));
  const amountAt = columns.findIndex(({ field }) => field === spec.amount);
  const warnings: string[] = [];
  const asides = new AsideFinder(header, spec, (row, text) => warnings.push(`row ${row.number} ${text}`));
  const around = rows.filter(({ number }) => number < header.row.number);
  const hidden: string[] = [];
  const records: TableRecord<Record<string, unknown>>[] = [];

  for (const row of body) {
    const values = columns.map((column, at) => readCell(row.cells[column.index], column, notations[at]));
    const amount = values[amountAt];
    const aside = asides.isAside(row, typeof amount === "number" ? amount : NaN);
    if (aside || records.length === 0) around.push(row);
    if (aside) continue;
    if (records.length === spec.maxRows) throw overLimit(origin, spec.maxRows, spec.noun);
    if (row.hidden) hidden.push(String(row.number));

    const place = (field: string): string => placeOf(origin, row, field, header.columns.get(field));
    const misaligned = misalignment(row, header, grid);
    const record = {
      values: {} as Record<string, unknown>,
      label: `row ${row.number}`,
      place,
      faulty: !!misaligned,
    };
    records.push(record);
    if (misaligned) {
      problems.add(`${origin}, row ${row.number}: ${misaligned}`);
      continue;
    }
    values.forEach((value, at) => {
      if (value instanceof Fault) {
        record.faulty = true;
        problems.add(() => `${place(columns[at].field)} ${value.text}`);
      } else if (value !== undefined) record.values[columns[at].field] = value;
    });
  }

  if (hidden.length > 0) warnings.push(`hidden or filtered rows were read too: ${listed(hidden)}.`);
  if (warnings.length > READ_LIMITS.warnings) {
    const more = warnings.splice(READ_LIMITS.warnings - 1);
    warnings.push(`there are ${more.length} more warnings about its rows.`);
  }
  for (const warning of [...headerWarnings(header, around, spec), ...warnings]) {
    options.onWarning?.(`${origin}: ${warning}`);
  }
  return { sheet, records };
}

/** Faults in single rows go to `problems`, so that all are reported at once. A table that cannot be read throws. */
export async function readTable<Entry>(
  source: string,
  spec: TableSpec<Entry>,
  problems: Problems,
  options: ReadOptions,
): Promise<Table<Entry>> {
  return (await readRecords(source, spec, problems, options)) as Table<Entry>;
}
