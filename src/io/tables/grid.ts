/** Rows of cells, as text files and workbooks both give them. */
import type { DecimalMark } from "../values/numerals.js";
import { formatNumber } from "../../model/format.js";
import { Fault } from "../values/problems.js";
import { READ_LIMITS } from "../formats/read-options.js";
import { listed, quote, tidy } from "../values/words.js";

/** A workbook's number whose format says more than its digits, as in 007, 20% or 37 km/h. */
export class FormattedNumber {
  constructor(
    readonly value: number,
    /** The format's own words, which may name a unit. */
    readonly words: string,
    /** Much as the spreadsheet shows it. */
    readonly text: string,
  ) {}
}

/** A quoted cell that runs over lines which look like rows of the table. */
export class SwallowedRows extends Fault {
  constructor(
    content: string,
    /** The most cells that one of those lines has. */
    readonly width: number,
  ) {
    super(`has a quote mark that is closed only on a later line, so it takes in ${quote(content.trim())}.`);
  }
}

/** Programs that cannot calculate save 0 for every formula, and ask Excel to calculate on opening. */
export const PLACEHOLDER = new Fault(
  "is a formula saved as 0 by a program that does not calculate. Open the workbook in Excel and save it.",
);

/** Text is tidied and never empty. A fault, such as #REF!, matters only if its cell is used. */
export type Cell = string | number | FormattedNumber | Fault | undefined;

export interface Row {
  /** From 1, as a spreadsheet shows it. */
  number: number;
  cells: Cell[];
  hidden?: boolean;
  /** The columns of its cells that are struck through. */
  struck?: number[];
  /** For each cell merged across columns, its first and last column. */
  merged?: [first: number, last: number][];
}

/** A worksheet, or a text file split at one separator. */
export interface Grid {
  /** The file and sheet, for messages. */
  origin: string;
  sheet?: string;
  hidden?: boolean;
  /** A text file's. A number with an unquoted comma spills into the next cell, so rows are measured. */
  separator?: "character" | "spaces";
  /** What the format suggests, where the numbers themselves do not tell. */
  decimalMark?: DecimalMark;
  /** The first `count` rows that are not blank. */
  rows: (count: number) => Promise<Row[]>;
}

/** 0 → "A", 26 → "AA". */
export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

const TOO_LONG = new Fault(`has more than the limit of ${formatNumber(READ_LIMITS.cellLength)} characters.`);

export function textCell(text: string): Cell {
  return text.length > READ_LIMITS.cellLength ? TOO_LONG : tidy(text) || undefined;
}

export function textOf(cell: Cell): string {
  if (cell instanceof FormattedNumber) return cell.text;
  return cell instanceof Fault ? "" : String(cell ?? "");
}

export function firstText({ cells }: Row): string {
  return textOf(cells.find((cell) => textOf(cell) !== ""));
}

/** [2, 3, 4, 9] → "rows 2 to 4 and 9". A long list is cut short unless `whole`. */
export function rowList(numbers: readonly number[], { whole = false } = {}): string {
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const last = runs.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else runs.push([number, number]);
  }
  const texts = runs.map(([first, last]) => (first === last ? String(first) : `${first} to ${last}`));
  return `${numbers.length > 1 ? "rows" : "row"} ${whole ? texts.join(", ") : listed(texts)}`;
}

/** Empty, or only a ruled line. */
export function isBlank(cells: readonly Cell[]): boolean {
  return cells.every((cell) => cell === undefined || (typeof cell === "string" && /^[-=_:+ ]+$/.test(cell)));
}
