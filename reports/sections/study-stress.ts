import { STRATEGIES, type Strategy } from "../../src/model/plan.js";
import { criterionOf, formatOnTime } from "../../src/results/criterion.js";
import { mainResponses, RESPONSES } from "../../src/results/study-responses.js";
import type { StudyResults, StudyRun } from "../../src/results/study.js";
import { plansOf } from "../../src/results/trial.js";
import type { Interval } from "../../src/stats/types.js";
import { bullets } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import type { Section } from "../components/page.js";
import { NOT_APPLICABLE, table, type Column } from "../components/table.js";
import { absent, decimals, planColumn, range } from "../components/trial-cells.js";
import { levelChart } from "../charts/factor-levels.js";
import { capitalized } from "../text/numbers.js";

const two = decimals(2);

type Figure = "meanArrivalDay" | "objective" | "onTimeShare";

function stressedColumn(label: string, strategy: Strategy, figure: Figure): Column<StudyRun> {
  const value = ({ stress }: StudyRun): number | null => {
    const plan = stress?.[strategy];
    return plan?.[figure] ?? (figure === "objective" ? plan?.meanArrivalDay : null) ?? null;
  };
  const show = (run: StudyRun): Content => {
    const mean = value(run);
    if (mean !== null) return figure === "onTimeShare" ? formatOnTime(mean) : two(mean);
    return run.stress?.[strategy]?.undeliveredReplications ? absent("cargo left") : NOT_APPLICABLE;
  };
  return { label, value, show };
}

/** Each strategy's figure as planned, and then under stress. */
function figureColumns(name: string, figure: Figure): Column<StudyRun>[] {
  return [
    { label: "Run", value: ({ run }) => run },
    ...STRATEGIES.flatMap((strategy) => [
      planColumn<StudyRun>(`${capitalized(strategy)} ${name}`, strategy, figure),
      stressedColumn(`Stressed ${strategy} ${name}`, strategy, figure),
    ]),
  ];
}

function intervalOf({ stress }: StudyRun): Interval | null | undefined {
  return (stress?.objectiveLead ?? stress?.daysSooner)?.interval;
}

export function stressSection(results: StudyResults): Section | null {
  if (!results.stress) return null;
  const criterion = criterionOf(plansOf(results.runs));
  const { isObjective, due, short } = criterion;
  const { gain, stressedGain } = mainResponses(criterion);
  const runs = table({
    caption: "Each run as planned and under stress",
    rows: results.runs,
    columns: [
      ...figureColumns(short, isObjective ? "objective" : "meanArrivalDay"),
      { label: "Gain (days)", value: RESPONSES[gain].of, format: two },
      { label: "Stressed gain", value: RESPONSES[stressedGain].of, format: two },
      {
        label: "95% interval",
        value: (run) => intervalOf(run)?.low ?? null,
        show(run) {
          const interval = intervalOf(run);
          return interval ? range(interval, two) : NOT_APPLICABLE;
        },
      },
    ],
    note: `A stressed ${short} is the mean over the replications, in which both plans meet the same random draws. The plans were made without knowing of the what-if. A negative gain means that full loads are ${isObjective ? "better" : "sooner"}. The interval is of these two plans: other plans within the solver’s gap may fare differently.`,
  });
  const onTime =
    due &&
    table({
      caption: "The share of cargo on time, as planned and under stress",
      rows: results.runs,
      columns: figureColumns("on time", "onTimeShare"),
    });
  const chart = levelChart(results, stressedGain, "stressed gain");
  return {
    id: "stress",
    title: "Under stress",
    body: [bullets(results.findings.stress), chart, runs, onTime],
  };
}
