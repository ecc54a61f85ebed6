/** What hedging did, in words, for the briefing and the terminal. */
import { formatCount, formatNumber } from "../../src/model/format.js";
import { isRandom } from "../../src/model/risks.js";
import type { Hedge, HedgeSide } from "../../src/results/hedge.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { days, exactPercent, range, share, twoDecimals } from "./numbers.js";

function hasObjective({ unhedged: { planned } }: Hedge): boolean {
  return planned.onTimeShare !== null || Math.abs(planned.objective - planned.meanArrivalDay) > 1e-9;
}

function gainSentence(hedge: Hedge): string {
  const { gain, stress, hedged, unhedged } = hedge;
  const [before, after] = [unhedged, hedged].map(({ stressed }) => stressed.undeliveredReplications);
  const sample = formatCount(stress.replications, "replication");
  if (!gain || before + after > 0) {
    return `Under the what-if it leaves cargo behind in ${formatNumber(after)} of ${sample}, against ${formatNumber(before)} without the hedge.`;
  }
  const measure = hasObjective(hedge) ? "its objective" : "its mean arrival";
  const change = `${measure} is ${twoDecimals(Math.abs(gain.mean))} days ${gain.mean >= 0 ? "better" : "worse"}`;
  if (!isRandom(stress.whatIf)) return `Under the what-if ${change}.`;
  const sure = gain.interval ? ` (95% interval of the gain: ${range(gain.interval)})` : "";
  return `Over ${sample} that had no part in the choice, ${change} on average${sure}.`;
}

/** A better objective can come with fewer units on time, so a change in those is told too. */
function onTimeSentence({
  unhedged: { stressed: before },
  hedged: { stressed: after, planned },
}: Hedge): string[] {
  if (before.onTimeShare === null || after.onTimeShare === null) return [];
  const [unitsBefore, unitsAfter] = [before, after].map(({ unitsOnTime }) => unitsOnTime ?? 0);
  const hasUnits = Math.max(unitsBefore, unitsAfter, planned.unitsOnTime ?? 0) > 1;
  const units = hasUnits
    ? `, and ${formatNumber(unitsAfter, 1)} units against ${formatNumber(unitsBefore, 1)}`
    : "";
  return [
    `On average it then has ${share(after.onTimeShare)} of the cargo on time against ${share(before.onTimeShare)}${units}.`,
  ];
}

export function hedgeSentences(hedge: Hedge): string[] {
  const { strategy, slack, candidates, costAsPlanned } = hedge;
  if (slack === null) {
    const reason =
      candidates === 0
        ? "planning with slack gave no other plan"
        : `${candidates === 1 ? "the one other plan tried did not do" : `none of the ${candidates} other plans tried did`} clearly better under the what-if`;
    return [`The ${strategy}-load plan is kept unhedged: ${reason}.`];
  }
  return [
    `The ${strategy}-load plan is hedged: it was made ${slack}.`,
    gainSentence(hedge),
    ...onTimeSentence(hedge),
    costAsPlanned < TIE_DAYS
      ? "As planned, the hedge costs nothing."
      : `As planned, the hedge costs ${days(costAsPlanned)}${hasObjective(hedge) ? " of the objective" : " of mean arrival"}.`,
  ];
}

/** Rows of a measure's name and its figures without the hedge and with it. */
export function hedgeRows(hedge: Hedge): [measure: string, unhedged: string, hedged: string][] {
  const row = (
    label: string,
    figure: (side: HedgeSide) => number | null,
    format: (value: number) => string,
  ): [string, string, string][] => {
    const [before, after] = [hedge.unhedged, hedge.hedged].map(figure);
    const cell = (value: number | null): string => (value === null ? "n/a" : format(value));
    return before === null && after === null ? [] : [[label, cell(before), cell(after)]];
  };
  const objective = (figure: number | null): number | null => (hasObjective(hedge) ? figure : null);
  const sure = isRandom(hedge.stress.whatIf) ? `, ${exactPercent(hedge.stress.confidence)} confidence` : "";
  return [
    ...row("As planned: objective", ({ planned }) => objective(planned.objective), twoDecimals),
    ...row("As planned: mean arrival day", ({ planned }) => planned.meanArrivalDay, twoDecimals),
    ...row("As planned: cargo on time", ({ planned }) => planned.onTimeShare, share),
    ...row("As planned: units on time", ({ planned }) => planned.unitsOnTime, formatNumber),
    ...row("As planned: closure day", ({ planned }) => planned.closureDay, formatNumber),
    ...row("Under stress: objective", ({ stressed }) => objective(stressed.objective), twoDecimals),
    ...row("Under stress: mean arrival day", ({ stressed }) => stressed.meanArrivalDay, twoDecimals),
    ...row("Under stress: cargo on time", ({ stressed }) => stressed.onTimeShare, share),
    ...row(
      "Under stress: units on time",
      ({ stressed }) => stressed.unitsOnTime,
      (units) => formatNumber(units, 1),
    ),
    ...row(
      `Under stress: closure day${sure}`,
      ({ stressed }) => stressed.closureDayAtConfidence,
      formatNumber,
    ),
  ];
}

/** For the first screen of a briefing whose plans are hedged. */
export function hedgeCaveats(hedges: readonly Hedge[] = []): string[] {
  const hedged = hedges.filter(({ slack }) => slack !== null);
  if (hedged.length === 0) return [];
  const plans = hedged.length > 1 ? "Both plans are" : `The ${hedged[0].strategy}-load plan is`;
  return [
    `${plans} hedged: chosen to do best under the what-if, at some cost as planned. The solver’s gap includes that cost.`,
  ];
}
