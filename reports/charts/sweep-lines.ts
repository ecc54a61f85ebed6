/** Lines along a sweep's input. */
import { extent } from "d3";
import { formatNumber, formatSetting } from "../../src/model/format.js";
import type { SweepAxis } from "../../src/results/sweep.js";
import { addPlot, type Axis } from "../components/axes.js";
import type { Chart } from "../components/chart.js";
import type { Look } from "../components/colours.js";
import { endLabels } from "../components/legend.js";
import { addLine, addMarker, type Point } from "../components/marks.js";
import { fitText, textWidth } from "../components/text-width.js";

export interface SweepLine {
  label: string;
  look: Look;
  /** One for each value of the axis; null where there is no plan. */
  values: (number | null)[];
}

export interface SweepPanel {
  axis: SweepAxis;
  lines: SweepLine[];
  y: Axis;
  decimals: number;
  height: number;
  heading?: string;
}

/** Beyond this many values, the axis has round ticks instead of one for each. */
const MOST_TICKS = 12;

/** Numbers stand at their own places; other values are spread evenly, in the order given. */
function horizontalAxis(
  { field, values }: SweepAxis,
  width: number,
): { axis: Axis; places: number[]; numeric: boolean } {
  const numbers = values.flatMap(({ number }) => number ?? []);
  const numeric = numbers.length === values.length;
  const places = numeric ? numbers : values.map((_, index) => index);
  const [least = 0, most = 0] = extent(places);
  const margin = numeric ? (most - least) / 25 || 1 : 0.5;
  const axis = { label: field, domain: [least - margin, most + margin] as const, exact: true };
  if (numeric && values.length > MOST_TICKS) {
    return { axis: { ...axis, whole: places.every(Number.isInteger) }, places, numeric };
  }
  const room = numeric ? width : width / values.length - 8;
  const format = (place: number): string => fitText(values[places.indexOf(place)].label, room, { size: 11 });
  return { axis: { ...axis, ticks: places, format }, places, numeric };
}

/** The stretches of a line between its missing points. */
function stretches(points: readonly (Point | null)[]): Point[][] {
  const all: Point[][] = [[]];
  for (const point of points) {
    if (point) all[all.length - 1].push(point);
    else all.push([]);
  }
  return all.filter((stretch) => stretch.length > 1);
}

export function addSweepPanel(chart: Chart, { axis, lines, y, decimals, height, heading }: SweepPanel): void {
  const labelled = lines.length > 1;
  const labelWidth = Math.max(...lines.map(({ label }) => textWidth(label, { bold: true })));
  const rightMargin = labelled ? Math.min(chart.width * 0.27, labelWidth + 11) : 12;
  const { axis: x, places, numeric } = horizontalAxis(axis, chart.width - rightMargin - 40);
  const plot = addPlot(chart, {
    x,
    y,
    height,
    rightMargin,
    heading: heading === undefined ? undefined : { text: heading },
  });
  const order = [...places.keys()].sort((a, b) => places[a] - places[b]);

  const ends = lines.toReversed().flatMap(({ label, look, values }) => {
    const points = order.map((index): Point | null => {
      const value = values[index];
      return value === null ? null : [plot.x(places[index]), plot.y(value)];
    });
    if (numeric) for (const stretch of stretches(points)) addLine(chart, stretch, look);
    const drawn = points.filter((point) => point !== null);
    for (const point of drawn) addMarker(chart, point, look);
    return drawn.slice(-1).map(([, end]) => ({ label, look, y: end }));
  });
  if (labelled) endLabels(chart, plot, ends.toReversed());

  const middles = order.map((index) => plot.x(places[index]));
  order.forEach((index, rank) => {
    const left = rank === 0 ? plot.left : (middles[rank - 1] + middles[rank]) / 2;
    const right = rank === order.length - 1 ? plot.right : (middles[rank] + middles[rank + 1]) / 2;
    chart.hover({ x: left, y: plot.top, width: right - left, height }, [
      formatSetting(axis.field, axis.values[index].label),
      ...lines.map(({ label, values }) => {
        const value = values[index];
        return `${label}: ${value === null ? "no plan found" : formatNumber(value, decimals)}`;
      }),
    ]);
  });
}
