import type { Plan } from "../../src/model/plan.js";
import type { Scenario } from "../../src/model/scenario.js";
import { Replayer } from "../replications/batch.js";
import { EVENT_KINDS, type EventKind, type ShipEvent } from "./events.js";
import { setUp, type ReplaySettings } from "../replications/setup.js";

/** One line of an event log. */
export interface LoggedEvent {
  plan: string;
  day: number;
  event: EventKind;
  ship: string;
  /** The sailings that the ship has begun. */
  voyage: number;
  /** Aboard; for `withdraw`, the cargo of the sailings cancelled. */
  cargo: number;
  /** Days in the queue, for the events that take a berth. */
  waitedDays: number;
}

/** Everything that happens in one replication: by plan, by day, in the order of a day, and then in fleet order. */
export function trace(
  scenario: Scenario,
  plans: readonly Plan[],
  settings: ReplaySettings = {},
): LoggedEvent[] {
  const replayer = new Replayer(setUp(scenario, plans, settings));
  return replayer.setup.plans.flatMap(({ name }, plan) => {
    const events: ShipEvent[] = [];
    replayer.replay(
      { plan, first: 1, count: 1 },
      () => undefined,
      (event) => events.push(event),
    );
    return events
      .sort(
        (a, b) =>
          a.day - b.day || EVENT_KINDS.indexOf(a.kind) - EVENT_KINDS.indexOf(b.kind) || a.ship - b.ship,
      )
      .map(({ day, kind, ship, voyage, cargo, waited }) => ({
        plan: name,
        day,
        event: kind,
        ship: scenario.ships[ship].id,
        voyage,
        cargo,
        waitedDays: waited,
      }));
  });
}
