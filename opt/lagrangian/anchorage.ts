import { NEVER } from "../network/network.js";

/** What waiting at anchor can gain. Each service has a row by arrival day, entered from the last day backward. */
export class Anchorage {
  /** What a ship that starts to unload that day earns afterward, less the berth's fee. */
  rests = new Float64Array(0);
  /** The next day whose rest is greater, or NEVER; and the greatest rest that a wait can reach. */
  betterDays = new Int32Array(0);
  bestRests = new Float64Array(0);
  /** By service: the first day entered, or 0. */
  firstKnown = new Int32Array(0);
  private firstDay = 0;
  private width = 0;

  clear(services: number, firstDay: number, lastDay: number): void {
    this.firstDay = firstDay;
    this.width = lastDay - firstDay + 1;
    if (this.firstKnown.length < services) this.firstKnown = new Int32Array(services);
    for (let service = 0; service < services; service++) this.firstKnown[service] = 0;
    if (this.rests.length >= services * this.width) return;
    this.rests = new Float64Array(2 * services * this.width);
    this.bestRests = new Float64Array(this.rests.length);
    this.betterDays = new Int32Array(this.rests.length);
  }

  /** A service's entry for a day is at this position plus the day. */
  rowOf(service: number): number {
    return service * this.width - this.firstDay;
  }

  enter(row: number, day: number, rest: number, mayWait: boolean): void {
    const { rests, betterDays, bestRests } = this;
    let better = mayWait && bestRests[row + day + 1] > rest ? day + 1 : NEVER;
    while (better !== NEVER && rests[row + better] <= rest) better = betterDays[row + better];
    rests[row + day] = rest;
    betterDays[row + day] = better;
    bestRests[row + day] = better === NEVER ? rest : bestRests[row + better];
  }
}
