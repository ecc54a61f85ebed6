import { unzipSync, zipSync } from "fflate";
import writeExcelFile from "write-excel-file/node";
import type { RunResults } from "../../../results/run.js";
import { headerRow, text } from "./cells.js";
import { contendersOf } from "../../../results/contenders.js";
import { deliverySheet } from "./delivery-sheet.js";
import { planSheet } from "./plan-sheet.js";
import { riskSheets } from "./risk-sheets.js";
import { summarySheet } from "./summary-sheet.js";

/** A run as one XLSX workbook: its summary, both plans, the delivery curves and the risks. A plan's sheet reads back as a plan. */
export async function runWorkbook(results: RunResults): Promise<Uint8Array> {
  const contenders = contendersOf(results);
  const banner = results.marking ? [[text(results.marking, { fontWeight: "bold" })]] : [];
  const sheets = [
    summarySheet(results, contenders),
    planSheet("Light plan", results.light, results.scenario),
    planSheet("Full plan", results.full, results.scenario),
    deliverySheet(contenders),
    ...riskSheets(contenders, results.simulation),
  ].map(({ name, widths, header, rows }) => {
    const top = [...banner, ...(header ? [headerRow(header)] : [])];
    return {
      sheet: name,
      columns: widths.map((width) => ({ width })),
      stickyRowsCount: top.length,
      orientation: "landscape" as const,
      data: [...top, ...rows],
    };
  });
  const archive = await writeExcelFile(sheets).toBuffer();
  // The writer stamps each part with the clock. Without that, the same results give the same bytes.
  return zipSync(unzipSync(archive), { mtime: new Date(2000, 0, 1) });
}
