/** Units and their due days, in words. */
import type { UnitMeasures } from "../../sim/lots/types.js";
import type { Simulation } from "../../sim/types.js";
import { formatDay } from "../../src/model/dates.js";
import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import { unitsOf } from "../../src/model/units.js";
import type { ReportedPlan } from "../components/series.js";
import { isAtRisk } from "../components/unit-rows.js";
import { confidenceInWords } from "./confidence.js";
import { span } from "./inputs.js";
import { firstFew, listOf, meanCount, outOf, share } from "./numbers.js";
import { underStress, varies } from "./stress.js";

type Plans = readonly Omit<ReportedPlan, "name" | "look">[];

/** Further late units are only counted. */
const MOST_NAMED = 3;

const SLIVER = 0.05;

/** Whether any cargo can be late, and how many units can. A scenario with a `requirement` has no units to count. */
export function lateness(scenario: AnyScenario): { due: boolean; unitsDue: number } {
  const count = unitsOf(scenario).filter(({ dueDay }) => dueDay !== undefined).length;
  return { due: count > 0, unitsDue: isDeployment(scenario) ? count : 0 };
}

/** "on time", "3 days late", or for null "not delivered". */
export function lateInWords(daysLate: number | null): string {
  if (daysLate === null) return "not delivered";
  return daysLate === 0 ? "on time" : `${formatCount(daysLate, "day")} late`;
}

/** The share of a unit that is late, such as "3%". Null where all of it is, or none. */
export function latePart({ onTimeShare, daysLate }: UnitMeasures): string | null {
  return daysLate > 0 && onTimeShare > 0 ? share(1 - onTimeShare) : null;
}

/** "10 of 12 units are on time in A and 8 in B": the first figure in full, and then the others alone. */
function planByPlan(plans: Plans, figures: readonly string[], first: string): string {
  if (plans.length === 1) return `${first}${plans[0].phrase === "the plan" ? "" : ` in ${plans[0].phrase}`}`;
  if (new Set(figures).size === 1) return `${first} in ${plans.length === 2 ? "either" : "every"} plan`;
  return listOf(plans.map(({ phrase }, index) => `${index === 0 ? first : figures[index]} in ${phrase}`));
}

function cargoOnTime(scenario: AnyScenario, plans: Plans, shares: readonly number[]): string {
  const due = isDeployment(scenario)
    ? "on time"
    : `by its due day, ${formatDay(scenario.dueDay ?? 0, scenario.startDate)},`;
  const figures = shares.map(share);
  return planByPlan(plans, figures, `${figures[0]} of the cargo arrives ${due}`).replace(/,$/, "");
}

function unitsOnTime(plans: Plans, counts: readonly number[], unitsDue: number): string {
  const [first] = counts;
  const subject = first === 0 && unitsDue === 1 ? "no unit" : outOf(first, unitsDue, "unit");
  const verb = first === 1 || unitsDue === 1 ? "is" : "are";
  const figures = counts.map((count) => (count === 0 ? "none" : formatNumber(count)));
  return planByPlan(plans, figures, `${subject} ${verb} on time`);
}

/** How many units are on time as planned or, where there are none to count, how much cargo. Infeasible plans are left out. */
export function plannedOnTime(scenario: AnyScenario, all: Plans): string[] {
  const { due, unitsDue } = lateness(scenario);
  const plans = all.filter(({ check }) => check.feasible);
  if (!due || plans.length === 0) return [];
  const clause =
    unitsDue > 0
      ? unitsOnTime(
          plans,
          plans.map(({ check }) => check.unitsOnTime ?? 0),
          unitsDue,
        )
      : cargoOnTime(
          scenario,
          plans,
          plans.map(({ check }) => check.onTimeShare ?? 0),
        );
  return [`As planned, ${clause}.`];
}

/** The counts of units leave out those that cannot be late. */
export function undatedUnits(scenario: AnyScenario): string[] {
  const { unitsDue } = lateness(scenario);
  const others = unitsOf(scenario).length - unitsDue;
  return unitsDue > 0 && others > 0
    ? [`That leaves out ${formatCount(others, "unit")} without a due day.`]
    : [];
}

/** The same under stress. */
export function stressedOnTime(scenario: AnyScenario, plans: Plans, simulation: Simulation): string[] {
  const { due, unitsDue } = lateness(scenario);
  const opening = underStress(simulation);
  const random = varies(simulation);
  if (!due) return [];
  if (unitsDue === 0) {
    // A share over only the replications that finish would flatter a plan that often fails.
    const finishing = plans.filter(({ stress }) => stress?.undelivered.replications === 0);
    const shares = finishing.map(({ stress }) => stress?.onTimeShare?.mean ?? 0);
    return finishing.length > 0
      ? [`${opening}, ${random ? "on average " : ""}${cargoOnTime(scenario, finishing, shares)}.`]
      : [];
  }
  const counts = plans.flatMap(({ stress }) => stress?.unitsOnTime ?? []);
  if (!random)
    return [
      `${opening}, ${unitsOnTime(
        plans,
        counts.map(({ mean }) => mean),
        unitsDue,
      )}.`,
    ];
  if (counts.every(({ mean }) => mean === 0 || mean === unitsDue)) {
    const always = counts.map(({ mean }) => mean);
    return [`${opening}, ${unitsOnTime(plans, always, unitsDue)}, in every replication.`];
  }
  const means = counts.map(({ mean }) => meanCount(mean, unitsDue));
  const first = `${means[0]} of ${formatCount(unitsDue, "unit")} are on time`;
  const ranges = counts.map(({ p10, p90 }) => span([p10, p90]));
  return [
    `${opening}, on average ${planByPlan(plans, means, first)}.`,
    `In 8 of 10 replications the count is ${new Set(ranges).size === 1 ? ranges[0] : `${listOf(ranges)}, respectively`}.`,
  ];
}

/** "In A: 2 ABCT (5 days) and 3 more." for each plan. The latest come first. */
function namesByPlan(
  plans: Plans,
  lateOf: (plan: Plans[number]) => { unit: string; days: number | null; part?: string | null }[],
): string[] {
  const lists = plans.map((plan) =>
    lateOf(plan)
      .sort((a, b) => (b.days ?? Number.MAX_VALUE) - (a.days ?? Number.MAX_VALUE))
      .map(({ unit, days, part }) => {
        if (days === null) return `${unit} (not delivered)`;
        const late = formatCount(days, "day");
        return `${unit} (${part ? `${part} of its cargo, by ${days > 1 ? "up to " : ""}${late}` : late})`;
      }),
  );
  if (lists.every((list) => list.length === 0)) return [];
  const told = lists.map((list) => firstFew(list, MOST_NAMED) || "none");
  if (plans.length === 1) return [`${told[0]}.`];
  if (lists.every((list) => list.join() === lists[0].join())) return [`In each plan: ${told[0]}.`];
  return plans.map(({ phrase }, index) => `In ${phrase}: ${told[index]}.`);
}

/** Which units are late as planned, and by how much. */
export function plannedLate(scenario: AnyScenario, plans: Plans): string[] {
  if (!isDeployment(scenario)) return [];
  return namesByPlan(
    plans.filter(({ check }) => check.feasible),
    ({ check }) =>
      (check.units ?? [])
        .filter(({ daysLate }) => daysLate > 0)
        .map((late) => ({ unit: late.unit, days: late.daysLate, part: latePart(late) })),
  );
}

/** Why an optimized plan has a unit that is late by only a sliver, if one does. */
export function sliverReason(plans: Plans): string[] {
  const units = plans.flatMap(({ check }) => check.units ?? []);
  return units.some(({ daysLate, onTimeShare }) => daysLate > 0 && 1 - onTimeShare < SLIVER)
    ? [
        "The optimizer weighs late cargo, not late units, so it may leave a small remainder for a later ship. That unit still counts as late.",
      ]
    : [];
}

/** Which units are late under stress at the chosen confidence, and by how much. */
export function stressedLate(scenario: AnyScenario, plans: Plans, simulation: Simulation): string[] {
  if (lateness(scenario).unitsDue === 0) return [];
  const names = namesByPlan(plans, ({ stress }) =>
    (stress?.units ?? [])
      .filter(isAtRisk)
      .map(({ unit, daysLate }) => ({ unit, days: daysLate.atConfidence })),
  );
  if (!varies(simulation)) return names;
  const sure = `with ${confidenceInWords(simulation)}`;
  return names.length > 0
    ? [...names, `Each figure is the most that the unit is late, ${sure}.`]
    : [`None: each unit is on time ${sure}.`];
}
