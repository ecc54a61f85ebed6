import { contendersOf } from "../../../results/contenders.js";
import type { RunResults } from "../../../results/run.js";
import { deliverySheet } from "./delivery-sheet.js";
import { planSheet } from "./plan-sheet.js";
import { riskSheets } from "./risk-sheets.js";
import { summarySheet } from "./summary-sheet.js";
import { toXlsx } from "./xlsx.js";

/** A run as one XLSX workbook: its summary, both plans, the delivery curves and the risks. A plan's sheet reads back as a plan. */
export function runWorkbook(results: RunResults): Promise<Uint8Array> {
  const contenders = contendersOf(results);
  const sheets = [
    summarySheet(results, contenders),
    planSheet("Light plan", results.light, results.scenario),
    planSheet("Full plan", results.full, results.scenario),
    deliverySheet(contenders),
    ...riskSheets(contenders, results.simulation),
  ];
  return toXlsx(sheets, results.marking);
}
