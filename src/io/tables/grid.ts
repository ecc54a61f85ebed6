/** Rows of cells, as text files and workbooks both give them. */
import type { DecimalMark } from "../values/numerals.js";
import { formatNumber } from "../../model/format.js";
import { Fault } from "../values/problems.js";
import { READ_LIMITS } from "../formats/read-options.js";
import { tidy } from "../values/words.js";

/** Text is tidied and never empty. A fault, such as #REF!, matters only if its cell is used. */
export type Cell = string | number | Fault | undefined;

export interface Row {
  /** From 1, as a spreadsheet shows it. */
  number: number;
  cells: Cell[];
  hidden?: boolean;
  /** Its first cell is struck through. */
  struck?: boolean;
}

/** A worksheet, or a text file split at one separator. */
export interface Grid {
  /** The file and sheet, for messages. */
  origin: string;
  sheet?: string;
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
  return typeof cell === "object" ? "" : String(cell ?? "");
}

/** Empty, or only a ruled line. */
export function isBlank(cells: readonly Cell[]): boolean {
  return cells.every((cell) => cell === undefined || (typeof cell === "string" && /^[-=_:+ ]+$/.test(cell)));
}
