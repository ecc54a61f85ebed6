import { max } from "d3";
import type { Simulation } from "../../sim/types.js";
import { formatDay } from "../../src/model/dates.js";
import type { Deployment } from "../../src/model/deployment.js";
import { formatCargo } from "../../src/model/format.js";
import { cumulativeDue } from "../../src/results/cargo-due.js";
import { addPanels, addPlot } from "../components/axes.js";
import type { Chart } from "../components/chart.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend, BAND_OPACITY, type LegendEntry } from "../components/legend.js";
import { addLine, asSteps, pathThrough, type Point } from "../components/marks.js";
import type { ReportedPlan } from "../components/series.js";
import { dayColumn, type Column } from "../components/table.js";
import { briefCargo, cargoUnit, listOf } from "../text/numbers.js";
import { varies } from "../text/stress.js";
import { cargoBy, curveOf, DUE_LOOK, type Curve } from "./delivery-panel.js";

/** One plan at one receiving port. The percentiles are empty without a stress test. */
interface PortCurves extends Record<"due" | "planned" | "p10" | "p50" | "p90", Curve> {
  port: string;
  plan: ReportedPlan;
}

/** A lot with a choice of ports is due wherever the plan sends it. */
function dueAt({ cargo }: Deployment, { check }: ReportedPlan, port: string): Curve {
  const dueDays = new Map(cargo.map(({ id, dueDay }) => [id, dueDay]));
  const parts = check.voyages
    .filter(({ to }) => to === port)
    .flatMap(({ manifest = [] }) =>
      manifest.map(({ lot, cargo: amount }) => ({ amount, dueDay: dueDays.get(lot) })),
    );
  return curveOf({ deliveries: cumulativeDue(parts) });
}

function curvesAt(scenario: Deployment, plan: ReportedPlan, position: number): PortCurves {
  const port = scenario.ports[position].name;
  const series = {
    deliveries: plan.check.ports?.[position].deliveries ?? [],
    bands: plan.stress?.ports?.[position].deliveryBands,
  };
  const [p10, p50, p90] = (["p10", "p50", "p90"] as const).map((percentile) => curveOf(series, percentile));
  return { port, plan, due: dueAt(scenario, plan, port), planned: curveOf(series), p10, p50, p90 };
}

function daysOf({ due, planned, p50 }: PortCurves): number[] {
  return [...new Set([...due, ...planned, ...p50].map(({ day }) => day))].sort((a, b) => a - b);
}

function totalOf({ planned, p90 }: PortCurves): number {
  return Math.max(planned.at(-1)?.cargo ?? 0, p90.at(-1)?.cargo ?? 0);
}

/** More hover boxes than this across one small panel could not be told apart. */
const MOST_HOVERS = 40;

function drawPort(chart: Chart, panels: readonly PortCurves[], lastDay: number, startDate?: string): void {
  const most = max(panels, totalOf) ?? 0;
  const unit = cargoUnit(most);
  addPanels(chart, panels, (panel, span) => {
    const { port, plan } = panel;
    const { x, y, right, top, bottom } = addPlot(chart, {
      x: { label: "", domain: [0, lastDay * 1.03], whole: true, exact: true, startDate },
      y: { label: unit.name, domain: [0, (most * 1.05) / unit.size], exact: true },
      height: 105,
      heading: { text: panels.length > 1 ? `${port}: ${plan.name}` : port, colour: plan.look.ink },
      span,
    });
    const steps = (curve: Curve): Point[] => {
      const rises = curve.filter(({ cargo }, index) => cargo !== curve[index - 1]?.cargo);
      const points = [{ day: 0, cargo: 0 }, ...rises].map(({ day, cargo }): Point => [
        x(day),
        y(cargo / unit.size),
      ]);
      return asSteps([...points, [right, points[points.length - 1][1]]]);
    };
    if (panel.p50.length > 0) {
      const d = `${pathThrough([...steps(panel.p90), ...steps(panel.p10).toReversed()])}Z`;
      chart.add("path", {
        d,
        fill: plan.look.colour,
        stroke: plan.look.colour,
        "stroke-width": 1.5,
        opacity: BAND_OPACITY,
      });
    }
    if (panel.due.length > 0) addLine(chart, steps(panel.due), DUE_LOOK, 1.4);
    addLine(chart, steps(panel.planned), { ...plan.look, dash: undefined }, 1.8);
    const stride = Math.ceil(lastDay / MOST_HOVERS);
    for (let day = stride; day <= lastDay; day += stride) {
      const reading = (label: string, curve: Curve): string[] =>
        curve.length > 0 ? [`${label}: ${formatCargo(cargoBy(curve, day))}`] : [];
      chart.hover({ x: x(day - stride / 2), y: top, width: x(stride) - x(0), height: bottom - top }, [
        `${port} by ${formatDay(day, startDate)}`,
        ...reading("Due", panel.due),
        ...reading("As planned", panel.planned),
        ...reading("Median under stress", panel.p50),
      ]);
    }
  });
}

/** Cargo due against cargo delivered, for each of these ports and each plan. */
export function portDeliveryFigure(
  name: string,
  scenario: Deployment,
  positions: readonly number[],
  plans: readonly ReportedPlan[],
  simulation: Simulation | null,
): Html {
  const ports = positions.map((position) => plans.map((plan) => curvesAt(scenario, plan, position)));
  const rows = ports.flat().flatMap((curves) => daysOf(curves).map((day) => ({ curves, day })));
  const lastDay = Math.max(10, max(rows, ({ day }) => day) ?? 0);
  const cargoColumn = (
    label: string,
    key: "due" | "planned" | "p10" | "p50" | "p90",
  ): Column<(typeof rows)[number]> => ({
    label: `${label} (sq ft)`,
    value: ({ curves, day }) => Math.round(cargoBy(curves[key], day)),
  });
  const received = ports.map(
    ([first], index) =>
      `${briefCargo(first.planned.at(-1)?.cargo ?? 0)} ${index === 0 ? "arrives " : ""}at ${first.port}`,
  );
  const anyDue = ports.flat().some(({ due }) => due.length > 0);
  const [{ look, phrase }] = plans;
  const entries: (LegendEntry | false | null)[] = [
    anyDue && { label: "Cargo due", look: DUE_LOOK, sample: "line" },
    { label: "Delivered as planned", look, sample: "line" },
    simulation && {
      label: varies(simulation) ? "Under stress (P10 to P90)" : "Under the what-if",
      look,
      sample: "band",
    },
  ];
  const choice = scenario.cargo.some(({ to }) => to.length > 1);
  return figure({
    name,
    title: `${choice && plans.length > 1 ? `In ${phrase}, ` : ""}${listOf(received)}`,
    note: `Running totals by day, each port on its own scale.${anyDue && choice ? " A lot with a choice of ports is due at the port to which that plan sends it." : ""}`,
    data: {
      rows,
      columns: [
        { label: "Port", value: ({ curves }) => curves.port },
        { label: "Plan", value: ({ curves }) => curves.plan.name },
        dayColumn("Day", ({ day }: { day: number }) => day, scenario.startDate),
        cargoColumn("Due", "due"),
        cargoColumn("As planned", "planned"),
        ...(simulation
          ? (["p10", "p50", "p90"] as const).map((key) => cargoColumn(key.toUpperCase(), key))
          : []),
      ],
    },
    tableElsewhere: true,
    draw(chart) {
      addLegend(
        chart,
        entries.filter((entry) => !!entry),
      );
      for (const panels of ports) drawPort(chart, panels, lastDay, scenario.startDate);
    },
  });
}
