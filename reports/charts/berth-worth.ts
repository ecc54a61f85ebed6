import { max, range } from "d3";
import { formatDay } from "../../src/model/dates.js";
import type { Bottlenecks } from "../../src/model/solution.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { addPlot } from "../components/axes.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { addLine, asSteps, type Point } from "../components/marks.js";
import type { Series } from "../components/series.js";
import { dayColumn } from "../components/table.js";
import { listOf, twoDecimals } from "../text/numbers.js";

/** The shadow price of a berth on each day, as a share of the highest. Null when it is nothing to speak of on any. */
export function berthWorthFigure(plans: readonly (Series & Bottlenecks)[], startDate?: string): Html | null {
  const best = plans.flatMap(({ phrase, berthDays }) =>
    berthDays
      .slice(0, 1)
      .filter(({ daysSaved }) => daysSaved >= TIE_DAYS / 10)
      .map((dearest) => ({ phrase, ...dearest })),
  );
  if (best.length === 0) return null;
  const agreed =
    best.length === plans.length &&
    best.every(({ day, port }) => day === best[0].day && port === best[0].port);
  const place = ({ day, port }: (typeof best)[number]): string =>
    `${port === undefined ? "" : `at ${port} `}on ${formatDay(day, startDate)}`;
  const when = agreed ? place(best[0]) : listOf(best.map((each) => `${place(each)} in ${each.phrase}`));
  const days = range(1, (max(plans, (plan) => max(plan.berthDays, ({ day }) => day)) ?? 1) + 2);
  const highest = max(best, ({ daysSaved }) => daysSaved) ?? 1;
  const lines = plans.map(({ name, look, berthDays }) => {
    // The list is dearest first, so each day keeps its scarcest port.
    const byDay = new Map(berthDays.toReversed().map(({ day, daysSaved }) => [day, daysSaved / highest]));
    return { name, look, worth: (day: number): number => byDay.get(day) ?? 0 };
  });

  return figure({
    name: "berth-worth",
    title: `Berths are scarcest ${when}`,
    note: `Scarcity is the optimizer’s shadow price for a berth on that day${best[0].port === undefined ? "" : ", at the port where it is highest"}: what the plan would give for a little more room.`,
    data: {
      rows: days,
      columns: [
        dayColumn("Day", (day: number) => day, startDate),
        ...lines.map(({ name, worth }) => ({
          label: `${name}: scarcity`,
          value: worth,
          format: twoDecimals,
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
        y: { label: "Scarcity of berths (1 is the highest)", domain: [0, 1] },
        height: 100,
      });
      for (const { look, worth } of lines.toReversed()) {
        const changes = days.filter((day) => day === 1 || worth(day) !== worth(day - 1));
        const corners = changes.map((day): Point => [x(day - 0.5), y(worth(day))]);
        addLine(chart, asSteps([...corners, [right, bottom]]), look, 1.6);
      }
      for (const day of days) {
        chart.hover({ x: x(day - 0.5), y: top, width: x(1) - x(0), height: bottom - top }, [
          `Scarcity on ${formatDay(day, startDate)}`,
          ...lines.map(({ name, worth }) => `${name}: ${twoDecimals(worth(day))}`),
        ]);
      }
    },
  });
}
