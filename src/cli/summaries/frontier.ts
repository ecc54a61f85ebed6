import { formatGap, formatNumber, formatPercent } from "../../model/format.js";
import { objectiveOf } from "../../model/solution.js";
import { criterionOf, onTimeInWords } from "../../results/criterion.js";
import { type FrontierResults, gainIsInDoubt } from "../../results/frontier.js";
import { scenarioLine } from "./plan.js";
import { textTable } from "./text-table.js";

export function frontierSummary(results: FrontierResults): string {
  const { scenario, full, points } = results;
  const { isObjective, due, meaning } = criterionOf([full, ...points]);
  const headings = [isObjective ? "Objective" : "T", "Days gained", "Share of gain", "Closure day", "Gap"];
  const table = textTable([
    ["Extra sailings", "Sailings", ...(due ? ["On time"] : []), ...headings],
    ...points.map((point) => [
      `+${formatNumber(point.extraSailings)}`,
      formatNumber(point.sailingCount),
      ...(due ? [onTimeInWords(point)] : []),
      formatNumber(objectiveOf(point), 2),
      formatNumber(point.daysGained, 2),
      point.shareOfGain === null ? "no gain" : formatPercent(point.shareOfGain),
      formatNumber(point.closureDay),
      formatGap(point.gap),
    ]),
  ]);
  const figure = `${isObjective ? "an objective" : "a T"} of ${formatNumber(objectiveOf(full), 2)}`;
  const onTime = due ? `, with ${onTimeInWords(full)} on time` : "";
  return [
    scenarioLine(scenario),
    `Full loads take ${formatNumber(full.sailingCount)} sailings, for ${figure}${onTime}. With light loads allowed:`,
    isObjective ? `${table}\n${meaning}` : table,
    ...(gainIsInDoubt(results)
      ? ["The gain is within the solver’s gap: a better full-load plan may match it."]
      : []),
  ].join("\n\n");
}
