/** A scenario in words. */
import { extent, group, sum } from "d3";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import type { BerthStep, Scenario } from "../../src/model/scenario.js";
import { briefCargo, listOf } from "./numbers.js";

/** "6", or "4 to 10". */
function span(values: readonly number[]): string {
  const [low = 0, high = 0] = extent(values);
  return low === high ? formatNumber(low) : `${formatNumber(low)} to ${formatNumber(high)}`;
}

/** "31.5 million sq ft · 74 ships · 6 berths". */
export function scenarioInBrief({ requirement, ships, berths }: Scenario): string {
  const counts = span(berths.map((step) => step.count));
  return [
    briefCargo(requirement),
    formatCount(ships.length, "ship"),
    `${counts} berth${counts === "1" ? "" : "s"}`,
  ].join(" · ");
}

/** "Ship 45", but "Cape Ray". */
export function shipName(id: string): string {
  return /^\p{L}{2}/u.test(id) ? id : `Ship ${id}`;
}

export function berthsInWords(steps: readonly BerthStep[]): string {
  if (steps.length === 1 && steps[0].fromDay === 1) return `${formatNumber(steps[0].count)} on every day.`;
  return `${steps.map(({ count, fromDay }) => `${formatNumber(count)} from day ${fromDay}`).join(", ") || "None"}.`;
}

export function fleetInWords({ ships }: Scenario): string {
  const types = [...group(ships, (ship) => ship.type)].map(
    ([type, ofType]) => `${formatNumber(ofType.length)} ${type}`,
  );
  const capacity = formatCargo(sum(ships, (ship) => ship.capacity));
  const transit = span(ships.map((ship) => ship.transitDays));
  const available = span(ships.map((ship) => ship.availableDay));
  return (
    `${formatCount(ships.length, "ship")} (${listOf(types)}) with a capacity of ${capacity} in all. ` +
    `First available on day${available.includes(" ") ? "s" : ""} ${available}; ` +
    `a one-way transit takes ${transit} day${transit === "1" ? "" : "s"}.`
  );
}
