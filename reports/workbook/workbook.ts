import { contendersOf } from "../../src/results/contenders.js";
import { isDeployment } from "../../src/model/deployment.js";
import type { RunResults } from "../../src/results/run.js";
import { deliverySheet } from "./delivery-sheet.js";
import { lotSheets } from "./lot-sheets.js";
import { planSheet } from "./plan-sheet.js";
import { riskSheets } from "./risk-sheets.js";
import { summarySheet } from "./summary-sheet.js";
import { toXlsx } from "../../src/io/outputs/workbook/xlsx.js";

/** A run as one XLSX workbook: its summary, any lots, both plans, the delivery curves and the risks. A plan's sheet reads back as a plan. */
export function runWorkbook(results: RunResults): Promise<Uint8Array> {
  const { scenario, simulation } = results;
  const contenders = contendersOf(results);
  const sheets = [
    summarySheet(results, contenders),
    ...(isDeployment(scenario) ? lotSheets(scenario, contenders, simulation) : []),
    planSheet("Light plan", results.light, scenario),
    planSheet("Full plan", results.full, scenario),
    deliverySheet(scenario, contenders),
    ...riskSheets(contenders, simulation, scenario.startDate),
  ];
  return toXlsx(sheets, results.marking);
}
