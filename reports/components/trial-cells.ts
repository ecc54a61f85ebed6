/** How the study's and the sweep's tables show their figures. */
import { formatGap, formatNumber, formatPercent } from "../../src/model/format.js";
import { type Measures, STRATEGIES, type Strategy } from "../../src/model/plan.js";
import { objectiveOf } from "../../src/model/solution.js";
import { type Criterion, formatOnTime } from "../../src/results/criterion.js";
import { gainOf, missingPlan, plansOf, type Trial, type TrialOutcome } from "../../src/results/trial.js";
import type { Interval } from "../../src/stats/types.js";
import { html, type Html } from "./html.js";
import { type Column, NOT_APPLICABLE } from "./table.js";
import { capitalized, share, smallMean } from "../text/numbers.js";

export type Format = (value: number) => string;

export function decimals(count: number): Format {
  return (value) => formatNumber(value, count).replace("-", "−");
}

export function percent(count: number): Format {
  return (value) => formatPercent(value, count).replace("-", "−");
}

export function range({ low, high }: Interval, format: Format): string {
  return `${format(low)} to ${format(high)}`;
}

export type PlanFigure = keyof Measures | "objective" | "meanDaysLate" | "onTimeShare" | "unitsOnTime";

const FIGURE_FORMATS: Record<PlanFigure, Format> = {
  meanArrivalDay: decimals(2),
  closureDay: decimals(0),
  sailingCount: decimals(0),
  lightShare: share,
  objective: decimals(2),
  meanDaysLate: smallMean,
  onTimeShare: formatOnTime,
  unitsOnTime: decimals(0),
};

export function figureOf(plan: TrialOutcome, figure: PlanFigure): number | null {
  if (!plan.feasible) return null;
  return figure === "objective" ? objectiveOf(plan) : (plan[figure] ?? null);
}

/** A sentence as it is set on the page: true minus signs, and no line break inside "p < 0.001". */
export function typeset(sentence: string): string {
  return sentence.replace(/\br = -(?=\d)/g, "r = −").replace(/ ([=<]) /g, "\u00a0$1\u00a0");
}

/** A word in place of a figure. */
export function absent(word: string): Html {
  return html`<span class="none">${word}</span>`;
}

/** A figure of one strategy's plan. The column of T or of the objective says why a plan is missing. */
export function planColumn<Row extends Trial>(
  label: string,
  strategy: Strategy,
  figure: PlanFigure,
): Column<Row> {
  const format = FIGURE_FORMATS[figure];
  const value = ({ [strategy]: plan }: Row): number | null => figureOf(plan, figure);
  if (figure !== "meanArrivalDay" && figure !== "objective") return { label, value, format };
  const show = ({ [strategy]: plan }: Row): Html | string =>
    plan.feasible ? format(figureOf(plan, figure) ?? NaN) : absent(missingPlan(plan.shortfall));
  return { label, value, show };
}

/** "Light T" and "Full T", or the like. */
export function planColumns<Row extends Trial>(name: string, figure: PlanFigure): Column<Row>[] {
  return [planColumn(`Light ${name}`, "light", figure), planColumn(`Full ${name}`, "full", figure)];
}

/** What is on time under each strategy, and how late the cargo is. */
export function latenessColumns<Row extends Trial>({ units }: Criterion): Column<Row>[] {
  const unitsOnTime = STRATEGIES.map((strategy): Column<Row> => ({
    ...planColumn(`${capitalized(strategy)}: units on time`, strategy, "unitsOnTime"),
    show: ({ [strategy]: plan }) =>
      plan.feasible && plan.unitsDue ? `${plan.unitsOnTime} of ${plan.unitsDue}` : NOT_APPLICABLE,
  }));
  const both = (name: string, figure: PlanFigure): Column<Row>[] =>
    STRATEGIES.map((strategy) => planColumn(`${capitalized(strategy)}: ${name}`, strategy, figure));
  return [
    ...(units ? unitsOnTime : []),
    ...both("cargo on time", "onTimeShare"),
    ...both("mean days late", "meanDaysLate"),
  ];
}

export const LATENESS_NOTE =
  "These are figures of the plans found. The bounds are on the objective alone, so another plan as good may have more or less on time. Days late are per square foot.";

/** The gain, what it costs, and how far the solver may be from the best plans. */
export function comparisonColumns<Row extends Trial>(): Column<Row>[] {
  return [
    {
      label: "Gain (days)",
      value: ({ comparison }) => comparison && gainOf(comparison),
      format: decimals(2),
    },
    { label: "Extra sailings", value: ({ comparison }) => comparison?.extraSailings ?? null },
    {
      label: "Gap",
      value: (row) => (plansOf([row]).length > 0 ? Math.max(...plansOf([row]).map(({ gap }) => gap)) : null),
      format: formatGap,
    },
  ];
}
