import type { TableReading } from "../../results/table-reading.js";

/** What a reader tells its caller along the way. */
export interface ReadOptions {
  /** Called for a value that is allowed but implausible, and for anything assumed or left out. */
  onWarning?: (message: string) => void;
  /** Called with the path of each file read, fleet tables included. */
  onRead?: (path: string) => void;
  /** Called for each table read, with the sheet, columns, units and rows that were used. */
  onTable?: (reading: TableReading) => void;
}

/** Limits of the file formats themselves, beside those of the model in LIMITS. */
export const READ_LIMITS = {
  /** YAML costs far more to parse than JSON or a table. This holds the largest fleet, written inline. */
  yamlBytes: 1_000_000,
  yamlTokens: 200_000,
  /** This holds the longest plan, with four more fields on each sailing. */
  jsonValues: 1_000_000,
  /** Of one table. */
  cells: 3_000_000,
  /** As in Excel. */
  cellLength: 32_767,
  /** The header is looked for in this many rows that are not blank, and below no more filled cells than this. */
  headerRows: 100,
  headerCells: 10_000,
  /** Titles, totals and notes in one table. */
  otherRows: 5_000,
  workbookParts: 2_000,
  /** Warnings about the rows of one table; the rest are counted. */
  warnings: 10,
  /** Faults listed in one refusal; the rest are counted. */
  problems: 200,
  /** Berth steps, milestones, notes, events or empirical values. */
  listItems: 10_000,
} as const;
