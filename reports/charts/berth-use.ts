import { greatest, max } from "d3";
import type { PlanCheck } from "../../sim/check/types.js";
import { formatDay } from "../../src/model/dates.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import { addPlot } from "../components/axes.js";
import type { Chart } from "../components/chart.js";
import { ALERT, INK } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLine, asSteps, pathThrough, reserveLine, type Point } from "../components/marks.js";
import { PLAN_COLUMN, rowsByPlan, type CheckedPlan } from "../components/series.js";
import { dayColumn } from "../components/table.js";
import { capitalized, listOf } from "../text/numbers.js";

type Day = PlanCheck["berthUse"][number];

function titleOf(plans: readonly CheckedPlan[]): string {
  const count = (plan: CheckedPlan, holds: (day: Day) => boolean): number =>
    plan.check.berthUse.filter(holds).length;
  const isOver = (day: Day): boolean => day.used > day.available;
  const over = plans.find((plan) => count(plan, isOver) > 0);
  if (over)
    return capitalized(
      `${over.phrase} needs more berths than there are on ${formatCount(count(over, isOver), "day")}`,
    );
  const fullDays = plans.map((plan) => count(plan, (day) => day.used > 0 && day.used === day.available));
  if (fullDays.every((days) => days === 0)) return "The berths are never all taken";
  const each = plans.map((plan, index) => {
    const days = `on ${formatCount(fullDays[index], "day")}`;
    return plans.length > 1 ? `${days} in ${plan.phrase}` : days;
  });
  return `Every berth is taken ${listOf(each)}`;
}

/** Ships loading against berths available, by day, for each plan. */
export function berthUseFigure(plans: readonly CheckedPlan[], startDate?: string): Html {
  const rows = rowsByPlan(plans, ({ check }) => check.berthUse);
  const lastDay = max(rows, (row) => row.day) ?? 1;
  const calendar = greatest(plans, ({ check }) => check.berthUse.length)?.check.berthUse ?? [];
  const most = max(rows, (row) => Math.max(row.used, row.available)) ?? 1;

  const drawPanel = (chart: Chart, { name, look, check: { berthUse } }: CheckedPlan, index: number): void => {
    const { x, y, left, right, top, bottom } = addPlot(chart, {
      x: {
        label: index === plans.length - 1 ? "Day" : "",
        domain: [0.5, lastDay + 0.5],
        whole: true,
        exact: true,
        startDate,
      },
      y: {
        label: "Ships loading",
        domain: [0, most],
        whole: true,
        exact: true,
        ticks: most % 2 === 0 ? [0, most / 2, most] : [0, most],
      },
      height: 60,
      heading: plans.length > 1 ? { text: name, colour: look.ink } : undefined,
    });
    const outline = (days: readonly Day[], level: (day: Day) => number): Point[] => {
      const changes = days.filter((day, at) => at === 0 || level(day) !== level(days[at - 1]));
      const ends = days.slice(-1).map((day): Point => [x(day.day + 0.5), y(level(day))]);
      return asSteps([...changes.map((day): Point => [x(day.day - 0.5), y(level(day))]), ...ends]);
    };
    const loading = outline(berthUse, (day) => day.used);
    const area = pathThrough([[left, bottom], ...loading, [loading.at(-1)?.[0] ?? left, bottom]]);
    chart.add("path", { d: `${area}Z`, fill: look.colour });
    for (const day of berthUse.filter(({ used, available }) => used > available)) {
      const width = Math.max(1, x(1) - x(0));
      chart.add("rect", {
        x: x(day.day - 0.5),
        y: y(day.used),
        width,
        height: y(day.available) - y(day.used),
        fill: ALERT,
      });
    }
    const capacity = outline(calendar, (day) => day.available);
    addLine(chart, capacity, { ...look, colour: INK, dash: "4 3" }, 1.3);
    for (const line of [capacity, loading]) reserveLine(chart, line);
    const [endX, endY] = capacity.at(-1) ?? [right, top];
    const spots = [0, 0.2, 0.4, 0.6].map((back) => ({
      x: endX - back * (endX - left),
      y: endY - 9,
      anchor: "end" as const,
    }));
    chart.label("Berths available", spots, { size: 11 });
    for (const { day, used, available } of berthUse) {
      chart.hover({ x: x(day - 0.5), y: top, width: x(1) - x(0), height: bottom - top }, [
        `${name}: ${formatDay(day, startDate)}`,
        `${formatNumber(used)} loading, ${formatCount(available, "berth")} available`,
      ]);
    }
  };

  const excess = rows.some((row) => row.used > row.available)
    ? " What rises above it, in red, breaks the limit."
    : "";
  return figure({
    name: "berth-use",
    title: titleOf(plans),
    note: `As planned, up to the last day of loading. The dashed line is the number of home berths.${excess}`,
    data: {
      rows,
      columns: [
        PLAN_COLUMN,
        dayColumn("Day", (row: Day) => row.day, startDate),
        { label: "Ships loading", value: (row) => row.used },
        { label: "Berths available", value: (row) => row.available },
      ],
    },
    draw: (chart) => plans.forEach((plan, index) => drawPanel(chart, plan, index)),
  });
}
