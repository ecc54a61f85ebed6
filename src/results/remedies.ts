import type { AnyScenario } from "../model/deployment.js";
import type { Sailing, Strategy } from "../model/plan.js";
import type { Shortfall, SolveSettings } from "../model/solution.js";
import type { Interval } from "../stats/types.js";
import type { PlannedFigures } from "./advice.js";
import type { ResultsHeader } from "./document.js";

export interface BoundedPlan extends PlannedFigures {
  feasible: true;
  /** No plan has a smaller objective. */
  lowerBound: number;
  gap: number;
  sailings: Sailing[];
}

export type RemedyOutcome = BoundedPlan | { feasible: false; shortfall: Shortfall };

/** A remedy's plan against the baseline. Positive figures favour the remedy. */
export interface RemedyGain {
  /** Days of the objective, by which remedies are ranked. With no due days or importances it is `daysSooner`. */
  objective: number;
  /** The same difference between the two best possible plans lies in this range, by the bounds. It is no sampling interval. */
  range: Interval;
  /** The whole range is above 0, so no search of the unchanged scenario could match the remedy. */
  proved: boolean;
  /** Of mean arrival. */
  daysSooner: number;
  closureDaysSooner: number;
  /** Null where no cargo has a due day. */
  moreUnitsOnTime: number | null;
}

export interface Remedy {
  name: string;
  /** A berth more, a ship more, ships ready sooner, or a change that the user listed. */
  kind: "berth" | "ship" | "ready" | "listed";
  /** Exactly what was changed, where the name does not say. */
  detail: string | null;
  outcome: RemedyOutcome;
  /** Null unless both it and the baseline have a plan. */
  gain: RemedyGain | null;
}

export interface RemediesResults extends ResultsHeader {
  kind: "remedies";
  scenario: AnyScenario;
  strategy: Strategy;
  settings: SolveSettings;
  /** The best plan that any of the searches found for the unchanged scenario. */
  baseline: RemedyOutcome;
  /** Days of the objective by which the baseline beats the first plan. No remedy is credited with them. */
  gainFromSearchAlone: number;
  /** The most helpful first. */
  remedies: Remedy[];
}
