/** A what-if's events, seen as risks: what belongs together, and what is left to chance. */
import { isDeployment, type AnyScenario } from "./deployment.js";
import type { Disruption, Distribution, FixedEvent, Uncertain, WhatIf } from "./what-if.js";

/** The events of one name, or one event without a name. */
export interface Risk {
  name: string | undefined;
  /** What reports call it: its name, or else its place and type, as in "event 2 (berths)". */
  label: string;
  probability: number;
  events: Disruption[];
  /** Where each of its events stands in the what-if's list, from 0. */
  positions: number[];
}

/** In the order of their first events. */
export function risksOf({ events = [] }: WhatIf): Risk[] {
  const risks = new Map<string | number, Risk>();
  events.forEach((event, position) => {
    const { name, probability = 1 } = event;
    const label = name ?? `event ${position + 1} (${event.type})`;
    const risk = risks.get(name ?? position) ?? { name, label, probability, events: [], positions: [] };
    risk.events.push(event);
    risk.positions.push(position);
    risks.set(name ?? position, risk);
  });
  return [...risks.values()];
}

/** The risk's events keep their places and never happen, so every other risk draws as it did. */
export function withoutRisk(whatIf: WhatIf, { positions }: Pick<Risk, "positions">): WhatIf {
  const events = whatIf.events?.map((event, position) =>
    positions.includes(position) ? { ...event, probability: 0 } : event,
  );
  return { ...whatIf, events };
}

/** The keys of an event that may hold a distribution. Reordering them would change every seeded result. */
export const UNCERTAIN_KEYS = [
  "fromDay",
  "toDay",
  "forDays",
  "count",
  "days",
  "extraDays",
  "factor",
  "share",
] as const;

export type UncertainKey = (typeof UNCERTAIN_KEYS)[number];

/** The numbers of one event, as they are stated or were drawn. */
export type EventNumbers = Partial<Record<UncertainKey, number>>;

export function uncertainValue(event: Disruption, key: UncertainKey): Uncertain | undefined {
  return (event as Partial<Record<UncertainKey, Uncertain>>)[key];
}

/** Days and counts are whole, and factors and shares are not. */
export function isWhole(key: UncertainKey): boolean {
  return key !== "factor" && key !== "share";
}

/** The one value that a distribution can take, if it has no spread. */
function onlyValue(shape: Distribution): number | undefined {
  if ("value" in shape) return shape.value;
  if ("min" in shape) return shape.min === shape.max ? shape.min : undefined;
  if ("sd" in shape) return shape.sd === 0 ? shape.mean : undefined;
  return shape.values.every((value) => value === shape.values[0]) ? shape.values[0] : undefined;
}

/** Undefined if any is left to chance. 2.5 days are, since they become 2 or 3, and so is a share below 1. */
function fixedNumbers(event: Disruption): EventNumbers | undefined {
  const numbers: EventNumbers = {};
  for (const key of UNCERTAIN_KEYS) {
    const stated = uncertainValue(event, key);
    if (stated === undefined) continue;
    const value = typeof stated === "number" ? stated : onlyValue(stated);
    if (value === undefined || (isWhole(key) && !Number.isInteger(value))) return undefined;
    numbers[key] = value;
  }
  return (numbers.share ?? 1) === 1 ? numbers : undefined;
}

/** The event with these numbers, and its days as `fromDay` and `toDay`. Its `share` is the caller's to apply. */
export function withNumbers(event: Disruption, numbers: EventNumbers): FixedEvent {
  const fixed: Record<string, unknown> = { ...event, ...numbers };
  if (event.type !== "lateShip" && event.type !== "lateCargo") {
    const { fromDay = 1, forDays } = numbers;
    fixed.fromDay = fromDay;
    if (forDays !== undefined) fixed.toDay = fromDay + forDays - 1;
  }
  delete fixed.probability;
  delete fixed.forDays;
  delete fixed.share;
  return fixed as FixedEvent;
}

/** The fixed form of an event that happens in every replication, with the same numbers. Undefined for any other. */
export function fixedFormOf(event: Disruption): FixedEvent | undefined {
  const numbers = (event.probability ?? 1) === 1 ? fixedNumbers(event) : undefined;
  return numbers && withNumbers(event, numbers);
}

/** The events that can be taken as known, in their fixed form. */
export function certainEvents({ events = [] }: WhatIf): FixedEvent[] {
  return events.flatMap((event) => fixedFormOf(event) ?? []);
}

/** Whether the event can differ from one replication to the next. */
export function isRandomEvent(event: Disruption): boolean {
  return event.probability !== 0 && fixedFormOf(event) === undefined;
}

/** Whether the event, though certain, stretches activities to fractions of a day, which are made whole by chance. */
export function roundsByChance(event: Disruption): boolean {
  const fixed = fixedFormOf(event);
  return fixed?.type === "slowdown" && !Number.isInteger(fixed.factor);
}

/** Whether replications can differ, by variability or by risks. */
export function isRandom({ variability = {}, events = [] }: WhatIf): boolean {
  return (
    Object.values(variability).some((source) => source !== undefined) ||
    events.some((event) => isRandomEvent(event) || roundsByChance(event))
  );
}

/** Whether an event names a port or a lot that this scenario lacks. */
function missesItsPlace(event: Disruption, scenario: AnyScenario): boolean {
  if (!isDeployment(scenario)) return false;
  if (event.type === "lateCargo") return !scenario.cargo.some(({ id }) => id === event.lot);
  return (
    "port" in event && event.port !== undefined && !scenario.ports.some(({ name }) => name === event.port)
  );
}

/** A variant may lack a ship, a port or a lot. Its events then hit nothing, but keep their places and so their draws. */
export function whatIfFor(scenario: AnyScenario, whatIf: WhatIf): WhatIf {
  const events = whatIf.events?.map((event): Disruption => {
    const { name, probability } = event;
    if (missesItsPlace(event, scenario)) return { name, probability, type: "lateShip", share: 0, days: 0 };
    return "ship" in event && event.ship !== undefined && !scenario.ships.some(({ id }) => id === event.ship)
      ? { ...event, ship: undefined, share: 0 }
      : event;
  });
  return events ? { ...whatIf, events } : whatIf;
}
