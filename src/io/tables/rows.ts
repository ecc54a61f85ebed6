/** Telling a table's rows of data from its totals, notes and the like. Every row that is left out has a reason. */
import { InputError } from "../../model/errors.js";
import { formatNumber } from "../../model/format.js";
import { READ_LIMITS } from "../formats/read-options.js";
import { Fault } from "../values/problems.js";
import type { ColumnReader, Value } from "./cells.js";
import { type Cell, firstText, PLACEHOLDER, type Row, textOf } from "./grid.js";
import { type Column, type Header, headerMatcher } from "./header.js";
import type { AnySpec } from "./spec.js";

const SUMS =
  "(?:grand |sub[- ]?)?totals?|sum|summe|gesamt|ergebnis|gesamtergebnis|totaal|totale|totalt|somme|suma";
const SUMMARIES = `${SUMS}|all|average|avg|mean|median|count|min|minimum|max|maximum`;
const SUM_WORD = new RegExp(`\\b(?:${SUMS})\\b`, "i");
const BARE_CAPTION = new RegExp(`^(?:${SUMMARIES})(?: ships| fleet| cargo)?\\W*(?:\\(.*\\))?$`, "i");
const CAPTION = new RegExp(`^(?:${SUMMARIES})\\b|\\b(?:${SUMMARIES})\\W*$`, "i");
const LONGEST_CAPTION = 100;

/** A # before a digit is a hull number, and before capitals a spreadsheet's error. */
const NOTE =
  /^(?:#(?!\d|N\/A$|[A-Z/0]+[!?]$)|[*†(`]|\/\/|(?:notes?|sources?|generated|exported|printed|prepared|as of|end of|page|unclassified|cui|fouo|confidential|restricted|draft)\b)|: /i;
const SECTION = /:$|\b(?:ships|vessels|sailings|fleet|force|squadron|group|wave|phase|week)\b/i;
const NOTHING = /^[-–—]?$/;
const NO_RESULT = /^(?:0(?:[.,]0+)?|-|#[A-Z/0]+[!?]?)?$/;

export const ADDS_UP = "a total that adds up";

/** A row with the value that each of the table's columns has in it. */
export interface ReadRow {
  row: Row;
  values: Value[];
}

export interface LeftOut {
  row: Row;
  /** Finishes the sentence "It was left out as …". */
  reason: string;
}

const isNumeral = (cell: Cell): boolean => /^[+-]?[\d.,' ]+$/.test(textOf(cell));

class Sum {
  count = 0;
  total = 0;

  add(amount: number): void {
    this.count++;
    this.total += amount;
  }

  /** Each amount may have been rounded for display. */
  is(amount: number): boolean {
    return this.count > 0 && Math.abs(this.total - amount) <= Math.min(this.count, this.total * 1e-3);
  }
}

/** A table of several pages or groups repeats its header. One that differs would give its rows another meaning. */
export function repeatedHeaders(origin: string, header: Header, body: readonly Row[], spec: AnySpec): Row[] {
  const match = headerMatcher(spec);
  const meaningOf = ({ candidates }: Header): string =>
    JSON.stringify(
      candidates
        .map(({ field, index, unit, roundTrip }) => [index, field, unit?.factor ?? 1, !!roundTrip])
        .sort(),
    );
  let tries: number = READ_LIMITS.headerRows;
  return body.filter((row) => {
    if (header.candidates.every(({ index }) => row.cells[index] === header.row.cells[index])) return true;
    const figures = row.cells.some((cell) => /^\d/.test(textOf(cell)));
    if (figures || header.candidates.length < 3 || row.cells.length < 3 || tries-- <= 0) return false;
    const again = match(row);
    if (again.missing.length > 0 || again.candidates.length < 2) return false;
    if ([header, match(header.row)].some((first) => meaningOf(first) === meaningOf(again))) return true;
    throw new InputError(
      `${origin}, row ${row.number}: is a second header, with other columns or units than row ${header.row.number}. Put all the ${spec.noun} under one.`,
    );
  });
}

/** Goes down a table's rows in order, since a total or a note is known by the rows above it. */
export class RowClassifier {
  readonly data: ReadRow[] = [];
  readonly leftOut: LeftOut[] = [];
  private readonly columns: Column[];
  private readonly needed: Column[];
  private readonly label: Column | undefined;
  private readonly amountAt: number;
  private readonly all = new Sum();
  private group = new Sum();
  private hasSections = false;

  constructor(
    private readonly readers: readonly ColumnReader[],
    spec: AnySpec,
  ) {
    const columns = readers.map(({ column }) => column);
    const hasFallback = ({ field }: Column): boolean =>
      columns.filter((other) => other.field === field).length > 1;
    const fields = Object.keys(spec.columns);
    this.columns = columns;
    this.needed = columns
      .filter((column) => !column.spec.optional && !hasFallback(column))
      .sort((a, b) => fields.indexOf(a.field) - fields.indexOf(b.field));
    this.label = columns.find(({ field }) => field === spec.label);
    this.amountAt = columns.findIndex((column) =>
      spec.amount ? column.field === spec.amount : column.spec.quantity,
    );
  }

  classify(body: readonly Row[]): this {
    let block: ReadRow[] = [];
    for (const [position, row] of body.entries()) {
      block.push({ row, values: this.readers.map((reader) => reader.read(row)) });
      if (body.at(position + 1)?.number === row.number + 1) continue;
      const otherTable = this.isOtherTable(block);
      for (const read of block) this.take(read, otherTable ? "another table" : this.reasonToLeaveOut(read));
      block = [];
    }
    return this;
  }

  private take(read: ReadRow, reason: string | undefined): void {
    if (reason !== undefined) {
      this.leftOut.push({ row: read.row, reason });
      return;
    }
    this.data.push(read);
    for (const sum of [this.all, this.group]) sum.add(this.amountIn(read));
  }

  private reasonToLeaveOut(read: ReadRow): string | undefined {
    const { cells } = read.row;
    if (this.columns.every(({ index }) => cells[index] === undefined))
      return "being outside the columns that are read";
    // A link to an empty cell gives 0. An error in place of a name may be a row that was lost, so it is refused.
    const empty = this.columns.every(({ spec, index }) => {
      const cell = cells[index];
      if (spec.quantity) return NO_RESULT.test(textOf(cell));
      return cell === undefined || cell === PLACEHOLDER || textOf(cell) === "0";
    });
    if (empty) return "zeros or errors, which formulas give when they have no real saved value";
    return this.asSummary(read) ?? (this.isNote(read) ? "a note" : undefined);
  }

  private amountIn({ values }: ReadRow): number {
    const value = values[this.amountAt];
    return typeof value === "number" ? value : NaN;
  }

  private blanksIn({ cells }: Row): Column[] {
    return this.needed.filter(({ index }) => NOTHING.test(textOf(cells[index])));
  }

  private isComplete({ row, values }: ReadRow): boolean {
    return (
      !values.some((value) => value instanceof Fault) &&
      this.needed.every(({ index }) => row.cells[index] !== undefined)
    );
  }

  /** Below the data and apart from it: a header, and rows of which none would do as data. */
  private isOtherTable(block: readonly ReadRow[]): boolean {
    if (this.data.length === 0 || block.some((read) => this.isComplete(read))) return false;
    const rows = block.map(({ row }) => row.cells).filter((cells) => cells.filter(Boolean).length > 1);
    const top = rows.at(0);
    const titled = top && this.columns.some(({ spec, index }) => spec.quantity && top[index] !== undefined);
    return !!titled && !top.some(isNumeral) && rows.some((cells) => cells.some(isNumeral));
  }

  /** A summary lacks the row's name or the first thing said of it, such as a ship's type, or is plainly called a total. */
  private asSummary(read: ReadRow): string | undefined {
    const { row } = read;
    const amountColumn = this.columns[this.amountAt] as Column | undefined;
    const first = this.needed.find((column) => column !== this.label && column !== amountColumn);
    const texts = [this.label, first].map((column) => textOf(row.cells[column?.index ?? -1]));
    const captions = [...texts, firstText(row)].filter((text) => text.length <= LONGEST_CAPTION);
    const bare = captions.find((text) => BARE_CAPTION.test(text));
    const caption = bare ?? captions.find((text) => CAPTION.test(text));
    const blanks = this.blanksIn(row).length;
    if (caption === undefined && blanks < 2) return undefined;

    const amount = this.amountIn(read);
    const sum = [this.all, this.group].find((candidate) => candidate.is(amount));
    const summing = SUM_WORD.test(caption ?? "");
    const lacking = texts[0] === "" || (first !== undefined && NOTHING.test(texts[1]));
    // The sum of one row is no proof: the next ship may be just as large.
    const proven = sum !== undefined && (sum.count > 1 || summing || blanks === this.needed.length - 1);
    const summary = bare
      ? lacking || (summing && (blanks > 0 || (sum?.count ?? 0) > 1))
      : lacking && (proven || (caption !== undefined && blanks > 1));
    if (!summary) return undefined;
    if (summing || proven) this.group = new Sum();
    if (proven) return ADDS_UP;
    if (!summing || Number.isNaN(amount + this.all.total)) return "a summary of other rows";
    return `a total, but it says ${formatNumber(amount)} where the rows above add up to ${formatNumber(this.all.total)}`;
  }

  /** A name alone, straight below the data, is a row that someone forgot to fill in: that is a fault, not a note. */
  private isNote(read: ReadRow): boolean {
    const { row, values } = read;
    const filled = this.columns.filter(({ index }) => row.cells[index] !== undefined);
    const complete = this.isComplete(read);
    if (complete && filled.length > 1) return false;
    const text = firstText(row);
    if (complete) return NOTE.test(text);
    const figures = this.columns.filter(
      ({ spec, index }, at) =>
        spec.quantity && (typeof values[at] === "number" || isNumeral(row.cells[index])),
    ).length;
    const last = this.data.at(-1)?.row.number;
    const apart = last === undefined || row.number > last + 1;
    if (NOTE.test(text) && figures <= (apart ? 1 : 0)) return true;
    if (figures > 0 || text === "") return false;
    const prose = text.split(" ").length > 3;
    if (filled.length > 1)
      return apart && (prose || (filled.length === 2 && isNumeral(row.cells[filled[1].index])));
    this.hasSections ||= last === undefined;
    return apart || prose || this.hasSections || SECTION.test(text);
  }
}
