/** A figure over two inputs with many values each, as shaded cells. */
import { extent, interpolateRgb, max, scaleLinear } from "d3";
import { formatNumber, formatSetting } from "../../src/model/format.js";
import type { SweepAxis } from "../../src/results/sweep.js";
import type { Chart } from "../components/chart.js";
import { INK, MUTED, type Look } from "../components/colours.js";
import { addLegend } from "../components/legend.js";
import { fitText, textWidth } from "../components/text-width.js";

export interface SweepGrid {
  along: SweepAxis;
  across: SweepAxis;
  /** A row for each value of `across`; null where there is no plan. */
  rows: (number | null)[][];
  /** What the cells hold, with its unit. */
  label: string;
  decimals: number;
  look: Look;
}

const ROW_HEIGHT = 22;
const FONT = { size: 11 };

/** The palest and the darkest cell, as shares of the full colour. Dark text stays legible on both. */
const SHADES = [0.06, 0.55];

export function addSweepGrid(chart: Chart, { along, across, rows, label, decimals, look }: SweepGrid): void {
  const [least = 0, most = 0] = extent(rows.flat().filter((value) => value !== null));
  const shade = scaleLinear([least, most], SHADES);
  const colourOf = (value: number): string => interpolateRgb("#fff", look.colour)(shade(value));
  addLegend(
    chart,
    [...new Set([least, most])].map((value) => ({
      label: formatNumber(value, decimals),
      look: { ...look, colour: colourOf(value) },
      sample: "bar",
    })),
  );
  chart.text(fitText(across.field, chart.width), 0, chart.height + 6, { colour: MUTED });

  const labelWidth = Math.min(
    chart.width / 4,
    max(across.values, (value) => textWidth(value.label, FONT) + 1) ?? 0,
  );
  const [left, top] = [labelWidth + 8, chart.height + 18];
  const width = (chart.width - left) / along.values.length;
  const bottom = top + rows.length * ROW_HEIGHT;
  chart.height = bottom + 42;
  const figuresFit = textWidth(formatNumber(most, decimals), FONT) + 4 < width;

  rows.forEach((values, row) => {
    const y = top + row * ROW_HEIGHT;
    const name = across.values[row].label;
    chart.text(fitText(name, labelWidth, FONT), labelWidth, y + ROW_HEIGHT / 2, {
      ...FONT,
      colour: MUTED,
      anchor: "end",
    });
    values.forEach((value, column) => {
      const box = { x: left + column * width, y, width, height: ROW_HEIGHT };
      const text = value === null ? "×" : formatNumber(value, decimals);
      if (value !== null) chart.add("rect", { ...box, fill: colourOf(value), stroke: "#fff" });
      if (value === null || figuresFit) {
        const spot = { x: box.x + width / 2, y: y + ROW_HEIGHT / 2, anchor: "middle" as const };
        chart.label(text, [spot], { ...FONT, colour: INK, halo: false });
      }
      chart.hover(box, [
        `${formatSetting(along.field, along.values[column].label)}, ${formatSetting(across.field, name)}`,
        `${label}: ${value === null ? "no plan found" : text}`,
      ]);
    });
  });

  along.values.forEach((value, column) => {
    const text = fitText(value.label, Math.max(width - 6, 48), FONT);
    const spot = { x: left + (column + 0.5) * width, y: bottom + 12, anchor: "middle" as const };
    if (chart.label(text, [spot], { ...FONT, colour: MUTED, halo: false })) {
      chart.reserve({ x: spot.x + textWidth(text, FONT) / 2, y: bottom + 6, width: 6, height: 12 });
    }
  });
  chart.text(fitText(along.field, chart.width - left), (left + chart.width) / 2, bottom + 32, {
    colour: MUTED,
    anchor: "middle",
  });
}
