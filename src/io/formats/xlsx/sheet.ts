import { type Cell, isBlank, PLACEHOLDER, type Row, textCell } from "../../tables/grid.js";
import { Fault, overLimit } from "../../values/problems.js";
import { quote } from "../../values/words.js";
import { READ_LIMITS } from "../read-options.js";
import { type RichText, RichTextReader } from "./rich-text.js";
import type { Style } from "./styles.js";
import { type Attributes, isTrue, visitXml } from "./xml.js";

const UNCALCULATED = new Fault("is a formula without a saved value. Open the workbook in Excel and save it.");
const LAST_COLUMN = 16_383;

/** What the sheets of a workbook share. */
export interface Workbook {
  strings: RichText[];
  /** By style number. */
  styles: Style[];
  from1904: boolean;
  /** The program that wrote it left its formulas for Excel to calculate. */
  uncalculated: boolean;
}

/** A cell as the sheet stores it. */
interface Stored {
  column: number;
  type: string;
  style?: Style;
  value?: string;
  inline?: RichText;
  formula?: boolean;
}

/** "C7" → 2. */
function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return Math.min(index - 1, LAST_COLUMN);
}

/** Excel writes a character that XML cannot hold as _x000D_. */
function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** A cell that has both a value and inline text shows the one that its type names. */
function richTextOf({ type, value, inline }: Stored, { strings }: Workbook): RichText | undefined {
  if (type === "s") return value ? strings.at(Number(value)) : "";
  if (type === "inlineStr") return inline ?? value;
  return type === "str" || type === "d" ? (value ?? inline) : value ? undefined : inline;
}

function valueOf({ type, style, value = "", formula }: Stored, workbook: Workbook): Cell {
  if (value.trim() === "") return formula ? UNCALCULATED : undefined;
  if (type === "e") return new Fault(`is the spreadsheet error ${value}.`);
  if (type === "b") return value === "0" ? "FALSE" : "TRUE";
  const number = Number(value);
  if (formula && number === 0 && workbook.uncalculated) return PLACEHOLDER;
  return style?.format ? style.format(number, workbook.from1904) : number;
}

function contentOf(stored: Stored, workbook: Workbook): { cell: Cell; struck: boolean } {
  const struck = stored.style?.struck ?? false;
  const rich = richTextOf(stored, workbook);
  if (rich === undefined) return { cell: valueOf(stored, workbook), struck };
  if (typeof rich === "string") return { cell: textCell(unescapeText(rich)), struck };
  const text = unescapeText(rich.map((run) => run.text).join(""));
  const fonts = new Set(rich.filter((run) => run.text.trim() !== "").map((run) => run.struck ?? struck));
  if (fonts.size < 2) return { cell: textCell(text), struck: fonts.has(true) };
  const fault = `is ${quote(text)}, of which a part is struck through. Delete the part that does not count.`;
  return { cell: new Fault(fault), struck: false };
}

/** Merged ranges are listed after the last row, and are needed even when only the first rows are read. */
function mergedRanges(xml: string): string[] {
  const start = xml.lastIndexOf("<", xml.indexOf("mergeCells", xml.lastIndexOf("sheetData")));
  const ranges: string[] = [];
  if (!/^<(\w+:)?mergeCells/.test(xml.slice(start, start + 50))) return ranges;
  visitXml(xml.slice(start), {
    open: (name, attribute) => {
      if (name === "mergeCell") ranges.push(attribute("ref") ?? "");
    },
    close: (name) => name === "mergeCells",
  });
  return ranges;
}

/** Cells merged down a column all show the top one's value, as a type does beside its ships. */
function applyMerges(rows: readonly Row[], ranges: readonly string[]): void {
  const positions = new Map(rows.map(({ number }, position) => [number, position]));
  for (const range of ranges) {
    const [top, bottom] = range.match(/\d+/g)?.map(Number) ?? [];
    const [column, lastColumn] = range.split(":").map(columnIndex);
    const first = positions.get(top);
    if (first === undefined) continue;
    if (lastColumn > column) (rows[first].merged ??= []).push([column, lastColumn]);
    for (let next = first + 1; next < rows.length && rows[next].number <= bottom; next++) {
      if (rows[next].cells[column] !== undefined || rows[first].cells[column] === undefined) break;
      rows[next].cells[column] = rows[first].cells[column];
    }
  }
}

/** The first `count` rows of a worksheet that are not blank. */
export function readSheetRows(xml: string, workbook: Workbook, count: number, origin: string): Row[] {
  const rows: Row[] = [];
  const inline = new RichTextReader();
  let row: Row = { number: 0, cells: [] };
  let stored: Stored = { column: -1, type: "n" };
  let inValue = false;
  let cellsLeft: number = READ_LIMITS.cells;

  const open = (name: string, attribute: Attributes): void => {
    inValue = name === "v";
    if (name === "c") {
      const reference = attribute("r");
      const column = reference ? columnIndex(reference) : stored.column + 1;
      const style = workbook.styles.at(Number(attribute("s") ?? 0));
      stored = { column, type: attribute("t") ?? "n", style };
    } else if (name === "row") {
      const hidden = isTrue(attribute("hidden"));
      row = { number: Number(attribute("r") ?? row.number + 1), cells: [], hidden };
      stored.column = -1;
    } else if (inValue) stored.value = "";
    else if (name === "f") stored.formula = true;
    else inline.open(name, attribute);
  };

  const close = (name: string): boolean => {
    inValue = false;
    if (name === "c") {
      const { cell, struck } = contentOf(stored, workbook);
      cellsLeft -= cell === undefined ? 1 : Math.max(1, stored.column + 1 - row.cells.length);
      if (cell !== undefined) {
        if (struck) (row.struck ??= []).push(stored.column);
        row.cells[stored.column] = cell;
      }
    } else if (name === "row") {
      if (isBlank(row.cells)) cellsLeft--;
      else rows.push(row);
    } else if (name === "is") stored.inline = inline.take();
    else inline.close(name);
    if (cellsLeft < 0) throw overLimit(origin, READ_LIMITS.cells, "cells");
    return rows.length >= count || name === "sheetData";
  };

  const text = (content: string): void => {
    if (inValue) stored.value = (stored.value ?? "") + content;
    else inline.text(content);
  };

  visitXml(xml, { open, text, close });
  applyMerges(rows, mergedRanges(xml));
  return rows;
}
