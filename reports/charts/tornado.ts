import { group, max } from "d3";
import type { RiskCost, Simulation } from "../../sim/types.js";
import { formatNumber } from "../../src/model/format.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { addBars, type Bar } from "../components/bars.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addHeading, addLegend } from "../components/legend.js";
import { PLAN_COLUMN, rowsByPlan, type StressedPlan } from "../components/series.js";
import type { Column } from "../components/table.js";
import { confidenceInWords } from "../text/confidence.js";
import { capitalized, exactPercent, range, share, twoDecimals } from "../text/numbers.js";
import { rankingCaveats, riskName } from "../text/risk-costs.js";
import { isRandom, varies } from "../text/stress.js";

type Row = RiskCost & { plan: StressedPlan };
type Reading = Pick<Bar, "value" | "text">;

const MOST_DRAWN = 10;

function titleOf(plans: readonly StressedPlan[]): string {
  const worst = plans.flatMap(({ phrase, stress: { risks = [] } }) =>
    risks
      .slice(0, 1)
      .filter((cost) => cost.strandedReplications > 0 || (cost.meanDays ?? 0) >= TIE_DAYS)
      .map((cost) => ({ phrase, name: `“${riskName(cost)}”` })),
  );
  if (worst.length === 0) return "No risk adds a measurable delay by itself";
  if (worst.length === plans.length && worst.every(({ name }) => name === worst[0].name)) {
    return `The costliest risk is ${worst[0].name}`;
  }
  const each = worst.slice(0, 2).map(({ phrase, name }) => `${name} costs ${phrase} most`);
  return capitalized(each.join("; "));
}

function meanReading({ meanDays, occurrences, strandedReplications, replications }: Row): Reading {
  const days = meanDays === null ? [] : [twoDecimals(meanDays)];
  const strands =
    strandedReplications > 0 ? [`strands cargo (${share(strandedReplications / replications)})`] : [];
  const unknown = occurrences === 0 ? "never drawn" : "not known";
  return { value: meanDays, text: [...strands, ...days].join(", ") || unknown };
}

function closureReading({ closureDays, closureDayWithout, occurrences }: Row): Reading {
  if (occurrences === 0) return { value: null, text: "never drawn" };
  if (closureDays !== null) return { value: closureDays, text: formatNumber(closureDays).replace("-", "−") };
  return {
    value: null,
    text: closureDayWithout === null ? "no such day" : `day ${closureDayWithout} without it`,
  };
}

function columnsOf(rows: readonly Row[], random: boolean): Column<Row>[] {
  const columns: (Column<Row> | false)[] = [
    { label: "Risk", value: riskName },
    PLAN_COLUMN,
    random && { label: "Chance", value: (row) => row.probability, format: exactPercent },
    {
      label: "Adds to mean arrival (days)",
      value: (row) => row.meanDays,
      format: twoDecimals,
      detail: ({ meanDaysInterval }) => meanDaysInterval && range(meanDaysInterval),
    },
    random && {
      label: "When it happens (days)",
      value: (row) => row.meanDaysWhenItHappens,
      format: twoDecimals,
    },
    { label: "Adds to closure (days)", value: (row) => row.closureDays },
    random && {
      label: "Times drawn",
      value: (row) => row.occurrences,
      detail: (row) => `of ${formatNumber(row.replications)}`,
    },
    rows.some((row) => row.strandedReplications !== 0) && {
      label: "Times it strands cargo",
      value: (row) => row.strandedReplications,
    },
  ];
  return columns.filter((column) => column !== false);
}

/** What each risk adds to the mean arrival and to the closure day, the costliest on top. Null if none was ranked. */
export function tornadoFigure(all: readonly StressedPlan[], simulation: Simulation): Html | null {
  const plans = all.filter(({ stress }) => stress.risks?.length);
  if (plans.length === 0) return null;
  const rows = rowsByPlan(plans, ({ stress }) => stress.risks ?? []);
  const stranding = (costs: Row[]): number =>
    max(costs, (cost) => Math.max(0, cost.strandedReplications) / cost.replications) ?? 0;
  const delaying = (costs: Row[]): number => max(costs, (cost) => cost.meanDays) ?? 0;
  const risks = [...group(rows, ({ kind, name }) => `${kind} ${name}`).values()].sort(
    (a, b) => stranding(b) - stranding(a) || delaying(b) - delaying(a),
  );
  const closure = varies(simulation)
    ? `the closure day at ${confidenceInWords(simulation)}`
    : "the closure day";
  const panels = [
    ["Days added to the mean arrival", meanReading],
    [`Days added to ${closure}`, closureReading],
  ] as const;
  return figure({
    name: "tornado",
    title: titleOf(plans),
    note: [
      "Each bar is what would be saved without that one risk, with everything else as it was. Risks overlap, so the bars need not add up.",
      ...(risks.length > MOST_DRAWN
        ? [`The chart has the first ${MOST_DRAWN} of ${formatNumber(risks.length)}, and the table all.`]
        : []),
      ...rankingCaveats(rows, isRandom(simulation)),
    ].join(" "),
    data: { rows: risks.flat(), columns: columnsOf(rows, varies(simulation)) },
    draw(chart) {
      addLegend(
        chart,
        plans.map(({ name, look }) => ({ label: name, look, sample: "bar" })),
      );
      for (const [heading, reading] of panels) {
        const groups = risks.slice(0, MOST_DRAWN).map((costs) => ({
          label: riskName(costs[0]),
          bars: costs.map((cost) => ({ ...reading(cost), look: cost.plan.look, series: cost.plan.name })),
        }));
        addHeading(chart, heading);
        addBars(chart, { groups, axis: { label: "", whole: reading === closureReading } });
        chart.height += 6;
      }
    },
  });
}
