import type { AnyScenario } from "../model/deployment.js";
import type { Sailing, Strategy } from "../model/plan.js";
import type { SolveSettings } from "../model/solution.js";
import type { Interval } from "../stats/types.js";
import type { PlannedFigures, StressSettings } from "./advice.js";
import type { ResultsHeader } from "./document.js";

/** All the cargo arrives by a day, or this share of it arrives by its due days. */
export type Goal = { closeBy: number } | { onTimeShare: number };

/** `not-found` means that the search found no plan that meets the goal, and did not prove that there is none. */
export type SeekStatus = "met" | "proved-to-fail" | "not-found";

/** One value of the range, and how near it came to the goal. */
export interface SeekTrial {
  /** A number where it is one, and else the text. */
  value: number | string;
  /** As typed. */
  label: string;
  status: SeekStatus;
  /**
   * The best share found. As planned, it is of the cargo: that which arrives by the goal's day, or on time. Under a
   * what-if it is the chance of closing by the day, or the share that is on time at the confidence. Null without a plan.
   */
  reached: number | null;
  /** As planned, no plan reaches more. Null if nothing was proved. */
  atMost: number | null;
  /** The sampling error of a chance. */
  interval: Interval | null;
  /** The plan that came nearest, as planned. Null if none was found that moves all the cargo. */
  plan: PlannedFigures | null;
  /** That plan's closure day at the confidence, under a what-if. */
  closureDayAtConfidence: number | null;
}

export interface SeekResults extends ResultsHeader {
  kind: "seek";
  /** Before the field was varied. */
  scenario: AnyScenario;
  strategy: Strategy;
  settings: SolveSettings;
  field: string;
  goal: Goal;
  /** Null when the goal is to be met as planned. */
  stress: StressSettings | null;
  /** The first value, in the order written, that meets the goal. Null where none does. */
  value: number | string | null;
  /** The value just before it, or the last of the range where none meets the goal. Null if the first meets it. */
  previous: Pick<SeekTrial, "value" | "label" | "status"> | null;
  /** Every value up to the one that meets the goal. */
  tried: SeekTrial[];
  /** The plan that meets the goal. */
  sailings: Sailing[] | null;
}
