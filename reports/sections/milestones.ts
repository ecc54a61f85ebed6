import type { MilestoneOutcome, PlanSimulation } from "../../sim/simulation-types.js";
import { formatNumber } from "../../src/model/format.js";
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

const NEVER = html`<span class="none">never</span>`;

function targetOf({ name, cargo, day }: Milestone): string {
  return `${name ? `${name}: ` : ""}${briefCargo(cargo)} by day ${day}`;
}

function dayColumn(label: string, dayOf: (row: Row) => number | null): Column<Row> {
  const show = (row: Row): Content => {
    const day = dayOf(row);
    return day === null ? NEVER : formatNumber(day);
  };
  return { label, value: dayOf, show };
}

/** When each plan meets each milestone, and how surely where it was stressed. */
export function milestoneTable(
  { milestones = [] }: Scenario,
  plans: readonly (CheckedPlan & { stress?: PlanSimulation })[],
): Content {
  const rows = milestones.flatMap((milestone, index) =>
    plans.map((plan): Row => {
      const reached = plan.check.deliveries.find(
        ({ cumulative }) => cumulative >= milestone.cargo - CARGO_TOLERANCE,
      );
      return { milestone, plan, plannedDay: reached?.day ?? null, outcome: plan.stress?.milestones[index] };
    }),
  );
  const stressed: Column<Row>[] = [
    {
      label: "Chance on time under stress",
      value: (row) => row.outcome?.chance.probability ?? null,
      format: share,
    },
    dayColumn("Day reached 9 times in 10", (row) => row.outcome?.dayAt90 ?? null),
  ];
  const columns: Column<Row>[] = [
    { label: "Milestone", value: (row) => targetOf(row.milestone) },
    PLAN_COLUMN,
    dayColumn("Day reached as planned", (row) => row.plannedDay),
    ...(plans[0].stress ? stressed : []),
  ];
  return rows.length > 0 && table({ caption: "Milestones", rows, columns });
}
