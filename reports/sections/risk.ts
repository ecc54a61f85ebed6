import type { PlanSimulation, Simulation } from "../../sim/types.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import { formatDay } from "../../src/model/dates.js";
import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import type { Summary } from "../../src/stats/types.js";
import { closureFigure } from "../charts/closure.js";
import { delayFigure, type DelayedPlan } from "../charts/delay.js";
import { tornadoFigure } from "../charts/tornado.js";
import { facts, folded, note, paragraph, sideBySide } from "../components/blocks.js";
import type { Content, Html } from "../components/html.js";
import { scorecard, type Measure } from "../components/scorecard.js";
import type { StressedPlan } from "../components/series.js";
import { capitalized, listOf, range, share, twoDecimals } from "../text/numbers.js";
import { isRandom, varies } from "../text/stress.js";
import { eventFact } from "./assumptions.js";
import { milestoneTable } from "./milestones.js";
import { leading, rankings, shipLabel } from "./ranking.js";

function spread(
  summaryOf: (stress: PlanSimulation) => Summary | null,
  format: (value: number) => string,
  random: boolean,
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
    detail({ stress }) {
      const interval = key === "mean" && random && summaryOf(stress)?.meanInterval;
      return interval && `95% interval ${range(interval)}`;
    },
  }));
}

/** The sampling error of each pair's mean lead. */
function leadIntervals({ comparisons }: Simulation, plans: readonly StressedPlan[]): Content {
  return comparisons.map(
    ({ first, second, meanArrivalDay }) =>
      meanArrivalDay?.interval &&
      note(
        `The mean lead of ${plans[first].phrase} over ${plans[second].phrase} is ${twoDecimals(meanArrivalDay.mean)} days, with a 95% interval of ${range(meanArrivalDay.interval)}.`,
      ),
  );
}

function details(
  scenario: AnyScenario,
  simulation: Simulation,
  plans: readonly StressedPlan[],
  queues: Content,
): Html {
  const ported = isDeployment(scenario);
  const random = varies(simulation);
  const caption = "The stress test in detail: spread, berth use and queues";
  const oneDecimal = (value: number): string => formatNumber(value, 1);
  const incomplete = plans.some(({ stress }) => stress.undelivered.replications > 0);
  const finished = incomplete ? ", of the replications that finish" : "";
  const table = scorecard(caption, plans, [
    {
      title: `Mean arrival day${finished}`,
      measures: spread((stress) => stress.meanArrivalDay, twoDecimals, random),
    },
    {
      title: `Closure day${finished}`,
      measures: spread((stress) => stress.closureDay, formatNumber, random),
    },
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
          label: ported ? "Waiting to load" : "Waiting for a home berth",
          hint: "ship-days",
          value: ({ stress }) => stress.waitingDays.home,
          format: oneDecimal,
        },
        {
          label: ported ? "Waiting to unload" : "Waiting in theater",
          hint: "ship-days",
          value: ({ stress }) => stress.waitingDays.theater,
          format: oneDecimal,
        },
      ],
    },
  ]);
  return folded(caption, [
    table,
    random && [
      leadIntervals(simulation, plans),
      note(
        "A 95% interval says how well these replications pin down a mean. It is not the range of what may happen.",
      ),
    ],
    queues,
  ]);
}

function criticalShips(scenario: AnyScenario, plans: readonly DelayedPlan[], random: boolean): Content {
  const ships = plans.map(({ delay }) =>
    leading(delay.ships, ({ ship, days }) => ({ label: shipLabel(scenario, ship), days })),
  );
  const replications = formatCount(plans.at(0)?.delay.replications ?? 0, "replication");
  const sample = random ? `, estimated from ${replications}` : "";
  return (
    ships.flat().length > 0 &&
    sideBySide(
      "Critical ships: those that add the most delay",
      rankings(plans, "Days", ships),
      `Days that the lateness of that ship’s cargo adds to the mean arrival${sample}.`,
    )
  );
}

function criticalDays(scenario: AnyScenario, plans: readonly DelayedPlan[]): Content {
  const queues = plans.map(({ delay }) =>
    leading(delay.berthDays, ({ day, days, meanQueue }) => ({
      label: `${capitalized(formatDay(day, scenario.startDate))} (${formatNumber(meanQueue, 1)} ships waiting)`,
      days,
    })),
  );
  return (
    queues.flat().length > 0 &&
    sideBySide(
      `The days on which queues for a ${isDeployment(scenario) ? "loading" : "home"} berth cost most`,
      rankings(plans, "Days", queues),
      "Days added to the mean arrival by waiting on that day, and the mean length of the queue.",
    )
  );
}

/** Why some plans' delay has no breakdown. */
function unexplained(plans: readonly StressedPlan[]): Content {
  const because = (reason: string, holds: (plan: StressedPlan) => boolean): Content => {
    const phrases = plans.filter((plan) => !plan.stress.delay && holds(plan)).map(({ phrase }) => phrase);
    return phrases.length > 0 && note(`Delay is not broken down for ${listOf(phrases)}: ${reason}.`);
  };
  return [
    because("an infeasible plan has no planned arrival day", ({ check }) => !check.feasible),
    because(
      "cargo that never arrives has no arrival day",
      ({ check, stress }) => check.feasible && stress.undelivered.replications > 0,
    ),
  ];
}

/** Closure days, milestones, the ranking of risks, and where the delay comes from. */
export function risk(scenario: AnyScenario, simulation: Simulation, plans: readonly StressedPlan[]): Content {
  const delayed = plans.flatMap((plan) => (plan.stress.delay ? [{ ...plan, delay: plan.stress.delay }] : []));
  const { events = [] } = simulation.whatIf;
  const closes = plans.some(({ stress }) => stress.completed > 0);
  return [
    !isRandom(simulation) &&
      paragraph(
        "The what-if has no variability, so each figure is exact for its events and there is no spread to show.",
      ),
    varies(simulation) && closes && closureFigure(plans, simulation, scenario.startDate),
    milestoneTable(scenario, plans, simulation),
    tornadoFigure(plans, simulation),
    events.length > 0 && facts([eventFact(events, scenario.startDate)]),
    delayFigure(delayed, isRandom(simulation)),
    unexplained(plans),
    criticalShips(scenario, delayed, isRandom(simulation)),
    details(scenario, simulation, plans, criticalDays(scenario, delayed)),
  ];
}
