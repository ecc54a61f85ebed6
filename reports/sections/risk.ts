import type { PlanSimulation, Simulation } from "../../sim/simulation-types.js";
import { formatNumber } from "../../src/model/format.js";
import type { Scenario } from "../../src/model/scenario.js";
import type { Summary } from "../../src/stats/summary-types.js";
import { closureFigure } from "../charts/closure.js";
import { delayFigure, type DelayedPlan } from "../charts/delay.js";
import { folded, paragraph, sideBySide } from "../parts/blocks.js";
import type { Content, Html } from "../parts/html.js";
import { scorecard, type Measure } from "../parts/scorecard.js";
import type { StressedPlan } from "../parts/series.js";
import { share, twoDecimals } from "../words/numbers.js";
import { isRandom } from "../words/stress.js";
import { milestoneTable } from "./milestones.js";
import { leading, ranking, shipLabel } from "./ranking.js";

function spread(
  summaryOf: (stress: PlanSimulation) => Summary | null,
  format: (value: number) => string,
): Measure<StressedPlan>[] {
  const statistics = [
    ["Mean", "mean"],
    ["Standard deviation", "sd"],
    ["Earliest", "min"],
    ["P10", "p10"],
    ["Median", "p50"],
    ["P90", "p90"],
    ["Latest", "max"],
  ] as const;
  return statistics.map(([label, key]) => ({
    label,
    value: ({ stress }) => summaryOf(stress)?.[key],
    format: key === "mean" || key === "sd" ? twoDecimals : format,
  }));
}

function details(plans: readonly StressedPlan[], queues: Content): Html {
  const caption = "The stress test in detail: spread, berth use and queues";
  const oneDecimal = (value: number): string => formatNumber(value, 1);
  const table = scorecard(caption, plans, [
    { title: "Mean arrival day", measures: spread((stress) => stress.meanArrivalDay, twoDecimals) },
    { title: "Closure day", measures: spread((stress) => stress.closureDay, formatNumber) },
    {
      title: "Berths",
      measures: [
        {
          label: "Berth-days used",
          hint: "of those available",
          value: ({ stress }) => stress.berthUse,
          format: share,
        },
        {
          label: "Waiting for a home berth",
          hint: "ship-days",
          value: ({ stress }) => stress.waitingDays.home,
          format: oneDecimal,
        },
        {
          label: "Waiting in theater",
          hint: "ship-days",
          value: ({ stress }) => stress.waitingDays.theater,
          format: oneDecimal,
        },
      ],
    },
  ]);
  return folded(caption, [table, queues]);
}

function criticalShips(scenario: Scenario, plans: readonly DelayedPlan[]): Content {
  const ships = plans.map(({ delay }) =>
    leading(delay.ships, ({ ship, days }) => ({ label: shipLabel(scenario, ship), days })),
  );
  return (
    ships.flat().length > 0 &&
    sideBySide(
      "Critical ships: those that add the most delay",
      plans.map((plan, index) => ranking(plan, "Days", ships[index])),
      "Days that the lateness of that ship’s cargo adds to the mean arrival.",
    )
  );
}

function criticalDays(plans: readonly DelayedPlan[]): Content {
  const queues = plans.map(({ delay }) =>
    leading(delay.berthDays, ({ day, days, meanQueue }) => ({
      label: `Day ${day} (${formatNumber(meanQueue, 1)} ships waiting)`,
      days,
    })),
  );
  return (
    queues.flat().length > 0 &&
    sideBySide(
      "The days on which queues for a home berth cost most",
      plans.map((plan, index) => ranking(plan, "Days", queues[index])),
      "Days added to the mean arrival by waiting on that day, and the mean length of the queue.",
    )
  );
}

/** Why a plan's delay has no breakdown. */
function unexplained({ phrase, check, stress }: StressedPlan): Content {
  if (stress.delay || (check.feasible && stress.undelivered.replications === 0)) return null;
  const reason = check.feasible
    ? "cargo that never arrives has no arrival day"
    : "it is infeasible, so it has no planned arrival day";
  return paragraph(`Delay is not broken down for ${phrase}: ${reason}.`);
}

/** Closure days, milestones, and where the delay comes from. */
export function risk(scenario: Scenario, simulation: Simulation, plans: readonly StressedPlan[]): Content {
  const delayed = plans.flatMap((plan) => (plan.stress.delay ? [{ ...plan, delay: plan.stress.delay }] : []));
  const varies =
    isRandom(simulation) && simulation.replications > 1 && plans.some(({ stress }) => stress.completed > 0);
  return [
    !isRandom(simulation) &&
      paragraph(
        "The what-if has no variability, so each figure is exact for its events and there is no spread to show.",
      ),
    varies && closureFigure(plans, simulation.replications),
    milestoneTable(scenario, plans, isRandom(simulation)),
    plans.map(unexplained),
    delayFigure(delayed, isRandom(simulation)),
    criticalShips(scenario, delayed),
    details(plans, criticalDays(delayed)),
  ];
}
