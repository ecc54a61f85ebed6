import type { SolveSettings } from "../../src/model/solution.js";
import { missingShortfall, type Trial } from "../../src/results/trial.js";
import { bullets, folded, type Fact } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import { exactPercent } from "../text/numbers.js";

export function solverFact({ gap, timeLimit, minStow }: SolveSettings): Fact {
  const settings = [
    timeLimit === undefined
      ? "Work was budgeted in steps, so every machine gives the same plans."
      : `Each plan had up to ${timeLimit} s, so another machine may give other plans.`,
    gap !== undefined && `The gap asked for was ${exactPercent(gap)}.`,
    minStow !== undefined && `Load lengths that end below ${exactPercent(minStow)} stow were forbidden.`,
  ];
  return [
    "Optimizer",
    ["The simulator replayed and passed every plan.", ...settings].filter(Boolean).join(" "),
  ];
}

/** Why each missing plan is missing. */
export function shortfalls<Row extends Trial>(rows: readonly Row[], name: (row: Row) => string): Content {
  const reasons = rows.flatMap((row) => {
    const missing = missingShortfall(row);
    return missing ? [`${name(row)}: ${missing.message}`] : [];
  });
  if (reasons.length === 0) return null;
  return reasons.length > 4 ? folded("Why these lack a plan", bullets(reasons)) : bullets(reasons);
}
