/** What to tell the user when work goes on with a plan or a what-if that it cannot take as it is. */
import type { PlanCheck } from "../../sim/check/types.js";
import { variabilityOf } from "../../sim/random/sources.js";
import { formatCount } from "../model/format.js";
import { isRandomEvent, risksOf, roundsByChance } from "../model/risks.js";
import type { WhatIf } from "../model/what-if.js";

export function infeasibilityWarnings(planName: string, { feasible, violations }: PlanCheck): string[] {
  if (feasible) return [];
  return [
    `The plan "${planName}" is infeasible, with ${formatCount(violations.length, "violation")} that sealift check lists. ` +
      "The replay makes its ships wait where they must, and load no more than they can.",
  ];
}

/** For work that takes in only a what-if's certain events. `work` starts a sentence, and `plan` is what to simulate. */
export function leftToChance(whatIf: WhatIf, work: string, plan: string): string[] {
  const leftOut = risksOf(whatIf)
    .filter(({ events }) => events.some(isRandomEvent))
    .map(({ label, events }) => `"${label}"${events.every(isRandomEvent) ? "" : " (in part)"}`);
  return [
    leftOut.length > 0 &&
      `${work} takes only certain events as known, and left out these risks: ${leftOut.join(", ")}. Once one has happened, give it plain numbers and no probability. Simulate ${plan} to see it under them.`,
    variabilityOf(whatIf).length > 0 &&
      `The what-if's variability is left out: ${work.toLowerCase()} and its figures take in the events alone. Simulate ${plan} to see it under variability.`,
    whatIf.events?.some(roundsByChance) &&
      `A slowdown gives fractions of a day, which are made whole by chance. These figures are for one such draw. Simulate ${plan} to see the spread.`,
  ].filter((sentence) => typeof sentence === "string");
}
