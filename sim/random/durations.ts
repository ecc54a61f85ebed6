import type { Distribution, Mishap, WhatIf } from "../../src/model/what-if.js";
import type { DisruptionTimeline } from "../engine/disruptions.js";
import type { InForce } from "../engine/effects.js";
import type { Vessel } from "../engine/vessel.js";
import { samplerOf, type Sampler } from "./sampler.js";
import { shipSeed, streamKey, subkey, uniform, type StreamSeed } from "./streams.js";

/** A voyage's activities, each with a draw of its own. Renumbering them would change every seeded result. */
const LOAD = 0;
const UNLOAD = 1;
const OUTBOUND = 2;
const RETURN = 3;
const OUTBOUND_BREAKDOWN = 4;
const RETURN_BREAKDOWN = 5;
const ACTIVATION = 6;
const ACTIVITIES = 8;

const AS_PLANNED: Distribution = { distribution: "fixed", value: 1 };

function keyOf(vessel: Vessel, activity: number): number {
  return subkey(vessel.key, vessel.voyage * ACTIVITIES + activity);
}

/** One kind of activity's multiplier. */
class Stretch {
  private readonly varies: boolean;
  private readonly sampler: Sampler;

  constructor(shape: Distribution | undefined) {
    this.varies = shape !== undefined;
    this.sampler = samplerOf(shape ?? AS_PLANNED);
  }

  days(vessel: Vessel, activity: number, days: number): number {
    return this.varies ? this.sampler.days(keyOf(vessel, activity), days) || 1 : days;
  }

  /** For work in a port, `from` and `to` are both that port. */
  slowedDays(
    vessel: Vessel,
    activity: number,
    days: number,
    slowdowns: InForce,
    from: number,
    to: number,
  ): number {
    const factor = slowdowns.factor(vessel.index, from, to);
    if (factor === 1) return this.days(vessel, activity, days);
    return this.sampler.slowedDays(keyOf(vessel, activity), days, factor) || 1;
  }
}

interface Setback {
  probability: number;
  delay: Sampler;
}

function setbackOf(mishap: Mishap | undefined): Setback | undefined {
  return mishap && { probability: mishap.probability, delay: samplerOf(mishap.days) };
}

function daysLost(setback: Setback | undefined, vessel: Vessel, activity: number): number {
  if (setback === undefined) return 0;
  const key = keyOf(vessel, activity);
  return uniform(key) < setback.probability ? setback.delay.days(subkey(key, 0), 1) : 0;
}

/**
 * How long an activity takes that starts on the timeline's day. A draw depends only on the replication, the ship's id,
 * its voyage and the activity.
 */
export class Durations {
  private readonly loadTime: Stretch;
  private readonly unloadTime: Stretch;
  private readonly sailTime: Stretch;
  private readonly lateActivation: Setback | undefined;
  private readonly breakdown: Setback | undefined;
  private readonly shipSeed: StreamSeed[];

  constructor(
    private readonly fleet: readonly Vessel[],
    private readonly timeline: DisruptionTimeline,
    { variability = {}, events = [] }: WhatIf = {},
  ) {
    this.loadTime = new Stretch(variability.loadTime);
    this.unloadTime = new Stretch(variability.unloadTime);
    this.sailTime = new Stretch(variability.sailTime);
    this.lateActivation = setbackOf(variability.lateActivation);
    this.breakdown = setbackOf(variability.breakdown);
    const draws = Object.keys(variability).length > 0 || events.some(({ type }) => type === "slowdown");
    this.shipSeed = draws ? fleet.map(({ ship }) => shipSeed(ship.id)) : [];
  }

  begin(replication: StreamSeed): void {
    for (let index = 0; index < this.shipSeed.length; index++) {
      this.fleet[index].key = streamKey(replication, this.shipSeed[index]);
    }
  }

  activationSlip(vessel: Vessel): number {
    return daysLost(this.lateActivation, vessel, ACTIVATION);
  }

  loading(vessel: Vessel): number {
    const { from, loadDays, light } = vessel.order;
    if (this.timeline.calm) return this.loadTime.days(vessel, LOAD, loadDays);
    const { load, lightLoad } = this.timeline.slowdowns;
    return this.loadTime.slowedDays(vessel, LOAD, loadDays, light ? lightLoad : load, from, from);
  }

  unloading(vessel: Vessel): number {
    const { to, loadDays } = vessel.order;
    if (this.timeline.calm) return this.unloadTime.days(vessel, UNLOAD, loadDays);
    return this.unloadTime.slowedDays(vessel, UNLOAD, loadDays, this.timeline.slowdowns.unload, to, to);
  }

  outbound(vessel: Vessel): number {
    const { from, to, outDays } = vessel.order;
    if (outDays === 0) return 0;
    const days = this.timeline.calm
      ? this.sailTime.days(vessel, OUTBOUND, outDays)
      : this.disruptedLeg(vessel, OUTBOUND, from, to, outDays);
    return this.breakdown ? days + daysLost(this.breakdown, vessel, OUTBOUND_BREAKDOWN) : days;
  }

  /** Any leg without cargo. Those between two sailings share one draw. */
  emptyLeg(vessel: Vessel, from: number, to: number): number {
    const planned = vessel.daysBetween(from, to);
    if (planned === 0) return 0;
    const days = this.timeline.calm
      ? this.sailTime.days(vessel, RETURN, planned)
      : this.disruptedLeg(vessel, RETURN, from, to, planned);
    return this.breakdown ? days + daysLost(this.breakdown, vessel, RETURN_BREAKDOWN) : days;
  }

  private disruptedLeg(vessel: Vessel, activity: number, from: number, to: number, planned: number): number {
    const { reroutes, slowdowns } = this.timeline;
    const days = planned + reroutes.extraDays(from, to);
    return this.sailTime.slowedDays(vessel, activity, days, slowdowns.sail, from, to);
  }
}
