import type { Instance } from "../../src/model/instance.js";
import { berthCalendar } from "../../src/model/scenario.js";
import type { Activity, WhatIf } from "../../src/model/what-if.js";
import { drawnRisksOf, type DrawnRisk } from "../random/risk-draws.js";
import { shipSeed, type StreamSeed } from "../random/streams.js";
import { ANY, effectOf, InForce, type Effect } from "./effects.js";

export const UNLIMITED = 2 ** 31 - 1;

/** A scenario's berths, ships and lots as a what-if's events leave them, in one replication and on one day. */
export class DisruptionTimeline {
  readonly risks: DrawnRisk[];
  /** In the what-if's order. */
  readonly effects: Effect[] = [];
  /** By port, whether it has a berth limit on any day. */
  readonly limited: boolean[];

  /** Of the replication. By ship, its first day, and the first on which it begins no sailing, or Infinity. */
  readonly availableDay: Int32Array;
  readonly withdrawalDay: Float64Array;
  /** By lot. */
  readonly readyDay: Int32Array;
  hasLateCargo = false;

  /** Of the day. By port, its berths. */
  readonly berths: Int32Array;
  readonly reroutes = new InForce();
  /** A light sailing's loading is slowed by those of `load` as well, so `lightLoad` has both. */
  readonly slowdowns: Record<Activity, InForce> = {
    load: new InForce(),
    lightLoad: new InForce(),
    sail: new InForce(),
    unload: new InForce(),
  };
  /** Whether neither of those is in force. */
  calm = true;
  hasWithdrawals = false;
  /** The next day on which any of that may differ, or `UNLIMITED`. */
  nextChange = 1;

  /** By port and day, up to `lastStep`, the scenario's own berths. */
  private readonly calendars: (Int32Array | undefined)[];
  private readonly lastStep: number;
  /** By day, the next on which a port's own count changes. */
  private readonly nextStep: Int32Array;
  private readonly shipSeeds: StreamSeed[];

  constructor(
    private readonly instance: Instance,
    whatIf: WhatIf = {},
  ) {
    const { ports, lots, ships } = instance;
    this.risks = drawnRisksOf(whatIf);
    for (const { risk, events } of this.risks) {
      events.forEach((drawn, index) => (this.effects[risk.positions[index]] = effectOf(drawn, instance)));
    }
    this.limited = ports.map(
      ({ berths }, position) =>
        berths !== undefined || this.effects.some(({ type, port }) => type === "berths" && port === position),
    );
    this.availableDay = new Int32Array(ships.length);
    this.withdrawalDay = new Float64Array(ships.length);
    this.readyDay = Int32Array.from(lots, (lot) => lot.readyDay);
    this.berths = new Int32Array(ports.length);
    const shares = whatIf.events?.some((event) => "share" in event);
    this.shipSeeds = shares ? ships.map(({ id }) => shipSeed(id)) : [];

    const stepDays = new Set(ports.flatMap(({ berths = [] }) => berths.map(({ fromDay }) => fromDay)));
    this.lastStep = Math.max(1, ...stepDays);
    this.calendars = ports.map(({ berths }) => berths && berthCalendar(berths, this.lastStep));
    this.nextStep = new Int32Array(this.lastStep + 1).fill(UNLIMITED);
    for (let day = this.lastStep - 1; day > 0; day--) {
      this.nextStep[day] = stepDays.has(day + 1) ? day + 1 : this.nextStep[day + 1];
    }
  }

  /** Draws a replication's risks, and goes to its first day. */
  begin(replication: StreamSeed): void {
    const { ships, lots } = this.instance;
    for (const risk of this.risks) risk.draw(replication);
    for (let ship = 0; ship < ships.length; ship++) this.availableDay[ship] = ships[ship].availableDay;
    this.withdrawalDay.fill(Infinity);
    if (this.hasLateCargo) {
      for (const { lot } of this.effects) if (lot !== ANY) this.readyDay[lot] = lots[lot].readyDay;
    }
    this.hasLateCargo = false;
    for (const effect of this.effects) if (effect.drawn.happens) this.strike(effect);
    this.moveTo(1);
  }

  /** The ships that an event hits in this replication. */
  shipsHit({ ships, drawn }: Effect): number[] {
    return "share" in drawn.event ? ships.filter((ship) => drawn.hits(this.shipSeeds[ship])) : ships;
  }

  /** Goes to any day from 1, forward or back. */
  moveTo(day: number): void {
    const { berths, reroutes, slowdowns } = this;
    const stepDay = Math.min(day, this.lastStep);
    for (let port = 0; port < berths.length; port++)
      berths[port] = this.calendars[port]?.[stepDay] ?? UNLIMITED;
    reroutes.clear();
    slowdowns.load.clear();
    slowdowns.lightLoad.clear();
    slowdowns.sail.clear();
    slowdowns.unload.clear();
    this.calm = true;
    this.hasWithdrawals = false;

    let next = this.nextStep[stepDay];
    for (const effect of this.effects) {
      const { happens, fromDay, toDay, size } = effect.drawn;
      if (!happens || day > toDay) continue;
      next = Math.min(next, day < fromDay ? fromDay : toDay + 1);
      if (day < fromDay) continue;
      if (effect.activity ?? effect.type === "reroute") this.calm = false;
      if (effect.activity === "load") slowdowns.lightLoad.add(effect);
      if (effect.activity) slowdowns[effect.activity].add(effect);
      else if (effect.type === "berths") berths[effect.port] = size;
      else if (effect.type === "reroute") reroutes.add(effect);
      else if (effect.type === "withdraw" && day === fromDay) this.hasWithdrawals = true;
    }
    this.nextChange = next | 0;
  }

  private strike(effect: Effect): void {
    const { type, drawn, lot } = effect;
    if (type === "lateCargo") {
      this.readyDay[lot] += drawn.size;
      this.hasLateCargo = true;
    } else if (type === "lateShip") {
      for (const ship of this.shipsHit(effect)) this.availableDay[ship] += drawn.size;
    } else if (type === "withdraw") {
      for (const ship of this.shipsHit(effect)) {
        this.withdrawalDay[ship] = Math.min(this.withdrawalDay[ship], drawn.fromDay);
      }
    }
  }
}
