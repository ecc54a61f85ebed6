/** From rows of data to records, each with its place for messages. */
import { Fault, type Problems } from "../values/problems.js";
import { quote } from "../values/words.js";
import type { Layout } from "./columns.js";
import { columnLetters, firstText, type Grid } from "./grid.js";
import type { Column } from "./header.js";
import { misalignment } from "./row-checks.js";
import type { ReadRow } from "./rows.js";
import type { TableRecord } from "./spec.js";
import { pairsOf, withTopName } from "./square.js";

type AnyRecord = TableRecord<Record<string, unknown>>;

const BLANK = new Fault("is blank.");

/** Makes the records of a table, and notes the rows in which a fallback column stood in. */
export class RecordMaker {
  readonly fallbackRows = new Map<Column, number[]>();
  private readonly columns: Column[];

  constructor(
    private readonly layout: Layout,
    private readonly grid: Grid,
    private readonly problems: Problems,
  ) {
    this.columns = layout.readers.map(({ column }) => column);
  }

  recordsOf(read: ReadRow): AnyRecord[] {
    const { matrix } = this.layout.spec;
    if (!this.layout.header.square || !matrix) return [this.recordOf(read, this.sourcesIn(read))];
    return pairsOf(read.row, this.columns).flatMap((pair) =>
      withTopName(this.recordOf(read, pair), pair[1], matrix),
    );
  }

  /** The column that gives each field in this row. */
  private sourcesIn({ row, values }: ReadRow): Column[] {
    const { columns } = this;
    if (!columns.some(({ fallback }) => fallback)) return columns;
    const given = (field: string | undefined): boolean =>
      columns.some((column, at) => column.field === field && !column.fallback && values[at] !== undefined);
    const standIns = columns.filter(
      ({ fallback, field, spec }, at) =>
        fallback && values[at] !== undefined && !given(field) && !given(spec.fallback?.unless),
    );
    for (const column of standIns) {
      if (!this.fallbackRows.get(column)?.push(row.number)) this.fallbackRows.set(column, [row.number]);
    }
    const isNeeded = (column: Column): boolean =>
      !column.spec.optional && columns.every((other) => other === column || other.field !== column.field);
    const own = columns.filter((column) => !column.fallback || isNeeded(column));
    return [...own.filter(({ field }) => !standIns.some((column) => column.field === field)), ...standIns];
  }

  private recordOf({ row, values }: ReadRow, sources: readonly Column[]): AnyRecord {
    const { grid, problems } = this;
    const label = `row ${row.number}`;
    const place = (field: string): string => {
      const column = sources.find((source) => source.field === field);
      const cell = column ? `, column ${columnLetters(column.index)}: ${column.title}` : `: ${field}`;
      return `${grid.origin}, ${label}${cell}`;
    };
    const record: AnyRecord = { values: {}, label, place, faulty: false };
    const faults: [field: string, fault: Fault][] = [];
    for (const column of sources) {
      const value = values[this.columns.indexOf(column)] ?? (column.spec.optional ? undefined : BLANK);
      if (value instanceof Fault) faults.push([column.field, value]);
      else if (value !== undefined) record.values[column.field] = value;
    }
    const alone =
      faults.length > 0 &&
      firstText(row) !== "" &&
      row.cells.filter((cell) => cell !== undefined).length === 1;
    const rowFault = alone
      ? `has only ${quote(firstText(row))}. Fill in the row, or start it with # if it is a note.`
      : misalignment(row, this.layout.header, grid);
    if (rowFault !== undefined) {
      problems.add(`${grid.origin}, ${label}: ${rowFault}`);
      return { ...record, values: {}, faulty: true };
    }
    for (const [field, fault] of faults) problems.add(() => `${place(field)} ${fault.text}`);
    record.faulty = faults.length > 0;
    return record;
  }
}
