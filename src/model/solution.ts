import type { ManifestEntry, Measures, Sailing, Strategy, Timeliness } from "./plan.js";

/**
 * Proved optimal; proved within the requested gap; stopped with a wider gap than requested; or chosen for how it does
 * under a what-if, so that its gap includes what that costs as planned.
 */
export type SolveStatus = "optimal" | "within-gap" | "stopped" | "hedged";

/** What ended a search early. Only `steps` ends it at the same point on every machine. */
export type StopCause = "steps" | "time-limit" | "interrupt";

/** What limits a plan, estimated from the bound's prices. All values are days of T, or of the `objective`. */
export interface Bottlenecks {
  /** What one more berth on that day alone would save, for the days on which it saves anything, best first. */
  berthDays: { day: number; daysSaved: number; port?: string }[];
  /** What one more berth on every day would save, at today's prices: in practice an upper estimate. */
  extraBerthDaysSaved: number;
  /** What losing each ship would cost, dearest first. */
  ships: { ship: string; daysLost: number }[];
}

/** An optimized plan with the proof of its quality. */
export interface Solution extends Measures, Partial<Timeliness> {
  strategy: Strategy;
  /** No plan of this strategy has a smaller `objective` or, where there is none, a smaller T. */
  lowerBound: number;
  /** (objective - lowerBound) ÷ objective. */
  gap: number;
  requestedGap: number;
  status: SolveStatus;
  /** Present when the status is `stopped`. */
  stoppedBy?: StopCause;
  /** Present when load lengths that end below this stow were forbidden. */
  minStow?: number;
  /** Present when the MIP solver, HiGHS, failed: its message. The plan and the bound were found without it. */
  mipFailure?: string;
  bottlenecks: Bottlenecks;
  sailings: Sailing[];
}

/** What the optimizer minimized, and what `lowerBound` bounds. */
export function objectiveOf({
  objective,
  meanArrivalDay,
}: Pick<Solution, "objective" | "meanArrivalDay">): number {
  return objective ?? meanArrivalDay;
}

/** Why a scenario has no plan under a strategy. */
export interface Shortfall {
  strategy: Strategy;
  message: string;
  requirement: number;
  /** The most cargo that any schedule found can move. */
  movable: number;
  /** No schedule moves more than this. */
  movableAtMost: number;
  /** False when the search stopped with `movableAtMost` still above the requirement. */
  proved: boolean;
  /** For a deployment: what that schedule leaves of each lot that it does not move in full. */
  leftBehind?: ManifestEntry[];
}

/** What steers the optimizer. */
export interface SolveSettings {
  /** Stop once the plan is proved within this fraction of the optimum. 0 searches until it is proved optimal. */
  gap?: number;
  /** Wall-clock seconds. Without it, work is budgeted in steps and the plan is the same on every machine. */
  timeLimit?: number;
  /** Forbids load lengths that end below this share of capacity. */
  minStow?: number;
}
