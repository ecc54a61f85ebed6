import { formatNumber } from "../../src/model/format.js";
import { cargoDue } from "../../src/results/cargo-due.js";
import { Chart } from "../components/chart.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend, type LegendEntry } from "../components/legend.js";
import { dayColumn, type Column } from "../components/table.js";
import { narrowBands } from "../text/confidence.js";
import { isRandom, varies } from "../text/stress.js";
import { cargoBy, curveOf, DeliveryPanel, DUE_LOOK, type DeliveryOptions } from "./delivery-panel.js";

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
  const due = curveOf({ deliveries: cargoDue(scenario) });
  const days = [...new Set([...changes, ...due.map(({ day }) => day)])].sort((a, b) => a - b);
  const columns = series.flatMap((each) =>
    (stressed ? ([undefined, "p10", "p50", "p90"] as const) : [undefined]).map(
      (percentile): Column<number> => {
        const curve = curveOf(each, percentile);
        const kind = stressed ? `, ${percentile?.toUpperCase() ?? "planned"}` : "";
        return { label: `${each.name}${kind} (sq ft)`, value: (day) => Math.round(cargoBy(curve, day)) };
      },
    ),
  );
  if (due.length > 0)
    columns.unshift({ label: "Due (sq ft)", value: (day) => Math.round(cargoBy(due, day)) });
  const notes = [
    "Each step is a day’s arrivals, so a curve further left is sooner.",
    due.length > 1 &&
      "A plan that falls below the dotted line is late. One that stays above it may still be, if early cargo makes up the total.",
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
    data: { rows: days, columns: [dayColumn("Day", (day: number) => day, scenario.startDate), ...columns] },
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
      const keyed = [
        ...(roomy ? [] : series),
        ...(due.length > 0 ? [{ name: "Cargo due", look: DUE_LOOK }] : []),
      ];
      const entries = keyed.map(({ name, look }): LegendEntry => ({ label: name, look, sample: "line" }));
      if (entries.length > 0) addLegend(chart, entries);
      drawPanels(chart, roomy);
    },
  });
}
