/** How the study's and the sweep's tables show their figures. */
import { formatGap, formatNumber, formatPercent } from "../../src/model/format.js";
import type { Measures, Strategy } from "../../src/model/plan.js";
import { missingPlan, type PlanFigures, type Trial } from "../../src/results/trial.js";
import type { Interval } from "../../src/stats/types.js";
import { html, type Html } from "./html.js";
import type { Column } from "./table.js";
import { share } from "../text/numbers.js";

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

const MEASURE_FORMATS: Record<keyof Measures, Format> = {
  meanArrivalDay: decimals(2),
  closureDay: decimals(0),
  sailingCount: decimals(0),
  lightShare: share,
};

/** A sentence as it is set on the page: true minus signs, and no line break inside "p < 0.001". */
export function typeset(sentence: string): string {
  return sentence.replace(/\br = -(?=\d)/g, "r = −").replace(/ ([=<]) /g, "\u00a0$1\u00a0");
}

/** A word in place of a figure. */
export function absent(word: string): Html {
  return html`<span class="none">${word}</span>`;
}

/** A figure of one strategy's plan, or "infeasible". */
export function planColumn<Row extends Trial>(
  label: string,
  strategy: Strategy,
  figure: keyof Measures,
): Column<Row> {
  const format = MEASURE_FORMATS[figure];
  const value = ({ [strategy]: plan }: Row): number | null => (plan.feasible ? plan[figure] : null);
  if (figure !== "meanArrivalDay") return { label, value, format };
  const show = ({ [strategy]: plan }: Row): Html | string =>
    plan.feasible ? format(plan[figure]) : absent(missingPlan(plan.shortfall));
  return { label, value, show };
}

/** The gain, what it costs, and how far the solver may be from the best plans. */
export function comparisonColumns<Row extends Trial>(): Column<Row>[] {
  const plans = ({ light, full }: Row): PlanFigures[] => [light, full].filter((plan) => plan.feasible);
  return [
    { label: "Gain (days)", value: ({ comparison }) => comparison?.daysSooner ?? null, format: decimals(2) },
    { label: "Extra sailings", value: ({ comparison }) => comparison?.extraSailings ?? null },
    {
      label: "Gap",
      value: (row) => (plans(row).length > 0 ? Math.max(...plans(row).map(({ gap }) => gap)) : null),
      format: formatGap,
    },
  ];
}
