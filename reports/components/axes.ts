import { scaleLinear, type ScaleLinear } from "d3";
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

/** Draws a horizontal axis at the chart's present height. With `gridTop`, grid lines rise to there. */
export function bottomAxis(chart: Chart, axis: Axis, x: Scale, gridTop?: number): void {
  const [left, right] = x.range();
  const y = chart.height;
  chart.height += axis.label ? 42 : 24;
  for (const { value, text } of ticksOf(axis, x, Math.max(2, (right - left) / 64))) {
    const at = x(value);
    if (gridTop !== undefined)
      chart.add("line", { x1: at, x2: at, y1: gridTop, y2: y, stroke: GRID }).lower();
    chart.add("line", { x1: at, x2: at, y1: y, y2: y + 4, stroke: AXIS });
    const half = textWidth(text, TICK_FONT) / 2 + 0.5;
    const middle = Math.min(Math.max(at, half), chart.width - half);
    if (chart.label(text, [{ x: middle, y: y + 14, anchor: "middle" }], { ...TICK_FONT, halo: false })) {
      chart.reserve({ x: middle + half, y: y + 8, width: 5, height: 12 });
    }
  }
  chart.add("line", { x1: left, x2: right, y1: y, y2: y, stroke: AXIS });
  if (!axis.label) return;
  const label = fitText(axis.label, chart.width - 2);
  const half = textWidth(label) / 2 + 1;
  const middle = Math.min(Math.max((left + right) / 2, half), chart.width - half);
  chart.text(label, middle, y + 32, { colour: MUTED, anchor: "middle" });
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
}

/** The panel's name and then the vertical axis's label: on one line, if they fit. */
function addCaption(chart: Chart, label: string, heading: PlotOptions["heading"]): void {
  let start = 0;
  if (heading) {
    const style = { bold: true, size: 13, colour: heading.colour };
    if (chart.height > 0) chart.height += 10;
    chart.text(fitText(heading.text, chart.width, style), 0, chart.height + 9, style);
    start = textWidth(heading.text, style) + 12;
    if (start + textWidth(label) > chart.width) [start, chart.height] = [0, chart.height + 18];
  }
  if (label) chart.text(fitText(label, chart.width), start, chart.height + 9, { colour: MUTED });
}

/** Draws a pair of axes with a grid, below whatever the chart holds already. */
export function addPlot(chart: Chart, options: PlotOptions): Plot {
  const { x: xAxis, y: yAxis, height, rightMargin = 12, heading } = options;
  addCaption(chart, yAxis.label, heading);
  const top = chart.height + (yAxis.label || heading ? 30 : 10);
  const bottom = top + height;
  const tickCount = Math.max(2, Math.round(height / 48));
  const y = scaleOf(yAxis, [bottom, top], tickCount);
  const ticks = ticksOf(yAxis, y, tickCount);
  const left = Math.max(22, ...ticks.map(({ text }) => textWidth(text, TICK_FONT))) + 9;
  const right = chart.width - rightMargin;
  const x = scaleOf(xAxis, [left, right], Math.max(2, (right - left) / 64));

  chart.height = bottom;
  bottomAxis(chart, xAxis, x);
  for (const { value, text } of ticks) {
    chart.add("line", { x1: left, x2: right, y1: y(value), y2: y(value), stroke: GRID }).lower();
    chart.label(text, [{ x: left - 7, y: y(value), anchor: "end" }], { ...TICK_FONT, halo: false });
  }
  return { x, y, left, right, top, bottom };
}
