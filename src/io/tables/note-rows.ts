/** Telling a table's rows of data from what people put among them: totals, notes, headers and other tables. */
import { Fault } from "../values/problems.js";
import { quote } from "../values/words.js";
import { type Cell, type Row, textOf } from "./grid.js";
import { type AnySpec, cellIn, type Header } from "./header.js";
import { signatureOf, TotalFinder } from "./totals.js";

const NOTE =
  /^(?:[#*†(]|\/\/|(?:notes?|sources?|generated|exported|printed|prepared|as of|end of|page)\b)|: /i;
/** A hull number, or a spreadsheet's error as a text file holds it. */
const NOT_A_COMMENT = /^#(?:\d|N\/A$|[A-Z/0]+[!?]$)/;
const MARKING = /^(?:unclassified|cui|fouo|confidential|restricted|draft)\b/i;
const SECTION = /:$|\b(?:ships|vessels|sailings|fleet|force|squadron|group|wave|phase|week)\b/i;
const FILLED_DOWN = /^(?:0(?:[.,]0+)?|-|#[A-Z/0]+[!?]?)?$/;

/** A row with its cells as they were read, by field. */
export interface ReadRow extends Row {
  values: Map<string, Cell>;
}

const isNumeral = (cell: Cell): boolean => /^[+-]?[\d.,' ]+$/.test(textOf(cell));
const isSound = ({ values }: ReadRow): boolean =>
  ![...values.values()].some((value) => value instanceof Fault);
const firstText = ({ cells }: Row): string => textOf(cells.find((cell) => cell !== undefined));

/** Runs of rows with no blank row between them. */
function blocksOf(rows: readonly ReadRow[]): ReadRow[][] {
  const blocks: ReadRow[][] = [];
  rows.forEach((row, position) => {
    if (position > 0 && row.number === rows[position - 1].number + 1) blocks[blocks.length - 1].push(row);
    else blocks.push([row]);
  });
  return blocks;
}

/** Goes down a table's rows in order, since a row is known by those above it. */
export class AsideFinder {
  private readonly totals: TotalFinder;
  private lastDataRow: number | undefined;
  private hasSections = false;

  constructor(
    private readonly header: Header,
    private readonly spec: AnySpec,
    private readonly warn: (row: Row, message: string) => void,
  ) {
    this.totals = new TotalFinder(header, spec, warn);
  }

  dataRows(body: readonly ReadRow[]): ReadRow[] {
    return blocksOf(body).flatMap((block) =>
      this.isOtherTable(block) ? [] : block.filter((row) => !this.isAside(row)),
    );
  }

  private isAside(row: ReadRow): boolean {
    const value = row.values.get(this.spec.amount ?? "");
    const amount = typeof value === "number" ? value : NaN;
    if (this.isUnused(row) || this.totals.isTotal(row, amount) || this.isNote(row)) return true;
    this.totals.add(amount);
    this.lastDataRow = row.number;
    return false;
  }

  /** Below the data and apart from it: a header, and rows of which none would do as data. */
  private isOtherTable(block: readonly ReadRow[]): boolean {
    const start = block.findIndex(({ cells }) => cells.filter((cell) => cell !== undefined).length > 1);
    if (this.lastDataRow === undefined || start < 0 || block.some(isSound)) return false;
    const [top, rows] = [block[start], block.slice(start + 1)];
    const titled = this.numberCells(top).some((cell) => cell !== undefined) && !top.cells.some(isNumeral);
    if (!titled || !rows.some(({ cells }) => cells.some(isNumeral))) return false;
    const end = block[block.length - 1].number;
    this.warn(
      block[0],
      `starts another table, which was left out down to row ${end}: ${quote(firstText(block[0]))}.`,
    );
    return true;
  }

  private numberCells({ cells }: Row): Cell[] {
    return [...this.header.columns.values()]
      .filter(({ spec }) => spec.quantity)
      .map(({ index }) => cells[index]);
  }

  /** Nothing in the table's own columns, but for what formulas give when they are filled down past the data. */
  private isUnused(row: Row): boolean {
    const columns = [...this.header.columns.values()];
    return columns.every(({ spec, index }) => {
      const cell = row.cells[index];
      // A link to an empty cell gives 0. An error in place of a name may be a row that was lost.
      return spec.quantity ? FILLED_DOWN.test(textOf(cell)) : cell === undefined || textOf(cell) === "0";
    });
  }

  /** A name alone, straight below the data, is a row that someone forgot to fill in: that is a fault, not a note. */
  private isNote(row: Row): boolean {
    const used = [...this.header.columns.values()].filter(({ index }) => row.cells[index] !== undefined);
    const first = firstText(row);
    const numbers = this.numberCells(row).filter(isNumeral).length;
    const marked = (NOTE.test(first) && !NOT_A_COMMENT.test(first)) || MARKING.test(first);
    if (marked && numbers === 0) return true;

    const apart = this.lastDataRow === undefined || row.number > this.lastDataRow + 1;
    const alone = used.length === 1 && first !== "";
    const prose = first.split(" ").length > 3;
    const namedFigure = used.length === 2 && isNumeral(cellIn(row, this.header, signatureOf(this.spec)));
    const note =
      numbers === 0
        ? (alone && (apart || prose || this.hasSections || SECTION.test(first))) ||
          (apart && (prose || namedFigure))
        : numbers === 1 && marked && apart;
    if (!note) return false;
    this.hasSections ||= alone && this.lastDataRow === undefined;
    this.warn(row, `was left out as a note: ${quote(first)}.`);
    return true;
  }
}
