import { fullLoadDays, stowLimit, type Instance, type InstanceShip } from "../../src/model/instance.js";
import { CARGO_TOLERANCE } from "../../src/model/plan.js";
import { Order, type Vessel } from "./vessel.js";

/** The most that a ship holds after so many days on berth. Days past the end of its curve add nothing. */
export function loadLimit(
  { capacity, curve }: Pick<InstanceShip, "capacity" | "curve">,
  loadDays: number,
): number {
  return capacity * curve[Math.min(loadDays, curve.length) - 1];
}

/** A sailing between two ports, as yet without cargo. Without `loadDays` it is a full load. */
export function orderFor(
  { ports }: Instance,
  { ship, legs }: Vessel,
  from: number,
  to: number,
  loadDays?: number,
): Order {
  const stow = stowLimit(ship, ports[from], ports[to]);
  const fullDays = fullLoadDays(ship, stow);
  const days = loadDays ?? fullDays;
  const limit = Math.min(loadLimit(ship, days), ship.capacity * stow);
  return new Order(from, to, days, legs.days(from, to), legs.days(to, from), limit, days < fullDays);
}

/** Whether cargo is above a limit by more than the tolerance, rounding in the last digits aside. */
export function exceeds(cargo: number, limit: number): boolean {
  return cargo - limit > CARGO_TOLERANCE + limit * 1e-13;
}

/** Whether the cargo that a plan gives a lot is the lot's amount, within the tolerance. */
export function addsUp(cargo: number, amount: number): boolean {
  return cargo > 0 && !exceeds(cargo, amount) && !exceeds(amount, cargo);
}

/** So little of a lot that no ship sails for it, unless a plan says so. */
export function negligibleCargo(amount: number): number {
  return Math.min(CARGO_TOLERANCE, amount / 1e6);
}
