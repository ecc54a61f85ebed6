import type { Strategy } from "../model/plan.js";
import type { Interval } from "../stats/types.js";
import type { PlannedFigures, StressSettings } from "./advice.js";

/** A plan's means under the what-if, over the replications that deliver everything. Null where there is no such figure. */
export interface StressedFigures {
  objective: number | null;
  meanArrivalDay: number | null;
  onTimeShare: number | null;
  /** Over all replications. */
  unitsOnTime: number | null;
  closureDayAtConfidence: number | null;
  undeliveredReplications: number;
}

export interface HedgeSide {
  planned: PlannedFigures;
  stressed: StressedFigures;
}

/** What hedging did for one strategy. Its figures under stress come from replications that had no part in the choice. */
export interface Hedge {
  strategy: Strategy;
  /** The slack that the chosen plan was made with, in words. Null if nothing was better, and the unhedged plan is kept. */
  slack: string | null;
  /** The distinct plans that were tried against the unhedged one. */
  candidates: number;
  stress: StressSettings;
  unhedged: HedgeSide;
  hedged: HedgeSide;
  /** Days of the mean objective saved under the what-if, over the replications that both plans finish. */
  gain: { mean: number; interval: Interval | null } | null;
  /** Days of the objective given up as planned. */
  costAsPlanned: number;
}
