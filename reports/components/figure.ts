import type { FigureData } from "../browser/figure-data.js";
import { Chart, CHART_WIDTHS, pixels } from "./chart.js";
import { embeddedJson, html, type Content, type Html } from "./html.js";
import { table, type Data } from "./table.js";

export interface FigureOptions<Row> {
  /** The name of saved files, without the ending. */
  name: string;
  /** The finding, as a sentence without its full stop. */
  title: string;
  /** How to read the chart. */
  note?: Content;
  /** What the chart shows, for the CSV and for a folded table under it. */
  data: Data<Row>;
  /** Leaves out the folded table, where the page shows the same rows anyway. */
  tableElsewhere?: boolean;
  /** Called twice: for the desktop and paper, and for phones (`chart.narrow`). */
  draw: (chart: Chart) => void;
}

/** A chart with its title, its data and what its hover shows. */
export function figure<Row>({ name, title, note, data, tableElsewhere, draw }: FigureOptions<Row>): Html {
  const charts = Object.values(CHART_WIDTHS).map((width) => new Chart(width));
  for (const chart of charts) draw(chart);

  const tips = new Map<string, number>();
  const tipIndex = (lines: string[]): number => {
    const tip = lines.join("\n");
    const index = tips.get(tip) ?? tips.size;
    tips.set(tip, index);
    return index;
  };
  const hotspots: FigureData["hotspots"] = charts.map((chart) =>
    chart.hotspots.map(({ box, lines }) => [
      pixels(box.x),
      pixels(box.y),
      pixels(box.width),
      pixels(box.height),
      tipIndex(lines),
    ]),
  );
  const rows = data.rows.map((row) => data.columns.map((column) => column.value(row)));
  const embedded: FigureData = {
    name,
    rows: [data.columns.map((column) => column.label), ...rows],
    tips: [...tips.keys()],
    hotspots,
  };

  const values =
    !tableElsewhere &&
    html`<details class="values">
      <summary>Values</summary>
      ${table({ ...data, caption: title, hideCaption: true })}
    </details>`;
  return html`<figure data-name="${name}">
    <figcaption><h3>${title}</h3></figcaption>
    ${charts.map((chart) => chart.toHtml(title))} ${note ? html`<p class="note">${note}</p>` : null}
    <div class="tools">${values}</div>
    ${embeddedJson(embedded)}
  </figure>`;
}
