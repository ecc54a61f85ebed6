import { formatCount } from "../../src/model/format.js";
import { listOf } from "../../src/results/study-format.js";
import { pointName, type SweepResults } from "../../src/results/sweep.js";
import { bullets, facts } from "../components/blocks.js";
import type { Page } from "../components/page.js";
import { table } from "../components/table.js";
import { scenarioFacts } from "../sections/assumptions.js";
import { typeset } from "../components/trial-cells.js";
import { shortfalls, solverFact } from "../sections/trial-solves.js";
import { sweepColumns, sweepGainChart, sweepMeasureChart } from "../charts/sweep.js";

export function sweepPage(results: SweepResults): Page {
  const { axes, points, scenario } = results;
  const fields = listOf(axes.map(({ field }) => field));
  const gain = sweepGainChart(results);
  const delivery = [sweepMeasureChart(results, "meanArrivalDay"), sweepMeasureChart(results, "closureDay")];
  const values = table({
    caption: `Both strategies by ${fields}`,
    rows: points,
    columns: sweepColumns(results),
    note: "T is the mean arrival day of the cargo, and closure the last. The gain is full T less light T. Both plans are proved to be within the gap of the best possible T, so a smaller difference between settings can go either way. Closure is not optimized, so it can move unevenly.",
  });
  const varied = axes.map((axis) => `${axis.field}: ${axis.values.map(({ label }) => label).join(", ")}`);
  return {
    kind: "Sweep",
    subject: scenario.name,
    subtitle: `${formatCount(points.length, "setting")} of ${fields}, each planned with light and with full loads`,
    verdict: results.findings.map(typeset),
    caveats: scenario.notes,
    sections: [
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
