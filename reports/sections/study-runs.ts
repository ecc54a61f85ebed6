import { mean } from "d3";
import { formatNumber, formatPercent } from "../../src/model/format.js";
import type { Measures, Strategy } from "../../src/model/plan.js";
import { criterionOf } from "../../src/results/criterion.js";
import { levelLabels } from "../../src/results/study-responses.js";
import type { StudyResults, StudyRun } from "../../src/results/study.js";
import { plansOf } from "../../src/results/trial.js";
import { bullets } from "../components/blocks.js";
import { html } from "../components/html.js";
import type { Section } from "../components/page.js";
import { table, type Column } from "../components/table.js";
import {
  comparisonColumns,
  LATENESS_NOTE,
  latenessColumns,
  planColumn,
  planColumns,
} from "../components/trial-cells.js";
import { shortfalls } from "./trial-solves.js";

/** With more factors than this, their levels share one column so that the table fits a page. */
const MOST_FACTOR_COLUMNS = 3;

/** The run's number and its levels. */
export function runColumns({ factors }: StudyResults): Column<StudyRun>[] {
  const levels: Column<StudyRun>[] =
    factors.length <= MOST_FACTOR_COLUMNS
      ? factors.map(({ name }, index) => ({ label: name, value: (run) => levelLabels(factors, run)[index] }))
      : [
          {
            label: factors.map(({ name }) => name).join(" · "),
            value: (run) => levelLabels(factors, run).join(" · "),
            // Without a least width, a phone would stack the levels a word a line.
            show: (run) => html`<div style="min-width:13em">${levelLabels(factors, run).join(" · ")}</div>`,
          },
        ];
  return [{ label: "Run", value: ({ run }) => String(run) }, ...levels];
}

function means(runs: readonly StudyRun[]): string | null {
  const pairs = runs.flatMap(({ light, full }) => (light.feasible && full.feasible ? [{ light, full }] : []));
  if (pairs.length < 2) return null;
  const of = (strategy: Strategy, figure: keyof Measures): number =>
    mean(pairs, (pair) => pair[strategy][figure]) ?? 0;
  const figures = (strategy: Strategy): string =>
    `${strategy} T ${formatNumber(of(strategy, "meanArrivalDay"), 2)} and N ${formatNumber(of(strategy, "sailingCount"), 1)}`;
  const scope = `${pairs.length} runs${pairs.length < runs.length ? " with both plans" : ""}`;
  return ` Means of the ${scope}: ${figures("light")}; ${figures("full")}; L ${formatPercent(of("light", "lightShare"))}.`;
}

export function latenessSection(results: StudyResults): Section | null {
  const { lateness } = results.findings;
  if (!lateness) return null;
  const runs = table({
    caption: "What is on time in each run",
    rows: results.runs,
    columns: [...runColumns(results), ...latenessColumns(criterionOf(plansOf(results.runs)))],
    note: LATENESS_NOTE,
  });
  return { id: "lateness", title: "Lateness", body: [bullets(lateness), runs] };
}

export function runsSection(results: StudyResults): Section {
  const { isObjective, meaning, short } = criterionOf(plansOf(results.runs));
  const runs = table({
    caption: "Each run under both strategies",
    rows: results.runs,
    columns: [
      ...runColumns(results),
      ...(isObjective ? planColumns<StudyRun>("objective", "objective") : []),
      planColumn("Light T", "light", "meanArrivalDay"),
      planColumn("L", "light", "lightShare"),
      planColumn("Light N", "light", "sailingCount"),
      planColumn("Full T", "full", "meanArrivalDay"),
      planColumn("Full N", "full", "sailingCount"),
      ...comparisonColumns(),
    ],
    note: [
      isObjective && `${meaning} `,
      `T is the mean arrival day of the cargo, N the number of sailings, and L the share of them that leave light. The gain is full ${short} less light ${short}. Both plans are proved to be within the gap of the best possible.`,
      means(results.runs),
    ],
  });
  return { id: "runs", title: "The runs", body: [runs, shortfalls(results.runs, ({ run }) => `Run ${run}`)] };
}
