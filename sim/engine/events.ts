import type { Manifest, Order } from "./vessel.js";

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
  "reposition",
] as const;

export type EventKind = (typeof EVENT_KINDS)[number];

/** Something that happened to a ship. */
export interface ShipEvent {
  day: number;
  kind: EventKind;
  /** An index into the fleet. */
  ship: number;
  /** The port that the ship is at or, for an event that starts a leg, is bound for. It may be `ANYWHERE`. */
  port: number;
  /** The sailings that the ship has begun, and the latest of them. */
  voyage: number;
  order: Order;
  /** The latest sailing's. It is valid only while the event is observed. */
  manifest: Manifest;
  /** Aboard; for `withdraw`, the cargo of the sailings cancelled. */
  cargo: number;
  /** Days in the queue, for the events that take a berth. */
  waited: number;
}

export type Observer = (event: ShipEvent) => void;
