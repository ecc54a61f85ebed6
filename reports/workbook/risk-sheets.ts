import { rankingCaveats, riskName } from "../text/risk-costs.js";
import { isRandom, varies } from "../text/stress.js";
import type { Simulation } from "../../sim/types.js";
import type { Contender } from "../../src/results/contenders.js";
import {
  date,
  figure,
  FORMAT,
  name,
  paragraph,
  text,
  type Sheet,
} from "../../src/io/outputs/workbook/cells.js";

/** The chance of having closed by each day. Every day has a row, so that Excel charts the columns as they are. */
function closureSheet(contenders: readonly Contender[], startDate?: string): Sheet {
  const curves = contenders.flatMap(({ title, stress }) =>
    stress ? [{ title, chances: stress.closureChances ?? [] }] : [],
  );
  const days = curves.flatMap(({ chances }) => chances.map(({ day }) => day)).sort((a, b) => a - b);
  const rows: Sheet["rows"] = [];
  for (let day = days[0] - 1; day <= days[days.length - 1]; day++) {
    const cells = curves.map(({ chances }) =>
      figure(chances.findLast((each) => each.day <= day)?.probability ?? 0, FORMAT.share),
    );
    rows.push([
      { ...figure(day, "0"), align: "left" },
      ...(startDate ? [date(day, startDate)] : []),
      ...cells,
    ]);
  }
  return {
    name: "Closure",
    widths: [26, ...(startDate ? [13] : []), ...curves.map(() => 22)],
    header: ["Chance of closing by day", ...(startDate ? ["Date"] : []), ...curves.map(({ title }) => title)],
    rows,
  };
}

function rankingSheet(contenders: readonly Contender[], simulation: Simulation): Sheet {
  const costs = contenders.flatMap(({ title, stress }) =>
    (stress?.risks ?? []).map((cost) => ({ ...cost, title })),
  );
  const widths = [34, 14, 10, 16, 16, 16, 16, 12, 13, 14];
  const rows = costs.map((cost) => [
    name(riskName(cost)),
    text(cost.title, { align: "right" }),
    figure(cost.probability, FORMAT.share),
    figure(cost.meanDays, FORMAT.days),
    figure(cost.meanDaysWhenItHappens, FORMAT.days),
    ...[
      cost.closureDays,
      cost.closureDayWithout,
      cost.occurrences,
      cost.replications,
      cost.strandedReplications,
    ].map((value) => figure(value)),
  ]);
  const notes = [
    "Each row is what would be saved without that one risk. Closure days are at the confidence on the Summary sheet.",
    ...rankingCaveats(costs, isRandom(simulation)),
  ];
  return {
    name: "Risk ranking",
    widths,
    header: [
      "Risk",
      "Plan",
      "Chance",
      "Adds to mean arrival (days)",
      "When it happens (days)",
      "Adds to closure (days)",
      "Closure day without it",
      "Times drawn",
      "Replications",
      "Times it strands cargo",
    ],
    rows: rows.length > 0 ? [...rows, [], ...notes.map((note) => paragraph(note, widths))] : [],
  };
}

/** Those of the stress test's sheets that have something to show. */
export function riskSheets(
  contenders: readonly Contender[],
  simulation: Simulation | null,
  startDate?: string,
): Sheet[] {
  if (!simulation) return [];
  const sheets = [
    ...(varies(simulation) ? [closureSheet(contenders, startDate)] : []),
    rankingSheet(contenders, simulation),
  ];
  return sheets.filter(({ rows }) => rows.length > 0);
}
