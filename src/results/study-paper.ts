/** What the source paper prints, to stand beside the results of the same 16 runs. */
import type { Interval } from "../stats/types.js";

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
  /** From the discussion: over all runs, or in one. The type is null for all sailings together. */
  stow: { run?: number; type: string | null; sailingCount: number; meanStow: number; interval: Interval }[];
}

/** The paper's row for one of ours, if it has one. */
type Counterpart<Table extends keyof PaperFigures> = PaperFigures[Table][number] | undefined;

export function paperShip(paper: PaperFigures | null, ours: { ship: string }): Counterpart<"ships"> {
  return paper?.ships.find(({ ship }) => ship === ours.ship);
}

export function paperStow(
  paper: PaperFigures | null,
  ours: { type: string | null },
  run?: number,
): Counterpart<"stow"> {
  return paper?.stow.find((theirs) => theirs.type === ours.type && theirs.run === run);
}

export function paperCorrelation(
  paper: PaperFigures | null,
  ours: { first: string; second: string },
): Counterpart<"correlations"> {
  return paper?.correlations.find(({ first, second }) => first === ours.first && second === ours.second);
}

export function paperGrouping(
  paper: PaperFigures | null,
  ours: { groups: { label: string }[] },
): Counterpart<"groupings"> {
  const labelsOf = ({ groups }: typeof ours): string => groups.map(({ label }) => label).join();
  return paper?.groupings.find((theirs) => labelsOf(theirs) === labelsOf(ours));
}
