import { runPage } from "../../../reports/pages/run.js";
import type { PlanSimulation } from "../../../sim/types.js";
import { formatNumber } from "../../model/format.js";
import type { RunResults } from "../../results/run.js";
import { MEASURES, scenarioLine } from "./plan.js";
import { textTable } from "./text-table.js";

const NONE = "-";

function stressRows({ simulation }: RunResults): string[][] {
  if (!simulation) return [];
  const plans = ["light", "full"].map((name) => simulation.plans.find((plan) => plan.name === name));
  const cells = (figure: (plan: PlanSimulation) => string): string[] =>
    plans.map((plan) =>
      !plan ? NONE : plan.completed < simulation.replications ? "undelivered" : figure(plan),
    );
  return [
    ["T under stress, mean", ...cells((plan) => formatNumber(plan.meanArrivalDay?.mean ?? NaN, 2))],
    ["Closure under stress, P90", ...cells((plan) => formatNumber(plan.closureDay?.p90 ?? NaN))],
  ];
}

/** A run for a terminal: the comparison, then the report's bottom line and caveats. */
export function runSummary(results: RunResults): string {
  const { scenario, light, full } = results;
  const planned = MEASURES.map(([label, figure], index) => [
    label,
    ...[light, full].map((outcome) =>
      outcome.feasible ? figure(outcome.solution) : index === 0 ? "no plan" : NONE,
    ),
  ]);
  return [
    scenarioLine(scenario),
    textTable([["", "Light", "Full"], ...planned, ...stressRows(results)]),
    runPage(results).verdict.join(" "),
    ...(scenario.notes?.slice(0, 1).map((note) => `Note: ${note}`) ?? []),
  ].join("\n\n");
}
