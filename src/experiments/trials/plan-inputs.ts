import { isDeepStrictEqual } from "node:util";
import type { Strategy } from "../../model/plan.js";
import { type AnyScenario, isDeployment } from "../../model/deployment.js";

/** A scenario less its name, notes and milestones, on which no plan depends. */
export function planInputsOf(scenario: AnyScenario): AnyScenario {
  return { ...scenario, name: "", notes: undefined, milestones: undefined };
}

/** A full load depends on a curve's length and its last value alone, unless a draft limit can end it sooner. */
function fullLoadInputs(scenario: AnyScenario): object {
  if (isDeployment(scenario) && scenario.ports.some(({ maxDraft }) => maxDraft))
    return planInputsOf(scenario);
  const ends = Object.entries(scenario.loadCurves).map(
    ([type, curve]) => [type, [curve.length, curve.at(-1)]] as const,
  );
  return { ...planInputsOf(scenario), loadCurves: Object.fromEntries(ends) };
}

/** Whether the two have the same plans under this strategy. The same light plans means the same full ones. */
export function samePlanInputs(
  first: AnyScenario,
  second: AnyScenario,
  strategy: Strategy = "light",
): boolean {
  const reduce = strategy === "full" ? fullLoadInputs : planInputsOf;
  return isDeepStrictEqual(reduce(first), reduce(second));
}
