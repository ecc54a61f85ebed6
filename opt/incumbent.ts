import { FalseBoundError } from "../src/model/errors.js";
import type { Solution, StopCause } from "../src/model/solution.js";
import { loadSchedule, type Loaded } from "./cargo/manifests.js";
import { zeroPrices, type Bound } from "./lagrangian/multipliers.js";
import type { Network } from "./network/network.js";
import type { Schedule } from "./network/schedule.js";

/** A gap this small is rounding error: the plan counts as optimal. */
export const OPTIMAL_GAP = 1e-7;

/** A bound may pass a plan's cost by this share, which covers HiGHS's tolerances. */
const BOUND_ROUNDING = 1e-6;

/** The bound with its rounding error cut off at the cost. `scale` stands in for a cost that is near 0. */
export function checkedBound(bound: number, cost: number, scale = 0): number {
  if (bound > cost + BOUND_ROUNDING * Math.max(cost, scale)) throw new FalseBoundError(bound, cost);
  return Math.min(bound, cost);
}

/** The best plan and the best bound so far. Every method offers its finds here. */
export class Incumbent {
  best: Loaded;
  /** The best Lagrangian prices, with their bound. */
  prices: Bound;
  private proved = 0;

  constructor(
    readonly network: Network,
    /** The bound that would make a plan of this cost good enough. */
    private readonly enough: (cost: number) => number,
    private readonly onChange: () => void,
  ) {
    this.best = loadSchedule(
      network,
      network.classOf.map(() => []),
    );
    this.prices = { value: -Infinity, ...zeroPrices(network) };
  }

  /** No plan costs less. */
  get bound(): number {
    const { prices, proved, best, network } = this;
    return checkedBound(Math.max(0, prices.value, proved), best.cost, network.requirement);
  }

  get isGoodEnough(): boolean {
    return this.bound >= this.enough(this.best.cost);
  }

  /** The bound to try to prove: a little more than is enough, or the plan's own cost if that is as near. */
  get aim(): number {
    const { cost } = this.best;
    const slack = cost - this.enough(cost);
    return slack <= 2 * OPTIMAL_GAP * cost ? cost : cost - 0.99 * slack;
  }

  /** Keeps the schedule if it is the best so far, and tells whether it is feasible. */
  offer(schedule: Schedule): boolean {
    const loaded = loadSchedule(this.network, schedule);
    const { cost, shipments } = this.best;
    const margin = 1e-12 * loaded.cost;
    const leaner = loaded.cost <= cost + margin && loaded.shipments.length < shipments.length;
    if (loaded.cost < Infinity && (loaded.cost < cost - margin || leaner)) {
      this.best = loaded;
      this.onChange();
    }
    return loaded.cost < Infinity;
  }

  reprice(prices: Bound): void {
    if (prices.value <= this.prices.value) return;
    this.prices = prices;
    this.onChange();
  }

  prove(bound: number): void {
    if (!(bound > this.bound + 1e-9 * this.bound)) return;
    this.proved = bound;
    this.onChange();
  }
}

export type GapStatus = Pick<Solution, "lowerBound" | "gap" | "requestedGap" | "status" | "stoppedBy">;

/** What a bound proves about a plan with this objective. `cause` is what ended the search, should it have fallen short. */
export function gapStatus(
  objective: number,
  lowerBound: number,
  requestedGap: number,
  cause: StopCause,
): GapStatus {
  const gap = (objective - checkedBound(lowerBound, objective)) / objective;
  if (gap <= OPTIMAL_GAP) return { lowerBound: objective, gap: 0, requestedGap, status: "optimal" };
  if (gap <= requestedGap) return { lowerBound, gap, requestedGap, status: "within-gap" };
  return { lowerBound, gap, requestedGap, status: "stopped", stoppedBy: cause };
}
