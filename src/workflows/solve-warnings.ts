import { formatGap } from "../model/format.js";
import type { Solution } from "../model/solution.js";

/** A search that merely ran out of steps is worth a warning only above this gap. */
const NOTABLE_GAP = 0.01;

/** What a reader must know about how a plan's search ended. */
export function solveWarnings({ strategy, stoppedBy, gap }: Solution): string[] {
  if (!stoppedBy || (stoppedBy === "steps" && gap <= NOTABLE_GAP)) return [];
  const search = `search for the ${strategy}-load plan`;
  const ending = {
    steps: `The ${search} ran out of steps; --time-limit lets it go on`,
    "time-limit": `The time limit cut the ${search}, so another run may give another plan`,
    interrupt: `The ${search} was interrupted`,
  }[stoppedBy];
  return [`${ending}. Its T is proved within ${formatGap(gap)} of the best possible.`];
}
