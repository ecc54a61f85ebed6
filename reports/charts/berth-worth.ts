import { max, range } from "d3";
import { formatDay } from "../../src/model/dates.js";
import { formatNumber } from "../../src/model/format.js";
import type { Bottlenecks } from "../../src/model/solution.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { addPlot } from "../components/axes.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { addLine, asSteps, type Point } from "../components/marks.js";
import type { Series } from "../components/series.js";
import { dayColumn } from "../components/table.js";
import { listOf } from "../text/numbers.js";

const threeDecimals = (days: number): string => formatNumber(days, 3);

/** What one more berth would save on each day. Null when it is nothing to speak of on any. */
export function berthWorthFigure(plans: readonly (Series & Bottlenecks)[], startDate?: string): Html | null {
  const best = plans.flatMap(({ phrase, berthDays }) =>
    berthDays
      .slice(0, 1)
      .filter(({ daysSaved }) => daysSaved >= TIE_DAYS / 10)
      .map(({ day, daysSaved }) => ({ phrase, day, daysSaved })),
  );
  if (best.length === 0) return null;
  const agreed = best.length === plans.length && best.every(({ day }) => day === best[0].day);
  const when = agreed
    ? `on ${formatDay(best[0].day, startDate)}`
    : listOf(best.map(({ day, phrase }) => `on ${formatDay(day, startDate)} in ${phrase}`));
  const days = range(1, (max(plans, (plan) => max(plan.berthDays, ({ day }) => day)) ?? 1) + 2);
  const lines = plans.map(({ name, look, berthDays }) => {
    const byDay = new Map(berthDays.map(({ day, daysSaved }) => [day, daysSaved]));
    return { name, look, worth: (day: number): number => byDay.get(day) ?? 0 };
  });

  return figure({
    name: "berth-worth",
    title: `One more berth is worth most ${when}`,
    note: "Estimated days of mean arrival saved by one more berth on that day alone.",
    data: {
      rows: days,
      columns: [
        dayColumn("Day", (day: number) => day, startDate),
        ...lines.map(({ name, worth }) => ({
          label: `${name}: days saved (estimate)`,
          value: worth,
          format: threeDecimals,
        })),
      ],
    },
    draw(chart) {
      addLegend(
        chart,
        lines.map(({ name, look }) => ({ label: name, look, sample: "line" })),
      );
      const { x, y, top, bottom, right } = addPlot(chart, {
        x: { label: "Day", domain: [0.5, days.length + 0.5], whole: true, exact: true, startDate },
        y: { label: "Days saved (estimate)", domain: [0, max(best, ({ daysSaved }) => daysSaved) ?? 0] },
        height: 100,
      });
      for (const { look, worth } of lines.toReversed()) {
        const changes = days.filter((day) => day === 1 || worth(day) !== worth(day - 1));
        const corners = changes.map((day): Point => [x(day - 0.5), y(worth(day))]);
        addLine(chart, asSteps([...corners, [right, bottom]]), look, 1.6);
      }
      for (const day of days) {
        chart.hover({ x: x(day - 0.5), y: top, width: x(1) - x(0), height: bottom - top }, [
          `One more berth on ${formatDay(day, startDate)}`,
          ...lines.map(({ name, worth }) => `${name}: about ${threeDecimals(worth(day))} days saved`),
        ]);
      }
    },
  });
}
