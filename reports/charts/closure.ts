import { extent, max, rollups, sum } from "d3";
import { formatNumber, formatPercent } from "../../src/model/format.js";
import { addPlot } from "../components/axes.js";
import type { Chart } from "../components/chart.js";
import { INK } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { reserveLine } from "../components/marks.js";
import { PLAN_COLUMN, rowsByPlan, type StressedPlan } from "../components/series.js";
import { listOf, outOf } from "../text/numbers.js";

const MOST_BARS = 80;

function titleOf(plans: readonly StressedPlan[], replications: number): string {
  if (plans.some(({ stress }) => stress.completed < replications)) {
    return "Not every replication closes: these are the closure days of those that do";
  }
  const p90 = ({ stress }: StressedPlan): string => `day ${formatNumber(stress.closureDay?.p90 ?? 0)}`;
  if (plans.length > 1 && plans.every((plan) => p90(plan) === p90(plans[0]))) {
    return `Nine times in ten, each plan closes by ${p90(plans[0])}`;
  }
  const named =
    plans.length > 2
      ? plans
          .toSorted((a, b) => (a.stress.closureDay?.p90 ?? 0) - (b.stress.closureDay?.p90 ?? 0))
          .slice(0, 2)
      : plans;
  return `Nine times in ten, ${listOf(named.map((plan, index) => `${plan.phrase} ${index === 0 ? "closes " : ""}by ${p90(plan)}`))}`;
}

/** A histogram of closure days for each plan, on the same axes. */
export function closureFigure(all: readonly StressedPlan[], replications: number): Html {
  const plans = all.filter(({ stress }) => stress.completed > 0);
  const never = all.filter(({ stress }) => stress.completed === 0).map(({ phrase }) => phrase);
  const rows = rowsByPlan(plans, ({ stress }) => stress.closureCounts);
  const [first = 0, last = 0] = extent([
    ...rows.map((row) => row.day),
    ...plans.flatMap(({ check }) => check.closureDay ?? []),
  ]);
  const binDays = Math.ceil((last - first + 1) / MOST_BARS);
  const histograms = plans.map(({ stress }) =>
    rollups(
      stress.closureCounts,
      (bin) => sum(bin, ({ count }) => count),
      ({ day }) => day - ((day - first) % binDays),
    ),
  );
  const tallest = (max(histograms.flat(), ([, count]) => count) ?? 1) / replications;

  const drawPanel = (chart: Chart, { name, look, check, stress }: StressedPlan, index: number): void => {
    const closed =
      stress.completed < replications
        ? `: closes in ${outOf(stress.completed, replications, "replication")}`
        : "";
    const { x, y, top, bottom } = addPlot(chart, {
      x: {
        label: index === plans.length - 1 ? "Closure day" : "",
        domain: [first - 2 * binDays, last + 2 * binDays],
        whole: true,
        exact: true,
      },
      y: { label: "Share of replications (%)", domain: [0, tallest * 125], exact: true },
      height: 84,
      heading: { text: name + closed, colour: look.ink },
    });
    for (const [day, count] of histograms[index]) {
      const [left, width] = [x(day - 0.5), x(binDays) - x(0)];
      const height = Math.max(0.6, bottom - y((100 * count) / replications));
      const bar = { x: left + width * 0.06, y: bottom - height, width: width * 0.88, height };
      chart.add("rect", { ...bar, fill: look.colour });
      chart.reserve(bar);
      chart.hover({ x: left, y: top, width, height: bottom - top }, [
        `${name}: ${binDays === 1 ? `day ${day}` : `days ${day} to ${day + binDays - 1}`}`,
        `${outOf(count, replications, "replication")} (${formatPercent(count / replications, 1)})`,
      ]);
    }
    const marks = [
      { word: "Planned:", day: check.closureDay, dash: undefined },
      {
        word: "9 in 10 by",
        day: stress.completed === replications ? (stress.closureDay?.p90 ?? null) : null,
        dash: "4 3",
      },
    ].flatMap(({ day, ...mark }) => (day === null ? [] : [{ ...mark, day, at: x(day) }]));
    for (const { at, dash } of marks) {
      chart.add("line", { x1: at, x2: at, y1: top, y2: bottom, stroke: INK, "stroke-dasharray": dash });
      reserveLine(chart, [
        [at, top],
        [at, bottom],
      ]);
    }
    for (const { word, day, at, dash } of marks) {
      const spots = [top + 6, top - 7, top + 20].flatMap((level) => {
        const sides = [
          { x: at + 5, y: level },
          { x: at - 5, y: level, anchor: "end" as const },
        ];
        // The planned day is the earlier, so its name goes on the far side from the other's.
        return dash ? sides : sides.toReversed();
      });
      chart.label(`${word} day ${day}`, spots, { size: 11 });
    }
  };

  return figure({
    name: "closure",
    title: titleOf(plans, replications),
    note: [
      "The day on which the last cargo arrives under stress.",
      binDays > 1 && ` Each bar covers ${binDays} days.`,
      never.length > 0 && ` No replication closes for ${listOf(never)}.`,
    ],
    data: {
      rows,
      columns: [
        PLAN_COLUMN,
        { label: "Closure day", value: (row) => row.day },
        { label: "Replications", value: (row) => row.count },
      ],
    },
    draw: (chart) => plans.forEach((plan, index) => drawPanel(chart, plan, index)),
  });
}
