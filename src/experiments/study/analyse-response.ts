import { STRATEGIES } from "../../model/plan.js";
import { objectiveOf } from "../../model/solution.js";
import { criterionOf } from "../../results/criterion.js";
import { mainResponses, RESPONSES } from "../../results/study-responses.js";
import type { ResponseName, ResponseAnalysis, StudyRun } from "../../results/study.js";
import { gainOf, plansOf } from "../../results/trial.js";
import type { Computed, LenthMargin } from "../../stats/types.js";
import { notDefined, roundingOf, varies, dot, mean } from "../../stats/vectors.js";
import { aliasGroups, isBalanced, termColumn, type Term } from "../../stats/factorial.js";
import { lenthMargin } from "../../stats/lenth.js";
import { regress } from "../../stats/regression.js";
import {
  hasBothLevels,
  levelMeans,
  makesNoDifference,
  observe,
  without,
  type Observation,
} from "./observations.js";

const IDLE = "it changes nothing that these plans depend on";

export function termName(term: Term, factorNames: readonly string[]): string {
  return term.map((factor) => factorNames[factor]).join(" × ");
}

/** Leaves out the factors that cannot be in the model, with the runs that only repeat others. */
function distinctRuns(
  all: Observation[],
  factorNames: readonly string[],
  idle: readonly number[],
): { observations: Observation[]; factors: number[]; notes: string[] } {
  let observations = all;
  const factors: number[] = [];
  const notes: string[] = [];
  const hasVariation = varies(all.map(({ value }) => value));
  for (const [factor, name] of factorNames.entries()) {
    if (idle.includes(factor)) {
      notes.push(`${name} is left out: ${IDLE}.`);
    } else if (hasVariation && !hasBothLevels(all, factor)) {
      notes.push(`${name} is left out: no run at one of its levels has a value.`);
    } else if (hasVariation && makesNoDifference(observations, factor)) {
      // Counting both twins would pass off copies as replicates, and make every p too small.
      observations = without(observations, [factor]);
      notes.push(`${name} is left out: it makes no difference in any run. Runs that it repeats count once.`);
    } else {
      factors.push(factor);
    }
  }
  return { observations, factors, notes };
}

/** How far a run's true value may lie from the one found. Only what was minimized has a bound. */
function slackIn(
  response: ResponseName,
  runs: readonly StudyRun[],
): ((run: StudyRun) => number | null) | undefined {
  const main = mainResponses(criterionOf(plansOf(runs)));
  const strategy = STRATEGIES.find((each) => main[each] === response);
  if (strategy) return ({ [strategy]: plan }) => (plan.feasible ? plan.gap * objectiveOf(plan) : null);
  if (response !== main.gain) return undefined;
  return ({ comparison }) => {
    if (!comparison) return null;
    const { low, high } = comparison.daysSoonerRange;
    return Math.max(gainOf(comparison) - low, high - gainOf(comparison));
  };
}

/**
 * Explains one response by the factors. Unless `namedTerms` gives the model, it has every main effect and the
 * two-way interactions that are beyond Lenth's margin. The `idle` factors are known to have no effect, though in a half
 * fraction they would seem to have that of the interaction that they are aliased with.
 */
export function analyseResponse(
  response: ResponseName,
  runs: readonly StudyRun[],
  factorNames: readonly string[],
  namedTerms?: readonly Term[],
  idle: readonly number[] = [],
): ResponseAnalysis {
  const all = without(observe(runs, RESPONSES[response].of), idle);
  const { observations, factors, notes } = distinctRuns(all, factorNames, idle);
  const design = observations.map(({ levels }) => levels);
  const values = observations.map(({ value }) => value);
  const nameOf = (term: Term): string => termName(term, factorNames);

  const groups = aliasGroups(design, factors);
  const balanced = isBalanced(design, groups);
  const contrasts = (balanced ? groups : []).map(([term, ...aliases]) => ({
    term,
    value: dot(termColumn(design, term), values) / values.length,
    aliases: aliases.filter((alias) => alias.length <= 2),
  }));
  const lenth: Computed<LenthMargin> = balanced
    ? lenthMargin(contrasts.map(({ value }) => value))
    : notDefined("missing runs unbalance the design, and Lenth’s method needs a balanced one");

  const threshold = lenth.defined ? lenth.margin + roundingOf(values) : Infinity;
  const terms = namedTerms?.filter((term) => term.every((factor) => factors.includes(factor))) ?? [
    ...factors.map((factor) => [factor]),
    ...contrasts
      .filter(({ term, value }) => term.length === 2 && Math.abs(value) > threshold)
      .map(({ term }) => term),
  ];
  for (const term of terms) {
    const twins = groups.find((group) => group.some((member) => member.join() === term.join())) ?? [];
    const others = twins.filter((twin) => twin.length <= 2 && twin.join() !== term.join()).map(nameOf);
    if (others.length > 0) notes.push(`These runs cannot tell ${nameOf(term)} from ${others.join(" or ")}.`);
  }

  const predictors = terms.map((term) => ({ term: nameOf(term), values: termColumn(design, term) }));
  const slack = slackIn(response, runs);
  const slacks = slack ? without(observe(runs, slack), idle).map(({ value }) => value) : [];
  const nothingToFit = all.length === 0 ? "no run has a value" : "none of its terms varies over these runs";
  return {
    response,
    missingRuns: runs.filter((run) => RESPONSES[response].of(run) === null).map(({ run }) => run),
    levelMeans: levelMeans(all, factorNames.length).map((means, factor) =>
      idle.includes(factor) ? notDefined(IDLE) : means,
    ),
    contrasts: contrasts
      .filter(({ term }) => term.length <= 2)
      .map(({ term, value, aliases }) => ({ term: nameOf(term), value, aliases: aliases.map(nameOf) })),
    lenth,
    selection: namedTerms ? "named" : lenth.defined ? "lenth" : "main-effects",
    regression: all.length > 0 && terms.length > 0 ? regress(values, predictors) : notDefined(nothingToFit),
    // A contrast is a mean of the values, each with a sign.
    ...(slacks.length > 0 && { gapMargin: balanced ? mean(slacks) : Math.max(...slacks) }),
    notes,
  };
}
