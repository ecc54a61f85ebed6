import { extent, groups, max } from "d3";
import type { PlanCheck } from "../../sim/check/types.js";
import { formatCargo, formatCount } from "../../src/model/format.js";
import type { AnyScenario } from "../../src/model/deployment.js";
import { addPlot } from "../components/axes.js";
import { addBars } from "../components/bars.js";
import type { Chart } from "../components/chart.js";
import { STRATEGY_LOOKS } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { addMarker, type Point } from "../components/marks.js";
import type { CheckedPlan } from "../components/series.js";
import type { Data } from "../components/table.js";
import { stowPercent } from "../sections/sailings.js";
import { shipName } from "../text/inputs.js";
import { cargoUnit, outOf } from "../text/numbers.js";

export type ShipLoading = PlanCheck["byShip"][number] & { capacity: number };

export function loadingByShip({ ships }: AnyScenario, { byShip }: PlanCheck): Data<ShipLoading> {
  return {
    rows: byShip.map((row, index) => ({ ...row, capacity: ships[index].capacity })),
    columns: [
      { label: "Ship", value: (row) => row.ship },
      { label: "Type", value: (row) => row.type },
      { label: "Capacity (sq ft)", value: (row) => row.capacity },
      { label: "Sailings", value: (row) => row.sailingCount },
      { label: "Light sailings", value: (row) => row.lightCount },
      { label: "Mean stow", value: (row) => row.meanStow, format: stowPercent },
      { label: "Cargo (sq ft)", value: (row) => Math.round(row.cargo) },
    ],
  };
}

const KINDS = [
  {
    label: "Always light",
    look: STRATEGY_LOOKS.light,
    hollow: false,
    holds: (row: ShipLoading) => row.lightShare === 1,
  },
  {
    label: "Sometimes light",
    look: STRATEGY_LOOKS.light,
    hollow: true,
    holds: (row: ShipLoading) => row.lightCount > 0 && row.lightShare !== 1,
  },
  {
    label: "Always full",
    look: STRATEGY_LOOKS.full,
    hollow: false,
    holds: (row: ShipLoading) => row.lightShare === 0,
  },
];

/** The ships that sail, by how often they load light. */
export function shipsByKind(
  rows: readonly ShipLoading[],
): ((typeof KINDS)[number] & { ships: ShipLoading[] })[] {
  return KINDS.map((kind) => ({ ...kind, ships: rows.filter(kind.holds) })).filter(
    ({ ships }) => ships.length > 0,
  );
}

/** Up to this many ships each get a bar; more are plotted against their capacity. */
const MOST_BARS = 12;

function drawBars(chart: Chart, ships: readonly ShipLoading[]): void {
  const groups = ships.map(({ ship, meanStow, lightCount, sailingCount }) => ({
    label: shipName(ship),
    bars: [
      {
        value: (meanStow ?? 0) * 100,
        text: `${stowPercent(meanStow ?? 0)}, ${lightCount} of ${sailingCount} light`,
        look: STRATEGY_LOOKS[lightCount > 0 ? "light" : "full"],
      },
    ],
  }));
  addBars(chart, { groups, axis: { label: "Mean stow (% of capacity)" } });
}

function drawScatter(chart: Chart, used: readonly ShipLoading[]): void {
  const kinds = shipsByKind(used);
  const unit = cargoUnit(max(used, (row) => row.capacity) ?? 0);
  const padded = (values: number[]): [number, number] => {
    const [low = 0, high = 0] = extent(values);
    return [Math.max(0, low - high * 0.02), high * 1.02];
  };
  addLegend(
    chart,
    kinds.map(({ label, look, hollow, ships }) => ({
      label: `${label} (${ships.length})`,
      look,
      sample: hollow ? "hollow" : "marker",
    })),
  );
  const { x, y } = addPlot(chart, {
    x: { label: `Capacity (${unit.name})`, domain: padded(used.map((row) => row.capacity / unit.size)) },
    y: {
      label: "Mean stow (% of capacity)",
      domain: padded(used.map((row) => (row.meanStow ?? 0) * 100)),
    },
    height: 190,
  });
  const pointOf = (row: ShipLoading): Point => [x(row.capacity / unit.size), y((row.meanStow ?? 0) * 100)];
  const byPlace = (rows: readonly ShipLoading[]): ShipLoading[][] =>
    groups(rows, (row) => pointOf(row).map(Math.round).join()).map(([, together]) => together);
  for (const { ships, look, hollow } of kinds.toReversed()) {
    for (const [row] of byPlace(ships)) addMarker(chart, pointOf(row), look, hollow);
  }
  for (const together of byPlace(used)) {
    const [atX, atY] = pointOf(together[0]);
    const lines = together
      .slice(0, 6)
      .map(
        (row) =>
          `${shipName(row.ship)} (${row.type}): light on ${outOf(row.lightCount, row.sailingCount, "sailing")}`,
      );
    if (together.length > 6) lines.push(`and ${formatCount(together.length - 6, "more ship")}`);
    const heading = `${formatCargo(together[0].capacity)}, ${stowPercent(together[0].meanStow ?? 0)} stow`;
    chart.hover({ x: atX - 6, y: atY - 6, width: 12, height: 12 }, [heading, ...lines]);
  }
}

/** Each ship's mean stow. */
export function stowByShipFigure(scenario: AnyScenario, plan: CheckedPlan): Html {
  const data = loadingByShip(scenario, plan.check);
  const used = data.rows.filter((row) => row.sailingCount > 0);
  const few = used.length <= MOST_BARS;
  const lightShips = used.filter((row) => row.lightCount > 0).length;
  const light = outOf(lightShips, used.length, "ship");
  return figure({
    name: "stow-by-ship",
    title: `In ${plan.phrase}, ${light} in use ${lightShips === 1 ? "loads" : "load"} light at least once`,
    note: few
      ? "Beside each bar: how many of the ship’s sailings are light."
      : "A mark is a ship. Ships of the same capacity and stow share a mark.",
    data,
    tableElsewhere: true,
    draw: (chart) => (few ? drawBars : drawScatter)(chart, used),
  });
}
