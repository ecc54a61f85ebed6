import type { TableReading } from "../../src/results/table-reading.js";
import { bullets, folded, paragraph } from "./blocks.js";
import { type Content, html } from "./html.js";
import { table } from "./table.js";
import {
  READING_HEADINGS,
  readingCells,
  sourceInWords,
  unusedColumnsInWords,
  unusedRowsInWords,
} from "../text/table-reading.js";

const MOST_SHOWN = 5;

function unused(reading: TableReading): Content {
  const [columns, rows] = [unusedColumnsInWords(reading), unusedRowsInWords(reading)];
  const columnsLeft = `Columns not used: ${columns.join(", ") || "none"}.`;
  if (rows.length > MOST_SHOWN) return [paragraph(columnsLeft), folded("Rows not used", bullets(rows))];
  return paragraph(`${columnsLeft} Rows not used: ${rows.join("; ") || "none"}.`);
}

/** Which column and unit gave each field of each input table, and what was not used. */
export function tableReadings(readings: readonly TableReading[] = []): Content {
  return readings.map((reading) => [
    html`<h3>The table of ${reading.noun}</h3>`,
    html`<p class="lead">${sourceInWords(reading)} Its header is in row ${reading.headerRow}.</p>`,
    table<string[]>({
      caption: `Columns read from ${reading.file}${reading.sheet ? `, ${reading.sheet}` : ""}`,
      hideCaption: true,
      sortable: false,
      rows: reading.columns.map(readingCells),
      columns: READING_HEADINGS.map((label, index) => ({ label, value: (cells) => cells[index] })),
    }),
    unused(reading),
  ]);
}
