/** How one input table was read, so that a reader can check it against the spreadsheet. */
export interface TableReading {
  /** What its rows are, such as "ships". */
  noun: string;
  file: string;
  /** Absent for a text file. */
  sheet?: string;
  /** The number of rows that were taken as data. */
  rowCount: number;
  /** Row numbers are those that a spreadsheet shows. */
  headerRow: number;
  columns: ColumnReading[];
  unusedColumns: { column: string; header: string }[];
  /** Runs of rows below the header that hold something and are not data. */
  unusedRows: { firstRow: number; lastRow: number; reason: string; text: string }[];
}

export interface ColumnReading {
  field: string;
  /** Its letter, such as "C", or for a square table its letters, such as "B to H". */
  column: string;
  header: string;
  /** The units that its values were written in. Absent for text and plain numbers. */
  unit?: string;
  /** The unit that they were converted to, if any were. */
  convertedTo?: string;
  /** Its least and greatest number, after any conversion. */
  range?: { min: number; max: number };
}
