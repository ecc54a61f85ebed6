import { formatCargo, formatCount } from "../../src/model/format.js";
import type { Sailing } from "../../src/model/plan.js";
import { loadCurveOf, type Scenario, type Ship } from "../../src/model/scenario.js";
import type { PlanCheck, Rule, Violation, Voyage } from "./types.js";
import { exceeds, loadLimit } from "../engine/cargo.js";

function brokenBy(
  sailing: Sailing,
  rule: Rule,
  size: number,
  unit: Violation["unit"],
  fault: string,
): Violation {
  const { ship, berthDay: day } = sailing;
  return { rule, message: `Ship ${ship} on day ${day} ${fault}.`, ship, day, size, unit };
}

/** The rules that a sailing can break by itself. */
export function* sailingViolations(
  scenario: Scenario,
  sailing: Sailing,
  ship: Ship | undefined,
): Generator<Violation> {
  const { berthDay, loadDays, cargo } = sailing;
  const { lastBerthDay = Infinity } = scenario;
  if (berthDay > lastBerthDay) {
    const late = berthDay - lastBerthDay;
    const fault = `berths ${formatCount(late, "day")} after the last berth day, day ${lastBerthDay}`;
    yield brokenBy(sailing, "too-late", late, "days", fault);
  }
  if (!ship) {
    const fault = `is to carry ${formatCargo(cargo)}, but is not in the fleet`;
    yield brokenBy(sailing, "unknown-ship", cargo, "sq ft", fault);
    return;
  }

  const fullDays = loadCurveOf(scenario, ship).length;
  if (loadDays < 1 || loadDays > fullDays) {
    const allowed = fullDays === 1 ? "1 day" : `1 to ${fullDays} days`;
    const fault = `loads for ${formatCount(loadDays, "day")}, but its type, ${ship.type}, loads for ${allowed}`;
    yield brokenBy(sailing, "load-days", Math.max(1 - loadDays, loadDays - fullDays), "days", fault);
  }
  if (berthDay < ship.availableDay) {
    const early = ship.availableDay - berthDay;
    const fault = `berths ${formatCount(early, "day")} before its first available day (${ship.availableDay})`;
    yield brokenBy(sailing, "not-available", early, "days", fault);
  }
  const limit = loadDays >= 1 ? loadLimit(scenario, ship, loadDays) : Infinity;
  if (exceeds(cargo, limit)) {
    const fault = `carries ${formatCargo(cargo - limit)} more than the ${formatCargo(limit)} it can load in ${formatCount(loadDays, "day")}`;
    yield brokenBy(sailing, "overload", cargo - limit, "sq ft", fault);
  }
}

/** `voyages` are by berth day. */
export function* busyViolations(voyages: readonly Voyage[]): Generator<Violation> {
  const lastBack = new Map<string, Voyage>();
  for (const voyage of voyages) {
    const earlier = lastBack.get(voyage.ship);
    if (earlier && voyage.berthDay < earlier.readyDay) {
      const early = earlier.readyDay - voyage.berthDay;
      const fault = `berths ${formatCount(early, "day")} too soon: after its sailing of day ${earlier.berthDay} it is ready on day ${earlier.readyDay}`;
      yield brokenBy(voyage, "ship-busy", early, "days", fault);
    }
    if (!earlier || voyage.readyDay > earlier.readyDay) lastBack.set(voyage.ship, voyage);
  }
}

const MOST_SHIPS_NAMED = 12;

/** `voyages` are by berth day, and `berthUse` has every day from 1. */
export function* berthViolations(
  voyages: readonly Voyage[],
  berthUse: PlanCheck["berthUse"],
): Generator<Violation> {
  let loading: Voyage[] = [];
  let next = 0;
  for (const { day, used, available } of berthUse) {
    if (used <= available) continue;
    while (next < voyages.length && voyages[next].berthDay <= day) loading.push(voyages[next++]);
    loading = loading.filter((voyage) => voyage.departDay > day);
    const names = loading.slice(0, MOST_SHIPS_NAMED).map((voyage) => voyage.ship);
    if (used > names.length) names.push("…");
    const message = `Day ${day} has ${formatCount(used, "ship")} loading (${names.join(", ")}) and ${formatCount(available, "berth")}.`;
    yield { rule: "berth-limit", message, day, size: used - available, unit: "ships" };
  }
}

export function* requirementViolations(requirement: number, cargo: number): Generator<Violation> {
  if (cargo > 0 && !exceeds(cargo, requirement) && !exceeds(requirement, cargo)) return;
  const size = Math.abs(cargo - requirement);
  const side = cargo < requirement ? "short of" : "above";
  const message = `The plan carries ${formatCargo(cargo)}, ${formatCargo(size)} ${side} the requirement of ${formatCargo(requirement)}.`;
  yield { rule: "requirement", message, size, unit: "sq ft" };
}
