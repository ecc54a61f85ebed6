/** What is wrong or doubtful about a table's rows, beyond their single cells. */
import type { TableReading } from "../../results/table-reading.js";
import { READ_LIMITS } from "../formats/read-options.js";
import { quote } from "../values/words.js";
import type { Finding, Layout } from "./columns.js";
import { columnLetters, firstText, type Grid, type Row, rowList, SwallowedRows, textOf } from "./grid.js";
import type { Header } from "./header.js";
import { ADDS_UP, type LeftOut } from "./rows.js";

type Run = TableReading["unusedRows"][number];

const LONGEST_EXCERPT = 60;

/** Why a row's cells may not be in their columns, if so. */
export function misalignment({ cells }: Row, header: Header, { separator }: Grid): string | undefined {
  const width = header.titles.length;
  if (!separator || cells.length === width) return undefined;
  const counts = `has ${cells.length} cells, but the header has ${width}.`;
  if (separator === "spaces") return `${counts} Separate the cells with commas or tabs.`;
  if (cells.length < width) return undefined;
  const spilled = cells.slice(header.titles.findLastIndex(Boolean) + 1).some((cell) => cell !== undefined);
  const split = cells.some(
    (cell, index) => /^\d{3}(\.\d+)?$/.test(textOf(cell)) && /^\d{1,3}$/.test(textOf(cells[index - 1])),
  );
  return spilled || split
    ? `${counts} Put quotes around a number or name with a comma: "150,000".`
    : undefined;
}

/** Neighbouring rows that were left out for one reason, as one entry. */
export function runsOf(leftOut: readonly LeftOut[]): Run[] {
  const runs: Run[] = [];
  for (const { row, reason } of leftOut.toSorted((a, b) => a.row.number - b.row.number)) {
    const last = runs.at(-1);
    if (last?.reason === reason && last.lastRow === row.number - 1) last.lastRow = row.number;
    else {
      const text = firstText(row).slice(0, LONGEST_EXCERPT);
      runs.push({ firstRow: row.number, lastRow: row.number, reason, text });
    }
  }
  return runs;
}

function numbersIn({ firstRow, lastRow }: Run): number[] {
  return Array.from({ length: lastRow - firstRow + 1 }, (_, offset) => firstRow + offset);
}

/** Every row that was left out is named, unless it is a total that adds up. */
export function* leftOutFindings(runs: readonly Run[]): Generator<Finding> {
  const doubtful = runs.filter(({ reason }) => reason !== ADDS_UP);
  for (const run of doubtful.slice(0, READ_LIMITS.warnings)) {
    const verb = run.lastRow > run.firstRow ? "were" : "was";
    const text = /\p{L}/u.test(run.text) ? `: ${quote(run.text)}` : "";
    yield { text: `${rowList(numbersIn(run))} ${verb} left out as ${run.reason}${text}.` };
  }
  const rest = doubtful.slice(READ_LIMITS.warnings).flatMap(numbersIn);
  if (rest.length > 0) yield { text: `also left out: ${rowList(rest, { whole: true })}.` };
}

/** A stray quote mark loses rows whichever column it is in. It is refused where a whole row is plainly inside it. */
export function* swallowedRowFindings(rows: readonly Row[], { titles }: Header): Generator<Finding> {
  const found = rows.flatMap(({ number, cells }) => {
    const index = cells.findIndex((cell) => cell instanceof SwallowedRows);
    return index < 0 ? [] : [{ number, index, cell: cells[index] as SwallowedRows }];
  });
  for (const { number, index, cell } of found.slice(0, READ_LIMITS.problems)) {
    const place = `row ${number}, column ${columnLetters(index)}: ${titles[index] || "the cell"}`;
    const text = `${place} ${cell.text} If that holds other rows, remove the quote marks.`;
    yield { text, refuse: cell.width === titles.length };
  }
}

/** Rows that were read like any other, though their author may have meant something else. */
export function* dataRowFindings({ data, readers, header }: Layout, grid: Grid): Generator<Finding> {
  const used = readers.map(({ column }) => column.index);
  const lastUsed = Math.max(...used);
  const doubts: [string, (row: Row) => boolean | undefined][] = [
    ["hidden or filtered rows were read too", ({ hidden }) => hidden],
    [
      "rows that are struck through were read too",
      ({ struck }) => struck?.some((index) => used.includes(index)),
    ],
    ["rows that start with # or // were read too", (row) => /^(#(?! ?\d)|\/\/)/.test(firstText(row))],
    [
      "rows with fewer cells than the header were read as if their last cells were blank",
      ({ cells }) => grid.separator !== undefined && !header.square && cells.length <= lastUsed,
    ],
  ];
  for (const [doubt, applies] of doubts) {
    const numbers = data.filter(applies).map(({ number }) => number);
    if (numbers.length > 0) yield { text: `${doubt}: ${rowList(numbers).replace(/^rows? /, "")}.` };
  }
  if (header.passedOver !== undefined) {
    const { passedOver, row } = header;
    yield {
      text: `row ${passedOver} looks like a header but lacks a column, so only the table at row ${row.number} was read.`,
    };
  }
}
