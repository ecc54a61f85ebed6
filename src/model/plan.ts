/** `light` may end loading on any day of the curve; `full` always loads to its end. */
export type Strategy = "light" | "full";

export const STRATEGIES: readonly Strategy[] = ["light", "full"];

/** The part of a lot that one sailing carries. */
export interface ManifestEntry {
  lot: string;
  cargo: number;
}

/** Only the sailings of a deployment have ports and a manifest, and only theirs is the `arrivalDay` read. */
export interface Sailing {
  ship: string;
  berthDay: number;
  loadDays: number;
  cargo: number;
  /** The loading and the receiving port. One that is left out is the manifest's, where its lots allow only one. */
  from?: string;
  to?: string;
  /** The first day of unloading. By default the earliest; a later one is a wait at anchor. */
  arrivalDay?: number;
  /** Its cargo adds up to the sailing's. */
  manifest?: ManifestEntry[];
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

/** How one lot fares under a plan. */
export interface LotMeasures {
  id: string;
  /** The day on which its last cargo arrives, and how far that is past its due day. */
  closureDay: number;
  daysLate: number;
  meanArrivalDay: number;
  /** The share of its cargo that arrives by its due day. */
  onTimeShare: number;
}

/** The further measures of a feasible plan for a deployment, or for a scenario with a due day. */
export interface Timeliness {
  /** What the optimizer minimizes: the mean of arrival day + lateWeight × days late, weighted by cargo and importance. */
  objective: number;
  /** Per square foot, without importance. */
  meanDaysLate: number;
  onTimeShare: number;
  /** In the scenario's order. */
  lots: LotMeasures[];
}

/** The measures alone, out of anything that has them. */
export function measuresOf({ meanArrivalDay, sailingCount, lightShare, closureDay }: Measures): Measures {
  return { meanArrivalDay, sailingCount, lightShare, closureDay };
}

/** Square feet by which a load or the total may be off, so that plans rounded to whole feet stay feasible. */
export const CARGO_TOLERANCE = 1;
