import { relative, sep } from "node:path";
import { readingLine } from "../../reports/text/table-reading.js";
import type { ReadOptions } from "../io/formats/read-options.js";
import { InfeasibleError } from "../model/errors.js";
import type { Controls } from "../model/progress.js";
import { packageFile } from "../node/package-files.js";
import type { ResultsHeader } from "../results/document.js";
import type { TableReading } from "../results/table-reading.js";
import { ProgressBar } from "./progress.js";
import { interruptSignal } from "./signals.js";

function quoted(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return /["$`!]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}

/** What one command gathers as it works: its input files and tables, its warnings, its progress and a Ctrl-C. */
export class Job {
  /** The files read, which no output may replace. */
  readonly inputs = new Set<string>();
  private readonly warnings = new Set<string>();
  private readonly tables = new Map<string, TableReading>();
  private readonly bar = new ProgressBar();

  /** Off for a command that prints each table's reading in full. */
  announcesTables = true;

  /** Pass to every reader. */
  readonly reading: ReadOptions = {
    onRead: (path) => this.inputs.add(path),
    onWarning: (message) => this.warn(message),
    onTable: (reading) => this.readBack(reading),
  };

  /** Pass to all long work. */
  readonly controls: Controls = {
    onProgress: (progress) => this.bar.show(progress),
    signal: interruptSignal(),
  };

  /** Runs a command's work. "Infeasible" is an answer too, so with `json` it has its document. */
  static async run(work: (job: Job) => Promise<void>, { json }: { json?: boolean } = {}): Promise<void> {
    const job = new Job();
    try {
      await work(job);
    } catch (error) {
      if (json && error instanceof InfeasibleError) {
        job.print(json, { feasible: false, status: "infeasible", ...error.shortfall }, () => error.message);
      }
      throw error;
    } finally {
      job.bar.clear();
    }
  }

  warn(message: string): void {
    if (this.warnings.has(message)) return;
    this.warnings.add(message);
    this.bar.clear();
    console.error(`Warning: ${message}`);
  }

  /** Says how a table was read, once however many scenarios share it. The paper's own fleet needs no line. */
  private readBack(reading: TableReading): void {
    const key = JSON.stringify(reading);
    if (this.tables.has(key)) return;
    if (reading.file.startsWith(packageFile("scenarios/paper") + sep)) {
      this.tables.set(key, {
        ...reading,
        file: relative(packageFile("."), reading.file).replaceAll(sep, "/"),
      });
      return;
    }
    this.tables.set(key, reading);
    if (!this.announcesTables) return;
    this.bar.clear();
    console.error(readingLine(reading));
  }

  /** Shows the results' warnings, and returns them with the readers' warnings and tables, the command, title and marking. */
  stamp<Results extends ResultsHeader>(
    results: Results,
    flags: { title?: string; marking?: string; explore?: boolean },
  ): Results {
    for (const warning of results.warnings) this.warn(warning);
    const command = ["sealift", ...process.argv.slice(2).map(quoted)].join(" ");
    return {
      ...results,
      provenance: { command, ...results.provenance },
      warnings: [...this.warnings],
      tables: this.tables.size > 0 ? [...this.tables.values()] : undefined,
      title: flags.title,
      marking: flags.marking,
      ...(flags.explore === false && { explore: false }),
    };
  }

  /** Standard output: the document with `--json`, else the summary. */
  print(json: boolean | undefined, document: unknown, summary: () => string): void {
    this.bar.clear();
    process.stdout.write(`${json ? JSON.stringify(document, null, 2) : summary()}\n`);
  }
}
