import { formatGap } from "../../model/format.js";
import { STRATEGIES } from "../../model/plan.js";
import type { Trial } from "../../results/trial.js";

/** A plan that may be further than this from the best is worth a warning, whatever gap was asked for. */
const WIDE_GAP = 0.01;

/** Warns of missing plans and wide gaps. `name` words a list of the trials, given by index. */
export function trialWarnings(trials: readonly Trial[], name: (indexes: number[]) => string): string[] {
  const where = (test: (trial: Trial) => boolean): number[] =>
    trials.flatMap((trial, index) => (test(trial) ? [index] : []));
  const outcomes = (trial: Trial): Trial["light"][] => STRATEGIES.map((strategy) => trial[strategy]);
  const impossible = (plan: Trial["light"]): boolean => !plan.feasible && plan.shortfall.proved;
  const gapOf = (trial: Trial): number =>
    Math.max(...outcomes(trial).map((plan) => (plan.feasible ? plan.gap : 0)));

  const cases: [number[], (list: string) => string][] = [
    [where(({ light }) => impossible(light)), (list) => `There is no plan of either strategy for ${list}.`],
    [
      where(({ light, full }) => !impossible(light) && impossible(full)),
      (list) => `There is no full-load plan for ${list}.`,
    ],
    [
      where((trial) => outcomes(trial).some((plan) => !plan.feasible && !plan.shortfall.proved)),
      (list) => `For ${list} a search found no plan, but did not prove that none exists.`,
    ],
    [
      where((trial) => outcomes(trial).some((plan) => plan.feasible && plan.stoppedBy === "time-limit")),
      (list) => `The time limit cut the search for ${list}, so another machine may give other plans.`,
    ],
    [
      where((trial) => gapOf(trial) > WIDE_GAP),
      (list) =>
        `The solver’s gap is over 1% for ${list}, and up to ${formatGap(Math.max(...trials.map(gapOf)))}.`,
    ],
  ];
  return cases
    .filter(([indexes]) => indexes.length > 0)
    .map(([indexes, sentence]) => sentence(name(indexes)));
}
