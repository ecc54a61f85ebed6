/** What a what-if's risks come to in one replication. */
import {
  isWhole,
  risksOf,
  UNCERTAIN_KEYS,
  uncertainValue,
  type EventNumbers,
  type Risk,
  type UncertainKey,
} from "../../src/model/risks.js";
import type { Disruption, WhatIf } from "../../src/model/what-if.js";
import { samplerOf } from "./sampler.js";
import { quantileOf } from "./shapes.js";
import { riskSeed, streamKey, subkey, uniform, type StreamSeed } from "./streams.js";

/** A risk's draws, by their index under its key. Its events' own follow. Renumbering would change every seeded result. */
const OCCURRENCE = 0;
const TIMING = 1;
const FIRST_EVENT = 2;
const SHIPS_HIT = UNCERTAIN_KEYS.length;

/** The one number that says how bad an event is. */
const SIZE_KEYS = ["count", "days", "extraDays", "factor"] as const;

/** One number of an event, from the key to the draws that it is among. */
type Draw = (key: number) => number;

function drawOf(event: Disruption, name: UncertainKey): Draw | undefined {
  const stated = uncertainValue(event, name);
  if (stated === undefined) return undefined;
  if (typeof stated === "number" && (Number.isInteger(stated) || !isWhole(name))) return () => stated;
  const shape = typeof stated === "number" ? { distribution: "fixed" as const, value: stated } : stated;
  const index = UNCERTAIN_KEYS.indexOf(name);
  if (isWhole(name)) {
    const sampler = samplerOf(shape);
    return (key) => sampler.days(subkey(key, index), 1);
  }
  const quantile = quantileOf(shape);
  return (key) => quantile(uniform(subkey(key, index)));
}

/** An event with the numbers of the present replication. They hold only while it `happens`. */
export class DrawnEvent {
  happens = false;
  fromDay = 1;
  /** Inclusive, or Infinity. */
  toDay = Infinity;
  /** Its count, days, extra days or factor. */
  size = 0;
  private share = 1;
  private shipsKey = 0;
  private readonly sizeKey: UncertainKey | undefined;
  private readonly draws: Record<"fromDay" | "toDay" | "forDays" | "size" | "share", Draw | undefined>;

  constructor(readonly event: Disruption) {
    this.sizeKey = SIZE_KEYS.find((key) => key in event);
    this.draws = {
      fromDay: drawOf(event, "fromDay"),
      toDay: drawOf(event, "toDay"),
      forDays: drawOf(event, "forDays"),
      size: this.sizeKey && drawOf(event, this.sizeKey),
      share: drawOf(event, "share"),
    };
  }

  /** The events of one risk share `timingKey`, so those that state the same days get the same days. */
  draw(timingKey: number, ownKey: number): void {
    const { fromDay, toDay, forDays, size, share } = this.draws;
    this.happens = true;
    if (fromDay) this.fromDay = Math.max(1, fromDay(timingKey));
    if (forDays) this.toDay = this.fromDay + forDays(timingKey) - 1;
    else if (toDay) this.toDay = toDay(timingKey);
    if (size) this.size = size(ownKey);
    if (share) this.share = share(ownKey);
    this.shipsKey = subkey(ownKey, SHIPS_HIT);
  }

  /** Whether a ship in the event's scope is among the share that it hits. */
  hits(ship: StreamSeed): boolean {
    return uniform(subkey(subkey(this.shipsKey, ship.high), ship.low)) < this.share;
  }

  /** Its numbers under the what-if's own keys, with a length given as the last day. */
  numbers(): EventNumbers {
    const { fromDay, toDay, forDays, share } = this.draws;
    return {
      ...(this.sizeKey && { [this.sizeKey]: this.size }),
      ...(share && { share: this.share }),
      ...((fromDay ?? toDay ?? forDays) && { fromDay: this.fromDay }),
      ...((toDay ?? forDays) && { toDay: this.toDay }),
    };
  }
}

/** One risk. Its draws depend only on the replication and on its name or, without one, its place. */
export class DrawnRisk {
  readonly events: DrawnEvent[];
  private readonly seed: StreamSeed;

  constructor(readonly risk: Risk) {
    this.events = risk.events.map((event) => new DrawnEvent(event));
    this.seed = riskSeed(risk.name ?? risk.positions[0]);
  }

  happensIn(replication: StreamSeed): boolean {
    return uniform(subkey(streamKey(replication, this.seed), OCCURRENCE)) < this.risk.probability;
  }

  draw(replication: StreamSeed): void {
    const { events } = this;
    if (!this.happensIn(replication)) {
      for (const event of events) event.happens = false;
      return;
    }
    const key = streamKey(replication, this.seed);
    for (let index = 0; index < events.length; index++) {
      events[index].draw(subkey(key, TIMING), subkey(key, FIRST_EVENT + index));
    }
  }
}

export function drawnRisksOf(whatIf: WhatIf): DrawnRisk[] {
  return risksOf(whatIf).map((risk) => new DrawnRisk(risk));
}
