import { UNLIMITED } from "./disruptions.js";
import { ArrivalQueue, TurnQueue } from "./queues.js";

/** One port's berths, the ships that wait for one, and the tally of a replay. */
export class Berths {
  /** Today's. */
  count = UNLIMITED;
  inUse = 0;
  readonly toUnload: ArrivalQueue;
  readonly toLoad: TurnQueue;

  cargoLoaded = 0;
  /** Ship-days that ships waited before they got a berth. */
  loadingWaits = 0;
  unloadingWaits = 0;
  /** From the first day that a ship is on berth to the last. */
  berthDaysUsed = 0;
  berthDaysAvailable = 0;
  private berthDaysSoFar = 0;

  constructor(
    /** Whether the scenario gives it a limit, and whether that or any event does. */
    readonly hasOwnLimit: boolean,
    readonly limited: boolean,
    shipCount: number,
    turnCount: number,
  ) {
    this.toUnload = new ArrivalQueue(limited ? shipCount : 0);
    this.toLoad = new TurnQueue(turnCount);
  }

  get hasRoom(): boolean {
    return this.inUse < this.count;
  }

  begin(): void {
    this.inUse = this.cargoLoaded = this.loadingWaits = this.unloadingWaits = 0;
    this.berthDaysUsed = this.berthDaysAvailable = this.berthDaysSoFar = 0;
    this.toUnload.clear();
    this.toLoad.clear();
  }

  /** A berth that closes under a ship counts as available until the ship leaves. */
  endDay(): void {
    this.berthDaysUsed += this.inUse;
    if (this.berthDaysUsed === 0 || !this.hasOwnLimit) return;
    this.berthDaysSoFar += Math.max(this.inUse, this.count);
    if (this.inUse > 0) this.berthDaysAvailable = this.berthDaysSoFar;
  }
}
