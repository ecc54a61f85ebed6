import { formatNumber } from "../../src/model/format.js";
import type { AnyScenario } from "../../src/model/deployment.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { html, type Html } from "../components/html.js";
import { seriesLabel, type Series } from "../components/series.js";
import { table } from "../components/table.js";
import { shipName } from "../text/inputs.js";

export interface Ranked {
  label: string;
  days: number;
}

const SHOWN = 5;

export function shipLabel({ ships }: AnyScenario, id: string): string {
  const ship = ships.find((each) => each.id === id);
  return ship ? `${shipName(id)} (${ship.type}, ${formatNumber(ship.capacity)} sq ft)` : shipName(id);
}

/** The first few that matter at all. */
export function leading<Item>(items: readonly Item[], rank: (item: Item) => Ranked): Ranked[] {
  return items
    .slice(0, SHOWN)
    .map(rank)
    .filter(({ days }) => days >= TIE_DAYS / 10);
}

function ranking(plan: Series, heading: string, rows: readonly Ranked[], decimals: number): Html {
  const list =
    rows.length === 0
      ? html`<p class="note">None makes a measurable difference.</p>`
      : table({
          caption: `${plan.name}: ${heading}`,
          hideCaption: true,
          sortable: false,
          rows,
          columns: [
            { label: plan.name, heading: seriesLabel(plan), value: (row) => row.label },
            { label: heading, value: (row) => row.days, format: (days) => formatNumber(days, decimals) },
          ],
        });
  return html`${rows.length === 0 && html`<p class="label">${seriesLabel(plan)}</p>`}${list}`;
}

/** Each plan's short list of ships or days, with their worth in days of mean arrival, all to the same decimals. */
export function rankings(plans: readonly Series[], heading: string, lists: readonly Ranked[][]): Html[] {
  const decimals = lists.flat().every(({ days }) => days >= 0.1) ? 2 : 3;
  return plans.map((plan, index) => ranking(plan, heading, lists[index], decimals));
}
