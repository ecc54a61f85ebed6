import { max, range, sum } from "d3";
import type { PortOutcome, PortUse } from "../../sim/lots/types.js";
import type { Simulation } from "../../sim/types.js";
import { isDeployment, type AnyScenario, type Deployment } from "../../src/model/deployment.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import { berthUseFigure } from "../charts/berth-use.js";
import { fullDays, portBerthsFigure, portWaitingFigure } from "../charts/port-berths.js";
import { portDeliveryFigure } from "../charts/port-delivery.js";
import { portFlowFigure } from "../charts/port-flow.js";
import { folded } from "../components/blocks.js";
import { html, type Content } from "../components/html.js";
import { PLAN_COLUMN, type ReportedPlan } from "../components/series.js";
import { table, type Column } from "../components/table.js";
import { share } from "../text/numbers.js";

/** As many as one printed page holds, with two plans. */
const DELIVERY_PANELS = 3;
const BERTH_STRIPS = 12;
const MOST_OPEN_ROWS = 16;

type Row = PortUse & { plan: ReportedPlan; stressed: PortOutcome | undefined };

/** The positions of the ports at which some plan has any of this, the busiest first. */
function busiestPorts(
  scenario: Deployment,
  plans: readonly ReportedPlan[],
  amountOf: (use: PortUse | PortOutcome) => number,
): number[] {
  const amounts = scenario.ports.map(
    (_, position) =>
      max(plans, ({ check, stress }) =>
        max([check.ports?.[position], stress?.ports?.[position]], (use) => use && amountOf(use)),
      ) ?? 0,
  );
  return range(amounts.length)
    .filter((position) => amounts[position] > 0)
    .sort((a, b) => amounts[b] - amounts[a]);
}

/** A figure for so many ports at a time. Past the first `open` figures, they are folded. */
function inSheets(
  positions: readonly number[],
  { size, open, name, subject }: { size: number; open: number; name: string; subject: string },
  figureOf: (name: string, positions: number[]) => Content,
): Content {
  const sheets = range(0, positions.length, size).map((start, index) =>
    figureOf(index === 0 ? name : `${name}-${index + 1}`, positions.slice(start, start + size)),
  );
  const rest = positions.length - open * size;
  return [
    sheets.slice(0, open),
    rest > 0 && folded(`${subject} at ${formatCount(rest, "more port")}`, sheets.slice(open)),
  ];
}

/** Cargo due against cargo delivered at each receiving port. Nothing where one port receives it all. */
export function deliveryByPort(
  scenario: AnyScenario,
  plans: readonly ReportedPlan[],
  simulation: Simulation | null = null,
): Content {
  if (!isDeployment(scenario)) return null;
  const positions = busiestPorts(scenario, plans, (use) => use.cargoReceived);
  const size = plans.length > 2 ? 1 : DELIVERY_PANELS;
  return (
    positions.length > 1 &&
    inSheets(positions, { size, open: 2, name: "port-delivery", subject: "Delivery" }, (name, ports) =>
      portDeliveryFigure(name, scenario, ports, plans, simulation),
    )
  );
}

function portTable(positions: readonly number[], plans: readonly ReportedPlan[]): Content {
  const rows = positions.flatMap((position) =>
    plans.flatMap((plan): Row[] =>
      plan.check.ports
        ? [{ ...plan.check.ports[position], plan, stressed: plan.stress?.ports?.[position] }]
        : [],
    ),
  );
  const stressed = rows.some((row) => row.stressed);
  const headed = (label: string, small: string): Pick<Column<Row>, "label" | "heading"> => ({
    label: `${label}, ${small}`,
    heading: html`${label} <small>${small}</small>`,
  });
  const columns: (Column<Row> | false)[] = [
    {
      label: "Port",
      value: (row) => row.port,
      show: ({ port, plan }) => (plan === plans[0] ? port : html`<span class="unseen">${port}</span>`),
    },
    plans.length > 1 && PLAN_COLUMN,
    { ...headed("Loaded", "sq ft"), value: (row) => Math.round(row.cargoLoaded) },
    { ...headed("Received", "sq ft"), value: (row) => Math.round(row.cargoReceived) },
    { ...headed("On berth", "ship-days"), value: (row) => sum(row.berthUse, ({ used }) => used) },
    { ...headed("Full", "days"), value: fullDays },
    { ...headed("At anchor", "ship-days"), value: (row) => row.anchorDays },
    stressed && {
      ...headed("Berth use", "stressed"),
      value: (row) => row.stressed?.berthUse ?? null,
      format: share,
    },
    stressed && {
      ...headed("Waiting", "stressed"),
      value: (row) =>
        row.stressed ? row.stressed.waitingDays.loading + row.stressed.waitingDays.unloading : null,
      format: (days) => formatNumber(days, 1),
    },
  ];
  const caption = "The ports in figures";
  const many = rows.length > MOST_OPEN_ROWS;
  const figures = table({
    caption,
    hideCaption: many,
    sortable: false,
    rows,
    columns: columns.filter((column) => column !== false),
    note: stressed
      ? "As planned, except the last two columns, which are means under stress. Berth use is the share of berth-days taken between the port’s first call and its last. Waiting is in ship-days."
      : "As planned.",
  });
  return many ? folded(caption, figures) : figures;
}

/** Berth use. For a deployment it is by port, with the waiting and the flow between ports. */
export function berths(scenario: AnyScenario, plans: readonly ReportedPlan[]): Content {
  if (!isDeployment(scenario)) return berthUseFigure(plans, scenario.startDate);
  const positions = busiestPorts(scenario, plans, (use) => use.cargoLoaded + use.cargoReceived);
  const size = plans.length > 2 ? BERTH_STRIPS / 3 : BERTH_STRIPS;
  return [
    portFlowFigure(plans),
    inSheets(positions, { size, open: 1, name: "berth-use", subject: "Berth use" }, (name, ports) =>
      portBerthsFigure(name, scenario, ports, plans),
    ),
    portWaitingFigure(plans),
    positions.length > 0 && portTable(positions, plans),
  ];
}
