import type { MilestoneOutcome, PlanSimulation, Simulation } from "../../sim/types.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import type { AnyScenario } from "../../src/model/deployment.js";
import type { Milestone } from "../../src/model/scenario.js";
import { html, type Content } from "../components/html.js";
import { PLAN_COLUMN, type CheckedPlan } from "../components/series.js";
import { dateDetail, table, type Column } from "../components/table.js";
import { dayReached, targetOf } from "../text/milestones.js";
import { exactPercent, share } from "../text/numbers.js";
import { varies } from "../text/stress.js";

interface Row {
  milestone: Milestone;
  plan: CheckedPlan;
  plannedDay: number | null;
  outcome?: MilestoneOutcome;
}

function reachedColumn(
  label: string,
  when: string,
  dayOf: (row: Row) => number | null,
  startDate?: string,
): Column<Row> {
  const show = (row: Row): Content => {
    const day = dayOf(row);
    if (day === null) return html`<span class="late">never</span>`;
    const late = day - row.milestone.day;
    return [
      formatNumber(day),
      late > 0 && html` <small class="late">${formatCount(late, "day")} late</small>`,
    ];
  };
  return {
    label: `${label} ${when}`,
    heading: html`${label} <small>${when}</small>`,
    value: dayOf,
    show,
    detail: (row) => dateDetail(dayOf(row), startDate),
  };
}

/** The milestone, shown once for all the plans. */
function milestoneColumn(first: CheckedPlan, startDate?: string): Column<Row> {
  const show = ({ plan, milestone }: Row): Content => {
    const target = targetOf(milestone, startDate);
    const words = milestone.name ? html`${milestone.name} <small>${target}</small>` : target;
    return plan === first ? words : html`<span class="unseen">${words}</span>`;
  };
  return { label: "Milestone", value: (row) => targetOf(row.milestone), show };
}

/** When each plan meets each milestone, and how surely where it was stressed. */
export function milestoneTable(
  { milestones = [], startDate }: AnyScenario,
  plans: readonly (CheckedPlan & { stress?: PlanSimulation })[],
  simulation?: Simulation,
): Content {
  const random = !!simulation && varies(simulation);
  // Results saved without a confidence have only the day at 90%.
  const sure = `with ${exactPercent(simulation?.confidence ?? 0.9)} confidence`;
  const rows = milestones.flatMap((milestone, index) =>
    plans.map((plan): Row => ({
      milestone,
      plan,
      plannedDay: dayReached(plan.check.deliveries, milestone),
      outcome: plan.stress?.milestones[index],
    })),
  );
  const columns: (Column<Row> | false | undefined)[] = [
    milestoneColumn(plans[0], startDate),
    plans.length > 1 && PLAN_COLUMN,
    reachedColumn("Day reached", "as planned", (row) => row.plannedDay, startDate),
    plans[0].stress &&
      reachedColumn(
        "Day reached",
        random ? sure : "under the what-if",
        ({ outcome }) => (simulation?.confidence ? outcome?.dayAtConfidence : outcome?.dayAt90) ?? null,
        startDate,
      ),
    random && {
      label: "Chance on time under stress",
      heading: html`Chance on time <small>under stress</small>`,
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
    })
  );
}
