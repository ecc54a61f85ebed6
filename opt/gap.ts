import type { Solution, StopCause } from "../src/model/solution.js";
import { OPTIMAL_GAP } from "./incumbent.js";

export type Verdict = Pick<Solution, "lowerBound" | "gap" | "requestedGap" | "status" | "stoppedBy">;

/** What a bound proves about a plan with this T. `cause` is what ended the search, should it have fallen short. */
export function verdictOn(
  meanArrivalDay: number,
  lowerBound: number,
  requestedGap: number,
  cause: StopCause,
): Verdict {
  const gap = (meanArrivalDay - lowerBound) / meanArrivalDay;
  if (gap <= OPTIMAL_GAP) return { lowerBound: meanArrivalDay, gap: 0, requestedGap, status: "optimal" };
  if (gap <= requestedGap) return { lowerBound, gap, requestedGap, status: "within-gap" };
  return { lowerBound, gap, requestedGap, status: "stopped", stoppedBy: cause };
}
