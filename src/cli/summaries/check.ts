import { missedMilestones } from "../../../reports/text/milestones.js";
import { share, smallMean } from "../../../reports/text/numbers.js";
import { plannedLate, plannedOnTime } from "../../../reports/text/units.js";
import { formatCargo, formatCount, formatNumber, formatPercent } from "../../model/format.js";
import type { CheckResults } from "../../results/replay.js";
import { textTable } from "./text-table.js";

function timelinessRows({ objective, onTimeShare, meanDaysLate, unitsDue }: CheckResults): string[][] {
  if (typeof objective !== "number") return [];
  const late = [
    ["Cargo on time", share(onTimeShare ?? 0)],
    ["Mean days late", smallMean(meanDaysLate ?? 0)],
  ];
  return [...(unitsDue ? late : []), ["Objective", formatNumber(objective, 2)]];
}

export function checkSummary(results: CheckResults): string[] {
  const { planName, scenario, violations, meanArrivalDay, closureDay, whatIf } = results;
  const subject = `${scenario.name}${whatIf ? ` under the events of ${whatIf.name ?? "the what-if"}` : ""}`;
  if (meanArrivalDay === null || closureDay === null) {
    const width = violations.reduce((widest, { rule }) => Math.max(widest, rule.length), 0);
    return [
      `${planName} is infeasible for ${subject}: ${formatCount(violations.length, "violation")}.`,
      violations.map(({ rule, message }) => `${rule.padEnd(width)}   ${message}`).join("\n"),
    ];
  }
  const plans = [{ phrase: "the plan", check: results }];
  const lateness = plannedLate(scenario, plans).map((units) => `Late: ${units}`);
  return [
    `${planName} is feasible for ${subject}: it moves ${formatCargo(results.cargo)} and breaks no rule.`,
    ...plannedOnTime(scenario, plans),
    ...lateness,
    ...missedMilestones(scenario, plans),
    textTable([
      ...timelinessRows(results),
      ["Mean arrival day (T)", formatNumber(meanArrivalDay, 2)],
      ["Closure day", formatNumber(closureDay)],
      ["Sailings (N)", formatNumber(results.sailingCount)],
      ["Light loads (L)", formatPercent(results.lightShare)],
    ]),
  ];
}
