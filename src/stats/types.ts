/** A two-sided 95% confidence interval. */
export interface Interval {
  low: number;
  high: number;
}

/** A sample in brief. Percentiles are nearest-rank, so each is a value that occurred. */
export interface Summary {
  count: number;
  mean: number;
  /** Null for a sample of one. */
  meanInterval: Interval | null;
  /** Null for a sample of one. */
  sd: number | null;
  min: number;
  p10: number;
  p50: number;
  p90: number;
  max: number;
}

/** A share of trials, with its Wilson interval. */
export interface Chance {
  probability: number;
  interval: Interval;
}

/** A statistic, or why the data do not define it. The reason is a clause, such as "every run gives the same value". */
export type Computed<Figures> = ({ defined: true } & Figures) | { defined: false; reason: string };

/** Shapiro and Wilk's test: a small p is evidence that the sample is not normal. */
export interface Normality {
  w: number;
  p: number;
}

/** The test figures are null when the fit leaves no error to test against. */
export interface Coefficient {
  term: string;
  /** B. */
  value: number;
  standardError: number | null;
  t: number | null;
  p: number | null;
}

export interface RegressionFit {
  f: number;
  p: number;
  adjustedRSquared: number;
  /** Of the residuals. */
  standardError: number;
}

export interface Regression {
  count: number;
  residualDf: number;
  intercept: Coefficient;
  coefficients: Coefficient[];
  fit: Computed<RegressionFit>;
  /** Of the residuals. */
  normality: Computed<Normality>;
}

/** Lenth's yardstick for the contrasts of an unreplicated design, in their own units. */
export interface LenthMargin {
  pseudoStandardError: number;
  /** A contrast beyond this stands out at the 5% level. */
  margin: number;
}

/** Pearson's r, with Fisher's 95% interval. */
export interface Correlation {
  r: number;
  p: number;
  interval: Interval;
}

/** Pearson's χ² test of independence, with no continuity correction. */
export interface Independence {
  chiSquare: number;
  df: number;
  p: number;
  /** √(χ² ÷ n). */
  phi: number;
  /** In the shape of the observed table. */
  expected: number[][];
}
