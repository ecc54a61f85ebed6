/** How a kind of table is described to the reader, and what the reader gives back. */
import type { ReadOptions } from "../formats/read-options.js";
import type { Quantity } from "../values/quantities.js";

type Field<Entry> = keyof Entry & string;

/** Lists of headers are separated by commas. Case, punctuation and units do not matter. */
export interface ColumnSpec {
  /** Headers that plainly mean this field. The first is its own name, which wins over the others. */
  names: string;
  /** Headers that may mean this field or something else. One is used only where nothing competes with it. */
  aliases?: string;
  /** A column that stands in, with a warning, in the rows that have no value for this field or for `unless`. */
  fallback?: { names: string; because: string; unless?: string };
  /** Finds a header that may be meant for it, to ask about. Such a header is never used unasked. */
  clue?: RegExp;
  /** Absent for a column of text. */
  quantity?: Quantity;
  /** Where the column's values usually lie. It tells whether "150.000" is 150 or 150,000. */
  usual?: { min: number; max: number };
  /** The column may be absent, and its cells blank. */
  optional?: boolean;
  /** What a blank means, where that is worth a warning for a word such as "TBD" that is read as one. */
  blank?: string;
}

/** A column that is not read, though a user might count on it. It gets a warning if any row has a value in it. */
export interface UnusedColumn {
  header: RegExp;
  /** Finishes the sentence "The column was not used: …". */
  because: string;
  /** Values that need no warning, such as a count of 1. A blank is tested as "", and by default only it is harmless. */
  harmless?: RegExp;
  /** A row that has this field needs no warning. */
  unless?: string;
}

export interface TableSpec<Entry> {
  /** What its rows are, such as "ships". */
  noun: string;
  maxRows: number;
  columns: Record<Field<Entry>, ColumnSpec>;
  /** Headers that the user named, in place of the usual ones. */
  headers?: Partial<Record<keyof Entry, string>>;
  /** The key under which a user names columns, such as "ships.columns". Messages show the line to add. */
  headersKey?: string;
  unused?: UnusedColumn[];
  /** The column that names a row. */
  label: Field<Entry>;
  /** The column that a row of totals adds up. */
  amount?: Field<Entry>;
  /** The table may also be square, with the same names down its side and along its top. Each filled cell is a record. */
  matrix?: Record<"row" | "column" | "value", Field<Entry>>;
}

/** A spec as the reader's inner steps take it, whatever its rows become. */
export type AnySpec = TableSpec<Record<string, unknown>>;

export interface TableOptions extends ReadOptions {
  /** The date of day 0, as YYYY-MM-DD. Without it, a date in a column of days is refused. */
  startDate?: string;
  /**
   * Every kind of table that the same workbook may hold. A sheet that suits another kind better is left to it, and
   * reads that share this array open a workbook once.
   */
  siblings?: readonly AnySpec[];
}

export interface TableRecord<Entry> {
  /** Without the fields that were blank or could not be read. */
  values: Partial<Entry>;
  /** Such as "row 4". */
  label: string;
  /** The file, row and column of a field, to start a message with. */
  place: (field: Field<Entry>) => string;
  /** A fault in it has been reported already. */
  faulty: boolean;
}

export interface Table<Entry> {
  /** The sheet that was read, if the workbook has a choice of them. */
  sheet?: string;
  records: TableRecord<Entry>[];
}
