/** `light` may end loading on any day of the curve; `full` always loads to its end. */
export type Strategy = "light" | "full";

export const STRATEGIES: readonly Strategy[] = ["light", "full"];

export interface Sailing {
  ship: string;
  berthDay: number;
  loadDays: number;
  cargo: number;
}

export interface Plan {
  /** What reports call the plan; a plan read from a file is named after it. */
  name?: string;
  sailings: Sailing[];
}

/** The measures of a feasible plan. */
export interface Measures {
  /** T: the cargo-weighted mean arrival day. */
  meanArrivalDay: number;
  /** N. */
  sailingCount: number;
  /** L: the share of sailings that leave before the end of their load curve. */
  lightShare: number;
  /** The last arrival day. */
  closureDay: number;
}

/** The measures alone, out of anything that has them. */
export function measuresOf({ meanArrivalDay, sailingCount, lightShare, closureDay }: Measures): Measures {
  return { meanArrivalDay, sailingCount, lightShare, closureDay };
}

/** Square feet by which a load or the total may be off, so that plans rounded to whole feet stay feasible. */
export const CARGO_TOLERANCE = 1;
