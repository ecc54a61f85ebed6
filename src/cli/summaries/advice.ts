/** Remedies, goal seek and hedges as text for a terminal. */
import type { Column } from "../../../reports/components/table.js";
import { hedgeRows, hedgeSentences } from "../../../reports/text/hedge.js";
import { OBJECTIVE_IN_WORDS, remediesVerdict, remedyColumns } from "../../../reports/text/remedies.js";
import { seekCaveats, seekColumns, seekVerdict } from "../../../reports/text/seek.js";
import { toCsv } from "../../io/outputs/csv.js";
import { reportsLots } from "../../model/deployment.js";
import { formatNumber } from "../../model/format.js";
import type { Hedge } from "../../results/hedge.js";
import type { RemediesResults } from "../../results/remedies.js";
import type { SeekResults } from "../../results/seek.js";
import { scenarioLine } from "./plan.js";
import { textTable } from "./text-table.js";

function tableOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const cell = (row: Row, { value, format = formatNumber }: Column<Row>): string => {
    const content = value(row);
    return typeof content === "number" ? format(content) : (content ?? "-");
  };
  return textTable([
    columns.map(({ label }) => label),
    ...rows.map((row) => columns.map((column) => cell(row, column))),
  ]);
}

export function remediesSummary(results: RemediesResults): string {
  const { scenario, strategy, remedies, baseline } = results;
  const key = [
    "At least, at most: where the gain between the best possible plans must lie, by the solver’s bounds.",
    ...(reportsLots(scenario) ? [OBJECTIVE_IN_WORDS] : []),
  ];
  return [
    `${scenarioLine(scenario)}; ${strategy} loads`,
    [tableOf(remedyColumns(results), remedies), ...(baseline.feasible ? key : [])].join("\n"),
    remediesVerdict(results).join(" "),
  ].join("\n\n");
}

export function remediesCsv(results: RemediesResults): string {
  const columns = remedyColumns(results);
  return toCsv([
    [...columns.map(({ label }) => label), "Detail"],
    ...results.remedies.map((remedy) => [...columns.map(({ value }) => value(remedy)), remedy.detail]),
  ]);
}

export function seekSummary(results: SeekResults): string {
  return [
    `${scenarioLine(results.scenario)}; ${results.strategy} loads`,
    tableOf(seekColumns(results), results.tried),
    seekVerdict(results).join(" "),
    ...seekCaveats(results),
  ].join("\n\n");
}

export function hedgeSummary(hedge: Hedge): string {
  const illustrative = "No what-if was given, so the hedge is against sealift’s illustrative delays.";
  return [
    ...(hedge.slack === null ? [] : [textTable([["", "Unhedged", "Hedged"], ...hedgeRows(hedge)])]),
    [...hedgeSentences(hedge), ...(hedge.stress.illustrative ? [illustrative] : [])].join(" "),
  ].join("\n\n");
}
