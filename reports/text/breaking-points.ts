/** Breaking points in words, for the briefing and the terminal. */
import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import { formatDay } from "../../src/model/dates.js";
import { formatCount, formatNumber, formatPercent } from "../../src/model/format.js";
import type {
  BreakingPoint,
  BreakingPoints,
  Deadline,
  StressedInput,
} from "../../src/results/breaking-points.js";
import type { RunResults } from "../../src/results/run.js";
import { exactPercent } from "./numbers.js";
import { varies } from "./stress.js";

/** Follows "if". */
function changeInWords(input: StressedInput, value: number, scenario: AnyScenario): string {
  switch (input) {
    case "lightLoad":
      return `light loading takes ${formatPercent(value - 1)} longer than its curve says`;
    case "receivingBerths":
      return isDeployment(scenario)
        ? `no receiving port has more than ${formatCount(value, "berth")}`
        : `the theater has only ${formatCount(value, "berth")}`;
    case "route":
      return `each leg at sea takes ${formatCount(value, "day")} longer`;
    case "shipsLost":
      return value === 1 ? "the largest ship never sails" : `the ${value} largest ships never sail`;
  }
}

function deadlineInWords({ kind, name, day }: Deadline, scenario: AnyScenario): string {
  const when = formatDay(day, scenario.startDate);
  if (kind === "milestone")
    return name === null ? `the milestone of ${when}` : `the milestone “${name}”, ${when}`;
  return isDeployment(scenario) ? `the due day of ${name ?? "a unit"}, ${when}` : `the due day, ${when}`;
}

/** Why there is no lead to lose. */
function withoutLeader({ light, full }: RunResults): string {
  if (!light.feasible || !full.feasible)
    return "Only one strategy has a plan, so slower light loading cannot change the choice.";
  return light.solution.lightShare === 0
    ? "The light-load plan has no light sailing, so slower light loading cannot change the choice."
    : "Neither plan has a clear lead as it is, so any slowness in light loading favours the full-load plan.";
}

/** The first breaking point, which always has a sentence. */
export function lightLoadingSentence(
  results: RunResults,
  { leader, inputs: [first] }: BreakingPoints,
): string {
  if (leader === null) return withoutLeader(results);
  if (leader === "full")
    return "The full-load plan already does better, even if light loading is as fast as its curve says.";
  const change = changeInWords(first.input, first.leadLostAt ?? first.limit, results.scenario);
  const opening = results.simulation ? "Under stress, the" : "The";
  return first.leadLostAt === null
    ? `${opening} light-load plan stays ahead even if ${change}.`
    : `${opening} full-load plan catches up if ${change}.`;
}

/** "a, or if b". */
function anyOf(changes: readonly string[]): string {
  return changes.length < 2
    ? changes.join("")
    : `${changes.slice(0, -1).join(", if ")}, or if ${changes[changes.length - 1]}`;
}

function leadSentences({ scenario }: RunResults, { leader, inputs }: BreakingPoints): string[] {
  if (leader === null) return [];
  const others = inputs.slice(1);
  const lost = others.flatMap(({ input, leadLostAt }) =>
    leadLostAt === null ? [] : changeInWords(input, leadLostAt, scenario),
  );
  const kept = others.flatMap(({ input, leadLostAt, limit }) =>
    leadLostAt === null ? changeInWords(input, limit, scenario) : [],
  );
  return [
    ...(lost.length > 0 ? [`The ${leader}-load plan loses its lead if ${anyOf(lost)}.`] : []),
    ...(kept.length > 0
      ? [`${lost.length > 0 ? "It" : `The ${leader}-load plan`} stays ahead even if ${anyOf(kept)}.`]
      : []),
  ];
}

const MOST_NAMED = 2;

function missSentence(
  scenario: AnyScenario,
  { input, deadlineMissedAt, deadlinesMissed }: BreakingPoint,
): string[] {
  if (deadlineMissedAt === null) return [];
  const [first, ...others] = deadlinesMissed.map((deadline) => deadlineInWords(deadline, scenario));
  const rest = others.length < MOST_NAMED ? others : [formatCount(others.length, "more deadline")];
  return [
    `If ${changeInWords(input, deadlineMissedAt, scenario)}, it misses ${[first, ...rest].join(", and ")}.`,
  ];
}

function deadlineSentences(results: RunResults, points: BreakingPoints): string[] {
  const { scenario, simulation } = results;
  const { watched, deadlines, confidence, inputs } = points;
  if (deadlines.stated === 0) return [];
  const sure = simulation && varies(simulation) ? ` with ${exactPercent(confidence)} confidence` : "";
  const plan = `The ${watched}-load plan`;
  if (deadlines.met === 0) {
    const none = deadlines.stated === 1 ? "does not meet its deadline" : "meets none of its deadlines";
    return [`${plan} ${none}${sure} as it is.`];
  }
  const count =
    deadlines.stated === 1
      ? "its deadline"
      : `${deadlines.met === deadlines.stated ? "all" : `${formatNumber(deadlines.met)} of`} its ${formatCount(deadlines.stated, "deadline")}`;
  const safe = inputs.flatMap(({ input, deadlineMissedAt, limit }) =>
    deadlineMissedAt === null ? changeInWords(input, limit, scenario) : [],
  );
  const { met, borderline } = deadlines;
  if (borderline === met) return [`${plan} meets ${count}${sure}, but only just.`];
  return [
    `${plan} meets ${count}${sure}.`,
    ...(borderline > 0
      ? [`It only just meets ${formatNumber(borderline)} of them, and what follows is about the rest.`]
      : []),
    ...inputs.flatMap((point) => missSentence(scenario, point)),
    ...(safe.length > 0
      ? [`It still meets ${met - borderline === 1 ? "that one" : "those"} if ${anyOf(safe)}.`]
      : []),
  ];
}

/** A paragraph on the lead, and one on the deadlines if there are any. */
export function breakingPointParagraphs(results: RunResults, points: BreakingPoints): string[][] {
  const lead = [lightLoadingSentence(results, points), ...leadSentences(results, points)];
  return [lead, deadlineSentences(results, points)].filter((sentences) => sentences.length > 0);
}
