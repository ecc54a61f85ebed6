import { descending, flatRollup, greatest, linkHorizontal, max, rollups, sum } from "d3";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import { addPanels } from "../components/axes.js";
import type { Chart } from "../components/chart.js";
import { INK, MUTED, NEUTRAL } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { PLAN_COLUMN, rowsByPlan, type CheckedPlan } from "../components/series.js";
import { fitText } from "../components/text-width.js";
import { briefCargo, cargoUnit } from "../text/numbers.js";

interface Flow {
  from: string;
  to: string;
  cargo: number;
  sailings: number;
}

type End = "from" | "to";

/** The bar of one port at one end, in pixels. */
interface Node {
  top: number;
  cargo: number;
  /** The top of the next band to meet it. */
  next: number;
}

const MOST_PORTS_A_SIDE = 10;
const OTHERS = "Other ports";
const BAND_HEIGHT = 150;
/** Room for a name and an amount. */
const LEAST_SLOT = 27;
const NODE_GAP = 6;
const NODE_WIDTH = 6;

function merged(flows: readonly Flow[]): Flow[] {
  const totals = (same: Flow[]): number[] => [
    sum(same, (flow) => flow.cargo),
    sum(same, (flow) => flow.sailings),
  ];
  return flatRollup(
    flows,
    totals,
    (flow) => flow.from,
    (flow) => flow.to,
  )
    .map(([from, to, [cargo, sailings]]) => ({ from, to, cargo, sailings }))
    .sort((a, b) => descending(a.cargo, b.cargo));
}

function flowsOf({ check }: CheckedPlan): Flow[] {
  return merged(
    check.voyages.flatMap(({ from, to, cargo }) =>
      from && to && cargo > 0 ? { from, to, cargo, sailings: 1 } : [],
    ),
  );
}

/** The ports at one end, the busiest first. */
function portsAt(end: End, flows: readonly Flow[]): string[] {
  const ports = rollups(
    flows,
    (same) => sum(same, (flow) => flow.cargo),
    (flow) => flow[end],
  )
    .sort((a, b) => descending(a[1], b[1]))
    .map(([port]) => port);
  return ports.length > MOST_PORTS_A_SIDE ? [...ports.slice(0, MOST_PORTS_A_SIDE - 1), OTHERS] : ports;
}

/** A Sankey diagram of two columns, in which a band is as thick as its cargo. */
function drawPanel(
  chart: Chart,
  plan: CheckedPlan,
  order: Record<End, string[]>,
  [start, stop]: [number, number],
): void {
  const shownAs = (end: End, port: string): string => (order[end].includes(port) ? port : OTHERS);
  const flows = merged(
    flowsOf(plan).map((flow) => ({ ...flow, from: shownAs("from", flow.from), to: shownAs("to", flow.to) })),
  );
  const total = sum(flows, (flow) => flow.cargo);
  const unit = cargoUnit(total);
  const thickness = (cargo: number): number => (cargo / total) * BAND_HEIGHT;
  const nameWidth = Math.min(200, (stop - start) * 0.27);
  const edges = { from: start + nameWidth + 6 + NODE_WIDTH, to: stop - nameWidth - 6 - NODE_WIDTH };
  const top = chart.height + 40;
  const heading = { bold: true, size: 13, colour: plan.look.ink };
  chart.text(fitText(plan.name, stop - start, heading), start, top - 31, heading);
  chart.text(`Loaded and received (${unit.name})`, start, top - 14, { size: 11, colour: MUTED });

  const addColumn = (end: End): Map<string, Node> => {
    const nodes = new Map<string, Node>();
    const [x, anchor] =
      end === "from" ? [edges.from - NODE_WIDTH - 5, "end" as const] : [edges.to + NODE_WIDTH + 5, undefined];
    let y = top;
    for (const port of order[end]) {
      const own = flows.filter((flow) => flow[end] === port);
      if (own.length === 0) continue;
      const cargo = sum(own, (flow) => flow.cargo);
      const slot = Math.max(LEAST_SLOT, thickness(cargo));
      const barTop = y + (slot - thickness(cargo)) / 2;
      nodes.set(port, { top: barTop, next: barTop, cargo });
      chart.add("rect", {
        x: edges[end] - (end === "from" ? NODE_WIDTH : 0),
        y: barTop,
        width: NODE_WIDTH,
        height: Math.max(1, thickness(cargo)),
        fill: INK,
      });
      chart.text(fitText(port, nameWidth), x, y + slot / 2 - 7, { anchor });
      chart.text(formatNumber(cargo / unit.size, unit.size === 1e6 ? 2 : 0), x, y + slot / 2 + 7, {
        size: 11,
        colour: MUTED,
        anchor,
      });
      chart.hover(
        { x: end === "from" ? start : (start + stop) / 2, y, width: (stop - start) / 2, height: slot },
        [
          port,
          ...own.map(
            (flow) =>
              `${end === "from" ? `To ${flow.to}` : `From ${flow.from}`}: ${formatCargo(flow.cargo)} in ${formatCount(flow.sailings, "sailing")}`,
          ),
        ],
      );
      y += slot + NODE_GAP;
    }
    chart.height = Math.max(chart.height, y + 4);
    return nodes;
  };
  const nodes = { from: addColumn("from"), to: addColumn("to") };

  const rank = (flow: Flow, end: End): number => order[end].indexOf(flow[end]);
  for (const flow of flows.sort(
    (a, b) => rank(a, "from") - rank(b, "from") || rank(a, "to") - rank(b, "to"),
  )) {
    const width = thickness(flow.cargo);
    const [source, target] = (["from", "to"] as const).map((end): [number, number] => {
      const node = nodes[end].get(flow[end]) as Node;
      node.next += width;
      return [edges[end], node.next - width / 2];
    });
    const d = linkHorizontal().digits(1)({ source, target }) ?? "";
    chart.add("path", {
      d,
      fill: "none",
      stroke: plan.look.colour,
      "stroke-width": Math.max(0.8, width),
      opacity: 0.42,
    });
  }
}

/** The cargo that each plan moves between each pair of ports. Null when nothing sails. */
export function portFlowFigure(all: readonly CheckedPlan[]): Html | null {
  const plans = all.filter((plan) => flowsOf(plan).length > 0);
  if (plans.length === 0) return null;
  const rows = rowsByPlan(plans, flowsOf);
  const order = { from: portsAt("from", rows), to: portsAt("to", rows) };
  const shapes = plans.map((plan) =>
    flowsOf(plan)
      .map(({ from, to, cargo }) => [from, to, Math.round(cargo)].join())
      .sort()
      .join(),
  );
  const alike = plans.length > 1 && new Set(shapes).size === 1;
  const drawn = alike ? [{ ...plans[0], name: "Each plan", look: NEUTRAL }] : plans;
  const largest = greatest(flowsOf(plans[0]), (flow) => flow.cargo) as Flow;
  const lumped = (max(Object.values(order), (ports) => ports.indexOf(OTHERS)) ?? -1) >= 0;
  return figure({
    name: "port-flow",
    title: `The largest flow${drawn.length > 1 ? ` in ${plans[0].phrase}` : ""} is from ${largest.from} to ${largest.to}: ${briefCargo(largest.cargo)}`,
    note: `As planned. Loading ports are on the left and receiving ports on the right, and a band is as thick as its cargo.${lumped ? " The values list every port." : ""}`,
    data: {
      rows,
      columns: [
        PLAN_COLUMN,
        { label: "From", value: (row) => row.from },
        { label: "To", value: (row) => row.to },
        { label: "Cargo (sq ft)", value: (row) => Math.round(row.cargo) },
        { label: "Sailings", value: (row) => row.sailings },
      ],
    },
    draw: (chart) => addPanels(chart, drawn, (plan, span) => drawPanel(chart, plan, order, span)),
  });
}
