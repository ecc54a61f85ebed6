import { extent } from "d3";
import { chancesByDay } from "../../sim/analysis/confidence.js";
import type { Simulation } from "../../sim/types.js";
import { formatDay } from "../../src/model/dates.js";
import { addPlot } from "../components/axes.js";
import type { Chart } from "../components/chart.js";
import { INK } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { addLine, addMarker, asSteps, reserveLine, spotsAround, type Point } from "../components/marks.js";
import { PLAN_COLUMN, rowsByPlan, type StressedPlan } from "../components/series.js";
import { dayColumn } from "../components/table.js";
import {
  closureClause,
  confidenceInWords,
  confidenceOf,
  confidentClosure,
  narrowBands,
} from "../text/confidence.js";
import { share } from "../text/numbers.js";

const MOST_HOVERS = 120;

/** For each plan, the chance that its last cargo has arrived by each day. */
export function closureFigure(
  stressed: readonly StressedPlan[],
  simulation: Simulation,
  startDate?: string,
): Html {
  const { replications } = simulation;
  const plans = stressed.map((plan) => ({
    ...plan,
    chances: chancesByDay(plan.stress.closureCounts, replications),
    sureDay: confidentClosure(simulation, plan.stress),
  }));
  const rows = rowsByPlan(plans, ({ chances, stress }) =>
    chances.map((chance, index) => ({ ...stress.closureCounts[index], ...chance })),
  );
  const [first = 0, last = 0] = extent([
    ...rows.map((row) => row.day),
    ...plans.flatMap(({ check }) => check.closureDay ?? []),
  ]);
  const step = Math.ceil((last - first + 1) / MOST_HOVERS);
  const [start, end] = [first - 2 * step, last + 2 * step];
  const level = 100 * confidenceOf(simulation);

  const draw = (chart: Chart): void => {
    addLegend(
      chart,
      plans.map(({ name, look }) => ({ label: name, look, sample: "line" })),
    );
    const { x, y, left, right, top, bottom } = addPlot(chart, {
      x: { label: "Day", domain: [start, end], whole: true, exact: true, startDate },
      y: { label: "Chance of having closed (%)", domain: [0, 100] },
      height: 200,
    });
    chart.add("line", {
      x1: left,
      x2: right,
      y1: y(level),
      y2: y(level),
      stroke: INK,
      "stroke-dasharray": "4 3",
    });
    for (const height of [y(level), bottom]) {
      reserveLine(chart, [
        [left, height],
        [right, height],
      ]);
    }
    for (const { chances, look } of plans) {
      const corners = [
        { day: start, probability: 0 },
        ...chances,
        { day: end, probability: chances.at(-1)?.probability ?? 0 },
      ];
      const points = asSteps(corners.map(({ day, probability }): Point => [x(day), y(100 * probability)]));
      addLine(chart, points, look);
      reserveLine(chart, points);
    }
    for (const { look, sureDay, check } of plans) {
      const mark = (word: string, day: number | null, percent: number): void => {
        if (day === null) return;
        const point: Point = [x(day), y(percent)];
        addMarker(chart, point, look, percent === 0);
        chart.label(`${word} ${day}`, spotsAround(point), { size: 11, colour: look.ink });
      };
      mark("Day", sureDay, level);
      mark("Planned: day", check.closureDay, 0);
    }
    for (let day = first; day <= last; day += step) {
      chart.hover({ x: x(day - step / 2), y: top, width: x(step) - x(0), height: bottom - top }, [
        `Closed by ${formatDay(day, startDate)}`,
        ...plans.map(
          ({ name, chances }) =>
            `${name}: ${share(chances.findLast((each) => each.day <= day)?.probability ?? 0)}`,
        ),
      ]);
    }
  };

  const soonest =
    plans.length > 2 ? plans.toSorted((a, b) => (a.sureDay ?? end) - (b.sureDay ?? end)).slice(0, 2) : plans;
  return figure({
    name: "closure",
    title: closureClause(simulation, soonest, startDate),
    note: [
      `The chance that the last cargo has arrived by each day, under stress. The dashed line marks ${confidenceInWords(simulation)}, and a hollow marker the day planned.`,
      ...(plans.some(({ stress }) => stress.completed < replications)
        ? ["A replication that leaves cargo undelivered never closes, so its plan’s curve stays below 100%."]
        : []),
      ...narrowBands(simulation),
    ].join(" "),
    data: {
      rows,
      columns: [
        PLAN_COLUMN,
        dayColumn("Closure day", (row: { day: number }) => row.day, startDate),
        { label: "Replications", value: (row) => row.count },
        { label: "Chance of closing by then", value: (row) => row.probability, format: share },
      ],
    },
    draw,
  });
}
