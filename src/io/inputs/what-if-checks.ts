/** What a what-if's events must satisfy beyond their form, whether they come from a document or a register. */
import { isDeployment, type AnyScenario } from "../../model/deployment.js";
import { risksOf } from "../../model/risks.js";
import type { Disruption, Timing, Uncertain, WhatIf } from "../../model/what-if.js";
import type { Problems } from "../values/problems.js";
import { nameFinder, plain, quote, suggestion } from "../values/words.js";
import { shipFinder } from "./ship-ids.js";

/** Where a key of the event at a position was written, to start a message with. */
export type Place = (position: number, key: string) => string;

/** A key, and the end of a sentence that starts with its place. */
type Finding = [key: string, text: string];

const NAMING_KEYS = ["ship", "shipType", "port", "lot"] as const;
type NamingKey = (typeof NAMING_KEYS)[number];

interface NameList {
  find: (typed: string) => string | undefined;
  /** The end of the sentence that refuses a name. */
  unknown: (typed: string) => string;
}

/** The least and the most that a number can be. */
function extentOf(value: Uncertain): [number, number] {
  if (typeof value === "number") return [value, value];
  if ("values" in value) return [Math.min(...value.values), Math.max(...value.values)];
  if ("min" in value) return [value.min, value.max];
  return "value" in value ? [value.value, value.value] : [0, Infinity];
}

/** The middle of a distribution, near enough to judge whether it is plausible. */
function typicalValue(value: Uncertain): number {
  if (typeof value === "number") return value;
  if ("values" in value) return value.values.reduce((sum, each) => sum + each) / value.values.length;
  if ("mode" in value) return value.mode;
  if ("min" in value) return (value.min + value.max) / 2;
  return "mean" in value ? value.mean : value.value;
}

function* timingFaults({ fromDay = 1, toDay, forDays }: Timing): Generator<Finding> {
  if (toDay === undefined) return;
  const [[first], [, last]] = [extentOf(fromDay), extentOf(toDay)];
  if (forDays !== undefined)
    yield ["forDays", "is given as well as toDay. Give the length or the last day, not both."];
  else if (last < first) yield ["toDay", `must be fromDay (${first}) or later, not ${last}.`];
}

function* eventFaults(event: Disruption, scenario: AnyScenario): Generator<Finding> {
  if (event.type === "lateShip" || event.type === "withdraw") {
    const other = (["share", "shipType"] as const).find((key) => event[key] !== undefined);
    if (event.ship === undefined && !other) {
      yield ["ship", "is missing. Name one ship, or give the share of ships that are hit, or a ship type."];
    } else if (event.ship !== undefined && other) {
      yield [
        other,
        "is given as well as a ship. Name one ship, or choose ships by share and type, not both.",
      ];
    }
  } else if (event.type !== "lateCargo") yield* timingFaults(event);

  if (!isDeployment(scenario)) return;
  if (event.type === "berths" && event.port === undefined) {
    yield ["port", "is missing. This scenario has several ports, so say whose berths change."];
  } else if (event.type === "theaterBerths") {
    yield [
      "type",
      "is theaterBerths, but this scenario names its ports. Use berths, with the receiving port.",
    ];
  }
}

/** Gives ships, ship types, ports and lots the scenario's own spelling, and finds those that it does not have. */
function nameResolver(
  scenario: AnyScenario,
): (event: Partial<Record<NamingKey, string>>) => Generator<[string, () => string]> {
  const { ports, cargo } = isDeployment(scenario) ? scenario : { ports: [], cargo: [] };
  const among = (names: string[], what: string, finder: typeof shipFinder = nameFinder): NameList => {
    const known = [...new Set(names)];
    const unknown = (typed: string): string =>
      known.length === 0
        ? `is ${quote(typed)}, but only a scenario with ports, routes and cargo has names for them.`
        : `is ${quote(typed)}, which is not ${what}. ${suggestion(typed, known)}`;
    return { find: finder(known), unknown };
  };
  const lists = {
    ship: among(
      scenario.ships.map(({ id }) => id),
      "in the fleet",
      shipFinder,
    ),
    shipType: among(
      scenario.ships.map(({ type }) => type),
      "the type of any ship in the fleet",
    ),
    port: among(
      ports.map(({ name }) => name),
      "one of the scenario's ports",
    ),
    lot: among(
      cargo.map(({ id }) => id),
      "one of the scenario's lots",
      shipFinder,
    ),
  };
  return function* (event) {
    for (const key of NAMING_KEYS) {
      const typed = event[key];
      if (typed === undefined) continue;
      const found = lists[key].find(typed);
      if (found === undefined) yield [key, () => lists[key].unknown(typed)];
      else event[key] = found;
    }
  };
}

/** Adds every fault to `problems`, and respells the names in the events as the scenario has them. */
export function checkEvents(
  events: Disruption[],
  scenario: AnyScenario,
  place: Place,
  problems: Problems,
): void {
  const resolve = nameResolver(scenario);
  events.forEach((event, position) => {
    for (const [key, text] of eventFaults(event, scenario)) problems.add(`${place(position, key)} ${text}`);
    for (const [key, text] of resolve(event as Partial<Record<NamingKey, string>>))
      problems.add(() => `${place(position, key)} ${text()}`);
  });
  for (const { label, probability, positions } of risksOf({ events })) {
    for (const position of positions) {
      const own = events[position].probability;
      if ((own ?? 1) === probability) continue;
      problems.add(
        `${place(position, "probability")} is ${own ?? "not given, which means 1"}, but the first event named ${quote(label)} has ${probability}. Events of one name happen together, so give them the same probability, or different names.`,
      );
    }
  }
}

function* multiplierWarnings(place: string, multiplier: Uncertain = 1, most = Infinity): Generator<string> {
  const typical = Number(typicalValue(multiplier).toPrecision(3));
  if (typical >= 0.5 && typical <= most) return;
  yield `${place} multiplies the planned days by about ${typical}, which is implausible. 1 is as planned, and 1.2 is 20% longer.`;
}

export function* variabilityWarnings({ variability = {} }: WhatIf, origin: string): Generator<string> {
  for (const key of ["loadTime", "unloadTime", "sailTime"] as const) {
    yield* multiplierWarnings(`${origin}: variability.${key}`, variability[key], 5);
  }
}

export function* eventWarnings(events: readonly Disruption[], place: Place): Generator<string> {
  const spellings = new Map<string, string>();
  for (const [position, event] of events.entries()) {
    if (event.type === "slowdown") yield* multiplierWarnings(place(position, "factor"), event.factor, 10);
    if (event.name === undefined) continue;
    const first = spellings.get(plain(event.name)) ?? event.name;
    spellings.set(plain(event.name), first);
    if (first !== event.name) {
      yield `${place(position, "name")} is ${quote(event.name)}, and an earlier event is named ${quote(first)}. They count as two risks; spell them alike to make them one.`;
    }
  }
}
