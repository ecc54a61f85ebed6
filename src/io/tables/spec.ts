import type { Quantity } from "../values/quantities.js";

export interface ColumnSpec {
  /** Its usual headers, separated by commas. Where a table has several of them, the earliest is meant. */
  names: string;
  /** Finds a header that may be meant for it, to ask about. Such a header is never used unasked. */
  clue?: RegExp;
  /** Absent for a column of text. */
  quantity?: Quantity;
  /** Its unit in messages, where that of its quantity does not say enough. */
  unit?: string;
  /** Where the column's values usually lie. It tells whether "150.000" is 150 or 150,000. */
  usual?: { min: number; max: number };
  optional?: boolean;
}

/** What a kind of table holds. */
export interface TableSpec<Entry> {
  /** What its rows are, such as "ships". */
  noun: string;
  maxRows: number;
  columns: Record<keyof Entry & string, ColumnSpec>;
  /** Headers that the user named, in place of the usual ones. */
  headers?: Partial<Record<keyof Entry, string>>;
  /** Another way to settle which column a field is, as the end of a sentence. */
  renaming?: (field: string) => string;
  /** Columns that are not read, though a user might count on them: one with such a value gets a warning, `unless` its row has that field. */
  cautions?: { header: RegExp; value: RegExp; because: string; unless?: keyof Entry & string }[];
  /** The column that names a row. */
  label: keyof Entry & string;
  /** The column that a row of totals adds up. */
  amount: keyof Entry & string;
  /** A column that every true row fills, and that totals and notes leave blank. */
  signature: keyof Entry & string;
}

export interface TableRecord<Entry> {
  /** Without the fields that were blank or could not be read. */
  values: Partial<Entry>;
  /** Such as "row 4". */
  label: string;
  /** The file, row and column of a field, to start a message with. */
  place: (field: keyof Entry & string) => string;
  faulty: boolean;
}

export interface Table<Entry> {
  /** The sheet that was read, if the workbook has a choice of them. */
  sheet?: string;
  records: TableRecord<Entry>[];
}
