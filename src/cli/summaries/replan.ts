import { missedAfterEvents } from "../../../reports/text/milestones.js";
import { share } from "../../../reports/text/numbers.js";
import { replanBottomLine } from "../../../reports/text/replan.js";
import { bottomLineText } from "../../../reports/text/timeliness.js";
import { formatCargo, formatCount, formatNumber } from "../../model/format.js";
import type { Course, ReplanResults } from "../../results/replan.js";
import { textTable } from "./text-table.js";

/** Where T is all that is measured, one line says enough. */
function verdict({ day, strategy, improved, daysRecovered, held, replanned }: ReplanResults): string {
  const replanning = `Re-planning on day ${day} with ${strategy} loads`;
  if (!improved) return `${replanning} found nothing better than holding to the plan.`;
  if (daysRecovered === null) {
    return `${replanning} delivers ${formatCargo(held.undeliveredCargo - replanned.undeliveredCargo)} more than holding to the plan.`;
  }
  const gain = daysRecovered < 0.005 ? "less than 0.01" : formatNumber(daysRecovered, 2);
  return `${replanning} recovers ${gain} days of T against holding to the plan.`;
}

export function replanSummary(results: ReplanResults, saved: boolean): string[] {
  const { planned, held, replanned, improved, state, day } = results;
  const courses = improved ? [planned, held, replanned] : [planned, held];
  const row = (label: string, valueOf: (course: Course) => number | null, decimals = 0): string[] => [
    label,
    ...courses.map(valueOf).map((value) => (value === null ? "n/a" : formatNumber(value, decimals))),
  ];
  const lateness = [
    row(`Units on time, of ${formatNumber(held.unitsDue ?? 0)}`, (course) => course.unitsOnTime ?? null),
    ["Cargo on time", ...courses.map((course) => share(course.onTimeShare ?? 0))],
  ];
  return [
    ...(held.lots
      ? bottomLineText(replanBottomLine(results))
      : [...missedAfterEvents(results), verdict(results)]),
    textTable([
      ["", "undisturbed", "held to", "re-planned"].slice(0, courses.length + 1),
      ...(held.unitsDue ? lateness : []),
      ...(held.objective === undefined ? [] : [row("Objective", (course) => course.objective ?? null, 2)]),
      row("Mean arrival day (T)", (course) => course.meanArrivalDay, 2),
      row("Closure day", (course) => course.closureDay),
      row("Sailings (N)", (course) => course.voyages.length + course.stranded.length),
      row("Undelivered (sq ft)", (course) => course.undeliveredCargo),
    ]),
    `On the morning of day ${day}: ${formatCount(state.keptSailings, "sailing")} begun and kept, ${formatCount(state.shipsAway, "ship")} away, ` +
      `${formatCount(state.berthsInUse, "berth")} in use and ${formatCargo(state.cargoLeft)} still to load.`,
    ...results.unmodelled,
    ...(improved && !saved ? ["To save the new plan, add --out DIR."] : []),
  ];
}
