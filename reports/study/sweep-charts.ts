import { extent, greatest } from "d3";
import { formatNumber } from "../../src/model/format.js";
import { STRATEGIES, type Strategy } from "../../src/model/plan.js";
import { formatDays } from "../../src/results/study-format.js";
import { pointName, type SweepAxis, type SweepPoint, type SweepResults } from "../../src/results/sweep.js";
import { gainIsProved } from "../../src/results/trial.js";
import { NEUTRAL, otherLook, STRATEGY_LOOKS, STRATEGY_NAMES } from "../parts/colours.js";
import { figure } from "../parts/figure.js";
import type { Content } from "../parts/html.js";
import { addHeading } from "../parts/legend.js";
import type { Column } from "../parts/table.js";
import { comparisonColumns, planColumn } from "./cells.js";
import { addSweepPanel, type SweepLine } from "./sweep-lines.js";

/** With more values of the second input than this, a panel for each would outgrow a page. */
const MOST_PANELS = 3;

const MEASURES = {
  meanArrivalDay: { name: "T", axis: "T, the mean arrival day", decimals: 2 },
  closureDay: { name: "the closure day", axis: "Closure day", decimals: 0 },
};

interface Layout {
  along: SweepAxis;
  /** The other input, if there is one, and the points at each of its values. */
  across?: SweepAxis;
  series: { label: string; points: SweepPoint[] }[];
}

/** The input with more values runs along the chart. */
function layOut({ axes, points }: SweepResults): Layout {
  if (axes.length === 1) return { along: axes[0], series: [{ label: "Gain", points }] };
  const other = axes[1].values.length > axes[0].values.length ? 0 : 1;
  const series = axes[other].values.map(({ label }) => ({
    label,
    points: points.filter(({ values }) => values[other] === label),
  }));
  return { along: axes[1 - other], across: axes[other], series };
}

function seriesLines({ series }: Layout, valueOf: (point: SweepPoint) => number | null): SweepLine[] {
  return series.map(({ label, points }, index) => ({
    label,
    look: series.length === 1 ? NEUTRAL : otherLook(index),
    values: points.map(valueOf),
  }));
}

function heightFor(lines: readonly SweepLine[]): number {
  return Math.max(200, lines.length * 16);
}

export function sweepColumns({ axes }: SweepResults): Column<SweepPoint>[] {
  const inputs = axes.map(({ field, values }, index): Column<SweepPoint> => {
    const numeric = values.every(({ number }) => number !== null);
    const show = (point: SweepPoint): string => point.values[index];
    const number = (point: SweepPoint): number | null =>
      values.find(({ label }) => label === show(point))?.number ?? null;
    return { label: field, value: numeric ? number : show, show };
  });
  return [
    ...inputs,
    planColumn("Light T", "light", "meanArrivalDay"),
    planColumn("Full T", "full", "meanArrivalDay"),
    planColumn("Light closure", "light", "closureDay"),
    planColumn("Full closure", "full", "closureDay"),
    planColumn("Light share", "light", "lightShare"),
    ...comparisonColumns(),
  ];
}

export function sweepGainChart(results: SweepResults): Content {
  const gainOf = ({ comparison }: SweepPoint): number | null => comparison?.daysSooner ?? null;
  const best = greatest(results.points, (point) => gainOf(point) ?? -Infinity);
  if (!best?.comparison || !results.points.some(gainIsProved)) return null;
  const most = best.comparison.daysSooner;
  const layout = layOut(results);
  const lines = seriesLines(layout, gainOf);
  return figure({
    name: "gain",
    title: `Light loading gains up to ${formatDays(most)}, at ${pointName(results.axes, best)}`,
    note: layout.across && `Each line is one value of ${layout.across.field}.`,
    data: { rows: results.points, columns: sweepColumns(results) },
    tableElsewhere: true,
    draw(chart) {
      const y = { label: "Gain from light loading (days of T)", domain: [0, most] as const };
      addSweepPanel(chart, { axis: layout.along, lines, y, decimals: 2, height: heightFor(lines) });
    },
  });
}

/** T or the closure day: both strategies where there is room, else light loads alone. */
export function sweepMeasureChart(results: SweepResults, measure: keyof typeof MEASURES): Content {
  const { name, axis: label, decimals } = MEASURES[measure];
  const valueOf = (strategy: Strategy) => (point: SweepPoint) => {
    const plan = point[strategy];
    return plan.feasible ? plan[measure] : null;
  };
  const [least, most] = extent(results.points, valueOf("light"));
  if (least === undefined) return null;
  const layout = layOut(results);
  const crowded = layout.series.length > MOST_PANELS;
  const panels = crowded
    ? [{ heading: STRATEGY_NAMES.light, lines: seriesLines(layout, valueOf("light")) }]
    : layout.series.map((series) => ({
        heading: layout.across && `${layout.across.field} = ${series.label}`,
        lines: STRATEGIES.map((strategy) => ({
          label: STRATEGY_NAMES[strategy],
          look: STRATEGY_LOOKS[strategy],
          values: series.points.map(valueOf(strategy)),
        })),
      }));
  const [bottom = 0, top = 1] = extent(
    panels.flatMap(({ lines }) => lines.flatMap(({ values }) => values)).filter((value) => value !== null),
  );
  const [from, to] = [least, most].map((value) => formatNumber(value, decimals));

  return figure({
    name: measure,
    title: `With light loads, ${name} ${from === to ? `is ${to}` : `ranges from ${from} to ${to}`}`,
    note: crowded && `Each line is one value of ${layout.across?.field ?? ""}. The table has full loads too.`,
    data: { rows: results.points, columns: sweepColumns(results) },
    tableElsewhere: true,
    draw(chart) {
      const y = { label, domain: [bottom, top] as const, whole: decimals === 0 };
      for (const { heading, lines } of panels) {
        if (heading) addHeading(chart, heading);
        const height = panels.length > 1 ? 130 : heightFor(lines);
        addSweepPanel(chart, { axis: layout.along, lines, y, decimals, height });
      }
    },
  });
}
