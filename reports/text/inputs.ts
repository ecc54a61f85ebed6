/** A scenario in words. */
import { extent, group, sum } from "d3";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import { isDeployment, requirementOf, type AnyScenario } from "../../src/model/deployment.js";
import { unitsOf } from "../../src/model/units.js";
import type { BerthStep } from "../../src/model/scenario.js";
import { briefCargo, listOf } from "./numbers.js";

/** "6", or "4 to 10". */
export function span(values: readonly number[]): string {
  const [low = 0, high = 0] = extent(values);
  return low === high ? formatNumber(low) : `${formatNumber(low)} to ${formatNumber(high)}`;
}

/** "31.5 million sq ft · 74 ships · 6 berths". */
export function scenarioInBrief(scenario: AnyScenario): string {
  return [briefCargo(requirementOf(scenario)), ...scenarioCounts(scenario)].join(" · ");
}

/** "74 ships" and "6 berths", or a deployment's units, ships and ports. */
export function scenarioCounts(scenario: AnyScenario): string[] {
  const ships = formatCount(scenario.ships.length, "ship");
  if (isDeployment(scenario)) {
    return [formatCount(unitsOf(scenario).length, "unit"), ships, formatCount(scenario.ports.length, "port")];
  }
  const counts = span(scenario.berths.map((step) => step.count));
  return [ships, `${counts} berth${counts === "1" ? "" : "s"}`];
}

/** "Ship 45", but "Cape Ray". */
export function shipName(id: string): string {
  return /^\p{L}{2}/u.test(id) ? id : `Ship ${id}`;
}

export function berthsInWords(steps: readonly BerthStep[]): string {
  if (steps.length === 1 && steps[0].fromDay === 1) return `${formatNumber(steps[0].count)} on every day.`;
  return `${steps.map(({ count, fromDay }) => `${formatNumber(count)} from day ${fromDay}`).join(", ") || "None"}.`;
}

export function fleetInWords(scenario: AnyScenario): string {
  const ships: readonly AnyScenario["ships"][number][] = scenario.ships;
  const types = [...group(ships, (ship) => ship.type)].map(
    ([type, ofType]) => `${formatNumber(ofType.length)} ${type}`,
  );
  const capacity = formatCargo(sum(ships, (ship) => ship.capacity));
  const transit = isDeployment(scenario) ? null : span(scenario.ships.map((ship) => ship.transitDays));
  const available = span(ships.map((ship) => ship.availableDay));
  return (
    `${formatCount(ships.length, "ship")} (${listOf(types)}) with a capacity of ${capacity} in all. ` +
    `First available on day${available.includes(" ") ? "s" : ""} ${available}` +
    (transit === null ? "." : `; a one-way transit takes ${transit} day${transit === "1" ? "" : "s"}.`)
  );
}
