/** The rows of the tables that set plans side by side. */
import type { PlanCheck } from "../../sim/check/types.js";
import type { PlanSimulation, Simulation } from "../../sim/types.js";
import { formatNumber } from "../../src/model/format.js";
import type { Measure, MeasureGroup } from "../components/scorecard.js";
import { confidenceInWords, confidentClosure } from "../text/confidence.js";
import { range, share, twoDecimals } from "../text/numbers.js";
import { isRandom, trialsOf, varies } from "../text/stress.js";

export const MEAN_ARRIVAL = {
  label: "Mean arrival day (T)",
  hint: "averaged over all cargo",
  format: twoDecimals,
  markLowest: true,
};
export const CLOSURE = { label: "Closure day", hint: "when the last cargo arrives", markLowest: true };

export function plannedMeasures(): Measure<{ check: PlanCheck | null }>[] {
  return [
    { ...MEAN_ARRIVAL, value: ({ check }) => check?.meanArrivalDay },
    { ...CLOSURE, value: ({ check }) => check?.closureDay },
    { label: "Sailings (N)", value: ({ check }) => check?.sailingCount },
    { label: "Sailings loaded light (L)", value: ({ check }) => check?.lightShare, format: share },
  ];
}

export function stressGroup(
  simulation: Simulation,
  stresses: readonly (PlanSimulation | null)[],
): MeasureGroup<{ stress: PlanSimulation | null }> {
  const random = varies(simulation);
  const incomplete = stresses.some((stress) => stress && stress.undelivered.replications > 0);
  // A mean over only the replications that finish would make a plan that often fails look fast.
  const markLowest = !incomplete;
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
      {
        label: MEAN_ARRIVAL.label,
        hint: random ? `mean, and P10 to P90${finished}` : undefined,
        value: ({ stress }) => stress?.meanArrivalDay?.mean,
        format: twoDecimals,
        detail: usualRange,
        markLowest,
      },
      {
        label: CLOSURE.label,
        hint: random ? `median${finished}` : undefined,
        value: ({ stress }) => stress?.closureDay?.p50,
        markLowest,
      },
      random && {
        label: CLOSURE.label,
        hint: `with ${confidenceInWords(simulation)}`,
        value: ({ stress }) => stress && confidentClosure(simulation, stress),
        detail: ({ stress }) => stress && confidentClosure(simulation, stress) === null && "too few close",
        markLowest: true,
      },
    ],
  };
}
