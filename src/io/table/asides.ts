/** Telling a table's rows of data from what people put among them: totals, notes and repeated headers. */
import { formatNumber } from "../../model/format.js";
import { quote } from "../words.js";
import { type Cell, type Row, textOf } from "./grid.js";
import type { AnySpec, Header } from "./header.js";

const SUMS =
  "(?:grand |sub[- ]?)?totals?|sum|summe|gesamt|ergebnis|gesamtergebnis|totaal|totale|totalt|somme|suma";
const FIGURES = `${SUMS}|all|average|avg|mean|median|count|min|minimum|max|maximum`;
const SUM_WORD = new RegExp(`\\b(?:${SUMS})\\b`, "i");
const BARE_FIGURE = new RegExp(`^(?:${FIGURES})(?: ships| fleet| cargo)?\\W*(?:\\(.*\\))?$`, "i");
const NAMED_FIGURE = new RegExp(`^(?:${FIGURES})\\b|\\b(?:${FIGURES})\\W*$`, "i");
const NOTE =
  /^(?:[#*†(]|\/\/|(?:notes?|sources?|generated|exported|printed|prepared|as of|end of|page)\b)|: /i;
const MARKING = /^(?:unclassified|cui|fouo|confidential|restricted|draft)\b/i;

/** Goes down a table's rows in order, since a total is known by the rows above it. */
export class AsideFinder {
  private sum = 0;
  private sumSinceTotal = 0;
  private count = 0;
  private lastDataRow: number;
  private readonly required: number[];
  private readonly numeric: number[];

  constructor(
    private readonly header: Header,
    private readonly spec: AnySpec,
    private readonly warn: (row: Row, message: string) => void,
  ) {
    const columns = [...header.columns.values()];
    this.lastDataRow = header.end;
    this.required = columns.filter((column) => !column.spec.optional).map(({ index }) => index);
    this.numeric = columns.filter((column) => column.spec.quantity).map(({ index }) => index);
  }

  /** `amount` is what the row has in the column that totals add up, or NaN. */
  isAside(row: Row, amount: number): boolean {
    if (this.isHeaderAgain(row) || this.isTotal(row, amount) || this.isNote(row)) return true;
    this.sum += amount;
    this.sumSinceTotal += amount;
    this.count++;
    this.lastDataRow = row.number;
    return false;
  }

  private cell({ cells }: Row, field: string): Cell {
    return cells[this.header.columns.get(field)?.index ?? -1];
  }

  private isHeaderAgain({ cells }: Row): boolean {
    return this.required.every((index) => cells[index] === this.header.row.cells[index]);
  }

  private isTotal(row: Row, amount: number): boolean {
    const [label, signature] = [this.cell(row, this.spec.label), this.cell(row, this.spec.signature)];
    const captions = [label, signature, row.cells.find((cell) => cell !== undefined)].map(textOf);
    const bare = captions.find((text) => BARE_FIGURE.test(text));
    const caption = bare ?? captions.find((text) => NAMED_FIGURE.test(text));
    const blanks = this.required.filter((index) => /^[-–—]?$/.test(textOf(row.cells[index]))).length;
    // Each amount may have been rounded for display.
    const adds = [this.sum, this.sumSinceTotal].some(
      (sum) => this.count > 0 && Math.abs(sum - amount) <= Math.min(this.count, sum * 1e-3),
    );
    const unsigned = /^[-–—]?$/.test(textOf(signature));
    const summing = caption !== undefined && SUM_WORD.test(caption);
    let total: boolean;
    if (caption === undefined)
      total = adds && unsigned && (label === undefined || (blanks > 1 && this.count > 1));
    else if (bare !== undefined)
      total = unsigned || label === undefined || (summing && adds && this.count > 1);
    else total = (adds && (unsigned || label === undefined)) || blanks > 1;
    if (!total) return false;
    if (summing && !adds && !Number.isNaN(amount + this.sum)) {
      this.warn(
        row,
        `was left out as a total, but it says ${formatNumber(amount)} sq ft where the rows above add up to ${formatNumber(this.sum)}.`,
      );
    }
    if (summing || adds) this.sumSinceTotal = 0;
    return true;
  }

  /** A name alone, straight below the data, is a row that someone forgot to fill in: that is a fault, not a note. */
  private isNote(row: Row): boolean {
    const used = [...this.header.columns.values()].filter(({ index }) => row.cells[index] !== undefined);
    const first = textOf(row.cells.find((cell) => cell !== undefined));
    const numbers = this.numeric.filter((index) => /^[+-]?[\d.,' ]+$/.test(textOf(row.cells[index]))).length;
    const marked = (NOTE.test(first) && !/^#\d/.test(first)) || MARKING.test(first);
    if (used.length === 0 || (marked && numbers === 0)) return true;
    const apart = row.number > this.lastDataRow + 1 || this.count === 0;
    const prose = numbers === 0 && first.split(" ").length > 3;
    const alone = used.length === 1 && numbers === 0 && first !== "";
    if (!(marked && numbers === 1 && apart) && !(prose && (apart || alone)) && !(alone && apart))
      return false;
    this.warn(row, `was left out as a note: ${quote(first)}.`);
    return true;
  }
}
