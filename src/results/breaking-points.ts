import type { Strategy } from "../model/plan.js";

/**
 * What is made worse, and the unit of its values: the factor on the loading time of light sailings, the most berths at
 * each receiving port, the days added to each leg at sea, and how many of the largest ships never sail.
 */
export type StressedInput = "lightLoad" | "receivingBerths" | "route" | "shipsLost";

/** A milestone, or a unit's due day. A scenario with a `requirement` has one unit, named "requirement". */
export interface Deadline {
  kind: "milestone" | "unit";
  name: string | null;
  day: number;
}

/** The plans replayed at one value of an input. */
export interface ReplayedPoint {
  value: number;
  /** Each plan's mean objective or, without due days and lots, its mean T. Null without a plan, or if cargo is left behind. */
  light: number | null;
  full: number | null;
}

export interface BreakingPoint {
  input: StressedInput;
  /** The harshest value in the range searched. */
  limit: number;
  /** The mildest value at which the `leader` is no longer the better plan. Null if there is none up to the limit. */
  leadLostAt: number | null;
  /** The mildest value at which one of the `deadlines` is missed, and those missed there. Null and empty if there is none. */
  deadlineMissedAt: number | null;
  deadlinesMissed: Deadline[];
  /** The mildest first. */
  points: ReplayedPoint[];
}

/** How far each input can worsen, with both plans held fixed, before the advice changes. */
export interface BreakingPoints {
  /** The better plan with nothing changed. Null if the two cannot be told apart, or there is only one. */
  leader: Strategy | null;
  /** The plan whose deadlines are watched: the leader, or else the first that exists. */
  watched: Strategy;
  /**
   * How many deadlines there are, and how many of them that plan meets at `confidence` with nothing changed. Those that
   * are `borderline` are met in the stress test but not in the search's smaller sample, so the search leaves them out.
   */
  deadlines: { stated: number; met: number; borderline: number };
  confidence: number;
  /** At each value. The run's what-if applies too, if it had a stress test. */
  replications: number;
  /** Light loading is always first. */
  inputs: BreakingPoint[];
}
