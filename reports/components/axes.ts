import { scaleLinear, type ScaleLinear } from "d3";
import { formatDate } from "../../src/model/dates.js";
import { formatNumber } from "../../src/model/format.js";
import type { Chart } from "./chart.js";
import { AXIS, GRID, MUTED } from "./colours.js";
import { fitText, textWidth } from "./text-width.js";

export interface Axis {
  /** What is measured, with its unit. */
  label: string;
  domain: readonly [number, number];
  /** Ticks fall on whole numbers only. */
  whole?: boolean;
  /** Keeps the domain as given, instead of widening it to round numbers. */
  exact?: boolean;
  ticks?: readonly number[];
  /** Without it, ticks show as many decimals as they need. */
  format?: (value: number) => string;
  /** On a horizontal axis of days, puts each tick's date under it. */
  startDate?: string;
}

export type Scale = ScaleLinear<number, number>;

/** The area between the axes, and the scales from data to pixels. */
export interface Plot {
  x: Scale;
  y: Scale;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const TICK_FONT = { size: 11, colour: MUTED };

export function scaleOf(axis: Axis, range: [number, number], tickCount: number): Scale {
  const [low, high] = axis.domain;
  const scale = scaleLinear(low === high ? [low === 0 ? 0 : low - 1, high + 1] : [low, high], range);
  return axis.exact ? scale : scale.nice(tickCount);
}

function ticksOf(axis: Axis, scale: Scale, count: number): { value: number; text: string }[] {
  const values = axis.ticks ?? scale.ticks(count).filter((value) => !axis.whole || Number.isInteger(value));
  const exactWith = (decimals: number): boolean =>
    values.every((value) => Math.abs(Number(value.toFixed(decimals)) - value) < 1e-9);
  const decimals = [0, 1, 2, 3, 4].find(exactWith) ?? 2;
  return values.map((value) => ({
    value,
    text: axis.format?.(value) ?? formatNumber(value, decimals).replace("-", "−"),
  }));
}

/** False if it would run into its neighbour. */
function addTickLabel(chart: Chart, text: string, x: number, y: number): boolean {
  const half = textWidth(text, TICK_FONT) / 2 + 0.5;
  const middle = Math.min(Math.max(x, half), chart.width - half);
  const placed = chart.label(text, [{ x: middle, y, anchor: "middle" }], { ...TICK_FONT, halo: false });
  if (placed) chart.reserve({ x: middle + half, y: y - 6, width: 5, height: 12 });
  return placed !== undefined;
}

/** Draws a horizontal axis at the chart's present height. With `gridTop`, grid lines rise to there. */
export function bottomAxis(chart: Chart, axis: Axis, x: Scale, gridTop?: number): void {
  const [left, right] = x.range();
  const y = chart.height;
  const dateRoom = axis.startDate === undefined ? 0 : 13;
  chart.height += (axis.label ? 42 : 24) + dateRoom;
  for (const { value, text } of ticksOf(axis, x, Math.max(2, (right - left) / 64))) {
    const at = x(value);
    if (gridTop !== undefined)
      chart.add("line", { x1: at, x2: at, y1: gridTop, y2: y, stroke: GRID }).lower();
    chart.add("line", { x1: at, x2: at, y1: y, y2: y + 4, stroke: AXIS });
    if (addTickLabel(chart, text, at, y + 14) && axis.startDate !== undefined) {
      addTickLabel(chart, formatDate(value, axis.startDate, { year: false }), at, y + 28);
    }
  }
  chart.add("line", { x1: left, x2: right, y1: y, y2: y, stroke: AXIS });
  if (!axis.label) return;
  const label = fitText(axis.label, chart.width - 2);
  const half = textWidth(label) / 2 + 1;
  const middle = Math.min(Math.max((left + right) / 2, half), chart.width - half);
  chart.text(label, middle, y + 32 + dateRoom, { colour: MUTED, anchor: "middle" });
}

export interface PlotOptions {
  x: Axis;
  y: Axis;
  /** Of the area between the axes. */
  height: number;
  /** Room on the right, for `endLabels`. */
  rightMargin?: number;
  /** Names one of several panels. */
  heading?: { text: string; colour?: string };
  /** The part of the chart's width to fill, in pixels, for panels side by side. */
  span?: readonly [from: number, to: number];
}

const PANEL_GAP = 24;

/** Draws a panel for each item: two to a row, or on a phone one. `span` is the part of the width that it has. */
export function addPanels<Item>(
  chart: Chart,
  items: readonly Item[],
  draw: (item: Item, span: [from: number, to: number], index: number) => void,
): void {
  const across = chart.narrow ? 1 : Math.min(2, items.length);
  const width = (chart.width - PANEL_GAP * (across - 1)) / across;
  let [top, bottom] = [chart.height, chart.height];
  items.forEach((item, index) => {
    if (index % across === 0) top = bottom;
    const from = (index % across) * (width + PANEL_GAP);
    chart.height = top;
    draw(item, [from, from + width], index);
    bottom = Math.max(bottom, chart.height);
  });
  chart.height = bottom;
}

/** The panel's name and then the vertical axis's label: on one line, if they fit. */
function addCaption(chart: Chart, { y: { label }, heading, span }: PlotOptions): void {
  const [from, to] = span ?? [0, chart.width];
  let start = from;
  if (heading) {
    const style = { bold: true, size: 13, colour: heading.colour };
    if (chart.height > 0) chart.height += 10;
    chart.text(fitText(heading.text, to - from, style), from, chart.height + 9, style);
    start += textWidth(heading.text, style) + 12;
    if (start + textWidth(label) > to) [start, chart.height] = [from, chart.height + 18];
  }
  if (label) chart.text(fitText(label, to - from), start, chart.height + 9, { colour: MUTED });
}

/** Draws a pair of axes with a grid, below whatever the chart holds already. */
export function addPlot(chart: Chart, options: PlotOptions): Plot {
  const { x: xAxis, y: yAxis, height, rightMargin = 12, heading } = options;
  const [from, to] = options.span ?? [0, chart.width];
  addCaption(chart, options);
  const top = chart.height + (yAxis.label || heading ? 30 : 10);
  const bottom = top + height;
  const tickCount = Math.max(2, Math.round(height / 48));
  const y = scaleOf(yAxis, [bottom, top], tickCount);
  const ticks = ticksOf(yAxis, y, tickCount);
  const left = from + Math.max(22, ...ticks.map(({ text }) => textWidth(text, TICK_FONT))) + 9;
  const right = to - rightMargin;
  const x = scaleOf(xAxis, [left, right], Math.max(2, (right - left) / 64));

  chart.height = bottom;
  bottomAxis(chart, xAxis, x);
  for (const { value, text } of ticks) {
    chart.add("line", { x1: left, x2: right, y1: y(value), y2: y(value), stroke: GRID }).lower();
    chart.label(text, [{ x: left - 7, y: y(value), anchor: "end" }], { ...TICK_FONT, halo: false });
  }
  return { x, y, left, right, top, bottom };
}
