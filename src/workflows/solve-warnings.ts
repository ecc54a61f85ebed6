import { formatGap } from "../model/format.js";
import type { Solution } from "../model/solution.js";

/** A search that merely ran out of steps is worth a warning only above this gap. Lateness makes for looser bounds. */
const NOTABLE_GAP = { arrival: 0.01, objective: 0.05 };

function endingWarnings({ strategy, stoppedBy, gap, objective }: Solution): string[] {
  if (
    !stoppedBy ||
    (stoppedBy === "steps" && gap <= NOTABLE_GAP[objective === undefined ? "arrival" : "objective"])
  )
    return [];
  const search = `search for the ${strategy}-load plan`;
  const ending = {
    steps: `The ${search} ran out of steps; --time-limit lets it go on`,
    "time-limit": `The time limit cut the ${search}, so another run may give another plan`,
    interrupt: `The ${search} was interrupted`,
  }[stoppedBy];
  return [
    `${ending}. Its ${objective === undefined ? "T" : "objective"} is proved within ${formatGap(gap)} of the best possible.`,
  ];
}

/** What a reader must know about how a plan's search went. */
export function solveWarnings(solution: Solution): string[] {
  const { mipFailure } = solution;
  if (mipFailure === undefined) return endingWarnings(solution);
  return [
    `The solver HiGHS could not run (${mipFailure}). The plan and its bound stand, but the gap may be wider than usual. ` +
      "If memory is limited, as by ulimit -v, raise the limit.",
    ...endingWarnings(solution),
  ];
}
