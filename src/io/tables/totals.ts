/** Telling a row of totals or averages from a row of data. */
import { formatNumber } from "../../model/format.js";
import { quote } from "../values/words.js";
import { type Row, textOf } from "./grid.js";
import { type AnySpec, cellIn, type Header } from "./header.js";

const SUMS =
  "(?:grand |sub[- ]?)?totals?|sum|summe|gesamt|ergebnis|gesamtergebnis|totaal|totale|totalt|somme|suma";
const FIGURES = `${SUMS}|all|average|avg|mean|median|count|min|minimum|max|maximum`;
const SUM_WORD = new RegExp(`\\b(?:${SUMS})\\b`, "i");
const BARE_FIGURE = new RegExp(`^(?:${FIGURES})(?: ships| fleet| cargo)?\\W*(?:\\(.*\\))?$`, "i");
const NAMED_FIGURE = new RegExp(`^(?:${FIGURES})\\b|\\b(?:${FIGURES})\\W*$`, "i");
const LONGEST_CAPTION = 100;
const NOTHING = /^[-–—]?$/;

export const signatureOf = (spec: AnySpec): string => Object.keys(spec.columns)[1];

/** The amounts of a run of rows. */
class Tally {
  count = 0;
  sum = 0;
  private min = Infinity;
  private max = -Infinity;

  add(amount: number): void {
    this.count++;
    this.sum += amount;
    this.min = Math.min(this.min, amount);
    this.max = Math.max(this.max, amount);
  }

  /** Each amount may have been rounded for display. */
  addsUpTo(amount: number): boolean {
    return this.count > 0 && Math.abs(this.sum - amount) <= Math.min(this.count, this.sum * 1e-3);
  }

  hasFigure(amount: number): boolean {
    const figures = [this.sum, this.sum / this.count, this.min, this.max, this.count];
    return figures.some((figure) => Math.abs(figure - amount) <= 1);
  }
}

/** Goes down a table's rows in order. A row is left out in silence only when its figure is that of the rows above. */
export class TotalFinder {
  private readonly all = new Tally();
  private group = new Tally();

  constructor(
    private readonly header: Header,
    private readonly spec: AnySpec,
    private readonly warn: (row: Row, message: string) => void,
  ) {}

  /** Counts a row of data. `amount` is what it has in the column that totals add up, or NaN. */
  add(amount: number): void {
    this.all.add(amount);
    this.group.add(amount);
  }

  isTotal(row: Row, amount: number): boolean {
    const { header, spec, all, group } = this;
    const [label, signature] = [spec.label, signatureOf(spec)].map((field) =>
      textOf(cellIn(row, header, field)),
    );
    const first = textOf(row.cells.find((cell) => cell !== undefined));
    const captions = [label, signature, first].filter((text) => text.length <= LONGEST_CAPTION);
    const bare = captions.find((text) => BARE_FIGURE.test(text));
    const caption = bare ?? captions.find((text) => NAMED_FIGURE.test(text));
    const needed = [...header.columns.values()].filter((column) => !column.spec.optional);
    const blanks = needed.filter(({ index }) => NOTHING.test(textOf(row.cells[index]))).length;
    const summed = [all, group].find((tally) => tally.addsUpTo(amount));
    const summing = caption !== undefined && SUM_WORD.test(caption);
    const [unnamed, unsigned] = [label === "", NOTHING.test(signature)];

    let total: boolean;
    if (caption === undefined) {
      // The sum of one row is no proof: the next ship may be just as large.
      const amountAlone = blanks === needed.length - 1;
      total = !!summed && unsigned && (amountAlone || (summed.count > 1 && (unnamed || blanks > 1)));
    } else if (bare !== undefined) {
      total = unsigned || unnamed || (summing && (blanks > 0 || (!!summed && all.count > 1)));
    } else {
      total = (unsigned || unnamed) && (blanks > 1 || !!summed);
    }
    if (!total) return false;

    // Where a row above has no amount, the table is refused for that.
    const checked = !Number.isNaN(amount + all.sum);
    if (checked && summing && !summed) {
      const figures = `${formatNumber(amount)} sq ft where the rows above add up to ${formatNumber(all.sum)}`;
      this.warn(row, `was left out as a total, but it says ${figures}.`);
    } else if (checked ? !all.hasFigure(amount) && !group.hasFigure(amount) && !summed : !bare && !summing) {
      this.warn(row, `was left out as a summary of other rows: ${quote(caption)}.`);
    }
    if (summing || summed) this.group = new Tally();
    return true;
  }
}
