import { missedMilestones } from "../../../reports/text/milestones.js";
import { formatCargo, formatCount, formatNumber, formatPercent } from "../../model/format.js";
import type { CheckResults } from "../../results/replay.js";
import { textTable } from "./text-table.js";

export function checkSummary(results: CheckResults): string[] {
  const { planName, scenario, violations, meanArrivalDay, closureDay } = results;
  if (meanArrivalDay === null || closureDay === null) {
    const width = violations.reduce((widest, { rule }) => Math.max(widest, rule.length), 0);
    return [
      `${planName} is infeasible for ${scenario.name}: ${formatCount(violations.length, "violation")}.`,
      violations.map(({ rule, message }) => `${rule.padEnd(width)}   ${message}`).join("\n"),
    ];
  }
  return [
    `${planName} is feasible for ${scenario.name}: it moves ${formatCargo(results.cargo)} and breaks no rule.`,
    ...missedMilestones(scenario, [{ phrase: "the plan", check: results }]),
    textTable([
      ["Mean arrival day (T)", formatNumber(meanArrivalDay, 2)],
      ["Closure day", formatNumber(closureDay)],
      ["Sailings (N)", formatNumber(results.sailingCount)],
      ["Light loads (L)", formatPercent(results.lightShare)],
    ]),
  ];
}
