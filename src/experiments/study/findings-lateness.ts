/** How late the cargo is, and which factors decide that. */
import { formatNumber } from "../../model/format.js";
import { objectiveOf } from "../../model/solution.js";
import { criterionOf, formatOnTime } from "../../results/criterion.js";
import type { StudyFactor, StudyRun } from "../../results/study.js";
import { plansOf } from "../../results/trial.js";
import { latenessFindings } from "../trials/lateness-findings.js";
import { type Estimate, leans, unclearEffect } from "./findings-gain.js";
import { levelMeans, observe, without } from "./observations.js";
import { factorInWords } from "../../results/study-format.js";

function lightObjective({ light }: StudyRun): Estimate | null {
  if (!light.feasible) return null;
  return { value: objectiveOf(light), low: light.lowerBound, high: objectiveOf(light) };
}

/** A factor is credited with cargo on time only where the bounds prove its effect on the objective. */
export function studyLatenessFindings(
  runs: readonly StudyRun[],
  factors: readonly StudyFactor[],
  idle: readonly number[] = [],
): string[] {
  if (!criterionOf(plansOf(runs)).due) return [];
  const shares = observe(runs, ({ light }) => (light.feasible ? (light.onTimeShare ?? 1) : null));
  const onTime = levelMeans(without(shares, idle), factors.length);
  const effects = leans(runs, factors, idle, lightObjective).map((lean) => {
    const { factor, side: worse, larger, smaller } = lean;
    const means = onTime[factors.indexOf(factor)];
    if (!lean.clear || !means.defined) return unclearEffect(lean, "objective of light loads");
    const better = worse === "low" ? "high" : "low";
    return (
      `When ${factorInWords(factor)} is ${factor[better]}, light loads average an objective of ${formatNumber(smaller, 2)}, with ${formatOnTime(means[better])} of the cargo on time. ` +
      `When it is ${factor[worse]}, they average ${formatNumber(larger, 2)} and ${formatOnTime(means[worse])}.`
    );
  });
  return [...latenessFindings(runs, ({ run }) => `in run ${run}`), ...effects];
}
