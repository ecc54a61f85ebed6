import type { Plot } from "./axes.js";
import type { Chart } from "./chart.js";
import type { Look } from "./colours.js";
import { addLine, addMarker } from "./marks.js";
import { fitText, textWidth } from "./text-width.js";

export interface LegendEntry {
  label: string;
  look: Look;
  /** The sample drawn before the label: one of the usual ones, or a drawing 18 pixels wide from (x, y). */
  sample: "line" | "bar" | "band" | "marker" | "hollow" | ((x: number, y: number) => void);
}

export const BAND_OPACITY = 0.3;

function drawSample(chart: Chart, { look, sample }: LegendEntry, x: number, y: number): void {
  if (typeof sample === "function") sample(x, y);
  else if (sample === "line")
    addLine(
      chart,
      [
        [x, y],
        [x + 18, y],
      ],
      look,
    );
  else if (sample === "marker" || sample === "hollow")
    addMarker(chart, [x + 11, y], look, sample === "hollow");
  else {
    const opacity = sample === "band" ? BAND_OPACITY : undefined;
    chart.add("rect", { x, y: y - 5, width: 18, height: 10, fill: look.colour, opacity });
  }
}

/** A key in rows, for marks that cannot carry their own labels. */
export function addLegend(chart: Chart, entries: readonly LegendEntry[]): void {
  let x = 0;
  for (const entry of entries) {
    const label = fitText(entry.label, chart.width - 26);
    const width = 24 + textWidth(label);
    if (x > 0 && x + width > chart.width) {
      x = 0;
      chart.height += 19;
    }
    drawSample(chart, entry, x, chart.height + 9);
    chart.text(label, x + 24, chart.height + 9);
    x += width + 16;
  }
  chart.height += 26;
}

/** A bold line of text above a panel. */
export function addHeading(chart: Chart, text: string, colour?: string): void {
  chart.text(fitText(text, chart.width, { bold: true }), 0, chart.height + 9, { bold: true, colour });
  chart.height += 19;
}

/** Names lines in the plot's right margin, each as near to the pixel height `y` as the others allow. */
export function endLabels(
  chart: Chart,
  plot: Plot,
  ends: readonly { label: string; look: Look; y: number }[],
): void {
  const spacing = 15;
  const sorted = ends.toSorted((a, b) => a.y - b.y);
  let above = -Infinity;
  sorted.forEach(({ label, look, y }, index) => {
    const lowest = plot.bottom - 2 - (sorted.length - 1 - index) * spacing;
    above = Math.max(above + spacing, Math.min(y, lowest));
    const text = fitText(label, chart.width - plot.right - 9, { bold: true });
    chart.label(text, [{ x: plot.right + 8, y: above }], { bold: true, colour: look.ink });
  });
}
