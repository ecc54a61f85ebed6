import type { Row } from "write-excel-file/node";
import { confidenceInWords, confidentClosure, narrowBands } from "../text/confidence.js";
import { runTimeliness, bottomLineText, weighsLots } from "../text/timeliness.js";
import { lateness } from "../text/units.js";
import { risksInWords } from "../text/what-if.js";
import type { Simulation } from "../../sim/types.js";
import { formatDay } from "../../src/model/dates.js";
import { isDeployment, requirementOf, type AnyScenario } from "../../src/model/deployment.js";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import type { RunResults } from "../../src/results/run.js";
import {
  date,
  figure,
  FORMAT,
  headerRow,
  paragraph,
  type Sheet,
  text,
} from "../../src/io/outputs/workbook/cells.js";
import type { Contender } from "../../src/results/contenders.js";

const WIDTHS = [58, 16, 16, 24];

type Measure = [label: string, value: (contender: Contender) => number | null | undefined, format?: string];

/** The format of a day that gets a second row for its date. */
const DATED = "0";

const PLANNED: Measure[] = [
  ["Mean arrival day (T)", ({ check }) => check?.meanArrivalDay, FORMAT.days],
  ["Closure day", ({ check }) => check?.closureDay, DATED],
  ["Sailings (N)", ({ check }) => check?.sailingCount],
  ["Sailings loaded light (L)", ({ check }) => check?.lightShare, FORMAT.share],
];

function plannedMeasures(scenario: AnyScenario): Measure[] {
  const { due, unitsDue } = lateness(scenario);
  const weighted = weighsLots(scenario);
  const measures: (Measure | false)[] = [
    unitsDue > 0 && [`Units on time, of ${formatNumber(unitsDue)}`, ({ check }) => check?.unitsOnTime],
    due && ["Cargo on time", ({ check }) => check?.onTimeShare, FORMAT.share],
    due && ["Mean days late", ({ check }) => check?.meanDaysLate, FORMAT.days],
    ...PLANNED,
    weighted && ["Objective", ({ check }) => check?.objective, FORMAT.days],
    [
      `Lower bound on ${weighted ? "the objective" : "T"}`,
      ({ solution }) => solution?.lowerBound,
      FORMAT.days,
    ],
    ["Gap to the bound", ({ solution }) => solution?.gap, FORMAT.gap],
  ];
  return measures.filter((measure) => measure !== false);
}

function stressedMeasures(scenario: AnyScenario): Measure[] {
  const { due, unitsDue } = lateness(scenario);
  const measures: (Measure | false)[] = [
    unitsDue > 0 && ["Units on time, mean", ({ stress }) => stress?.unitsOnTime?.mean, FORMAT.days],
    unitsDue > 0 && ["Units on time, P10", ({ stress }) => stress?.unitsOnTime?.p10],
    unitsDue > 0 && ["Units on time, P90", ({ stress }) => stress?.unitsOnTime?.p90],
    ...STRESSED,
    due && ["Their cargo on time, mean", ({ stress }) => stress?.onTimeShare?.mean, FORMAT.share],
    due && ["Their mean days late", ({ stress }) => stress?.meanDaysLate?.mean, FORMAT.days],
  ];
  return measures.filter((measure) => measure !== false);
}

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
    `Chance of ${formatCargo(cargo)} by ${formatDay(day, scenario.startDate)}${name ? ` (${name})` : ""}`,
    ({ stress }) => stress?.milestones[index].chance.probability,
    FORMAT.share,
  ]);
}

function measureTable(
  title: string,
  measures: readonly Measure[],
  contenders: readonly Contender[],
  startDate?: string,
): Row[] {
  const rows = measures.flatMap(([label, value, format], index): Row[] => {
    const cells = contenders.map((contender) =>
      index === 0 && !contender.check
        ? text("no plan", { align: "right" })
        : figure(value(contender), format),
    );
    const row = [text(label, { wrap: true }), ...cells];
    if (format !== DATED || startDate === undefined) return [row];
    return [row, [text("Its date"), ...contenders.map((contender) => date(value(contender), startDate))]];
  });
  return [[], headerRow([title, ...contenders.map((contender) => contender.title)]), ...rows];
}

function comparisonTable({ comparison, scenario }: RunResults): Row[] {
  if (!comparison) return [];
  const { daysSooner, daysSoonerRange, closureDaysSooner, extraSailings } = comparison;
  return [
    [],
    headerRow(["Light loads against full loads, as planned", ""]),
    [text("Days sooner on average"), figure(daysSooner, FORMAT.days)],
    ...(weighsLots(scenario)
      ? [[text("Days better by the objective"), figure(comparison.objectiveLead, FORMAT.days)]]
      : []),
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
    DATED,
  ];
  const measures = measureTable(
    "Under stress",
    [closure, ...stressedMeasures(results.scenario), ...milestoneMeasures(results)],
    contenders,
    results.scenario.startDate,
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

/** Where there are due days, the figures need the briefing's words on who is late and on what is proved. */
function bottomLine(results: RunResults, contenders: readonly Contender[]): string[] {
  const plans = contenders.flatMap(({ strategy, check, stress }) =>
    strategy && check ? { phrase: `the ${strategy}-load plan`, check, stress: stress ?? undefined } : [],
  );
  return weighsLots(results.scenario) && plans.length > 0
    ? bottomLineText(runTimeliness(results, plans))
    : [];
}

export function summarySheet(results: RunResults, contenders: readonly Contender[]): Sheet {
  const { scenario, simulation, provenance, light, full } = results;
  const shortfalls = [light, full].flatMap((outcome) => (outcome.feasible ? [] : outcome.shortfall.message));
  const rows = [
    [text(results.title ?? scenario.name, { fontWeight: "bold", fontSize: 14 })],
    [text(`${formatCargo(requirementOf(scenario))}, ${formatCount(scenario.ships.length, "ship")}`)],
    ...passage("Warnings", [...new Set([...shortfalls, ...results.warnings])]),
    ...passage("Bottom line", bottomLine(results, contenders)),
    ...measureTable("As planned", plannedMeasures(scenario), contenders, scenario.startDate),
    ...comparisonTable(results),
    ...stressTables(results, contenders),
    ...passage("Risks and events", risksInWords(simulation?.whatIf.events ?? [], scenario.startDate)),
    ...passage("Notes", [
      "First come, first served is a yardstick with no optimizer: every ship berths when it can, and loads full.",
      ...(simulation ? [stressInWords(simulation), ...narrowBands(simulation)] : []),
      ...(scenario.notes ?? []),
      `No cell is a formula. After editing the first ${isDeployment(scenario) ? "eight" : "four"} columns of a plan, get its figures with: sealift check SCENARIO "sealift.xlsx#Light plan"`,
      `Made by sealift ${provenance.versions.sealift}${provenance.command ? ` with: ${provenance.command}` : "."}`,
    ]),
  ];
  return { name: "Summary", widths: WIDTHS, rows };
}
