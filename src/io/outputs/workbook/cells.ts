/** The cells that sealift's workbook is made of. None is ever a formula. */
import type { CellObject, Row } from "write-excel-file/node";
import { dateOfDay } from "../../../model/dates.js";

export const FORMAT = { whole: "#,##0", days: "0.00", share: "0.0%", gap: "0.000%" } as const;

/** For a figure that its usual format would show as none or all. */
const FINER: Record<string, string> = { [FORMAT.days]: "0.0000", [FORMAT.share]: "0.000%" };

function isRoundedAway(value: number, format: string): boolean {
  const within = (distance: number, half: number): boolean => distance > 1e-9 && distance < half;
  if (format === FORMAT.share) return within(Math.min(value, 1 - value), 0.0005);
  return format === FORMAT.days && within(value, 0.005);
}

/** Excel calls a workbook damaged if a cell is longer. */
const LONGEST_TEXT = 32_767;

export interface Sheet {
  name: string;
  /** In characters. */
  widths: number[];
  /** Stays in view above the rows. */
  header?: string[];
  /** The columns that hold text, whose headers stand on the left. By default the first. */
  textColumns?: number[];
  rows: Row[];
}

/** A workbook stores a character that XML cannot hold as _x0001_, so text that looks like that is escaped too. */
function escapeText(value: string): string {
  return value.replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}|[\ufdd0-\ufdef\ufffe\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

/** The text format keeps a ship's name such as 007 or =A1 as it is, even when the cell is edited. */
export function name(value: string): CellObject {
  return { ...text(value), format: "@" };
}

/** A name in a column of its own, under a heading that is set to the right. */
export function label(value: string): CellObject {
  return { ...name(value), align: "right" };
}

export function text(value: string, style: CellObject = {}): CellObject {
  return { ...style, type: String, value: escapeText(value.slice(0, LONGEST_TEXT)) };
}

/** A figure that does not exist is an empty cell, never a zero. */
export function figure(value: number | null | undefined, format: string = FORMAT.whole): CellObject | null {
  if (value === null || value === undefined) return null;
  return { type: Number, value, format: isRoundedAway(value, format) ? FINER[format] : format };
}

/** A day's date, as a real date cell. */
export function date(day: number | null | undefined, startDate: string): CellObject | null {
  if (day === null || day === undefined) return null;
  return { type: Date, value: new Date(dateOfDay(day, startDate)), format: "d mmm yyyy" };
}

export type Column<Item> = [title: string, width: number, cell: (item: Item) => CellObject | null];

/** The column of a day's dates, or false where the scenario has none. */
export function dateColumn<Item>(
  title: string,
  dayOf: (item: Item) => number | null | undefined,
  startDate: string | undefined,
): Column<Item> | false {
  return startDate !== undefined && [title, 13, (item) => date(dayOf(item), startDate)];
}

/** Wide enough for these names, within reason. */
export function widthFor(names: readonly string[]): number {
  return Math.min(
    40,
    names.reduce((widest, each) => Math.max(widest, each.length + 2), 10),
  );
}

/** A sheet with a row for each item. */
export function listSheet<Item>(
  title: string,
  items: readonly Item[],
  all: readonly (Column<Item> | false)[],
): Sheet {
  const columns = all.filter((column) => column !== false);
  return {
    name: title,
    widths: columns.map(([, width]) => width),
    header: columns.map(([heading]) => heading),
    rows: items.map((item) => columns.map(([, , cell]) => cell(item))),
  };
}

export function headerRow(titles: readonly string[], textColumns: readonly number[] = [0]): Row {
  const style = { fontWeight: "bold", backgroundColor: "#E8EDF2", wrap: true, alignVertical: "top" } as const;
  return titles.map((title, column) =>
    text(title, { ...style, align: textColumns.includes(column) ? "left" : "right" }),
  );
}

/** Text across a sheet's columns. Excel does not grow a merged row to fit, so its height is set here. */
export function paragraph(value: string, widths: readonly number[]): Row {
  const lines = Math.ceil(value.length / widths.reduce((sum, width) => sum + width));
  const height = Math.min(400, 15 * Math.max(1, lines) + 2);
  const cell = text(value, { wrap: true, alignVertical: "top", columnSpan: widths.length, height });
  return [cell, ...widths.slice(1).map(() => null)];
}
