import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import type { Plan } from "../../src/model/plan.js";
import { isRandomEvent } from "../../src/model/risks.js";
import { seedIn } from "../replications/batch.js";
import { setUp, type ReplaySettings } from "../replications/setup.js";
import type { Effect } from "./effects.js";
import { Engine } from "./engine.js";
import { EVENT_KINDS, type EventKind, type ShipEvent } from "./events.js";
import { ANYWHERE } from "./vessel.js";
import { entriesOf } from "./voyages.js";

/** One line of an event log. A line for a risk has day 0 and no ship. */
export interface LoggedEvent {
  plan: string;
  day: number;
  event: EventKind | "risk" | "no-risk";
  ship: string;
  /** The sailings that the ship has begun. */
  voyage: number;
  /** Aboard; for `withdraw`, the cargo of the sailings cancelled. */
  cargo: number;
  /** Days in the queue, for the events that take a berth. */
  waitedDays: number;
  /** In a deployment: the port that the ship is at or sets out for, and the lots that it loads or unloads. */
  port?: string;
  lots?: string;
  /** For a risk: what reports call it, and what one of its events came to. */
  risk?: string;
  drawn?: string;
}

type Line = Omit<LoggedEvent, "plan">;

const SHOWN_DIGITS = 6;

/** In the what-if's own keys: "berths: port Gdynia, count 1, fromDay 17, toDay 25". */
function drawnInWords({ instance, timeline }: Engine, effect: Effect): string {
  const { event } = effect.drawn;
  const named = Object.entries(event).filter(([key]) => /^(activity|port|lot|ship|shipType)$/.test(key));
  const numbers = Object.entries(effect.drawn.numbers());
  const parts = [
    ...named.map(([key, name]) => `${key} ${String(name)}`),
    ...numbers.map(([key, value]) => `${key} ${Number(value.toPrecision(SHOWN_DIGITS))}`),
  ];
  if ("share" in event) {
    const hit = timeline.shipsHit(effect).map((ship) => instance.ships[ship].id);
    parts.push(`ships hit ${hit.join("; ") || "none"}`);
  }
  return `${event.type}: ${parts.join(", ")}`;
}

/** What the engine's latest replication drew, for each risk that has a name or is left to chance. */
function riskLines(engine: Engine): Line[] {
  const { risks, effects } = engine.timeline;
  return risks.flatMap(({ risk: { name, label, events, positions } }): Line[] => {
    if (name === undefined && !events.some(isRandomEvent)) return [];
    const line = { day: 0, ship: "", voyage: 0, cargo: 0, waitedDays: 0, risk: label };
    if (!effects[positions[0]].drawn.happens) return [{ ...line, event: "no-risk", drawn: "did not happen" }];
    return positions.map((position) => ({
      ...line,
      event: "risk",
      drawn: drawnInWords(engine, effects[position]),
    }));
  });
}

function placeAndLots(
  { instance }: Engine,
  { kind, port, manifest }: ShipEvent,
): Pick<Line, "port" | "lots"> {
  const handled = kind === "arrive" || kind.startsWith("berth") ? entriesOf(instance, manifest) : [];
  return {
    port: port === ANYWHERE ? "" : instance.ports[port].name,
    lots: handled.map(({ lot }) => lot).join("; "),
  };
}

/** One replication. By plan: the risks drawn, and then what happens by day, in the order of a day, and in fleet order. */
export function trace(
  scenario: AnyScenario,
  plans: readonly Plan[],
  settings: ReplaySettings = {},
): LoggedEvent[] {
  const setup = setUp(scenario, plans, settings);
  return setup.plans.flatMap((plan) => {
    const engine = new Engine(scenario, plan, setup);
    const entries: { step: number; position: number; line: Line }[] = [];
    engine.run(seedIn(setup, 1), (event) => {
      const { day, kind, ship, voyage, cargo, waited } = event;
      const line = { day, event: kind, ship: scenario.ships[ship].id, voyage, cargo, waitedDays: waited };
      if (isDeployment(scenario)) Object.assign(line, placeAndLots(engine, event));
      entries.push({ step: EVENT_KINDS.indexOf(kind), position: ship, line });
    });
    entries.sort((a, b) => a.line.day - b.line.day || a.step - b.step || a.position - b.position);
    return [...riskLines(engine), ...entries.map(({ line }) => line)].map((line) => ({
      plan: plan.name,
      ...line,
    }));
  });
}
