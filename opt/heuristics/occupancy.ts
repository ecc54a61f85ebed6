import type { Network } from "../network/network.js";
import type { Call, Route } from "../network/schedule.js";

/** The berths taken by the calls booked so far, kept up as a search changes them. */
export class Occupancy {
  /** By berth-day. Negative where more ships are booked than there are berths. */
  readonly free: Int32Array;
  /** Berth-days booked beyond the berths that there are. */
  overbooked = 0;
  sailings = 0;
  private readonly isLimited: boolean[] = [];

  constructor(private readonly network: Network) {
    this.free = network.berths.slice();
    for (let port = 0; port < network.berths.length / network.days; port++)
      this.isLimited.push(network.limitedPorts.includes(port));
  }

  /** `sign` is 1 to book the calls and -1 to cancel them. */
  book(calls: Route, sign: 1 | -1): void {
    for (const { service, day, arrival } of calls) {
      this.hold(service.from, day, service.loadDays, sign);
      this.hold(service.to, arrival, service.loadDays, sign);
    }
    this.sailings += sign * calls.length;
  }

  hasBerth(port: number, day: number, days: number): boolean {
    const start = port * this.network.days + day;
    for (let index = start; index < start + days; index++) if (this.free[index] <= 0) return false;
    return true;
  }

  admits({ service: { from, to, loadDays }, day, arrival }: Call): boolean {
    return this.hasBerth(from, day, loadDays) && this.hasBerth(to, arrival, loadDays);
  }

  overbooks({ service: { from, to, loadDays }, day, arrival }: Call): boolean {
    const { free, network } = this;
    for (let held = 0; held < loadDays; held++) {
      if (free[from * network.days + day + held] < 0 || free[to * network.days + arrival + held] < 0)
        return true;
    }
    return false;
  }

  private hold(port: number, day: number, days: number, sign: 1 | -1): void {
    if (!this.isLimited[port]) return;
    const { free } = this;
    for (let index = port * this.network.days + day, end = index + days; index < end; index++) {
      const before = free[index];
      free[index] = before - sign;
      if (before < 0 || free[index] < 0) this.overbooked += sign;
    }
  }
}
