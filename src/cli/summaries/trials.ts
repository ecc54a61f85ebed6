/** A study and a sweep, as the terminal shows them. */
import { formatGap, formatNumber, formatPercent } from "../../model/format.js";
import { STRATEGIES } from "../../model/plan.js";
import { objectiveOf } from "../../model/solution.js";
import { type Criterion, criterionOf, formatOnTime } from "../../results/criterion.js";
import { levelLabels } from "../../results/study-responses.js";
import type { StudyResults } from "../../results/study.js";
import type { SweepResults } from "../../results/sweep.js";
import { gainOf, missingPlan, type PlanFigures, plansOf, type Trial } from "../../results/trial.js";
import { textTable } from "./text-table.js";

type Column = [heading: string, cell: (trial: Trial) => string];

/** A column for each strategy. */
function pair(name: string, cell: (plan: PlanFigures) => string, { sayMissing = false } = {}): Column[] {
  return STRATEGIES.map((strategy) => [
    `${strategy === "light" ? "Light" : "Full"} ${name}`,
    ({ [strategy]: plan }) => (plan.feasible ? cell(plan) : sayMissing ? missingPlan(plan.shortfall) : "-"),
  ]);
}

function columnsFor({ isObjective, due, units, short }: Criterion): Column[] {
  const main: Column[] = [
    ...pair(short, (plan) => formatNumber(objectiveOf(plan), 2), { sayMissing: true }),
    ["Gain", ({ comparison }) => (comparison ? formatNumber(gainOf(comparison), 2) : "-")],
  ];
  if (!isObjective) {
    return [
      ...main,
      ["L", ({ light }) => (light.feasible ? formatPercent(light.lightShare, 1) : "-")],
      ...pair("N", ({ sailingCount }) => formatNumber(sailingCount)),
    ];
  }
  const onTime = ({ unitsOnTime = 0, unitsDue = 0, onTimeShare = 1 }: PlanFigures): string =>
    units ? `${unitsOnTime} of ${unitsDue}` : formatOnTime(onTimeShare);
  const widestGap = (trial: Trial): string => {
    const gaps = plansOf([trial]).map(({ gap }) => gap);
    return gaps.length > 0 ? formatGap(Math.max(...gaps)) : "-";
  };
  return [...(due ? pair("on time", onTime) : []), ...main, ["Gap", widestGap]];
}

function trialTable<Each extends Trial>(
  trials: readonly Each[],
  headings: readonly string[],
  labelsOf: (trial: Each) => string[],
  more: readonly Column[] = [],
): string {
  const criterion = criterionOf(plansOf(trials));
  const columns = [...columnsFor(criterion), ...more];
  const table = textTable([
    [...headings, ...columns.map(([heading]) => heading)],
    ...trials.map((trial) => [...labelsOf(trial), ...columns.map(([, cell]) => cell(trial))]),
  ]);
  const key = criterion.isObjective
    ? `${criterion.meaning}\nGain: full less light. Gap: the most by which either plan may miss the best.`
    : "T: mean arrival day. Gain: full T less light T. L: share of light sailings. N: sailings.";
  return `${table}\n${key}`;
}

export function studySummary({ name, factors, runs, findings, scenario }: StudyResults): string {
  const headings = ["Run", ...factors.map((factor) => factor.name)];
  const table = trialTable(runs, headings, (run) => [String(run.run), ...levelLabels(factors, run)]);
  const { lateness = [], overall, circumstances, ships, stress, paper } = findings;
  const paragraphs = [
    lateness,
    [...overall, ...circumstances.slice(0, 1)],
    ships,
    stress,
    paper,
    scenario.notes ?? [],
  ];
  const text = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return [name, table, ...text].join("\n\n");
}

export function sweepSummary({ scenario, axes, points, findings }: SweepResults): string {
  const closures = pair("closure", ({ closureDay }) => formatNumber(closureDay));
  const table = trialTable(
    points,
    axes.map(({ field }) => field),
    ({ values }) => values,
    closures,
  );
  return [scenario.name, table, findings.join("\n"), ...(scenario.notes ?? [])].join("\n\n");
}
