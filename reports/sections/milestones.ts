import type { MilestoneOutcome, PlanSimulation } from "../../sim/simulation-types.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import { CARGO_TOLERANCE } from "../../src/model/plan.js";
import type { Milestone, Scenario } from "../../src/model/scenario.js";
import { html, type Content } from "../parts/html.js";
import { PLAN_COLUMN, type CheckedPlan } from "../parts/series.js";
import { table, type Column } from "../parts/table.js";
import { briefCargo, share } from "../words/numbers.js";

interface Row {
  milestone: Milestone;
  plan: CheckedPlan;
  plannedDay: number | null;
  outcome?: MilestoneOutcome;
}

function targetOf({ name, cargo, day }: Milestone): string {
  return `${name ? `${name}: ` : ""}${briefCargo(cargo)} by day ${day}`;
}

function dayColumn(label: string, dayOf: (row: Row) => number | null): Column<Row> {
  const show = (row: Row): Content => {
    const day = dayOf(row);
    if (day === null) return html`<span class="late">never</span>`;
    const late = day - row.milestone.day;
    return [
      late > 0 && html`<span class="late">(${formatCount(late, "day")} late)</span> `,
      formatNumber(day),
    ];
  };
  return { label, value: dayOf, show };
}

/** When each plan meets each milestone, and how surely where it was stressed. */
export function milestoneTable(
  { milestones = [] }: Scenario,
  plans: readonly (CheckedPlan & { stress?: PlanSimulation })[],
  random = false,
): Content {
  const rows = milestones.flatMap((milestone, index) =>
    plans.map((plan): Row => {
      const reached = plan.check.deliveries.find(
        ({ cumulative }) => cumulative >= milestone.cargo - CARGO_TOLERANCE,
      );
      return { milestone, plan, plannedDay: reached?.day ?? null, outcome: plan.stress?.milestones[index] };
    }),
  );
  const columns: (Column<Row> | false | undefined)[] = [
    {
      label: "Milestone",
      value: (row) => targetOf(row.milestone),
      show: ({ plan, milestone }) =>
        plan === plans[0] ? targetOf(milestone) : html`<span class="unseen">${targetOf(milestone)}</span>`,
    },
    plans.length > 1 && PLAN_COLUMN,
    dayColumn("Day reached as planned", (row) => row.plannedDay),
    plans[0].stress &&
      dayColumn(
        random ? "Day reached 9 times in 10" : "Day reached under the what-if",
        (row) => row.outcome?.dayAt90 ?? null,
      ),
    random && {
      label: "Chance on time",
      value: (row) => row.outcome?.chance.probability ?? null,
      format: share,
    },
  ];
  return (
    rows.length > 0 &&
    table({
      caption: "Milestones",
      rows,
      columns: columns.filter((column) => !!column),
      sortable: false,
      note: random && "The last two columns are under stress.",
    })
  );
}
