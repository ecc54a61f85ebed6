/** A plan's sailings with the days of their phases. Nothing waits, so one fault neither hides nor causes another. */
import type { AnyScenario } from "../../src/model/deployment.js";
import { instanceOf, type Instance } from "../../src/model/instance.js";
import type { Plan } from "../../src/model/plan.js";
import type { FixedEvent } from "../../src/model/what-if.js";
import { orderFor } from "../engine/cargo.js";
import { DisruptionTimeline } from "../engine/disruptions.js";
import { Engine, TURNAROUND_DAYS } from "../engine/engine.js";
import { placeSailings, type PlacedSailing } from "../engine/timetable.js";
import { ANYWHERE, fleetOf, type Vessel } from "../engine/vessel.js";
import { Durations } from "../random/durations.js";
import { FIRST_REPLICATION } from "../random/streams.js";
import type { Voyage } from "./types.js";

/** A sailing whose ship and ports are known, on days that exist. */
export interface Trip extends PlacedSailing {
  ship: number;
  from: number;
  to: number;
  voyage: Voyage;
  /** The first day on which its ship could berth at its port, had it made no other sailing. */
  availableDay: number;
  /** The first day on which it can be off its receiving port. */
  reachDay: number;
}

export interface AsWritten {
  instance: Instance;
  timeline: DisruptionTimeline;
  /** In the plan's order. */
  placed: PlacedSailing[];
  /** By berth day, then fleet order. */
  trips: Trip[];
}

type Possible = Pick<Trip, keyof PlacedSailing>;

function isPossible(placed: PlacedSailing): placed is Possible {
  const { ship, from, to, sailing } = placed;
  return ![ship, from, to].includes(undefined) && sailing.berthDay >= 1 && sailing.loadDays >= 1;
}

/** By ship and voyage. A plan without manifests has no arrival days, so its ships queue for theater berths. */
function theaterWaits(scenario: AnyScenario, plan: Plan, events: FixedEvent[]): number[][] {
  const waits = scenario.ships.map((): number[] => []);
  if (!events.some(({ type }) => type === "theaterBerths")) return waits;
  new Engine(scenario, plan, { whatIf: { events } }).run(FIRST_REPLICATION, ({ kind, ship, waited }) => {
    if (kind === "arrive") waits[ship].push(waited);
  });
  return waits;
}

/** `plan` has passed `validPlan`. */
export function asWritten(scenario: AnyScenario, plan: Plan, events: FixedEvent[]): AsWritten {
  const instance = instanceOf(scenario);
  const fleet = fleetOf(instance);
  const timeline = new DisruptionTimeline(instance, { events });
  const durations = new Durations(fleet, timeline, { events });
  timeline.begin(FIRST_REPLICATION);
  durations.begin(FIRST_REPLICATION);
  const waits = theaterWaits(scenario, plan, events);

  const endOf = (day: number, activity: () => number): number => {
    timeline.moveTo(day);
    return day + activity();
  };
  const tripOf = (vessel: Vessel, placed: Possible, number: number, nextPort: number): Trip => {
    const { sailing, from, to } = placed;
    const { startPort = ANYWHERE, capacity } = vessel.ship;
    vessel.voyage = 0;
    const availableDay = endOf(timeline.availableDay[vessel.index], () =>
      startPort === ANYWHERE || number > 0 ? 0 : durations.emptyLeg(vessel, startPort, from),
    );
    vessel.voyage = number + 1;
    vessel.order = orderFor(instance, vessel, from, to, sailing.loadDays);
    const departDay = endOf(sailing.berthDay, () => durations.loading(vessel));
    const reachDay = endOf(departDay, () => durations.outbound(vessel));
    const arrivalDay = Math.max(reachDay + (waits[vessel.index].at(number) ?? 0), sailing.arrivalDay ?? 0);
    const returnDay = endOf(arrivalDay, () => durations.unloading(vessel));
    const readyDay = endOf(returnDay, () => durations.emptyLeg(vessel, to, nextPort)) + TURNAROUND_DAYS;
    const [stow, light] = [sailing.cargo / capacity, vessel.order.light];
    const voyage = { ...sailing, departDay, arrivalDay, returnDay, readyDay, stow, light };
    return { ...placed, voyage, availableDay, reachDay };
  };

  const placed = placeSailings(instance, plan);
  const byShip = fleet.map((): Possible[] => []);
  for (const each of placed.filter(isPossible)) byShip[each.ship].push(each);
  const trips = fleet.flatMap((vessel) =>
    byShip[vessel.index]
      .sort((a, b) => a.sailing.berthDay - b.sailing.berthDay)
      .map((each, number, own) => tripOf(vessel, each, number, (own.at(number + 1) ?? each).from)),
  );
  return { instance, timeline, placed, trips: trips.sort((a, b) => a.voyage.berthDay - b.voyage.berthDay) };
}
