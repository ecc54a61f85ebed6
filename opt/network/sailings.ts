import type { Measures, Sailing } from "../../src/model/plan.js";
import { loadCurveOf, type Scenario } from "../../src/model/scenario.js";
import type { Network } from "./network.js";
import { callOn, dayOf, loadSchedule, optionOf, type Call, type Schedule } from "./schedule.js";

/** Square feet without the dust that scaling leaves: 97500, not 97499.99999999999. */
export function squareFeet(network: Network, cargo: number): number {
  return Number((cargo * network.unit).toFixed(5)) || cargo * network.unit;
}

/** A schedule as users see it: sailings by berth day and fleet order, with their measures. */
export function planOf(
  scenario: Scenario,
  network: Network,
  schedule: Schedule,
): Measures & { sailings: Sailing[] } {
  const { shipments, cost, closureDay } = loadSchedule(network, schedule);
  shipments.sort((a, b) => dayOf(a.call) - dayOf(b.call) || a.ship - b.ship);
  const sailings = shipments.map(({ ship, call, cargo }) => ({
    ship: scenario.ships[ship].id,
    berthDay: dayOf(call),
    loadDays: network.classOf[ship].loadDays[optionOf(call)],
    cargo: squareFeet(network, cargo),
  }));
  const light = shipments.filter(
    ({ ship }, index) => sailings[index].loadDays < loadCurveOf(scenario, scenario.ships[ship]).length,
  );
  return {
    meanArrivalDay: cost / network.requirement,
    sailingCount: sailings.length,
    lightShare: light.length / sailings.length,
    closureDay,
    sailings,
  };
}

/** The schedule of a plan that the optimizer made for the same scenario. */
export function scheduleOf(scenario: Scenario, network: Network, sailings: readonly Sailing[]): Schedule {
  const positions = new Map(scenario.ships.map((ship, position) => [ship.id, position]));
  const schedule = scenario.ships.map((): Call[] => []);
  for (const { ship, berthDay, loadDays } of sailings) {
    const position = positions.get(ship) ?? 0;
    const option = network.classOf[position].loadDays.findLastIndex((days) => days <= loadDays);
    schedule[position].push(callOn(berthDay, option));
  }
  return schedule;
}
