import { isDeepStrictEqual } from "node:util";
import type { Strategy } from "../../model/plan.js";
import type { Scenario } from "../../model/scenario.js";

/** A scenario less what is only said about it. Two scenarios of one substance have the same plans. */
export function substanceOf(scenario: Scenario): Scenario {
  return { ...scenario, name: "", notes: undefined, milestones: undefined };
}

/** A full load depends on a curve's length and its last value alone. */
function fullLoadSubstance(scenario: Scenario): object {
  const ends = Object.entries(scenario.loadCurves).map(
    ([type, curve]) => [type, [curve.length, curve.at(-1)]] as const,
  );
  return { ...substanceOf(scenario), loadCurves: Object.fromEntries(ends) };
}

/** Whether the two have the same plans under this strategy. The same light plans means the same full ones. */
export function sameSubstance(first: Scenario, second: Scenario, strategy: Strategy = "light"): boolean {
  const reduce = strategy === "full" ? fullLoadSubstance : substanceOf;
  return isDeepStrictEqual(reduce(first), reduce(second));
}
