/** In the order in which they happen within a day. */
export const EVENT_KINDS = [
  "depart",
  "return",
  "reach-theater",
  "ready",
  "withdraw",
  "arrive",
  "berth",
  "berth-extra",
] as const;

export type EventKind = (typeof EVENT_KINDS)[number];

/** Something that happened to a ship. */
export interface ShipEvent {
  day: number;
  kind: EventKind;
  /** An index into the fleet. */
  ship: number;
  /** The sailings that the ship has begun. */
  voyage: number;
  /** The present sailing's, as planned. */
  loadDays: number;
  /** Aboard; for `withdraw`, the cargo of the sailings cancelled. */
  cargo: number;
  /** Days in the queue, for the events that take a berth. */
  waited: number;
}

export type Observer = (event: ShipEvent) => void;
