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

/** A number, or a distribution that is drawn once a replication. Days and counts are then made whole. */
export type Uncertain = number | Distribution;

/** What a slowdown lengthens. `lightLoad` is the loading of light sailings only. */
export type Activity = "load" | "lightLoad" | "sail" | "unload";

export const ACTIVITIES: readonly Activity[] = ["load", "lightLoad", "sail", "unload"];

/** Events of one name are one risk: they happen together, so they need the same probability. */
export interface Cause {
  name?: string;
  /** The chance that it happens in a replication. By default 1. */
  probability?: number;
  /** Where its figures come from. */
  source?: string;
}

/** From `fromDay`, by default 1, to `toDay` inclusive or for `forDays`. With neither, it lasts for good. */
export interface Timing {
  fromDay?: Uncertain;
  toDay?: Uncertain;
  forDays?: Uncertain;
}

/** One `ship`, or else each ship (of `shipType`, if given) with the chance `share`, by default 1. */
export interface ShipChoice {
  ship?: string;
  share?: Uncertain;
  shipType?: string;
}

/** An event of a what-if. A `port` is one of a deployment's, and for a leg it may be at either end. */
export type Disruption = Cause &
  (
    | ({ type: "berths"; count: Uncertain; port?: string } & Timing)
    | ({ type: "lateShip"; days: Uncertain } & ShipChoice)
    | ({ type: "withdraw"; fromDay?: Uncertain } & ShipChoice)
    | ({ type: "reroute"; extraDays: Uncertain; port?: string } & Timing)
    | ({ type: "theaterBerths"; count: Uncertain } & Timing)
    | ({ type: "slowdown"; activity: Activity; factor: Uncertain; shipType?: string; port?: string } & Timing)
    | { type: "lateCargo"; lot: string; days: Uncertain }
  );

/** An event with nothing left to chance. Without a `ship`, it befalls every ship, or every one of `shipType`. */
export type FixedEvent = { name?: string } & (
  | ({ type: "berths"; count: number; port?: string } & Period)
  | { type: "lateShip"; days: number; ship?: string; shipType?: string }
  | { type: "withdraw"; fromDay: number; ship?: string; shipType?: string }
  | ({ type: "reroute"; extraDays: number; port?: string } & Period)
  | ({ type: "theaterBerths"; count: number } & Period)
  | ({ type: "slowdown"; activity: Activity; factor: number; shipType?: string; port?: string } & Period)
  | { type: "lateCargo"; lot: string; days: number }
);

/** What may go differently from the plan. `{}` is no variability and no events. */
export interface WhatIf {
  name?: string;
  variability?: Variability;
  events?: Disruption[];
}

/** `hold` keeps to the planned days and cargo; `flow` berths every ship as soon as it is ready. */
export type Policy = "hold" | "flow";

export const POLICIES: readonly Policy[] = ["hold", "flow"];

const ASSUMED = "an assumption, not data";

/** Used when the user gives no what-if, and labelled as illustrative. It names no port or ship, so it fits any scenario. */
export const ILLUSTRATIVE_WHAT_IF: WhatIf = {
  name: "Illustrative variability and risks",
  variability: {
    loadTime: { distribution: "triangular", min: 0.8, mode: 1, max: 1.6 },
    unloadTime: { distribution: "triangular", min: 0.8, mode: 1, max: 1.6 },
    sailTime: { distribution: "triangular", min: 0.95, mode: 1, max: 1.25 },
    lateActivation: { probability: 0.18, days: { distribution: "uniform", min: 1, max: 7 } },
  },
  events: [
    ...(["load", "unload"] as const).map((activity): Disruption => ({
      name: "Pace of port work",
      source: ASSUMED,
      type: "slowdown",
      activity,
      factor: { distribution: "triangular", min: 0.85, mode: 1, max: 1.3 },
    })),
    {
      name: "Season of bad weather",
      probability: 0.3,
      source: ASSUMED,
      type: "slowdown",
      activity: "sail",
      factor: { distribution: "triangular", min: 1.05, mode: 1.1, max: 1.3 },
    },
    {
      name: "Disruption at the loading ports",
      probability: 0.2,
      source: ASSUMED,
      type: "slowdown",
      activity: "load",
      factor: 2,
      fromDay: { distribution: "uniform", min: 1, max: 60 },
      forDays: { distribution: "uniform", min: 6, max: 20 },
    },
  ],
};
