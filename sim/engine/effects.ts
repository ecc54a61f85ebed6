import { HOME, THEATER, type Instance } from "../../src/model/instance.js";
import type { Activity, Disruption } from "../../src/model/what-if.js";
import type { DrawnEvent } from "../random/risk-draws.js";

/** The port or lot of an event that names none. */
export const ANY = -1;

/** An event, and the positions of what it names. */
export interface Effect {
  type: Disruption["type"];
  drawn: DrawnEvent;
  port: number;
  lot: number;
  /** The ships that it may hit, and by ship whether it is one of them. Both are empty for an event that is not about ships. */
  ships: number[];
  inScope: Uint8Array;
  activity: Activity | undefined;
}

export function effectOf(drawn: DrawnEvent, { ports, lots, ships }: Instance): Effect {
  const { event } = drawn;
  const { port, lot, ship, shipType } = event as Partial<
    Record<"port" | "lot" | "ship" | "shipType", string>
  >;
  const aboutShips = event.type === "lateShip" || event.type === "withdraw" || event.type === "slowdown";
  const inScope = Uint8Array.from(aboutShips ? ships : [], ({ id, type }) =>
    Number((ship ?? id) === id && (shipType ?? type) === type),
  );
  const unnamedPort = event.type === "theaterBerths" ? THEATER : event.type === "berths" ? HOME : ANY;
  return {
    type: event.type === "theaterBerths" ? "berths" : event.type,
    drawn,
    port: port === undefined ? unnamedPort : ports.findIndex(({ name }) => name === port),
    lot: lot === undefined ? ANY : lots.findIndex(({ id }) => id === lot),
    ships: [...inScope.keys()].filter((position) => inScope[position]),
    inScope,
    activity: event.type === "slowdown" ? event.activity : undefined,
  };
}

/** The reroutes, or the slowdowns of one kind of activity, that are in force on a day. */
export class InForce {
  /** The product of the slowdowns that hit every ship at every port. */
  private common = 1;
  /** The rest. */
  private count = 0;
  private readonly effects: Effect[] = [];

  clear(): void {
    this.common = 1;
    this.count = 0;
  }

  add(effect: Effect): void {
    const { activity, port, ships, inScope, drawn } = effect;
    if (activity && port === ANY && ships.length === inScope.length) this.common *= drawn.size;
    else this.effects[this.count++] = effect;
  }

  /** The days that reroutes add to a leg. */
  extraDays(from: number, to: number): number {
    let days = 0;
    for (let index = 0; index < this.count; index++) {
      const { port, drawn } = this.effects[index];
      if (port === ANY || port === from || port === to) days += drawn.size;
    }
    return days | 0;
  }

  /** What slowdowns multiply a ship's activity by. */
  factor(ship: number, from: number, to: number): number {
    let factor = this.common;
    for (let index = 0; index < this.count; index++) {
      const { port, drawn, inScope } = this.effects[index];
      if (inScope[ship] === 1 && (port === ANY || port === from || port === to)) factor *= drawn.size;
    }
    return factor;
  }
}
