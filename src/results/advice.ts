/** What the results of breaking points, remedies, goal seek and hedging share. */
import type { Simulation } from "../../sim/types.js";
import type { Measures } from "../model/plan.js";

/** A feasible plan's figures as planned. The last three are null where no cargo has a due day. */
export interface PlannedFigures extends Measures {
  /** What the optimizer minimizes. With no due days or importances it is T. */
  objective: number;
  meanDaysLate: number | null;
  onTimeShare: number | null;
  unitsOnTime: number | null;
}

/** The settings of a stress test. */
export interface StressSettings extends Pick<
  Simulation,
  "whatIf" | "illustrative" | "policy" | "replications" | "seed"
> {
  confidence: number;
}
