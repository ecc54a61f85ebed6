/** The worked example's workbook. Its sheets are kept as CSV, so that a change to one can be read. */
import { readFile } from "node:fs/promises";
import { csvParseRows } from "d3";
import type { CellObject } from "write-excel-file/node";
import { packageFile } from "../../../node/package-files.js";
import { figure, FORMAT, name, type Sheet } from "./cells.js";
import { toXlsx } from "./xlsx.js";

const SHEETS = ["Movements", "Ships", "Ports", "Routes", "Risks", "Guide"];

const BANNER = "Notional data, for practice only";

function cellOf(typed: string): CellObject | null {
  if (typed === "") return null;
  if (/^\d+%$/.test(typed)) return figure(parseInt(typed) / 100, "0%");
  if (/^[\d.]+$/.test(typed)) return figure(Number(typed), typed.includes(".") ? "0.00" : FORMAT.whole);
  return name(typed);
}

async function sheetOf(title: string, source: string): Promise<Sheet> {
  const csv = await readFile(packageFile(`${source}/${title.toLowerCase()}.csv`), "utf8");
  const [header, ...lines] = csvParseRows(csv);
  const rows = lines.map((line) => line.map(cellOf));
  const columns = [...header.keys()];
  return {
    name: title,
    widths: columns.map((at) => 3 + Math.max(...[header, ...lines].map((line) => line[at].length))),
    header,
    textColumns: columns.filter((at) => rows.some((row) => row[at]?.type === String)),
    rows,
  };
}

export async function starterWorkbook(source: string): Promise<Uint8Array> {
  return toXlsx(await Promise.all(SHEETS.map((title) => sheetOf(title, source))), BANNER);
}
