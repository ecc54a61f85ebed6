/** The work that is left on the morning of a day, as a scenario of its own. */
import type { Conditions } from "../../../opt/optimize.js";
import type { Voyage } from "../../../sim/check/types.js";
import { DisruptionTimeline, UNLIMITED } from "../../../sim/engine/disruptions.js";
import { FIRST_REPLICATION } from "../../../sim/random/streams.js";
import { HOME, instanceOf, THEATER } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import { berthsOn, loadCurveOf, type BerthStep, type Scenario } from "../../model/scenario.js";
import type { FixedEvent } from "../../model/what-if.js";

export interface Remainder {
  /** Its ships are those that can still sail, each available once it is back. Its berths are the free ones. */
  scenario: Scenario;
  /** The events that the optimizer can plan around and the scenario cannot express. */
  conditions: Conditions;
}

interface Outlook extends Pick<DisruptionTimeline, "availableDay" | "withdrawalDay"> {
  /** Nothing changes after this day. */
  settledDay: number;
  berthsOn: (port: number, day: number) => number;
  extraDays: (day: number) => number;
}

function timelineOf(scenario: Scenario, events: readonly FixedEvent[]): Outlook {
  const timeline = new DisruptionTimeline(instanceOf(scenario), { events: [...events] });
  timeline.begin(FIRST_REPLICATION);
  let settledDay = 1;
  while (timeline.nextChange !== UNLIMITED) timeline.moveTo((settledDay = timeline.nextChange));
  const on = (day: number): DisruptionTimeline => {
    timeline.moveTo(day);
    return timeline;
  };
  return {
    availableDay: timeline.availableDay,
    withdrawalDay: timeline.withdrawalDay,
    settledDay,
    berthsOn: (port, day) => on(day).berths[port],
    extraDays: (day) => on(day).reroutes.extraDays(HOME, THEATER),
  };
}

/** Counts from `firstDay` on, where nothing changes after `lastDay`. */
function stepsOf(firstDay: number, lastDay: number, countOn: (day: number) => number): BerthStep[] {
  const steps = [{ fromDay: firstDay, count: countOn(firstDay) }];
  for (let day = firstDay + 1; day <= lastDay; day++) {
    const count = countOn(day);
    if (count !== steps[steps.length - 1].count) steps.push({ fromDay: day, count });
  }
  return steps;
}

/** `kept` are the voyages begun before `day`, by berth day. */
export function remainderOf(
  scenario: Scenario,
  events: readonly FixedEvent[],
  day: number,
  kept: readonly Voyage[],
  cargoLeft: number,
): Remainder {
  const timeline = timelineOf(scenario, events);
  const backOn = new Map(kept.map((voyage) => [voyage.ship, voyage.readyDay]));
  const fleet = scenario.ships
    .map((ship, index) => ({
      ship: { ...ship, availableDay: Math.max(day, backOn.get(ship.id) ?? timeline.availableDay[index]) },
      lastDay: timeline.withdrawalDay[index] - 1,
    }))
    .filter(({ ship, lastDay }) => ship.availableDay <= Math.min(lastDay, LIMITS.days));

  const departures = kept.map((voyage) => voyage.departDay).filter((departDay) => departDay > day);
  const berths = stepsOf(day, Math.max(timeline.settledDay, ...departures), (each) =>
    Math.max(0, timeline.berthsOn(HOME, each) - departures.filter((departDay) => departDay > each).length),
  );
  return {
    scenario: { ...scenario, requirement: cargoLeft, berths, ships: fleet.map(({ ship }) => ship) },
    conditions: {
      lastBerthDays: Object.fromEntries(
        fleet.flatMap(({ lastDay }, position) => (lastDay === Infinity ? [] : [[position, lastDay]])),
      ),
      reroutes: events.filter((event) => event.type === "reroute"),
    },
  };
}

/** Whether a berth is open, and a ship not yet withdrawn, on any later day. */
export function canBerthAfter({ scenario: { berths, ships }, conditions }: Remainder, day: number): boolean {
  return (
    berths.some(({ count }, step) => count > 0 && (berths.at(step + 1)?.fromDay ?? Infinity) > day + 1) &&
    ships.some((_, position) => (conditions.lastBerthDays?.[position] ?? Infinity) > day)
  );
}

/**
 * A stand-in for limits on theater berths. Unloading takes as long as loading, so the home berths are cut to the
 * count that the theater will have when a typical ship gets there. Null if that cuts nothing.
 */
export function pacedToTheater(
  { scenario, conditions }: Remainder,
  events: readonly FixedEvent[],
): Remainder | null {
  const timeline = timelineOf(scenario, events);
  const ways = scenario.ships
    .map((ship) => loadCurveOf(scenario, ship).length + ship.transitDays)
    .sort((a, b) => a - b);
  const typicalWay = ways[ways.length >> 1];
  const berths = stepsOf(scenario.berths[0].fromDay, timeline.settledDay, (day) =>
    Math.min(
      berthsOn(scenario.berths, day),
      timeline.berthsOn(THEATER, day + typicalWay + timeline.extraDays(day)),
    ),
  );
  const same = JSON.stringify(berths) === JSON.stringify(scenario.berths);
  return same ? null : { scenario: { ...scenario, berths }, conditions };
}
