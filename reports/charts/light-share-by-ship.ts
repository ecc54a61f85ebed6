import { extent } from "d3";
import { formatCargo, formatCount, formatPercent } from "../../src/model/format.js";
import type { StudyResults, StudyShip } from "../../src/results/study.js";
import { addPlot } from "../components/axes.js";
import { NEUTRAL, otherLook, type Look } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Content } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { addMarker, type Point } from "../components/marks.js";
import type { Column } from "../components/table.js";
import { cargoUnit } from "../text/numbers.js";
import { decimals, percent } from "../components/trial-cells.js";

/** There are no more looks than this to tell types apart. */
const MOST_TYPES = 4;

const AXIS_LABELS = { capacity: "Capacity (sq ft)", speed: "Speed (knots)" };

export const SHIP_COLUMNS: Column<StudyShip>[] = [
  { label: "Ship", value: ({ ship }) => ship },
  { label: "Type", value: ({ type }) => type },
  { label: AXIS_LABELS.capacity, value: ({ capacity }) => capacity },
  { label: AXIS_LABELS.speed, value: ({ speed }) => speed, format: String },
  { label: "Runs", value: ({ runCount }) => runCount },
  { label: "Sailings", value: ({ sailingCount }) => sailingCount },
  { label: "Light share", value: ({ lightShare }) => lightShare, format: percent(1) },
];

/** Each ship's light share against its capacity or speed, where the two can be correlated. */
export function shipChart({ ships, correlations }: StudyResults, by: keyof typeof AXIS_LABELS): Content {
  const link = correlations.find(({ first, second }) => first === by && second === "lightShare")?.correlation;
  if (!link?.defined) return null;
  const dots = ships.flatMap((ship) => {
    const [size, share] = [ship[by], ship.lightShare];
    return size === null || share === null ? [] : [{ ship, size, share }];
  });
  const types = [...new Set(dots.map(({ ship }) => ship.type))];
  const byType = types.length > 1 && types.length <= MOST_TYPES;
  const lookOf = (type: string): Look => (byType ? otherLook(types.indexOf(type)) : NEUTRAL);
  const trend = link.p >= 0.05 ? "has no clear link" : link.r > 0 ? "rises" : "falls";
  const [least = 0, most = 1] = extent(dots, ({ size }) => size);
  const { name, size } = cargoUnit(most);
  const unit =
    by === "capacity" ? { label: `Capacity (${name})`, size } : { label: AXIS_LABELS.speed, size: 1 };
  const margin = (most - least) / 50;

  return figure({
    name: `light-share-by-${by}`,
    title: `A ship’s share of light sailings ${trend} with its ${by} (r = ${decimals(2)(link.r)})`,
    data: { rows: dots.map(({ ship }) => ship), columns: SHIP_COLUMNS },
    tableElsewhere: true,
    draw(chart) {
      if (byType)
        addLegend(
          chart,
          types.map((label) => ({ label, look: lookOf(label), sample: "marker" })),
        );
      const plot = addPlot(chart, {
        x: {
          label: unit.label,
          domain: [Math.max(0, least - margin) / unit.size, (most + margin) / unit.size],
        },
        y: {
          label: "Light sailings (% of the ship’s)",
          domain: [0, Math.max(...dots.map(({ share }) => share * 100))],
        },
        height: 170,
      });
      for (const { ship, size, share } of dots) {
        const [x, y]: Point = [plot.x(size / unit.size), plot.y(share * 100)];
        addMarker(chart, [x, y], lookOf(ship.type));
        chart.hover({ x: x - 5, y: y - 5, width: 10, height: 10 }, [
          `Ship ${ship.ship} (${ship.type})`,
          by === "speed" ? `${size} knots` : formatCargo(size),
          `${formatPercent(share)} light, of ${formatCount(ship.sailingCount, "sailing")}`,
        ]);
      }
    },
  });
}
