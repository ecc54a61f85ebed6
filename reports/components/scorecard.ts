import { max, min } from "d3";
import { formatNumber } from "../../src/model/format.js";
import { html, type Content, type Html } from "./html.js";
import { seriesLabel, type Series } from "./series.js";
import { NOT_APPLICABLE } from "./table.js";

export interface Measure<Plan> {
  label: string;
  /** What the measure means, for a reader new to it. */
  hint?: string;
  value: (plan: Plan) => number | null | undefined;
  format?: (value: number) => string;
  /** Small print under the value. */
  detail?: (plan: Plan) => string | false | null | undefined;
  /** Which value is set in bold, unless another reads the same. */
  best?: "lowest" | "highest";
}

export interface MeasureGroup<Plan> {
  title?: string;
  measures: readonly (Measure<Plan> | false)[];
}

function measureRow<Plan>(measure: Measure<Plan>, plans: readonly Plan[]): Html {
  const { label, hint, format = formatNumber, detail, best } = measure;
  const values = plans.map((plan) => measure.value(plan) ?? null);
  const texts = values.map((value) => (value === null ? null : format(value)));
  const winner = texts[values.indexOf((best === "highest" ? max : min)(values, (value) => value) ?? NaN)];
  const marked =
    best && texts.filter(Boolean).length > 1 && texts.indexOf(winner) === texts.lastIndexOf(winner);
  const small = (text: Content): Content => (text ? html` <small>${text}</small>` : null);
  const cells = texts.map((text, index) => {
    const shown = marked && text === winner ? html`<strong>${text}</strong>` : (text ?? NOT_APPLICABLE);
    return html`<td>${shown}${small(detail?.(plans[index]))}</td>`;
  });
  return html`<tr>
    <th scope="row">${label}${small(hint)}</th>
    ${cells}
  </tr>`;
}

/** Plans side by side, a measure a row. */
export function scorecard<Plan extends Series & { subtitle?: string }>(
  caption: string,
  plans: readonly Plan[],
  groups: readonly (MeasureGroup<Plan> | false | null)[],
  note?: Content,
): Html {
  const width = Math.min(19, Math.floor(72 / plans.length));
  const heads = plans.map(
    (plan) =>
      html`<th scope="col" style="width:${width}%">
        ${seriesLabel(plan)}${plan.subtitle && html` <small>${plan.subtitle}</small>`}
      </th>`,
  );
  const bodies = groups.map(
    (group) =>
      group &&
      html`<tbody>
        ${
          group.title &&
          html`<tr class="group">
            <th scope="rowgroup" colspan="${plans.length + 1}">${group.title}</th>
          </tr>`
        }
        ${group.measures.map((measure) => measure && measureRow(measure, plans))}
      </tbody>`,
  );
  return html`<div class="table short">
    <div class="scroll" tabindex="0" role="group" aria-label="${caption}">
      <table class="scorecard" aria-label="${caption}">
        <thead>
          <tr>
            <th scope="col"><span class="unseen">Measure</span></th>
            ${heads}
          </tr>
        </thead>
        ${bodies}
      </table>
    </div>
    ${note ? html`<p class="note">${note}</p>` : null}
  </div>`;
}
