/**
 * CSV and its kin. Rows are split one at a time and without complaint, because titles, ragged rows and stray quotes
 * are ordinary here, and because a file past a limit must be refused before the rest of it is parsed.
 */
import { unguardFormula } from "./formula-guard.js";
import { Fault, overLimit } from "../values/problems.js";
import { READ_LIMITS } from "./read-options.js";
import { quote } from "../values/words.js";
import { type Cell, type Grid, isBlank, type Row, SwallowedRows, textCell } from "../tables/grid.js";

const SEPARATORS = ["\t", ",", ";", "|", "  ", " "];
const FIGURE = /^ *(?:C\+?)?\d[\d.,]* ?[KM]? *$/;

/** Where the quote that opens at `start` closes, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function toCell(text: string): Cell {
  const cell = textCell(text);
  return typeof cell === "string" ? unguardFormula(cell) : cell;
}

/** The most cells in a line that looks like a row: three cells or more, with a figure among them. 0 if none does. */
function widthOfRowsIn(content: string, separator: string): number {
  const lines = content.slice(0, READ_LIMITS.cellLength).split("\n");
  return lines
    .map((line) => line.split(separator))
    .filter((cells) => separator !== " " && cells.length > 2 && cells.some((cell) => FIGURE.test(cell)))
    .reduce((most, cells) => Math.max(most, cells.length), 0);
}

class Splitter {
  private at = 0;
  private readonly cellEnd: RegExp;

  constructor(
    private readonly text: string,
    private readonly separator: string,
  ) {
    const escaped = separator.replace(/[^\w\s]/g, "\\$&");
    this.cellEnd = new RegExp(`${escaped}|\\n|$`, "g");
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** The next row, cut short once it has more than `most` cells. */
  row(most: number): Cell[] {
    const cells: Cell[] = [];
    for (;;) {
      cells.push(this.cell());
      const last = this.done || this.text[this.at] === "\n" || cells.length > most;
      this.at += last ? 1 : this.separator.length;
      if (last) return cells;
    }
  }

  private endFrom(start: number): number {
    this.cellEnd.lastIndex = start;
    return this.cellEnd.exec(this.text)?.index ?? this.text.length;
  }

  private cell(): Cell {
    const { text } = this;
    while (text[this.at] === " ") this.at++;
    const start = this.at;
    // ="007" is how exports stop Excel from dropping the zeros.
    const open = text.startsWith('="', start) ? start + 1 : start;
    const close = text[open] === '"' ? closingQuote(text, open) : -1;
    if (close >= 0) {
      this.at = this.endFrom(close + 1);
      if (text.slice(close + 1, this.at).trim() === "") {
        const content = text.slice(open + 1, close).replaceAll('""', '"');
        const width = content.includes("\n") ? widthOfRowsIn(content, this.separator) : 0;
        if (width > 0) return new SwallowedRows(content, width);
        return toCell(/^="([^"]*)"$/.exec(content)?.[1] ?? content);
      }
    }
    this.at = this.endFrom(start);
    const content = text.slice(start, this.at);
    if (text[start] !== '"' || content.includes('"', 1)) return toCell(content);
    return new Fault(`is ${quote(content.slice(1))} after a quote mark that is never closed.`);
  }
}

function splitRows(text: string, separator: string, count: number, origin: string): Row[] {
  const splitter = new Splitter(text, separator);
  const rows: Row[] = [];
  let cellsLeft: number = READ_LIMITS.cells;
  for (let number = 1; !splitter.done && rows.length < count; number++) {
    const cells = splitter.row(cellsLeft);
    cellsLeft -= cells.length;
    if (cellsLeft < 0) throw overLimit(origin, READ_LIMITS.cells, "cells");
    if (separator.startsWith(" ") && cells.at(-1) === undefined) cells.pop();
    if (!isBlank(cells)) rows.push({ number, cells });
  }
  return rows;
}

/** Excel saves every row that was ever formatted, up to a million of them, as bare separators. */
function withoutBlankEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ",;\t\n ".includes(text[end - 1])) end--;
  const lineEnd = text.indexOf("\n", end);
  return lineEnd < 0 ? text : text.slice(0, lineEnd);
}

/** The text split at each separator that it may have. The header tells which is right. */
export function delimitedGrids(whole: string, origin: string): Grid[] {
  const text = withoutBlankEnd(whole);
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  const present = SEPARATORS.filter((separator) => separator === "," || text.includes(separator));
  return [...new Set([...(declared ? [declared] : []), ...present])].map((separator) => ({
    origin,
    separator: separator.startsWith(" ") ? "spaces" : "character",
    decimalMark: separator === "," ? "." : undefined,
    rows: (count) => Promise.resolve(splitRows(text, separator, count, origin)),
  }));
}
