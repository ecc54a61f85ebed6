import { formatCount } from "../../src/model/format.js";
import { type Criterion, criterionOf } from "../../src/results/criterion.js";
import { listOf } from "../../src/results/study-format.js";
import { pointName, type SweepResults } from "../../src/results/sweep.js";
import { plansOf } from "../../src/results/trial.js";
import { bullets, facts } from "../components/blocks.js";
import type { Page, Section } from "../components/page.js";
import { table } from "../components/table.js";
import { scenarioFacts } from "../sections/assumptions.js";
import { LATENESS_NOTE, latenessColumns, typeset } from "../components/trial-cells.js";
import { shortfalls, solverFact } from "../sections/trial-solves.js";
import { inputColumns, sweepColumns, sweepGainChart, sweepMeasureChart } from "../charts/sweep.js";

function latenessSection(results: SweepResults, criterion: Criterion): Section {
  const values = table({
    caption: "What is on time at each setting",
    rows: results.points,
    columns: [...inputColumns(results), ...latenessColumns(criterion)],
    note: LATENESS_NOTE,
  });
  const charts = [
    criterion.units && sweepMeasureChart(results, "unitsOnTime"),
    sweepMeasureChart(results, "meanDaysLate"),
  ];
  return { id: "lateness", title: "Lateness", body: [charts, values] };
}

export function sweepPage(results: SweepResults): Page {
  const { axes, points, scenario } = results;
  const fields = listOf(axes.map(({ field }) => field));
  const gain = sweepGainChart(results);
  const criterion = criterionOf(plansOf(points));
  const { isObjective, short } = criterion;
  const delivery = [
    sweepMeasureChart(results, isObjective ? "objective" : "meanArrivalDay"),
    sweepMeasureChart(results, "closureDay"),
  ];
  const values = table({
    caption: `Both strategies by ${fields}`,
    rows: points,
    columns: sweepColumns(results),
    note: `${isObjective ? `${criterion.meaning} ` : ""}T is the mean arrival day of the cargo, and closure the last. The gain is full ${short} less light ${short}. Both plans are proved to be within the gap of the best possible ${short}, so a smaller difference between settings can go either way. Closure is not optimized, so it can move unevenly.`,
  });
  const varied = axes.map((axis) => `${axis.field}: ${axis.values.map(({ label }) => label).join(", ")}`);
  return {
    kind: "Sweep",
    subject: scenario.name,
    subtitle: `${formatCount(points.length, "setting")} of ${fields}, each planned with light and with full loads`,
    verdict: results.findings.map(typeset),
    caveats: scenario.notes,
    sections: [
      criterion.due && latenessSection(results, criterion),
      gain ? { id: "gain", title: "The gain from light loading", body: gain } : null,
      delivery.some(Boolean) && { id: "delivery", title: "Delivery", body: delivery },
      {
        id: "table",
        title: "Every setting",
        body: [values, shortfalls(points, (point) => pointName(axes, point))],
      },
    ],
    assumptions: facts([
      ["Varied", [bullets(varied), "These values replace the scenario’s own, which follow."]],
      ...scenarioFacts(scenario),
      solverFact(results.settings),
    ]),
  };
}
