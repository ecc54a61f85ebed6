import type { Row } from "write-excel-file/node";
import { confidenceInWords, confidentClosure, narrowBands } from "../../../../reports/text/confidence.js";
import { risksInWords } from "../../../../reports/text/what-if.js";
import type { Simulation } from "../../../../sim/types.js";
import { formatCargo, formatCount } from "../../../model/format.js";
import type { RunResults } from "../../../results/run.js";
import { figure, FORMAT, headerRow, paragraph, type Sheet, text } from "./cells.js";
import type { Contender } from "../../../results/contenders.js";

const WIDTHS = [58, 16, 16, 24];

type Measure = [label: string, value: (contender: Contender) => number | null | undefined, format?: string];

const PLANNED: Measure[] = [
  ["Mean arrival day (T)", ({ check }) => check?.meanArrivalDay, FORMAT.days],
  ["Closure day", ({ check }) => check?.closureDay],
  ["Sailings (N)", ({ check }) => check?.sailingCount],
  ["Sailings loaded light (L)", ({ check }) => check?.lightShare, FORMAT.share],
  ["Lower bound on T", ({ solution }) => solution?.lowerBound, FORMAT.days],
  ["Gap to the bound", ({ solution }) => solution?.gap, FORMAT.gap],
];

const STRESSED: Measure[] = [
  ["Replications that deliver everything", ({ stress }) => stress?.completed],
  ["Their mean arrival day", ({ stress }) => stress?.meanArrivalDay?.mean, FORMAT.days],
  ["Its 95% interval, from", ({ stress }) => stress?.meanArrivalDay?.meanInterval?.low, FORMAT.days],
  ["Its 95% interval, to", ({ stress }) => stress?.meanArrivalDay?.meanInterval?.high, FORMAT.days],
  ["Their mean arrival day, P10", ({ stress }) => stress?.meanArrivalDay?.p10, FORMAT.days],
  ["Their mean arrival day, P90", ({ stress }) => stress?.meanArrivalDay?.p90, FORMAT.days],
  ["Their closure day, median", ({ stress }) => stress?.closureDay?.p50],
  ["Their closure day, met 9 times in 10", ({ stress }) => stress?.closureDay?.p90],
];

function milestoneMeasures({ scenario }: RunResults): Measure[] {
  return (scenario.milestones ?? []).map(({ name, cargo, day }, index) => [
    `Chance of ${formatCargo(cargo)} by day ${day}${name ? ` (${name})` : ""}`,
    ({ stress }) => stress?.milestones[index].chance.probability,
    FORMAT.share,
  ]);
}

function measureTable(title: string, measures: readonly Measure[], contenders: readonly Contender[]): Row[] {
  const rows = measures.map(([label, value, format], index): Row => {
    const cells = contenders.map((contender) =>
      index === 0 && !contender.check
        ? text("no plan", { align: "right" })
        : figure(value(contender), format),
    );
    return [text(label, { wrap: true }), ...cells];
  });
  return [[], headerRow([title, ...contenders.map((contender) => contender.title)]), ...rows];
}

function comparisonTable({ comparison }: RunResults): Row[] {
  if (!comparison) return [];
  const { daysSooner, daysSoonerRange, closureDaysSooner, extraSailings } = comparison;
  return [
    [],
    headerRow(["Light loads against full loads, as planned", ""]),
    [text("Days sooner on average"), figure(daysSooner, FORMAT.days)],
    [text("Between the two best possible plans, at least"), figure(daysSoonerRange.low, FORMAT.days)],
    [text("Between the two best possible plans, at most"), figure(daysSoonerRange.high, FORMAT.days)],
    [text("Days sooner to closure"), figure(closureDaysSooner)],
    [text("More sailings"), figure(extraSailings)],
  ];
}

function stressTables(results: RunResults, contenders: readonly Contender[]): Row[] {
  const { simulation } = results;
  if (!simulation) return [];
  const closure: Measure = [
    `Closure day with ${confidenceInWords(simulation)} (blank if too few close)`,
    ({ stress }) => stress && confidentClosure(simulation, stress),
  ];
  const measures = measureTable(
    "Under stress",
    [closure, ...STRESSED, ...milestoneMeasures(results)],
    contenders,
  );
  const lead = simulation.comparisons.at(0)?.meanArrivalDay;
  if (!lead) return measures;
  return [
    ...measures,
    [],
    headerRow(["Light loads against full loads, where both finish under stress", ""]),
    [text("Days sooner, mean"), figure(lead.mean, FORMAT.days)],
    [text("Days sooner, P10"), figure(lead.spread?.p10, FORMAT.days)],
    [text("Days sooner, P90"), figure(lead.spread?.p90, FORMAT.days)],
  ];
}

function stressInWords({ whatIf, illustrative, replications, policy, seed }: Simulation): string {
  const source = illustrative
    ? "sealift's illustrative variability and risks, which are assumptions and not data"
    : `the what-if${whatIf.name ? ` "${whatIf.name}"` : ""}`;
  return `Stress is ${formatCount(replications, "replication")} of ${source}; policy ${policy}, seed ${seed}.`;
}

function passage(title: string, sentences: readonly string[]): Row[] {
  if (sentences.length === 0) return [];
  const heading = [text(title, { fontWeight: "bold" })];
  return [[], heading, ...sentences.map((sentence) => paragraph(sentence, WIDTHS))];
}

export function summarySheet(results: RunResults, contenders: readonly Contender[]): Sheet {
  const { scenario, simulation, provenance, light, full } = results;
  const shortfalls = [light, full].flatMap((outcome) => (outcome.feasible ? [] : outcome.shortfall.message));
  const rows = [
    [text(results.title ?? scenario.name, { fontWeight: "bold", fontSize: 14 })],
    [text(`${formatCargo(scenario.requirement)}, ${formatCount(scenario.ships.length, "ship")}`)],
    ...passage("Warnings", [...new Set([...shortfalls, ...results.warnings])]),
    ...measureTable("As planned", PLANNED, contenders),
    ...comparisonTable(results),
    ...stressTables(results, contenders),
    ...passage("Risks and events", risksInWords(simulation?.whatIf.events ?? [])),
    ...passage("Notes", [
      "First come, first served is a yardstick with no optimizer: every ship berths when it can, and loads full.",
      ...(simulation ? [stressInWords(simulation), ...narrowBands(simulation)] : []),
      ...(scenario.notes ?? []),
      'No cell is a formula. After editing the first four columns of a plan, get its figures with: sealift check SCENARIO "sealift.xlsx#Light plan"',
      `Made by sealift ${provenance.versions.sealift}${provenance.command ? ` with: ${provenance.command}` : "."}`,
    ]),
  ];
  return { name: "Summary", widths: WIDTHS, rows };
}
