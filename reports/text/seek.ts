/** A goal seek in words, for the page and the terminal. */
import { formatDay } from "../../src/model/dates.js";
import { formatCount, formatPercent, formatSetting } from "../../src/model/format.js";
import { isRandom } from "../../src/model/risks.js";
import type { SeekResults, SeekStatus, SeekTrial } from "../../src/results/seek.js";
import type { Column } from "../components/table.js";
import { capitalized, exactPercent, twoDecimals } from "./numbers.js";

export const STATUS_NAMES: Record<SeekStatus, string> = {
  met: "meets the goal",
  "proved-to-fail": "proved to fail",
  "not-found": "none found",
};

/** Rounded down, so that a share that misses the goal never reads as meeting it. */
export function reachedShare(fraction: number): string {
  return formatPercent(Math.floor(fraction * 1000 + 1e-6) / 1000, 1);
}

/** Rounded up, so that it stays a bound. */
function boundingShare(fraction: number): string {
  return formatPercent(Math.ceil(fraction * 1000 - 1e-6) / 1000, 1);
}

/** Whether the goal has a confidence to speak of. */
export function isByChance({ stress }: SeekResults): boolean {
  return stress !== null && isRandom(stress.whatIf);
}

/** "closing by day 60 with 80% confidence". */
export function goalInWords(results: SeekResults): string {
  const { goal, stress, scenario } = results;
  const aim =
    "closeBy" in goal
      ? `closing by ${formatDay(goal.closeBy, scenario.startDate)}`
      : `having ${exactPercent(goal.onTimeShare)} of the cargo on time`;
  if (!stress) return `${aim} as planned`;
  return isByChance(results)
    ? `${aim} with ${exactPercent(stress.confidence)} confidence`
    : `${aim} under the what-if`;
}

/** What a trial's `reached` is, and how much of it the goal takes. */
export function yardstickOf(results: SeekResults): { label: string; needed: number } {
  const { goal, stress } = results;
  if ("onTimeShare" in goal) {
    const sure = stress && isByChance(results) ? ` at ${exactPercent(stress.confidence)} confidence` : "";
    return { label: `Cargo on time${sure}`, needed: goal.onTimeShare };
  }
  return stress
    ? { label: `Chance of closing by day ${goal.closeBy}`, needed: stress.confidence }
    : { label: `Cargo arrived by day ${goal.closeBy}`, needed: 1 };
}

function achievement(results: SeekResults, { reached, plan, closureDayAtConfidence }: SeekTrial): string {
  const { goal, stress } = results;
  if (reached === null) return "no plan moves all the cargo";
  const figure = reachedShare(reached);
  if ("onTimeShare" in goal) {
    return `the best plan found has ${figure} of the cargo on time${isByChance(results) ? " at that confidence" : ""}`;
  }
  if (!stress) {
    return plan
      ? `the plan closes on day ${plan.closureDay}`
      : `the best schedule found lands ${figure} of the cargo by then`;
  }
  if (isByChance(results)) return `the best plan found has a chance of ${figure}`;
  return closureDayAtConfidence === null
    ? "the best plan found leaves cargo behind"
    : `the best plan found closes on day ${closureDayAtConfidence}`;
}

function failureInWords(results: SeekResults, trial: SeekTrial): string {
  const { label, status, reached, atMost } = trial;
  const setting = formatSetting(results.field, label);
  if (status === "proved-to-fail") {
    const limit = "closeBy" in results.goal ? "arrive by then" : "be on time";
    const why =
      atMost === null || atMost > 0.999
        ? achievement(results, trial)
        : `${atMost === 0 ? "none" : `at most ${boundingShare(atMost)}`} of the cargo can ${limit}`;
    return `With ${setting} the goal is proved out of reach: ${why}.`;
  }
  const nearest = reached === null ? "" : `: ${achievement(results, trial)}`;
  return `With ${setting} no plan was found that meets the goal, though none is ruled out${nearest}.`;
}

function samplingDoubt(results: SeekResults, trials: readonly SeekTrial[]): string[] {
  const { stress, field } = results;
  if (!stress || !isByChance(results)) return [];
  const near = trials.filter(
    ({ interval }) => interval && interval.low < stress.confidence && stress.confidence <= interval.high,
  );
  return near.map(
    ({ label }) =>
      `At ${formatSetting(field, label)} the chance is within sampling error of ${exactPercent(stress.confidence)}, so more replications may change the answer.`,
  );
}

export function seekVerdict(results: SeekResults): string[] {
  const { field, tried, strategy } = results;
  const goal = goalInWords(results);
  const last = tried[tried.length - 1];
  const open = tried.filter(({ status }) => status === "not-found");
  const loads = strategy === "full" ? ", with full loads" : "";
  if (last.status !== "met") {
    const values =
      tried.length === 1
        ? formatSetting(field, last.label)
        : `${field} from ${tried[0].label} to ${last.label}`;
    const nearest = tried.reduce((best, trial) =>
      (trial.reached ?? -1) >= (best.reached ?? -1) ? trial : best,
    );
    return [
      open.length === 0
        ? `${capitalized(goal)} is impossible for ${values}${loads}.`
        : `No plan was found for ${goal}, for ${values}${loads}.`,
      failureInWords(results, nearest),
      ...samplingDoubt(results, [nearest]),
    ];
  }
  const previous = tried.length > 1 ? tried[tried.length - 2] : undefined;
  if (!previous) {
    return [
      `The first value, ${formatSetting(field, last.label)}, is enough for ${goal}${loads}.`,
      `${capitalized(achievement(results, last))}.`,
      "No value before it was tried.",
      ...samplingDoubt(results, [last]),
    ];
  }
  const earlier = previous.status === "proved-to-fail" && open.length > 0;
  return [
    open.length === 0
      ? `${capitalized(goal)} takes ${formatSetting(field, last.label)}${loads}.`
      : `The first value found to be enough for ${goal} is ${formatSetting(field, last.label)}${loads}.`,
    `There ${achievement(results, last)}.`,
    failureInWords(results, previous),
    ...(earlier ? [`No proof was found for ${formatCount(open.length, "earlier value")}.`] : []),
    ...samplingDoubt(results, [previous, last]),
  ];
}

export function seekCaveats({ stress }: SeekResults): string[] {
  return stress?.illustrative
    ? [
        "No what-if was given, so the confidence rests on sealift’s illustrative delays: an assumption, not data.",
      ]
    : [];
}

/** One table for the page and the terminal. A column without a figure is left out. */
export function seekColumns(results: SeekResults): Column<SeekTrial>[] {
  const sure =
    results.stress && isByChance(results) ? `at ${exactPercent(results.stress.confidence)}` : "under stress";
  const columns: Column<SeekTrial>[] = [
    { label: results.field, value: ({ label }) => label },
    { label: yardstickOf(results).label, value: ({ reached }) => reached, format: reachedShare },
    {
      label: "At most",
      value: ({ atMost, status }) => (status === "met" ? null : atMost),
      format: boundingShare,
    },
    { label: "Closure as planned", value: ({ plan }) => plan?.closureDay ?? null },
    { label: `Closure ${sure}`, value: ({ closureDayAtConfidence }) => closureDayAtConfidence },
    { label: "Mean arrival day", value: ({ plan }) => plan?.meanArrivalDay ?? null, format: twoDecimals },
    { label: "Finding", value: ({ status }) => STATUS_NAMES[status] },
  ];
  return columns.filter(({ value }) => results.tried.some((trial) => value(trial) !== null));
}
