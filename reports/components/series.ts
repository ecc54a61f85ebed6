import type { PlanCheck } from "../../sim/check/types.js";
import type { PlanSimulation } from "../../sim/types.js";
import type { Strategy } from "../../src/model/plan.js";
import { otherLook, STRATEGY_LOOKS, STRATEGY_NAMES, type Look } from "./colours.js";
import { html, type Html } from "./html.js";
import { swatch, type Column } from "./table.js";

/** One plan, as every chart, table and sentence of a report presents it. */
export interface Series {
  /** For labels: "Light loads". */
  name: string;
  /** For sentences, always singular: "the light-load plan". */
  phrase: string;
  look: Look;
}

export interface CheckedPlan extends Series {
  check: PlanCheck;
}

export interface StressedPlan extends CheckedPlan {
  stress: PlanSimulation;
}

/** A plan that may have had a stress test. */
export type ReportedPlan = CheckedPlan & { stress?: PlanSimulation };

export function strategySeries(strategy: Strategy): Series {
  return {
    name: STRATEGY_NAMES[strategy],
    phrase: `the ${strategy}-load plan`,
    look: STRATEGY_LOOKS[strategy],
  };
}

/** Users' plans. The first with light loads and the first without take those strategies' colours. */
export function namedPlans(names: readonly string[], checks: readonly PlanCheck[]): CheckedPlan[] {
  const strategies = checks.map((check): Strategy => (check.lightShare > 0 ? "light" : "full"));
  let others = 0;
  return checks.map((check, index) => {
    const namesakes = names.filter((name) => name === names[index]).length;
    const name = namesakes > 1 ? `${index + 1}. ${names[index]}` : names[index];
    const first = strategies.indexOf(strategies[index]) === index;
    return {
      name,
      phrase: `“${name}”`,
      look: first ? STRATEGY_LOOKS[strategies[index]] : otherLook(others++),
      check,
    };
  });
}

export function seriesLabel({ name, look }: Series): Html {
  return html`<span class="series">${swatch(look)}${name}</span>`;
}

export const PLAN_COLUMN: Column<{ plan: Series }> = {
  label: "Plan",
  value: ({ plan }) => plan.name,
  show: ({ plan }) => seriesLabel(plan),
};

/** Each plan's rows in turn, each row with its plan. */
export function rowsByPlan<Plan extends Series, Row>(
  plans: readonly Plan[],
  rowsOf: (plan: Plan) => readonly Row[],
): (Row & { plan: Plan })[] {
  return plans.flatMap((plan) => rowsOf(plan).map((row) => ({ ...row, plan })));
}
