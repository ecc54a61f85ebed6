import { formatNumber } from "../../src/model/format.js";
import { Chart } from "../components/chart.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import type { Column } from "../components/table.js";
import { narrowBands } from "../text/confidence.js";
import { isRandom, varies } from "../text/stress.js";
import { cargoBy, curveOf, DeliveryPanel, type DeliveryOptions } from "./delivery-panel.js";

/** Cumulative deliveries as steps, and below them the same under stress, where the series have bands. */
export function deliveryFigure(options: DeliveryOptions): Html {
  const { series, title, scenario, simulation } = options;
  const random = !!simulation && isRandom(simulation);
  const sample =
    simulation && simulation.bandReplications < simulation.replications
      ? `of the first ${formatNumber(simulation.bandReplications)} `
      : "";
  const stressed = series.some((each) => each.bands);
  const changes = series.flatMap((each) =>
    [...each.deliveries, ...(each.bands ?? [])].map((point) => point.day),
  );
  const days = [...new Set(changes)].sort((a, b) => a - b);
  const columns = series.flatMap((each) =>
    (stressed ? ([undefined, "p10", "p50", "p90"] as const) : [undefined]).map(
      (percentile): Column<number> => {
        const curve = curveOf(each, percentile);
        const kind = stressed ? `, ${percentile?.toUpperCase() ?? "planned"}` : "";
        return { label: `${each.name}${kind} (sq ft)`, value: (day) => Math.round(cargoBy(curve, day)) };
      },
    ),
  );
  const notes = [
    "Each step is a day’s arrivals, so a curve further left is sooner.",
    stressed &&
      random &&
      varies(simulation) &&
      `Under stress the line is the median, and on each day at least 8 in 10 ${sample}replications lie in the shaded band (P10 to P90).`,
    ...(stressed && simulation ? narrowBands(simulation) : []),
    scenario.milestones?.length && "A milestone (◆) is met when the curve passes above it or to its left.",
  ];
  return figure({
    name: "delivery",
    title,
    note: notes.filter(Boolean).join(" "),
    data: { rows: days, columns: [{ label: "Day", value: (day) => day }, ...columns] },
    draw(chart) {
      const headings = stressed ? ["As planned", random ? "Under stress" : "Under the what-if"] : [undefined];
      const drawPanels = (target: Chart, labelled: boolean): boolean[] =>
        headings.map((heading, panel) => {
          const plot = new DeliveryPanel(target, options, days, heading);
          plot.draw(panel === 1);
          return labelled && series.every((each) => plot.label(each, panel === 1));
        });
      // A rehearsal tells whether every curve has room for its name; if not, a key names them all.
      const roomy = drawPanels(new Chart(chart.width), true).every(Boolean);
      if (!roomy)
        addLegend(
          chart,
          series.map(({ name, look }) => ({ label: name, look, sample: "line" })),
        );
      drawPanels(chart, roomy);
    },
  });
}
