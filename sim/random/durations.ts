import type { Mishap, Variability } from "../../src/model/what-if.js";
import { shipKey, shipSeed, subkey, uniform, type StreamSeed } from "./streams.js";
import { samplerOf, type Sampler } from "./sampler.js";
import type { Vessel } from "../engine/vessel.js";

/** A voyage's activities, each with a draw of its own. Renumbering them would change every seeded result. */
const LOAD = 0;
const UNLOAD = 1;
const OUTBOUND = 2;
const RETURN = 3;
const OUTBOUND_BREAKDOWN = 4;
const RETURN_BREAKDOWN = 5;
const ACTIVATION = 6;
const ACTIVITIES = 8;

interface Risk {
  probability: number;
  delay: Sampler;
}

function riskOf(mishap: Mishap | undefined): Risk | undefined {
  return mishap && { probability: mishap.probability, delay: samplerOf(mishap.days) };
}

function stretched(multiplier: Sampler | undefined, vessel: Vessel, activity: number, days: number): number {
  if (multiplier === undefined) return days;
  return multiplier.days(subkey(vessel.key, vessel.voyage * ACTIVITIES + activity), days) || 1;
}

function daysLost(risk: Risk | undefined, vessel: Vessel, activity: number): number {
  if (risk === undefined) return 0;
  const key = subkey(vessel.key, vessel.voyage * ACTIVITIES + activity);
  return uniform(key) < risk.probability ? risk.delay.days(subkey(key, 0), 1) : 0;
}

/** How long each activity takes. A draw depends only on the replication, the ship's id, its voyage and the activity. */
export class Durations {
  private readonly loadTime: Sampler | undefined;
  private readonly unloadTime: Sampler | undefined;
  private readonly sailTime: Sampler | undefined;
  private readonly lateActivation: Risk | undefined;
  private readonly breakdown: Risk | undefined;
  private readonly shipSeed: StreamSeed[];

  constructor(
    private readonly fleet: readonly Vessel[],
    variability: Variability = {},
  ) {
    this.loadTime = variability.loadTime && samplerOf(variability.loadTime);
    this.unloadTime = variability.unloadTime && samplerOf(variability.unloadTime);
    this.sailTime = variability.sailTime && samplerOf(variability.sailTime);
    this.lateActivation = riskOf(variability.lateActivation);
    this.breakdown = riskOf(variability.breakdown);
    this.shipSeed = Object.keys(variability).length > 0 ? fleet.map(({ ship }) => shipSeed(ship.id)) : [];
  }

  begin(replication: StreamSeed): void {
    for (let index = 0; index < this.shipSeed.length; index++) {
      this.fleet[index].key = shipKey(replication, this.shipSeed[index]);
    }
  }

  activationSlip(vessel: Vessel): number {
    return daysLost(this.lateActivation, vessel, ACTIVATION);
  }

  loading(vessel: Vessel): number {
    return stretched(this.loadTime, vessel, LOAD, vessel.loadDays);
  }

  unloading(vessel: Vessel): number {
    return stretched(this.unloadTime, vessel, UNLOAD, vessel.loadDays);
  }

  outbound(vessel: Vessel, extraDays: number): number {
    const days = stretched(this.sailTime, vessel, OUTBOUND, vessel.transitDays + extraDays);
    return days + daysLost(this.breakdown, vessel, OUTBOUND_BREAKDOWN);
  }

  homeward(vessel: Vessel, extraDays: number): number {
    const days = stretched(this.sailTime, vessel, RETURN, vessel.transitDays + extraDays);
    return days + daysLost(this.breakdown, vessel, RETURN_BREAKDOWN);
  }
}
