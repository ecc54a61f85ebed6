import { LIMITS } from "../src/model/limits.js";
import type { Plan, Sailing } from "../src/model/plan.js";
import { berthCalendar, loadCurveOf, type Scenario, type Ship } from "../src/model/scenario.js";
import { negligibleCargo, loadLimit } from "./engine/cargo.js";

/**
 * A plan without an optimizer: ships queue as they become ready, and each loads full as soon as a berth is free for
 * all its load days. It ignores `lastBerthDay`, and falls short if the berths or the limits on a plan run out.
 */
export function firstComeFirstServed(scenario: Scenario): Plan {
  const { ships, requirement } = scenario;
  const free = berthCalendar(scenario.berths, LIMITS.days + LIMITS.loadDays);
  const readyDays = ships.map((ship) => ship.availableDay);
  const negligible = negligibleCargo(requirement);
  const sailings: Sailing[] = [];
  let queue: number[] = [];
  let left = requirement;

  /** Berths the ship if it can, and gives its days on berth, or else 0. */
  const admit = (ship: Ship, day: number): number => {
    const loadDays = loadCurveOf(scenario, ship).length;
    const stay = free.subarray(day, day + loadDays);
    if (stay.includes(0)) return 0;
    stay.set(stay.map((count) => count - 1));
    const cargo = Math.min(left, loadLimit(scenario, ship, loadDays));
    sailings.push({ ship: ship.id, berthDay: day, loadDays, cargo });
    left -= cargo;
    return loadDays;
  };
  const goesOn = (): boolean => left > negligible && sailings.length < LIMITS.sailings;

  for (let day = 1; day <= LIMITS.days && goesOn(); day++) {
    readyDays.forEach((ready, position) => ready === day && queue.push(position));
    queue = queue.filter((position) => {
      const loadDays = free[day] > 0 && goesOn() ? admit(ships[position], day) : 0;
      if (loadDays > 0) readyDays[position] = day + 2 * (loadDays + ships[position].transitDays) + 1;
      return loadDays === 0;
    });
  }
  return { name: "first come, first served", sailings };
}
