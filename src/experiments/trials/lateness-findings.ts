/** How much is on time in the plans of a sweep or a study. */
import { STRATEGIES } from "../../model/plan.js";
import { onTimeInWords } from "../../results/criterion.js";
import { isProvedBetter, type PlanFigures, type Trial } from "../../results/trial.js";

function shareOnTime({ unitsDue = 0, unitsOnTime = 0, onTimeShare = 1 }: PlanFigures): number {
  return unitsDue > 1 ? unitsOnTime / unitsDue : onTimeShare;
}

/**
 * The range for each strategy. The bounds are on the objective, not on what is on time. So the two ends of the range
 * are put down to their trials only where the one with more on time also has an objective that is proved better.
 */
export function latenessFindings<Each extends Trial>(
  trials: readonly Each[],
  where: (trial: Each) => string,
): string[] {
  return STRATEGIES.flatMap((strategy) => {
    const planned = trials
      .flatMap((trial) => {
        const plan = trial[strategy];
        return plan.feasible && plan.unitsDue ? [{ trial, plan }] : [];
      })
      .sort((a, b) => shareOnTime(a.plan) - shareOnTime(b.plan) || b.plan.lowerBound - a.plan.lowerBound);
    if (planned.length === 0) return [];
    const [worst, best] = [planned[0], planned[planned.length - 1]];
    const [least, most] = [worst, best].map(({ plan }) => onTimeInWords(plan));
    const opening = `With ${strategy} loads, the plans found have`;
    if (least === most) return `${opening} ${most} on time.`;
    const sameUnits = worst.plan.unitsDue === best.plan.unitsDue && worst.plan.unitsDue !== 1;
    const range = `${opening} from ${sameUnits ? (worst.plan.unitsOnTime ?? 0) : least} to ${most} on time.`;
    return isProvedBetter(best.plan, worst.plan)
      ? [range, `They have least on time ${where(worst.trial)}, and most ${where(best.trial)}.`]
      : `${range} The bounds do not prove that the inputs cause that difference.`;
  });
}
