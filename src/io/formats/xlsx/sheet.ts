import { Fault, overLimit } from "../../values/problems.js";
import { READ_LIMITS } from "../read-options.js";
import { type Cell, isBlank, type Row, textCell } from "../../tables/grid.js";
import { type Lookups, unescapeText } from "./lookups.js";
import { type Attributes, isTrue, visitXml } from "./xml.js";

const DATE = new Fault("is a date. Give a plain number; days count from 1.");
const UNCALCULATED = new Fault("is a formula without a saved value. Open the workbook in Excel and save it.");
const LAST_COLUMN = 16_383;

/** A cell as the sheet stores it. */
interface Stored {
  column: number;
  type: string;
  style: number;
  value?: string;
  formula?: boolean;
}

/** "C7" → 2. */
function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return Math.min(index - 1, LAST_COLUMN);
}

function cellOf({ type, style, value, formula }: Stored, { strings, styles }: Lookups): Cell {
  if (value === undefined) return formula && type !== "str" ? UNCALCULATED : undefined;
  if (type === "e") return new Fault(`is the spreadsheet error ${value}.`);
  if (type === "b") return value === "0" ? "FALSE" : "TRUE";
  if (type === "d") return DATE;
  if (type !== "n") {
    const text = type === "s" ? (strings.at(Number(value)) ?? "") : value;
    return textCell(unescapeText(text));
  }
  if (value.trim() === "") return undefined;
  const format = styles.at(style)?.format;
  if (format === "date") return DATE;
  return format === "square metres" ? `${Number(value).toFixed(6)} m²` : Number(value);
}

/** Cells merged down a column all show the top one's value, as a type does beside its ships. */
function fillMerged(rows: readonly Row[], ranges: readonly string[]): void {
  const positions = new Map(rows.map(({ number }, position) => [number, position]));
  for (const range of ranges) {
    const [top, bottom] = range.match(/\d+/g)?.map(Number) ?? [];
    const [first, column] = [positions.get(top), columnIndex(range)];
    if (first === undefined) continue;
    for (let next = first + 1; next < rows.length && rows[next].number <= bottom; next++) {
      if (rows[next].cells[column] !== undefined || rows[first].cells[column] === undefined) break;
      rows[next].cells[column] = rows[first].cells[column];
    }
  }
}

/** The first `count` rows of a worksheet that are not blank. */
export function readSheetRows(xml: string, lookups: Lookups, count: number, origin: string): Row[] {
  const rows: Row[] = [];
  const merged: string[] = [];
  let row: Row = { number: 0, cells: [] };
  let stored: Stored = { column: -1, type: "n", style: 0 };
  let [inValue, inPhonetic] = [false, false];
  let cellsLeft: number = READ_LIMITS.cells;

  const open = (name: string, attribute: Attributes): void => {
    inValue = name === "v" || (name === "t" && !inPhonetic);
    if (name === "c") {
      const reference = attribute("r");
      const column = reference ? columnIndex(reference) : stored.column + 1;
      stored = { column, type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0) };
    } else if (name === "row") {
      const hidden = isTrue(attribute("hidden"));
      row = { number: Number(attribute("r") ?? row.number + 1), cells: [], hidden };
      stored.column = -1;
    } else if (name === "f") stored.formula = true;
    else if (name === "rPh") inPhonetic = true;
    else if (name === "mergeCell") merged.push(attribute("ref") ?? "");
  };

  const close = (name: string): boolean => {
    inValue = false;
    if (name === "c") {
      const cell = cellOf(stored, lookups);
      cellsLeft -= cell === undefined ? 1 : Math.max(1, stored.column + 1 - row.cells.length);
      if (cell !== undefined) {
        row.struck ??= lookups.styles.at(stored.style)?.struck;
        row.cells[stored.column] = cell;
      }
    } else if (name === "row") {
      if (isBlank(row.cells)) cellsLeft--;
      else rows.push(row);
    } else if (name === "rPh") inPhonetic = false;
    if (cellsLeft < 0) throw overLimit(origin, READ_LIMITS.cells, "cells");
    return rows.length >= count;
  };

  const text = (content: string): void => {
    if (inValue) stored.value = (stored.value ?? "") + content;
  };

  visitXml(xml, { open, text, close });
  fillMerged(rows, merged);
  return rows;
}
