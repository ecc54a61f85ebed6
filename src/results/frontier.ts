import type { Measures, Sailing } from "../model/plan.js";
import type { AnyScenario } from "../model/deployment.js";
import { objectiveOf } from "../model/solution.js";
import type { Lateness } from "./criterion.js";
import type { ResultsHeader } from "./document.js";
import { TIE_DAYS } from "./trial.js";

/** The best plan found with at most `maxSailings` sailings. */
export interface FrontierPoint extends Measures, Partial<Lateness> {
  maxSailings: number;
  /** `maxSailings` minus the full-load plan's count. */
  extraSailings: number;
  /** No plan with at most `maxSailings` sailings has a smaller `objective` or, where there is none, a smaller T. */
  lowerBound: number;
  gap: number;
  /** The full-load plan's objective, or T, minus this plan's. */
  daysGained: number;
  /** `daysGained` as a share of the light plan's gain; null when light loading gains nothing. */
  shareOfGain: number | null;
  sailings: Sailing[];
}

export interface FrontierResults extends ResultsHeader {
  kind: "frontier";
  scenario: AnyScenario;
  /** Its `lowerBound` is on all full-load plans. */
  full: Measures & Partial<Lateness> & { lowerBound?: number };
  light: Measures & Partial<Lateness>;
  /** Ascending, from the full-load plan's count to the light plan's. Each is better than the one before. */
  points: FrontierPoint[];
}

/** Light loading gains in the plans found, but the bounds leave room for a full-load plan that is as good. */
export function gainIsInDoubt({ full, light }: FrontierResults): boolean {
  const gain = objectiveOf(full) - objectiveOf(light);
  return gain >= TIE_DAYS && (full.lowerBound ?? Infinity) <= objectiveOf(light);
}
