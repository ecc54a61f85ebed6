/** Optimized plans as text for a terminal. */
import { scenarioCounts } from "../../../reports/text/inputs.js";
import { share, smallMean } from "../../../reports/text/numbers.js";
import { weighsLots } from "../../../reports/text/timeliness.js";
import { lateness } from "../../../reports/text/units.js";
import type { PlanCheck } from "../../../sim/check/types.js";
import { requirementOf, type AnyScenario } from "../../model/deployment.js";
import { formatCargo, formatGap, formatNumber, formatPercent } from "../../model/format.js";
import type { Bottlenecks, Solution } from "../../model/solution.js";
import { TIE_DAYS } from "../../results/trial.js";

type Measure = readonly [label: string, figure: (solution: Solution, check: PlanCheck) => string];

const MEASURES: readonly Measure[] = [
  ["Mean arrival day (T)", (solution) => formatNumber(solution.meanArrivalDay, 2)],
  ["Closure day", (solution) => formatNumber(solution.closureDay)],
  ["Sailings (N)", (solution) => formatNumber(solution.sailingCount)],
  ["Light share (L)", (solution) => formatPercent(solution.lightShare)],
];

/** The rows of a table of optimized plans. */
export function planMeasures(scenario: AnyScenario): Measure[] {
  const { due, unitsDue } = lateness(scenario);
  const measures: (Measure | false)[] = [
    unitsDue > 0 && [
      `Units on time, of ${formatNumber(unitsDue)}`,
      (_, check) => formatNumber(check.unitsOnTime ?? 0),
    ],
    due && ["Cargo on time", (solution) => share(solution.onTimeShare ?? 0)],
    due && ["Mean days late", (solution) => smallMean(solution.meanDaysLate ?? 0)],
    ...MEASURES,
    weighsLots(scenario) && ["Objective", (solution) => formatNumber(solution.objective ?? 0, 2)],
    ["Gap to the lower bound", (solution) => formatGap(solution.gap)],
  ];
  return measures.filter((measure) => measure !== false);
}

export function scenarioLine(scenario: AnyScenario): string {
  return `${scenario.name}: ${[formatCargo(requirementOf(scenario)), ...scenarioCounts(scenario)].join(", ")}`;
}

export function statusLine({
  status,
  stoppedBy,
  gap,
  requestedGap,
  lowerBound,
  objective,
}: Solution): string {
  if (status === "optimal") return "Proved optimal.";
  const bound = `No plan has ${objective === undefined ? "a T" : "an objective"} below ${formatNumber(Math.floor(lowerBound * 1000) / 1000, 3)}.`;
  if (status === "within-gap") return `Within the requested gap of ${formatGap(requestedGap)}. ${bound}`;
  if (status === "hedged") return `The gap of ${formatGap(gap)} includes what the hedge costs. ${bound}`;
  const cause = {
    steps: "at the end of its steps",
    "time-limit": "by the time limit",
    interrupt: "by Ctrl-C",
  };
  return `Stopped ${cause[stoppedBy ?? "steps"]} with a gap of ${formatGap(gap)}. ${bound}`;
}

/** The prices overstate a whole berth, so they only rank days and ships. */
export function bottleneckLines({ berthDays, extraBerthDaysSaved, ships }: Bottlenecks): string[] {
  const days =
    extraBerthDaysSaved < TIE_DAYS
      ? []
      : berthDays.map(({ day, port }) => `day ${day}${port === undefined ? "" : ` at ${port}`}`);
  return [
    "What limits the plan, by the optimizer's prices (sealift remedies finds the days to be gained):",
    days.length > 0 ? `  Berths are scarcest on: ${days.slice(0, 5).join(", ")}` : "  Berths are not scarce.",
    `  The ships worth most: ${ships
      .slice(0, 5)
      .map(({ ship }) => ship)
      .join(", ")}`,
  ];
}
