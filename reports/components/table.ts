import { formatDate } from "../../src/model/dates.js";
import { formatNumber } from "../../src/model/format.js";
import type { Look } from "./colours.js";
import { html, type Content, type Html } from "./html.js";

export type Value = string | number | null;

export interface Column<Row> {
  /** With the unit. */
  label: string;
  /** What sorts and what goes into CSV. Null is "not applicable", which looks different from zero. */
  value: (row: Row) => Value;
  /** For numbers; whole with thousands separators unless given. */
  format?: (value: number) => string;
  /** Shown in place of the formatted value. */
  show?: (row: Row) => Content;
  /** Small print under the value. */
  detail?: (row: Row) => string | null;
  /** Shown in place of the label. */
  heading?: Content;
}

export interface Data<Row> {
  columns: readonly Column<Row>[];
  rows: readonly Row[];
}

export interface TableOptions<Row> extends Data<Row> {
  caption: string;
  /** Leaves the caption to screen readers, where a heading above says the same. */
  hideCaption?: boolean;
  /** With scripts on, tables of more than three rows sort, unless this is false. */
  sortable?: boolean;
  note?: Content;
}

export const NOT_APPLICABLE = html`<span class="none">n/a</span>`;

/** The small print under a day: its date, where the scenario has dates. */
export function dateDetail(day: number | null | undefined, startDate: string | undefined): string | null {
  return typeof day === "number" && startDate !== undefined ? formatDate(day, startDate) : null;
}

/** A column of days, each with its date. */
export function dayColumn<Row>(
  label: string,
  dayOf: (row: Row) => number | null | undefined,
  startDate: string | undefined,
): Column<Row> {
  return { label, value: (row) => dayOf(row) ?? null, detail: (row) => dateDetail(dayOf(row), startDate) };
}

/** A series' colour, before its name in a table or a sentence. */
export function swatch(look: Look): Html {
  return html`<span class="swatch ${look.marker}" style="background:${look.colour}"></span>`;
}

function shown<Row>(column: Column<Row>, row: Row, value: Value): Content {
  if (column.show) return column.show(row);
  if (typeof value === "number") return (column.format ?? formatNumber)(value);
  return value ?? NOT_APPLICABLE;
}

/** A table whose first column heads the rows. One too wide for the page scrolls by itself. */
export function table<Row>(options: TableOptions<Row>): Html {
  const { caption, columns, rows, hideCaption, note, sortable = rows.length > 3 } = options;
  const textual = columns.map((column) => rows.some((row) => typeof column.value(row) === "string"));
  const alignment = (index: number): Content => textual[index] && html` class="text"`;
  const cell = (row: Row, column: Column<Row>, index: number): Html => {
    const value = column.value(row);
    const key = sortable && typeof value === "number" && (column.format ?? column.show) !== undefined;
    const attributes = [alignment(index), key && html` data-value="${Number(value.toPrecision(9))}"`];
    const detail = column.detail?.(row);
    const content = [shown(column, row, value), detail && html` <small>${detail}</small>`];
    // prettier-ignore
    return index === 0 ? html`<th scope="row"${attributes}>${content}</th>` : html`<td${attributes}>${content}</td>`;
  };
  // prettier-ignore
  return html`<div class="table${rows.length <= 17 && " short"}">
    ${!hideCaption && html`<h3>${caption}</h3>`}
    <div class="scroll" tabindex="0" role="group" aria-label="${caption}">
    <table class="${[sortable && "sortable", columns.length > 8 && " dense"]}" aria-label="${caption}">
    <thead><tr>${columns.map(({ label, heading }, index) => html`<th scope="col"${alignment(index)}>${heading ?? label}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${columns.map((column, index) => cell(row, column, index))}</tr>`)}</tbody>
    </table></div>
    ${note ? html`<p class="note">${note}</p>` : null}</div>`;
}
