import { formatNumber } from "../../src/model/format.js";
import { levelLabels } from "../../src/results/study-responses.js";
import type { StudyResults } from "../../src/results/study.js";
import { gainIsProved, gainOf } from "../../src/results/trial.js";
import { addPlot } from "../components/axes.js";
import { NEUTRAL } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Content } from "../components/html.js";
import { comparisonColumns } from "../components/trial-cells.js";
import { runColumns } from "../sections/study-runs.js";

/** The gain in each run, as a column. */
export function runGainChart(results: StudyResults): Content {
  const { runs, factors } = results;
  const gains = runs.flatMap(({ comparison }) => (comparison ? gainOf(comparison) : []));
  if (gains.length < 2 || !runs.some(gainIsProved)) return null;
  const [least, most] = [Math.min(...gains), Math.max(...gains)];
  const [from, to] = [least, most].map((days) => formatNumber(days, 2));

  return figure({
    name: "gain-by-run",
    title:
      from === to ? `The gain is ${to} days` : `From run to run the gain ranges from ${from} to ${to} days`,
    note: gains.length < runs.length && "A run marked × lacks one plan or both, so it has no gain.",
    data: { rows: runs, columns: [...runColumns(results), ...comparisonColumns()] },
    tableElsewhere: true,
    draw(chart) {
      const ticks = runs.length <= 16 ? runs.map(({ run }) => run) : undefined;
      const plot = addPlot(chart, {
        x: { label: "Run", domain: [0.5, runs.length + 0.5], exact: true, whole: true, ticks },
        y: { label: "Gain from light loading (days)", domain: [0, most * 1.08] },
        height: 170,
      });
      const pitch = plot.x(2) - plot.x(1);
      const width = Math.min(44, pitch * 0.7);
      for (const run of runs) {
        const gain = run.comparison ? gainOf(run.comparison) : undefined;
        const [x, y] = [plot.x(run.run), plot.y(gain ?? 0)];
        chart.add("rect", { x: x - width / 2, y, width, height: plot.bottom - y, fill: NEUTRAL.colour });
        const text = gain === undefined ? "×" : formatNumber(gain, 2);
        if (pitch > 30 || gain === undefined)
          chart.label(text, [{ x, y: y - 9, anchor: "middle" }], { size: 11 });
        chart.hover({ x: x - pitch / 2, y: plot.top, width: pitch, height: plot.bottom - plot.top }, [
          `Run ${run.run}: ${gain === undefined ? "no gain to show" : `${text} days`}`,
          ...levelLabels(factors, run).map((label, index) => `${factors[index].name}: ${label}`),
        ]);
      }
    },
  });
}
