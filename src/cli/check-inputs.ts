/** `sealift check` without a plan: it reads the inputs, says how, and solves nothing. */
import {
  READING_HEADINGS,
  readingCells,
  sourceInWords,
  unusedColumnsInWords,
  unusedRowsInWords,
} from "../../reports/text/table-reading.js";
import { loadWhatIf } from "../io/inputs/what-if.js";
import { formatDate } from "../model/dates.js";
import { type AnyScenario, isDeployment, requirementOf } from "../model/deployment.js";
import { InputError } from "../model/errors.js";
import { formatCargo, formatCount } from "../model/format.js";
import type { TableReading } from "../results/table-reading.js";
import { resultsHeader } from "../workflows/header.js";
import { Job } from "./job.js";
import { readScenario } from "./read-scenario.js";

interface Flags {
  scenario: string;
  set?: string[];
  "what-if"?: string;
  json?: boolean;
  out?: string;
  trace?: string;
}

function scenarioInWords(scenario: AnyScenario): string {
  const { name, ships, startDate } = scenario;
  const cargo = formatCargo(requirementOf(scenario));
  const parts = isDeployment(scenario)
    ? [
        `${cargo} in ${formatCount(scenario.cargo.length, "lot")}`,
        formatCount(scenario.ports.length, "port"),
        formatCount(scenario.routes.length, "route"),
      ]
    : [cargo];
  const start = startDate === undefined ? "" : ` Day 0 is ${formatDate(0, startDate)}.`;
  return `${name}: ${[...parts, formatCount(ships.length, "ship")].join(", ")}.${start}`;
}

function readingInFull(reading: TableReading): string {
  const rows = [READING_HEADINGS, ...reading.columns.map(readingCells)];
  const widths = READING_HEADINGS.map((_, index) => Math.max(...rows.map((row) => row[index].length)));
  const unusedRows = unusedRowsInWords(reading).map((row) => `\n    ${row}`);
  return [
    `${sourceInWords(reading)} Its header is in row ${reading.headerRow}.`,
    ...rows.map((row) =>
      row
        .map((cell, index) => cell.padEnd(widths[index]))
        .join("   ")
        .trimEnd(),
    ),
    `Columns not used: ${unusedColumnsInWords(reading).join(", ") || "none"}`,
    `Rows not used:${unusedRows.join("") || " none"}`,
  ].join("\n  ");
}

export function checkInputs(flags: Flags): Promise<void> {
  return Job.run(async (job) => {
    const idle = (["out", "trace"] as const).find((flag) => flags[flag] !== undefined);
    if (idle) throw new InputError(`--${idle} needs a plan to replay. Name one after the scenario.`);
    job.announcesTables = false;
    const scenario = await readScenario(job, flags);
    const path = flags["what-if"];
    const whatIf = path === undefined ? undefined : await loadWhatIf(path, scenario, job.reading);
    const header = job.stamp(resultsHeader(), {});
    const { tables = [], warnings } = header;
    const outcome = warnings.length > 0 ? `, with ${formatCount(warnings.length, "warning")}` : "";
    job.print(flags.json, { ...header, tables, scenario, whatIf }, () =>
      [
        scenarioInWords(scenario),
        ...(tables.length > 0 ? tables.map(readingInFull) : ["It names no table."]),
        `The inputs can be read${outcome}. Nothing was solved.`,
      ].join("\n\n"),
    );
  });
}
