import { isDeployment, type AnyScenario, type Deployment } from "../src/model/deployment.js";
import { LIMITS } from "../src/model/limits.js";
import type { Plan, Sailing } from "../src/model/plan.js";
import { berthCalendar, loadCurveOf, type Scenario, type Ship } from "../src/model/scenario.js";
import { negligibleCargo, loadLimit } from "./engine/cargo.js";
import { replayVoyages, sailingOf } from "./engine/voyages.js";

/** A ship berths only if a berth is free for all its load days. */
function queueAtHome(scenario: Scenario): Sailing[] {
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
    const cargo = Math.min(left, loadLimit({ ...ship, curve: loadCurveOf(scenario, ship) }, loadDays));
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
  return sailings;
}

/** The sailings that the policy `flow` makes with no plan at all. */
function flowWithoutPlan(deployment: Deployment): Sailing[] {
  return replayVoyages(deployment, { sailings: [] }, { policy: "flow" })
    .voyages.filter(({ arrivalDay }) => arrivalDay <= LIMITS.days)
    .slice(0, LIMITS.sailings)
    .map(sailingOf);
}

/**
 * A plan without an optimizer: ships queue as they become ready, and each loads full with the most urgent cargo that
 * is ready. It ignores `lastBerthDay`, and falls short if the berths or the limits on a plan run out. In a deployment
 * it may also keep a ship on a berth that closes. So check it before use.
 */
export function firstComeFirstServed(scenario: AnyScenario): Plan {
  const sailings = isDeployment(scenario) ? flowWithoutPlan(scenario) : queueAtHome(scenario);
  return { name: "first come, first served", sailings };
}
