/** Optimized plans as text for a terminal. */
import { formatCargo, formatCount, formatGap, formatNumber, formatPercent } from "../../model/format.js";
import type { Scenario } from "../../model/scenario.js";
import type { Bottlenecks, Solution } from "../../model/solution.js";
import { TIE_DAYS } from "../../results/trial.js";

export const MEASURES: readonly (readonly [string, (solution: Solution) => string])[] = [
  ["Mean arrival day (T)", (solution) => formatNumber(solution.meanArrivalDay, 2)],
  ["Closure day", (solution) => formatNumber(solution.closureDay)],
  ["Sailings (N)", (solution) => formatNumber(solution.sailingCount)],
  ["Light share (L)", (solution) => formatPercent(solution.lightShare)],
  ["Gap to the lower bound", (solution) => formatGap(solution.gap)],
];

export function scenarioLine({ name, requirement, ships, berths }: Scenario): string {
  const counts = berths.map((step) => step.count);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const range = `${fewest === most ? "" : `${fewest} to `}${formatCount(most, "berth")}`;
  return `${name}: ${formatCargo(requirement)}, ${formatCount(ships.length, "ship")}, ${range}`;
}

export function statusLine({ status, stoppedBy, gap, requestedGap, lowerBound }: Solution): string {
  if (status === "optimal") return "Proved optimal.";
  const bound = `No plan has a T below ${formatNumber(Math.floor(lowerBound * 1000) / 1000, 3)}.`;
  if (status === "within-gap") return `Within the requested gap of ${formatGap(requestedGap)}. ${bound}`;
  const cause = {
    steps: "at the end of its steps",
    "time-limit": "by the time limit",
    interrupt: "by Ctrl-C",
  };
  return `Stopped ${cause[stoppedBy ?? "steps"]} with a gap of ${formatGap(gap)}. ${bound}`;
}

export function bottleneckLines({ berthDays, extraBerthDaysSaved, ships }: Bottlenecks): string[] {
  const days = berthDays
    .slice(0, 5)
    .map(({ day, daysSaved }) => `day ${day} (${formatNumber(daysSaved, 2)})`);
  const dearest = ships.slice(0, 5).map(({ ship, daysLost }) => `${ship} (${formatNumber(daysLost, 2)})`);
  return [
    "What limits the plan (estimates, in days of T):",
    ...(extraBerthDaysSaved < TIE_DAYS
      ? ["  One more berth would save next to nothing."]
      : [`  One more berth throughout: up to about ${formatNumber(extraBerthDaysSaved, 2)}`]),
    ...(extraBerthDaysSaved >= TIE_DAYS && days.length > 0
      ? [`  One more berth for a day: ${days.join(", ")}`]
      : []),
    `  The ships worth most: ${dearest.join(", ")}`,
  ];
}
