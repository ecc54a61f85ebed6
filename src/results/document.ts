import type { TableReading } from "./table-reading.js";

/** The version of results.json that this release writes. A change that old files do not fit needs a migration. */
export const RESULTS_FORMAT_VERSION = 1;

/** What it takes to repeat a result. It holds no clock time, so the same work gives the same bytes. */
export interface Provenance {
  /** The command line, with the paths as typed. Absent when the library made the results. */
  command?: string;
  versions: { sealift: string; highs: string; node: string };
}

/** What every results.json starts with. */
export interface ResultsHeader {
  formatVersion: typeof RESULTS_FORMAT_VERSION;
  provenance: Provenance;
  /** Whatever a reader must know before trusting the figures, one sentence each. */
  warnings: string[];
  /** How each input table was read. Absent when there was none, or when the library made the results. */
  tables?: TableReading[];
  /** The report's `--title` and `--marking`, kept so that drawing it again never drops a marking. */
  title?: string;
  marking?: string;
  /** False, from `--no-explore`, leaves the what-if panel out of the report. */
  explore?: boolean;
}
