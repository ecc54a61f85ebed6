import { max, min } from "d3";
import { bottomAxis, scaleOf, type Axis } from "./axes.js";
import type { Chart } from "./chart.js";
import { AXIS, INK, type Look } from "./colours.js";
import { fitText, textWidth, wrapText } from "./text-width.js";

export interface Bar {
  /** Null draws no bar, only the text. */
  value: number | null;
  /** Written at the bar's end. */
  text: string;
  look: Look;
  interval?: { low: number; high: number } | null;
  /** The series' name, for the hover. */
  series?: string;
}

export interface BarGroup {
  label: string;
  bars: readonly Bar[];
}

export interface BarOptions {
  groups: readonly BarGroup[];
  /** The domain is the values' and zero, unless given. */
  axis: Omit<Axis, "domain"> & Partial<Pick<Axis, "domain">>;
  /** Dashed lines across all bars, at these values. */
  rules?: readonly number[];
}

const BAR_PITCH = 15;
const VALUE_FONT = { size: 11 };

function reach({ value, interval }: Bar): number[] {
  return [0, value ?? 0, interval?.low ?? 0, interval?.high ?? 0];
}

/** Horizontal bars from zero, in labelled groups, each with its value in words. Values may be negative. */
export function addBars(chart: Chart, { groups, axis, rules = [] }: BarOptions): void {
  const bars = groups.flatMap((group) => group.bars);
  const values = [...bars.flatMap(reach), ...rules];
  const labelWidth = Math.min(chart.width * 0.33, max(groups, ({ label }) => textWidth(label) + 1) ?? 0);
  const valueWidth = Math.min(
    chart.width * 0.3,
    max(bars, ({ text }) => textWidth(text, VALUE_FONT) + 1) ?? 0,
  );
  const fullAxis = { domain: [min(values) ?? 0, max(values) ?? 1] as const, ...axis };
  const x = scaleOf(fullAxis, [labelWidth + 12, chart.width - valueWidth - 8], chart.narrow ? 3 : 7);
  const top = chart.height + 2;
  chart.height += 7;

  for (const group of groups) {
    const lines = wrapText(group.label, labelWidth);
    if (lines.length > 3) lines.splice(2, Infinity, fitText(lines.slice(2).join(" "), labelWidth));
    const height = Math.max(group.bars.length, lines.length) * BAR_PITCH;
    const middleOf = (index: number, count: number): number =>
      chart.height + height / 2 + (index - (count - 1) / 2) * BAR_PITCH;
    lines.forEach((text, index) =>
      chart.text(text, labelWidth, middleOf(index, lines.length), { anchor: "end" }),
    );
    group.bars.forEach((bar, index) => {
      const y = middleOf(index, group.bars.length);
      const [from, to] = [x(Math.min(0, bar.value ?? 0)), x(Math.max(0, bar.value ?? 0))];
      chart.add("rect", { x: from, y: y - 6, width: to - from, height: 12, fill: bar.look.colour });
      if (bar.interval) {
        const [low, high] = [x(bar.interval.low), x(bar.interval.high)].map((end) => end.toFixed(1));
        chart.add("path", { d: `M${low},${y - 3}v6m0,-3H${high}m0,-3v6`, fill: "none", stroke: INK });
      }
      const text = fitText(bar.text, valueWidth, VALUE_FONT);
      chart.text(text, x(Math.max(...reach(bar))) + 5, y, { ...VALUE_FONT, halo: true });
    });
    const hover = group.bars.map(({ series, text }) => (series ? `${series}: ${text}` : text));
    chart.hover({ x: 0, y: chart.height - 4, width: chart.width, height: height + 8 }, [
      group.label,
      ...hover,
    ]);
    chart.height += height + 8;
  }

  const across = { y1: top, y2: chart.height };
  chart.add("line", { x1: x(0), x2: x(0), ...across, stroke: AXIS });
  for (const rule of rules) {
    chart
      .add("line", { x1: x(rule), x2: x(rule), ...across, stroke: INK, "stroke-dasharray": "4 3" })
      .lower();
  }
  bottomAxis(chart, fullAxis, x, top);
}
