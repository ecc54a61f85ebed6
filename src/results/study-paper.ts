/** What the source paper prints, to stand beside the results of the same 16 runs. */
import type { Interval } from "../stats/summary-types.js";

/** A row of Table 5. */
export interface PaperRun {
  run: number;
  light: { meanArrivalDay: number; lightShare: number; sailingCount: number };
  full: { meanArrivalDay: number; sailingCount: number };
}

/** A model of Table 6. */
export interface PaperRegression {
  response: string;
  f: number;
  adjustedRSquared: number;
  standardError: number;
  shapiroWilk: { w: number; p: number };
  intercept: number;
  coefficients: { term: string; value: number; t: number }[];
}

export interface PaperFigures {
  citation: string;
  runs: PaperRun[];
  regressions: PaperRegression[];
  /** Table 7. */
  ships: { ship: string; sailingCount: number; lightShare: number }[];
  /** Table 8. */
  correlations: { first: string; second: string; r: number; interval?: Interval }[];
  /** Table 9. */
  groupings: {
    by: string;
    groups: { label: string; fullCount: number; lightCount: number }[];
    chiSquare: number;
    phi: number;
  }[];
  /** From the discussion. The type is null for all sailings together. */
  stow: { type: string | null; sailingCount: number; meanStow: number; interval: Interval }[];
}
