import type { Instance } from "../../src/model/instance.js";
import { CARGO_TOLERANCE } from "../../src/model/plan.js";
import { LotLedger, NEVER_CLOSES } from "../lots/ledger.js";
import type { Berths } from "./berths.js";
import { Deliveries } from "./deliveries.js";
import type { Pier } from "./pier.js";
import type { Vessel } from "./vessel.js";

/** What one replay came to. The engine fills the same one again for each replay. */
export class Outcome {
  /** Null when cargo goes undelivered. */
  meanArrivalDay: number | null = null;
  closureDay: number | null = null;
  /** Null too where lots are not reported. */
  objective: number | null = null;
  meanDaysLate: number | null = null;
  /** Where lots are reported. Cargo that goes undelivered is late. */
  onTimeShare = 0;
  undelivered = 0;
  /** Ship-days that ships waited before they got a berth, to load and to unload. */
  homeWaiting = 0;
  theaterWaiting = 0;
  /** At the ports that have a limit of their own, from day 1 to the last day that a ship is on berth there. */
  berthDaysUsed = 0;
  berthDaysAvailable = 0;
  readonly deliveries = new Deliveries();
  /** Only where lots are reported. */
  readonly lots: LotLedger | undefined;
  private berthDaysSoFar = 0;

  constructor(
    private readonly instance: Instance,
    readonly ports: readonly Berths[],
    reportsLots: boolean,
  ) {
    this.lots = reportsLots ? new LotLedger(instance) : undefined;
  }

  begin(): void {
    this.berthDaysUsed = this.berthDaysAvailable = this.berthDaysSoFar = 0;
    this.deliveries.clear();
    this.lots?.begin();
  }

  unload({ manifest, order, aboard }: Vessel, day: number): void {
    if (this.lots) this.lots.unload(manifest, order.to, day, this.deliveries);
    else this.deliveries.add(day, aboard);
  }

  endDay(): void {
    let used = 0;
    for (const port of this.ports) {
      port.endDay();
      if (!port.hasOwnLimit) continue;
      used += port.inUse;
      this.berthDaysSoFar += Math.max(port.inUse, port.count);
    }
    this.berthDaysUsed += used;
    if (used > 0) this.berthDaysAvailable = this.berthDaysSoFar;
  }

  end(pier: Pier, fleet: readonly Vessel[]): void {
    const { deliveries, lots } = this;
    const { requirement, totalWeight } = this.instance;
    this.homeWaiting = this.theaterWaiting = 0;
    for (const { loadingWaits, unloadingWaits } of this.ports) {
      this.homeWaiting += loadingWaits;
      this.theaterWaiting += unloadingWaits;
    }
    this.undelivered = this.countUndelivered(pier, fleet);
    const done = this.undelivered === 0;
    this.meanArrivalDay = done ? deliveries.cargoDays() / requirement : null;
    this.closureDay = done ? deliveries.lastDay : null;
    if (!lots) return;
    this.objective = done ? lots.cost / totalWeight : null;
    this.meanDaysLate = done ? lots.lateCargoDays / requirement : null;
    const late = lots.lateCargo + this.undelivered;
    this.onTimeShare = Math.max(0, 1 - late / (deliveries.total() + this.undelivered));
  }

  /** Also marks the lots that it finds, on the pier or aboard. */
  private countUndelivered(pier: Pier, fleet: readonly Vessel[]): number {
    const closureDay = this.lots?.closureDay;
    let undelivered = 0;
    for (let lot = 0; pier.lotsLeft > 0 && lot < this.instance.lots.length; lot++) {
      undelivered += pier.left(lot);
      if (closureDay && pier.left(lot) > 0) closureDay[lot] = NEVER_CLOSES;
    }
    for (const { aboard, manifest } of fleet) {
      if (aboard === 0) continue;
      undelivered += aboard;
      if (closureDay) for (const lot of manifest.lots.slice(0, manifest.size)) closureDay[lot] = NEVER_CLOSES;
    }
    return undelivered;
  }
}

/** Two values of T this close are one value, summed in two ways. */
const ROUNDING_DAYS = 1e-9;

/** How one replay ended. T and the objective are NaN or null where cargo goes undelivered. */
export interface Ending {
  meanArrivalDay: number | null;
  /** Where lots are reported. */
  objective?: number | null;
  undelivered: number;
}

/** Less cargo left behind wins, then the smaller objective or, without one, the smaller T. */
export function beats(one: Ending, other: Ending): boolean {
  if (one.undelivered > 0) return other.undelivered - one.undelivered > CARGO_TOLERANCE;
  const lead = Number(other.objective ?? other.meanArrivalDay) - Number(one.objective ?? one.meanArrivalDay);
  return other.undelivered > 0 || lead > ROUNDING_DAYS;
}
