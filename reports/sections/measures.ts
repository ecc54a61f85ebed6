/** The rows of the tables that set plans side by side. */
import type { PlanCheck } from "../../sim/check/types.js";
import type { PlanSimulation, Simulation } from "../../sim/types.js";
import type { AnyScenario } from "../../src/model/deployment.js";
import { formatNumber } from "../../src/model/format.js";
import type { Measure, MeasureGroup } from "../components/scorecard.js";
import { dateDetail } from "../components/table.js";
import { confidenceInWords, confidentClosure } from "../text/confidence.js";
import { span } from "../text/inputs.js";
import { lateness } from "../text/units.js";
import { meanCount, range, share, smallMean, twoDecimals } from "../text/numbers.js";
import { isRandom, trialsOf, varies } from "../text/stress.js";

export const MEAN_ARRIVAL = {
  label: "Mean arrival day (T)",
  hint: "averaged over all cargo",
  format: twoDecimals,
  best: "lowest",
} as const;
export const CLOSURE = { label: "Closure day", hint: "when the last cargo arrives", best: "lowest" } as const;

const CARGO_ON_TIME = { label: "Cargo on time", format: share, best: "highest" } as const;
const DAYS_LATE = { label: "Mean days late", format: smallMean, best: "lowest" } as const;

export function plannedMeasures(scenario: AnyScenario): (Measure<{ check: PlanCheck | null }> | false)[] {
  const { due, unitsDue } = lateness(scenario);
  return [
    unitsDue > 0 && {
      label: "Units on time",
      hint: `of ${formatNumber(unitsDue)}`,
      value: ({ check }) => check?.unitsOnTime,
      best: "highest",
    },
    due && { ...CARGO_ON_TIME, value: ({ check }) => check?.onTimeShare },
    due && { ...DAYS_LATE, hint: "averaged over all cargo", value: ({ check }) => check?.meanDaysLate },
    { ...MEAN_ARRIVAL, value: ({ check }) => check?.meanArrivalDay },
    {
      ...CLOSURE,
      value: ({ check }) => check?.closureDay,
      detail: ({ check }) => dateDetail(check?.closureDay, scenario.startDate),
    },
    { label: "Sailings (N)", value: ({ check }) => check?.sailingCount },
    { label: "Sailings loaded light (L)", value: ({ check }) => check?.lightShare, format: share },
  ];
}

export function stressGroup(
  scenario: AnyScenario,
  simulation: Simulation,
  stresses: readonly (PlanSimulation | null)[],
): MeasureGroup<{ stress: PlanSimulation | null }> {
  const random = varies(simulation);
  const incomplete = stresses.some((stress) => stress && stress.undelivered.replications > 0);
  // A mean over only the replications that finish would make a plan that often fails look fast.
  const best = incomplete ? undefined : "lowest";
  const { due, unitsDue } = lateness(scenario);
  const finished = incomplete ? ", of those that finish" : "";
  const usualRange = ({ stress }: { stress: PlanSimulation | null }): string | null => {
    const summary = random ? stress?.meanArrivalDay : null;
    return summary ? range({ low: summary.p10, high: summary.p90 }) : null;
  };
  const trials = `${trialsOf(simulation)}${simulation.illustrative ? " of illustrative delays" : ""}`;
  const { name } = simulation.whatIf;
  const whatIf = name && !simulation.illustrative ? `“${name}”` : null;
  return {
    title: isRandom(simulation)
      ? `Under stress: ${trials}${whatIf ? ` of ${whatIf}` : ""}`
      : `Under ${whatIf ?? "the what-if"}, which has no variability`,
    measures: [
      incomplete &&
        random && {
          label: "Replications that leave cargo undelivered",
          value: ({ stress }) => stress?.undelivered.replications,
        },
      incomplete && {
        label: "Cargo undelivered",
        hint: random ? "sq ft, mean of those" : "sq ft",
        value: ({ stress }) => stress?.undelivered.meanCargo,
        format: formatNumber,
      },
      unitsDue > 0 && {
        label: "Units on time",
        hint: random ? "mean, and P10 to P90" : undefined,
        value: ({ stress }) => stress?.unitsOnTime?.mean,
        format: (count) => (random ? meanCount(count, unitsDue) : formatNumber(count)),
        detail: ({ stress }) =>
          random && stress?.unitsOnTime && span([stress.unitsOnTime.p10, stress.unitsOnTime.p90]),
        best: "highest",
      },
      due && {
        ...CARGO_ON_TIME,
        hint: random ? `mean${finished}` : undefined,
        value: ({ stress }) => stress?.onTimeShare?.mean,
        best: best && "highest",
      },
      due && {
        ...DAYS_LATE,
        hint: random ? `mean${finished}` : undefined,
        value: ({ stress }) => stress?.meanDaysLate?.mean,
        best,
      },
      {
        label: MEAN_ARRIVAL.label,
        hint: random ? `mean, and P10 to P90${finished}` : undefined,
        value: ({ stress }) => stress?.meanArrivalDay?.mean,
        format: twoDecimals,
        detail: usualRange,
        best,
      },
      {
        label: CLOSURE.label,
        hint: random ? `median${finished}` : undefined,
        value: ({ stress }) => stress?.closureDay?.p50,
        detail: ({ stress }) => dateDetail(stress?.closureDay?.p50, scenario.startDate),
        best,
      },
      random && {
        label: CLOSURE.label,
        hint: `with ${confidenceInWords(simulation)}`,
        value: ({ stress }) => stress && confidentClosure(simulation, stress),
        detail({ stress }) {
          const day = stress && confidentClosure(simulation, stress);
          return stress && day === null ? "too few close" : dateDetail(day, scenario.startDate);
        },
        best: "lowest",
      },
    ],
  };
}
