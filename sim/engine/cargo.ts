import { CARGO_TOLERANCE } from "../../src/model/plan.js";
import { loadCurveOf, type Scenario, type Ship } from "../../src/model/scenario.js";

/** The most that a ship holds after so many days on berth. Days past the end of its curve add nothing. */
export function loadLimit(scenario: Scenario, ship: Ship, loadDays: number): number {
  const curve = loadCurveOf(scenario, ship);
  return ship.capacity * curve[Math.min(loadDays, curve.length) - 1];
}

/** Whether cargo is above a limit by more than the tolerance, rounding in the last digits aside. */
export function exceeds(cargo: number, limit: number): boolean {
  return cargo - limit > CARGO_TOLERANCE + limit * 1e-13;
}

/** So little cargo that no ship sails for it, unless a plan says so. */
export function negligibleCargo(requirement: number): number {
  return Math.min(CARGO_TOLERANCE, requirement / 1e6);
}
