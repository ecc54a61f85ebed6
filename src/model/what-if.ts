export type Distribution =
  | { distribution: "fixed"; value: number }
  | { distribution: "uniform"; min: number; max: number }
  | { distribution: "triangular"; min: number; mode: number; max: number }
  | { distribution: "pert"; min: number; mode: number; max: number }
  | { distribution: "lognormal"; mean: number; sd: number }
  | { distribution: "empirical"; values: number[] };

/** Something that happens with a probability and then costs a drawn number of days. */
export interface Mishap {
  probability: number;
  days: Distribution;
}

export interface Variability {
  /** Multiplies the planned load days. */
  loadTime?: Distribution;
  /** Multiplies the planned load days, in theater. */
  unloadTime?: Distribution;
  /** Multiplies a leg's days. */
  sailTime?: Distribution;
  /** Delays a ship's first available day. */
  lateActivation?: Mishap;
  /** Lengthens a leg. */
  breakdown?: Mishap;
}

/** `toDay` is inclusive; without it the event lasts for good. */
export interface Period {
  fromDay: number;
  toDay?: number;
}

export type Disruption =
  | ({ type: "berths"; count: number } & Period)
  | { type: "lateShip"; ship: string; days: number }
  | { type: "withdraw"; ship: string; fromDay: number }
  | ({ type: "reroute"; extraDays: number } & Period)
  | ({ type: "theaterBerths"; count: number } & Period);

/** What may go differently from the plan. `{}` is no variability and no events. */
export interface WhatIf {
  name?: string;
  variability?: Variability;
  events?: Disruption[];
}

/** `hold` keeps to the planned days and cargo; `flow` berths every ship as soon as it is ready. */
export type Policy = "hold" | "flow";

export const POLICIES: readonly Policy[] = ["hold", "flow"];

/** Used when the user gives no what-if. It is an assumption, not data, and results label it so. */
export const ILLUSTRATIVE_WHAT_IF: WhatIf = {
  name: "Illustrative variability",
  variability: {
    loadTime: { distribution: "triangular", min: 0.8, mode: 1, max: 1.6 },
    unloadTime: { distribution: "triangular", min: 0.8, mode: 1, max: 1.6 },
    sailTime: { distribution: "triangular", min: 0.95, mode: 1, max: 1.25 },
    lateActivation: { probability: 0.18, days: { distribution: "uniform", min: 1, max: 7 } },
  },
};
