import type { Ship } from "../src/model/scenario.js";
import type { Mishap, Variability } from "../src/model/what-if.js";
import { NOBODY } from "./calendar.js";
import { shipKey, shipLuck, subkey, uniform, type Luck } from "./luck.js";
import { drawDays, samplerOf, type Sampler } from "./sampler.js";

/** A voyage's activities, each with a draw of its own. Renumbering them would change every seeded result. */
const LOAD = 0;
const UNLOAD = 1;
export const OUTBOUND = 2;
export const RETURN = 3;
/** Added to a leg's number. */
const BREAKDOWN = 2;
const ACTIVATION = 6;
const ACTIVITIES = 8;

interface Risk {
  probability: number;
  days: Sampler;
}

function riskOf(mishap: Mishap | undefined): Risk | undefined {
  return mishap && { probability: mishap.probability, days: samplerOf(mishap.days) };
}

/** How long each activity takes. A draw depends only on the replication, the ship's id, its voyage and the activity. */
export class Durations {
  private readonly loadTime: Sampler | undefined;
  private readonly unloadTime: Sampler | undefined;
  private readonly sailTime: Sampler | undefined;
  private readonly lateActivation: Risk | undefined;
  private readonly breakdown: Risk | undefined;
  private readonly shipLuck: Luck[];
  private readonly shipKeys: Int32Array;

  /** `punctualShip` meets no variability at all. */
  constructor(
    ships: readonly Ship[],
    variability: Variability = {},
    private readonly punctualShip = NOBODY,
  ) {
    this.loadTime = variability.loadTime && samplerOf(variability.loadTime);
    this.unloadTime = variability.unloadTime && samplerOf(variability.unloadTime);
    this.sailTime = variability.sailTime && samplerOf(variability.sailTime);
    this.lateActivation = riskOf(variability.lateActivation);
    this.breakdown = riskOf(variability.breakdown);
    this.shipLuck = Object.keys(variability).length > 0 ? ships.map((ship) => shipLuck(ship.id)) : [];
    this.shipKeys = new Int32Array(ships.length);
  }

  begin(replication: Luck): void {
    for (let ship = 0; ship < this.shipLuck.length; ship++) {
      this.shipKeys[ship] = shipKey(replication, this.shipLuck[ship]);
    }
  }

  activationSlip(ship: number): number {
    return this.daysLost(this.lateActivation, ship, 0, ACTIVATION);
  }

  loading(ship: number, voyage: number, loadDays: number): number {
    return this.stretched(this.loadTime, ship, voyage, LOAD, loadDays);
  }

  unloading(ship: number, voyage: number, loadDays: number): number {
    return this.stretched(this.unloadTime, ship, voyage, UNLOAD, loadDays);
  }

  sailing(ship: number, voyage: number, leg: typeof OUTBOUND | typeof RETURN, days: number): number {
    const underWay = this.stretched(this.sailTime, ship, voyage, leg, days);
    return underWay + this.daysLost(this.breakdown, ship, voyage, leg + BREAKDOWN);
  }

  private stretched(
    multiplier: Sampler | undefined,
    ship: number,
    voyage: number,
    activity: number,
    days: number,
  ): number {
    if (multiplier === undefined || ship === this.punctualShip) return days;
    return Math.max(1, drawDays(multiplier, this.key(ship, voyage, activity), days));
  }

  private daysLost(risk: Risk | undefined, ship: number, voyage: number, activity: number): number {
    if (risk === undefined || ship === this.punctualShip) return 0;
    const key = this.key(ship, voyage, activity);
    return uniform(key) < risk.probability ? drawDays(risk.days, subkey(key, 0), 1) : 0;
  }

  private key(ship: number, voyage: number, activity: number): number {
    return subkey(this.shipKeys[ship], voyage * ACTIVITIES + activity);
  }
}
