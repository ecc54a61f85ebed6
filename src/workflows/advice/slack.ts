/** The kinds of slack that a plan can be made with: each is a harsher scenario, whose plans fit the true one too. */
import type { OptimizeOptions } from "../../../opt/optimize.js";
import { checkPlan } from "../../../sim/check/check.js";
import { meanExcess } from "../../../sim/random/shapes.js";
import type { PlanSimulation } from "../../../sim/types.js";
import { isDeployment, type AnyScenario } from "../../model/deployment.js";
import { InputError } from "../../model/errors.js";
import { formatCount, formatPercent } from "../../model/format.js";
import type { Strategy } from "../../model/plan.js";
import { risksOf } from "../../model/risks.js";
import { unitsOf } from "../../model/units.js";
import type { Activity, Uncertain, WhatIf } from "../../model/what-if.js";
import { expecting, plannable, type Outlook } from "./expected-events.js";
import { feasibleIn, solveVariant, type Feasible } from "./solves.js";

export interface Slack extends Outlook {
  /** Finishes the sentence "The plan was made …". */
  name: string;
  strategy?: Strategy;
  minStow?: number;
  /** Each day of a true load curve is this many days of the slack scenario's. */
  loadStretch?: number;
  movesDueDays?: boolean;
}

/** Shares of the slip that the unhedged plan suffers, by which due days are brought forward. The best is mostly above 1. */
const SLIP_SHARES = [0.5, 0.85, 1.1, 1.3, 1.5];

const MOST_SINGLE_RISKS = 3;

/** Each search starts from a good plan, and its last fraction of a percent would be lost in the noise. */
const SEARCH = { effort: 0.25, gap: 0.001 };

/** The risks that are likelier than not, all of them, and the likeliest one by one. */
function againstRisks(scenario: AnyScenario, whatIf: WhatIf): { likely: Outlook; slacks: Slack[] } {
  const risks = risksOf(whatIf)
    .filter(({ events }) => plannable(events).length > 0)
    .sort((a, b) => b.probability - a.probability);
  const likely = risks.filter(({ probability }) => probability >= 0.5);
  const outlookOf = (chosen: typeof risks): Outlook =>
    expecting(scenario, plannable(chosen.flatMap(({ events }) => events)));
  const choices = [likely, risks, ...risks.slice(0, MOST_SINGLE_RISKS).map((risk) => [risk])];
  const slacks = choices
    .filter((chosen) => chosen.length > 0)
    .map((chosen) => ({
      ...outlookOf(chosen),
      name: `to allow for ${chosen.length === 1 ? `“${chosen[0].label}”` : `${chosen.length} of the what-if’s risks`}`,
    }));
  return { likely: outlookOf(likely), slacks };
}

/** Delay builds up, so the slip of an arrival day is taken from the line through those of T and of closure. */
function earlierDueDays(outlook: Outlook, { figures }: Feasible, observed: PlanSimulation): Slack[] {
  const { scenario } = outlook;
  const { meanArrivalDay: middle, closureDay: last } = figures;
  const dueDays = unitsOf(scenario).flatMap(({ dueDay }) => dueDay ?? []);
  if (!observed.meanArrivalDay || !observed.closureDay || dueDays.length === 0) return [];
  const slip = observed.meanArrivalDay.mean - middle;
  const growth = last > middle ? Math.max(0, (observed.closureDay.mean - last - slip) / (last - middle)) : 0;
  return SLIP_SHARES.flatMap((share) => {
    let most = 0;
    const moved = <Dated extends { dueDay?: number }>(dated: Dated): Dated => {
      if (dated.dueDay === undefined) return dated;
      const day = (dated.dueDay - share * (slip - growth * middle)) / (1 + share * growth);
      const dueDay = Math.max(1, Math.min(dated.dueDay, Math.round(day)));
      most = Math.max(most, dated.dueDay - dueDay);
      return { ...dated, dueDay };
    };
    const earlier = isDeployment(scenario)
      ? { ...scenario, cargo: scenario.cargo.map(moved) }
      : moved(scenario);
    const name = `against due days up to ${formatCount(most, "day")} earlier`;
    return most > 0 ? [{ ...outlook, scenario: earlier, name, movesDueDays: true }] : [];
  });
}

/** The mean factor on an activity, from variability and from the slowdowns that hit every sailing. */
function meanFactor(
  { variability = {}, events = [] }: WhatIf,
  activity: Extract<Activity, "load" | "sail">,
): number {
  const meanOf = (value: Uncertain = 1): number => (typeof value === "number" ? value : meanExcess(value, 0));
  return events.reduce(
    (factor, event) => {
      if (event.type !== "slowdown" || event.activity !== activity) return factor;
      const isNarrow = [event.port, event.shipType, event.toDay, event.forDays].some(
        (key) => key !== undefined,
      );
      return isNarrow ? factor : factor * (1 + (event.probability ?? 1) * (meanOf(event.factor) - 1));
    },
    meanOf(variability[`${activity}Time`]),
  );
}

function atMeanPace(outlook: Outlook, whatIf: WhatIf): Slack {
  const { scenario } = outlook;
  const sail = Math.max(1, meanFactor(whatIf, "sail"));
  const loadStretch = Math.max(1, Math.round(meanFactor(whatIf, "load")));
  const stretched = (curve: number[]): number[] =>
    curve.flatMap((stow, day) => [
      ...Array<number>(loadStretch - 1).fill(day > 0 ? curve[day - 1] : 0),
      stow,
    ]);
  const loadCurves = Object.fromEntries(
    Object.entries(scenario.loadCurves).map(([type, curve]) => [type, stretched(curve)]),
  );
  const slower = isDeployment(scenario)
    ? { ...scenario, ships: scenario.ships.map((ship) => ({ ...ship, speed: ship.speed / sail })) }
    : {
        ...scenario,
        ships: scenario.ships.map((ship) => ({ ...ship, transitDays: Math.round(ship.transitDays * sail) })),
      };
  return {
    ...outlook,
    scenario: { ...slower, loadCurves },
    loadStretch,
    name: "for the what-if’s mean pace",
  };
}

/** Fewer, fuller sailings meet fewer delays, and lean less on the load curves. */
function fullerLoads(scenario: AnyScenario, outlook: Outlook, plan: Feasible): Slack[] {
  const stows = checkPlan(scenario, plan)
    .voyages.filter(({ light }) => light)
    .map(({ stow }) => stow)
    .sort((a, b) => a - b);
  if (stows.length === 0) return [];
  const minStow = Math.floor(100 * stows[stows.length >> 2] + 1 + 1e-6) / 100;
  return [
    { ...outlook, strategy: "full", name: "with full loads only" },
    {
      ...outlook,
      minStow: Math.min(1, minStow),
      name: `with no light load below ${formatPercent(minStow)} stow`,
    },
  ];
}

/** The distinct slacks worth trying, given how the unhedged `plan` was `observed` to fare under the what-if. */
export function slacksFor(
  scenario: AnyScenario,
  plan: Feasible,
  observed: PlanSimulation,
  whatIf: WhatIf,
): Slack[] {
  const { likely, slacks } = againstRisks(scenario, whatIf);
  const keyOf = (slack: Omit<Slack, "name">): string =>
    JSON.stringify([slack.scenario, slack.conditions ?? {}, slack.strategy, slack.minStow]);
  const seen = new Set([keyOf({ scenario })]);
  return [
    ...slacks,
    ...earlierDueDays(likely, plan, observed),
    atMeanPace(likely, whatIf),
    ...fullerLoads(scenario, likely, plan),
  ].filter((slack) => seen.size < seen.add(keyOf(slack)).size);
}

/** The plan made with this slack, as it fares in the true scenario. Undefined if the slack leaves no plan. */
export async function solveWithSlack(
  scenario: AnyScenario,
  strategy: Strategy,
  slack: Slack,
  options: OptimizeOptions,
): Promise<Feasible | undefined> {
  const { conditions, loadStretch = 1 } = slack;
  const stows = [slack.minStow, options.minStow].filter((stow) => stow !== undefined);
  const outcome = await solveVariant(slack.scenario, slack.strategy ?? strategy, {
    ...options,
    conditions,
    effort: options.effort ?? SEARCH.effort,
    gap: options.gap === 0 ? 0 : Math.max(SEARCH.gap, options.gap ?? 0),
    minStow: stows.length > 0 ? Math.max(...stows) : undefined,
    alone: true,
  }).catch((error: unknown) => {
    // The slack may take the scenario past a limit that the user's own input keeps to.
    if (error instanceof InputError) return undefined;
    throw error;
  });
  if (!outcome?.feasible) return undefined;
  const sailings = outcome.solution.sailings.map((sailing) => ({
    ...sailing,
    loadDays: Math.ceil(sailing.loadDays / loadStretch),
  }));
  return feasibleIn(scenario, { sailings });
}
