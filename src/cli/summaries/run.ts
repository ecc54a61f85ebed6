import { runBottomLine } from "../../../reports/pages/run.js";
import { lightLoadingSentence } from "../../../reports/text/breaking-points.js";
import { confidenceInWords, confidentClosure, narrowBands } from "../../../reports/text/confidence.js";
import { hedgeSentences } from "../../../reports/text/hedge.js";
import { meanCount } from "../../../reports/text/numbers.js";
import { riskName } from "../../../reports/text/risk-costs.js";
import { varies } from "../../../reports/text/stress.js";
import { bottomLineText } from "../../../reports/text/timeliness.js";
import { lateness } from "../../../reports/text/units.js";
import type { PlanSimulation } from "../../../sim/types.js";
import { formatNumber } from "../../model/format.js";
import type { RunResults } from "../../results/run.js";
import { planMeasures, scenarioLine } from "./plan.js";
import { textTable } from "./text-table.js";

const NONE = "-";

function stressRows({ scenario, simulation }: RunResults): string[][] {
  if (!simulation) return [];
  const plans = ["light", "full"].map((name) => simulation.plans.find((plan) => plan.name === name));
  const row = (label: string, cell: (plan: PlanSimulation) => string): string[] => [
    label,
    ...plans.map((plan) => (plan ? cell(plan) : NONE)),
  ];
  const ranked = simulation.plans.some(({ risks = [] }) => risks.length > 1);
  return [
    ...(lateness(scenario).unitsDue > 0
      ? [
          row("Units on time under stress, mean", ({ unitsOnTime, unitsDue = 0 }) =>
            meanCount(unitsOnTime?.mean ?? 0, unitsDue),
          ),
        ]
      : []),
    row("T under stress, mean", ({ completed, meanArrivalDay }) =>
      meanArrivalDay && completed === simulation.replications
        ? formatNumber(meanArrivalDay.mean, 2)
        : "undelivered",
    ),
    row(`Closure under stress${varies(simulation) ? `, ${confidenceInWords(simulation)}` : ""}`, (plan) =>
      String(confidentClosure(simulation, plan) ?? "undelivered"),
    ),
    ...(ranked ? [row("Costliest risk", ({ risks = [] }) => riskName(risks[0]))] : []),
  ];
}

/** A run for a terminal: the comparison, then the report's bottom line and caveats. */
export function runSummary(results: RunResults): string {
  const { scenario, light, full } = results;
  const planned = planMeasures(scenario).map(([label, figure], index) => [
    label,
    ...[light, full].map((outcome) =>
      outcome.feasible ? figure(outcome.solution, outcome.check) : index === 0 ? "no plan" : NONE,
    ),
  ]);
  return [
    scenarioLine(scenario),
    textTable([["", "Light", "Full"], ...planned, ...stressRows(results)]),
    ...bottomLineText(runBottomLine(results)),
    ...(results.hedges ?? []).map((hedge) => hedgeSentences(hedge).join(" ")),
    ...(results.breakingPoints ? [lightLoadingSentence(results, results.breakingPoints)] : []),
    ...(results.simulation ? narrowBands(results.simulation) : []),
    ...(scenario.notes?.slice(0, 1).map((note) => `Note: ${note}`) ?? []),
  ].join("\n\n");
}
