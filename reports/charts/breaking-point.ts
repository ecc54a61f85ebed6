import { extent } from "d3";
import { reportsLots } from "../../src/model/deployment.js";
import { formatPercent } from "../../src/model/format.js";
import { STRATEGIES } from "../../src/model/plan.js";
import type { BreakingPoints, ReplayedPoint } from "../../src/results/breaking-points.js";
import type { RunResults } from "../../src/results/run.js";
import { addPlot } from "../components/axes.js";
import { INK } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { addLine, reserveLine, type Point } from "../components/marks.js";
import { strategySeries } from "../components/series.js";
import { twoDecimals } from "../text/numbers.js";

const longer = ({ value }: Pick<ReplayedPoint, "value">): number => Math.round(100 * (value - 1));

function titleOf({ leader, inputs: [{ leadLostAt, limit }] }: BreakingPoints): string {
  if (leader !== "light") return "What slower light loading would cost";
  return leadLostAt === null
    ? `Light loads stay ahead even when they load ${formatPercent(limit - 1)} slower`
    : `Full loads catch up when light loading takes ${formatPercent(leadLostAt - 1)} longer`;
}

/** Each plan as light loading slows down. Null where no sailing is light, or no plan delivers everything. */
export function breakingPointFigure({ scenario, light }: RunResults, found: BreakingPoints): Html | null {
  const [{ points, leadLostAt, limit }] = found.inputs;
  const lines = STRATEGIES.map((strategy) => ({
    ...strategySeries(strategy),
    strategy,
    levels: points.flatMap((point): Point[] => {
      const level = point[strategy];
      return level === null ? [] : [[longer(point), level]];
    }),
  })).filter(({ levels }) => levels.length > 1);
  if (lines.length === 0 || !light.feasible || light.solution.lightShare === 0) return null;

  const measure = reportsLots(scenario) ? "Objective (days)" : "Mean arrival (day)";
  const [low = 0, high = 0] = extent(lines.flatMap(({ levels }) => levels.map(([, level]) => level)));
  const margin = (high - low) * 0.05;
  return figure({
    name: "breaking-point",
    title: titleOf(found),
    note: "Lower is better. The vertical axis does not start at zero.",
    data: {
      rows: points,
      columns: [
        { label: "Light loading takes longer by (%)", value: longer },
        ...lines.map(({ name, strategy }) => ({
          label: `${name}: ${measure.toLowerCase()}`,
          value: (point: ReplayedPoint) => point[strategy],
          format: twoDecimals,
        })),
      ],
    },
    draw(chart) {
      addLegend(
        chart,
        lines.map(({ name, look }) => ({ label: name, look, sample: "line" })),
      );
      const { x, y, top, bottom } = addPlot(chart, {
        x: {
          label: "How much longer light loading takes than its curve says",
          domain: [0, longer({ value: limit })],
          exact: true,
          format: (percent) => `${percent}%`,
        },
        y: { label: measure, domain: [low - margin, high + margin] },
        height: 180,
      });
      for (const { levels, look } of lines.toReversed()) {
        const line = levels.map(([percent, level]): Point => [x(percent), y(level)]);
        addLine(chart, line, look);
        reserveLine(chart, line);
      }
      points.forEach((point, index) => {
        const [from, to] = [points[Math.max(0, index - 1)], points.at(index + 1) ?? point].map((other) =>
          x((longer(other) + longer(point)) / 2),
        );
        chart.hover({ x: from, y: top, width: to - from, height: bottom - top }, [
          `Light loading takes ${longer(point)}% longer`,
          ...lines.map(({ name, strategy }) => {
            const level = point[strategy];
            return `${name}: ${level === null ? "cargo left behind" : twoDecimals(level)}`;
          }),
        ]);
      });
      if (leadLostAt === null) return;
      const at = x(longer({ value: leadLostAt }));
      chart.add("line", { x1: at, x2: at, y1: top, y2: bottom, stroke: INK, "stroke-dasharray": "4 3" });
      const spots = [top + 9, bottom - 9].flatMap((level) => [
        { x: at + 6, y: level },
        { x: at - 6, y: level, anchor: "end" as const },
      ]);
      chart.label(`Breaking point: ${formatPercent(leadLostAt - 1)}`, spots, { bold: true });
    },
  });
}
