import { CARGO_TOLERANCE } from "../../src/model/plan.js";

/** Two values of T this close are one value, summed in two ways. */
const ROUNDING_DAYS = 1e-9;

/** How one replay ended. T is NaN or null where cargo goes undelivered. */
export interface Ending {
  meanArrivalDay: number | null;
  undelivered: number;
}

/** Less cargo left behind wins, then the smaller T. */
export function beats(one: Ending, other: Ending): boolean {
  if (one.undelivered > 0) return other.undelivered - one.undelivered > CARGO_TOLERANCE;
  return other.undelivered > 0 || Number(other.meanArrivalDay) - Number(one.meanArrivalDay) > ROUNDING_DAYS;
}
