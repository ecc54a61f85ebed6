import type { Strategy } from "../../src/model/plan.js";
import { RESPONSES } from "../../src/results/study-responses.js";
import type { StudyResults, StudyRun } from "../../src/results/study.js";
import { bullets } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import type { Section } from "../components/page.js";
import { NOT_APPLICABLE, table, type Column } from "../components/table.js";
import { absent, decimals, planColumn, range } from "../components/trial-cells.js";
import { levelChart } from "../charts/factor-levels.js";

const two = decimals(2);

function stressedColumn(label: string, strategy: Strategy): Column<StudyRun> {
  const show = ({ stress }: StudyRun): Content => {
    const plan = stress?.[strategy];
    if (!plan) return NOT_APPLICABLE;
    return plan.meanArrivalDay === null ? absent("cargo left") : two(plan.meanArrivalDay);
  };
  return { label, value: ({ stress }) => stress?.[strategy]?.meanArrivalDay ?? null, show };
}

export function stressSection(results: StudyResults): Section | null {
  if (!results.stress) return null;
  const runs = table({
    caption: "Each run as planned and under stress",
    rows: results.runs,
    columns: [
      { label: "Run", value: ({ run }) => run },
      planColumn("Light T", "light", "meanArrivalDay"),
      stressedColumn("Stressed light T", "light"),
      planColumn("Full T", "full", "meanArrivalDay"),
      stressedColumn("Stressed full T", "full"),
      { label: "Gain (days)", value: RESPONSES.daysSooner.of, format: two },
      { label: "Stressed gain", value: RESPONSES.stressedDaysSooner.of, format: two },
      {
        label: "95% interval",
        value: ({ stress }) => stress?.daysSooner?.interval?.low ?? null,
        show: ({ stress }) =>
          stress?.daysSooner?.interval ? range(stress.daysSooner.interval, two) : NOT_APPLICABLE,
      },
    ],
    note: "A stressed T is the mean over the replications, in which both plans meet the same random draws. The plans were made without knowing of the what-if. A negative gain means that full loads are sooner.",
  });
  const chart = levelChart(results, "stressedDaysSooner", "stressed gain");
  return { id: "stress", title: "Under stress", body: [bullets(results.findings.stress), chart, runs] };
}
