import { greatest } from "d3";
import { formatNumber } from "../../src/model/format.js";
import { addBars } from "../components/bars.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { PLAN_COLUMN, rowsByPlan, type CheckedPlan } from "../components/series.js";
import { stowPercent } from "../sections/sailings.js";
import { listOf, outOf, share } from "../text/numbers.js";

function titleOf({ check }: CheckedPlan): string {
  const used = check.byType.filter((type) => type.sailingCount > 0);
  const lightest = greatest(used, (type) => type.lightShare ?? 0);
  if (!lightest?.lightCount) return "Every ship stays on berth for a full load";
  const record = outOf(lightest.lightCount, lightest.sailingCount, "sailing");
  if (used.length === 1) return `${lightest.type} ships load light on ${record}`;
  const leaders = used.filter((type) => type.lightShare === lightest.lightShare).map(({ type }) => type);
  if (leaders.length === 1) return `${lightest.type} ships are the likeliest to load light: ${record}`;
  return `${listOf(leaders)} ships load light on ${share(lightest.lightShare ?? 0)} of their sailings`;
}

/** Mean stow of each type of ship. The title speaks of the first plan. */
export function stowByTypeFigure(plans: readonly CheckedPlan[]): Html {
  const rows = rowsByPlan(plans, ({ check }) => check.byType);
  const groupsOf = (brief: boolean): Parameters<typeof addBars>[1]["groups"] =>
    plans[0].check.byType.map(({ type }) => ({
      label: type,
      bars: rows
        .filter((row) => row.type === type)
        .map(({ meanStow, lightCount, sailingCount, plan }) => {
          const light =
            lightCount > 0 && !brief
              ? `, ${formatNumber(lightCount)} of ${formatNumber(sailingCount)} sailings light`
              : "";
          const text = meanStow === null ? "no sailings" : stowPercent(meanStow) + light;
          return { value: meanStow && meanStow * 100, text, look: plan.look, series: plan.name };
        }),
    }));
  return figure({
    name: "stow-by-type",
    title: titleOf(plans[0]),
    note: "Stow is cargo as a share of the ship’s capacity. The last sailing may carry only a remainder, which lowers a mean.",
    data: {
      rows,
      columns: [
        PLAN_COLUMN,
        { label: "Type", value: (row) => row.type },
        { label: "Sailings", value: (row) => row.sailingCount },
        { label: "Light sailings", value: (row) => row.lightCount },
        { label: "Mean stow", value: (row) => row.meanStow, format: stowPercent },
        { label: "Cargo (sq ft)", value: (row) => Math.round(row.cargo) },
      ],
    },
    draw(chart) {
      if (plans.length > 1)
        addLegend(
          chart,
          plans.map(({ name, look }) => ({ label: name, look, sample: "bar" })),
        );
      addBars(chart, { groups: groupsOf(chart.narrow), axis: { label: "Mean stow (% of capacity)" } });
    },
  });
}
