import type { Voyage } from "../../sim/check/types.js";
import type { AnyScenario } from "../model/deployment.js";
import type { Sailing, Strategy } from "../model/plan.js";
import type { WhatIf } from "../model/what-if.js";
import type { ResultsHeader } from "./document.js";

/** When the last cargo of a lot or a unit arrives, and how late. Both are null if some of it never does. */
export interface Closure {
  closureDay: number | null;
  daysLate: number | null;
}

/** A course's further measures, for a deployment or a scenario with a due day. */
export interface CourseLots {
  /** Null with cargo undelivered. */
  objective: number | null;
  meanDaysLate: number | null;
  /** Cargo that goes undelivered is late. */
  onTimeShare: number;
  lots: ({ id: string } & Closure)[];
  units: ({ unit: string } & Closure)[];
  /** The units that have a due day, and how many of those are on time. */
  unitsDue: number;
  unitsOnTime: number;
}

/** Cargo of one lot that the plan offered moves through a port, over what the old plan did. */
export interface Diversion {
  lot: string;
  /** Whether it loads there, or is received there. */
  end: "from" | "to";
  port: string;
  cargo: number;
}

/** One way through the events, as the simulator replayed it. With cargo undelivered it has no T. */
export interface Course extends Partial<CourseLots> {
  meanArrivalDay: number | null;
  closureDay: number | null;
  undeliveredCargo: number;
  voyages: Voyage[];
  /** Sailings that began and never ended, as when the theater closes for good. They are not among `voyages`. */
  stranded: Sailing[];
  deliveries: { day: number; cumulative: number }[];
}

export interface ReplanResults extends ResultsHeader, Replan {
  kind: "replan";
}

/** What re-planning found. */
export interface Replan {
  warnings: string[];
  scenario: AnyScenario;
  planName: string;
  whatIf: WhatIf;
  strategy: Strategy;
  /** Sailings that berthed before this day are kept. */
  day: number;
  /** The morning of `day`. */
  state: { keptSailings: number; cargoLeft: number; shipsAway: number; berthsInUse: number };
  /** The plan with nothing going wrong; the plan held to under the events; and the plan offered. */
  planned: Course;
  held: Course;
  replanned: Course;
  /** False when nothing better than holding was found: then `replanned` is `held`. */
  improved: boolean;
  /** Held T minus replanned T; null when either leaves cargo undelivered. */
  daysRecovered: number | null;
  /** The same for the objective, which decides where lots are reported. `daysRecovered` may then be below 0. */
  objectiveRecovered?: number | null;
  /** The units that are on time in the plan offered and not in the plan held to, and the other way round. */
  unitsRecovered?: string[];
  unitsLost?: string[];
  /** For a deployment. */
  diversions?: Diversion[];
  /** What the simulator applied but the optimizer could not plan around, one sentence each. */
  unmodelled: string[];
  /** The whole plan offered, kept sailings included. Held to under the events, it gives `replanned`. */
  sailings: Sailing[];
}
