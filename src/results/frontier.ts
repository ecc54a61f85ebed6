import type { Measures, Sailing } from "../model/plan.js";
import type { Scenario } from "../model/scenario.js";
import type { ResultsHeader } from "./document.js";

/** The best plan found with at most `maxSailings` sailings. */
export interface FrontierPoint extends Measures {
  maxSailings: number;
  /** `maxSailings` minus the full-load plan's count. */
  extraSailings: number;
  /** No plan with at most `maxSailings` sailings has a smaller T. */
  lowerBound: number;
  gap: number;
  /** Full-load T minus this T. */
  daysGained: number;
  /** `daysGained` as a share of the light plan's gain; null when light loading gains nothing. */
  shareOfGain: number | null;
  sailings: Sailing[];
}

export interface FrontierResults extends ResultsHeader {
  kind: "frontier";
  scenario: Scenario;
  full: Measures;
  light: Measures;
  /** Ascending, from the full-load plan's count to the light plan's. Each is sooner than the one before. */
  points: FrontierPoint[];
}
