import type { Voyage } from "../../sim/check/types.js";
import type { Sailing, Strategy } from "../model/plan.js";
import type { Scenario } from "../model/scenario.js";
import type { WhatIf } from "../model/what-if.js";
import type { ResultsHeader } from "./document.js";

/** One way through the events, as the simulator replayed it. With cargo undelivered it has no T. */
export interface Course {
  meanArrivalDay: number | null;
  closureDay: number | null;
  undeliveredCargo: number;
  voyages: Voyage[];
  /** Sailings that began and never ended, as when the theater closes for good. They are not among `voyages`. */
  stranded: Sailing[];
  deliveries: { day: number; cumulative: number }[];
}

export interface ReplanResults extends ResultsHeader {
  kind: "replan";
  scenario: Scenario;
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
  /** What the simulator applied but the optimizer could not plan around, one sentence each. */
  unmodelled: string[];
  /** The whole plan offered, kept sailings included. Held to under the events, it gives `replanned`. */
  sailings: Sailing[];
}
