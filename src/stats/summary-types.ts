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
