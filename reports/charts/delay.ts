import { max, sum } from "d3";
import type { DelayAnalysis } from "../../sim/types.js";
import { formatCount } from "../../src/model/format.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { addBars } from "../components/bars.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { PLAN_COLUMN, rowsByPlan, type Series } from "../components/series.js";
import { capitalized, listOf, twoDecimals } from "../text/numbers.js";
import { VARIABILITY_NAMES } from "../text/what-if.js";

export interface DelayedPlan extends Series {
  delay: DelayAnalysis;
}

type Source = DelayAnalysis["sources"][number]["source"];

const SOURCES: Record<Source, string> = {
  ...VARIABILITY_NAMES,
  events: "the what-if’s risks and events",
  policy: "the berthing policy",
};

/** The split is an estimate, so a source this near to the largest shares first place. */
const AS_LARGE = 0.95;

function titleOf(plans: readonly DelayedPlan[]): string {
  const largest = plans.flatMap(({ phrase, delay }) => {
    const most = max(delay.sources, (each) => each.days) ?? 0;
    const worst = delay.sources.filter((each) => each.days >= most * AS_LARGE);
    return most >= TIE_DAYS ? [{ phrase, source: listOf(worst.map(({ source }) => SOURCES[source])) }] : [];
  });
  if (largest.length === 0) return "Nothing in the what-if delays the cargo";
  if (largest.length === plans.length && largest.every(({ source }) => source === largest[0].source)) {
    const alone = plans.every(({ delay }) => delay.sources.length === 1);
    return `${alone ? "All the" : "The most"} delay comes from ${largest[0].source}`;
  }
  const each = largest
    .slice(0, 3)
    .map(({ phrase, source }, index) => `${phrase} ${index === 0 ? "loses most " : ""}to ${source}`);
  return capitalized(each.join("; "));
}

/** Days of mean arrival lost to each source. Null when there is no source. */
export function delayFigure(plans: readonly DelayedPlan[], random: boolean): Html | null {
  const rows = rowsByPlan(plans, ({ delay }) => delay.sources);
  if (!rows.some((row) => Math.abs(row.days) >= TIE_DAYS)) return null;
  const weight = (source: Source): number => sum(rows, (row) => (row.source === source ? row.days : 0));
  const sources = [...new Set(rows.map((row) => row.source))].sort((a, b) => weight(b) - weight(a));
  const groups = sources.map((source) => ({
    label: capitalized(SOURCES[source]),
    bars: rows
      .filter((row) => row.source === source)
      .map(({ days, plan }) => ({
        value: days,
        text: twoDecimals(days),
        look: plan.look,
        series: plan.name,
      })),
  }));
  const sample = random
    ? ` The split is estimated from ${formatCount(plans[0].delay.replications, "replication")}.`
    : "";
  const gains = rows.some((row) => row.days <= -TIE_DAYS) ? " A negative figure is a gain." : "";
  return figure({
    name: "delay",
    title: titleOf(plans),
    note: `A plan’s bars add up to its whole delay.${sample}${gains}`,
    data: {
      rows,
      columns: [
        PLAN_COLUMN,
        { label: "Source", value: (row) => capitalized(SOURCES[row.source]) },
        { label: "Delay (days)", value: (row) => row.days, format: twoDecimals },
      ],
    },
    draw(chart) {
      addLegend(
        chart,
        plans.map(({ name, look, delay }) => ({
          label: `${name}: ${twoDecimals(delay.totalDays)} days in all`,
          look,
          sample: "bar",
        })),
      );
      addBars(chart, { groups, axis: { label: "Delay to the mean arrival (days)" } });
    },
  });
}
