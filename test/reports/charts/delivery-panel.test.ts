import { expect, test } from "vitest";
import { DeliveryPanel } from "../../../reports/charts/delivery-panel.js";
import { Chart, CHART_WIDTHS } from "../../../reports/components/chart.js";
import { strategySeries } from "../../../reports/components/series.js";
import { TWO_SHIPS } from "../samples.js";

test.each(Object.values(CHART_WIDTHS))(
  "a lead just under the requirement is named clear of its line, %i px wide",
  (width) => {
    // As in the paper's run 11, the lead is widest when 98% has arrived.
    const curve = (strategy, day) => ({
      ...strategySeries(strategy),
      deliveries: [
        { day: day - 3, cumulative: 117_600 },
        { day, cumulative: 120_000 },
      ],
    });
    const chart = new Chart(width);
    const lead = { cargo: 117_600, lightDay: 82, fullDay: 99, days: 17 };
    const series = [curve("light", 85), curve("full", 102)];
    new DeliveryPanel(chart, { title: "", scenario: TWO_SHIPS, series, lead }, [82, 85, 99, 102]).draw(false);

    const svg = chart.svg.node();
    const label = [...svg.querySelectorAll("text")].find((text) => /lead: 17 days/i.test(text.textContent));
    const line = Number(
      /,([\d.]+)L/.exec(svg.querySelector('[stroke-dasharray="4 3"]').getAttribute("d"))[1],
    );
    // Letters of 12 px reach 9 px above their baseline and 3 px below it.
    const baseline = Number(label.getAttribute("y"));
    expect(Math.max(line - (baseline + 3), baseline - 9 - line)).toBeGreaterThanOrEqual(4);
  },
);
