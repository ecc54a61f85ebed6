import { rollups } from "d3";
import type { Rule, Violation } from "../../sim/check/types.js";
import { isDeployment } from "../../src/model/deployment.js";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import type { CheckResults } from "../../src/results/replay.js";
import { deliveryFigure } from "../charts/delivery.js";
import { facts, folded, note } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import type { Page } from "../components/page.js";
import { scorecard } from "../components/scorecard.js";
import { namedPlans } from "../components/series.js";
import { table, type Column } from "../components/table.js";
import { certainEventFacts } from "../sections/certain-events.js";
import { scenarioFacts } from "../sections/assumptions.js";
import { loading } from "../sections/loading.js";
import { plannedMeasures } from "../sections/measures.js";
import { milestoneTable } from "../sections/milestones.js";
import { berths, deliveryByPort } from "../sections/ports.js";
import { sailingList } from "../sections/sailings.js";
import { unitSection } from "../sections/units.js";
import { timetables } from "../sections/timetables.js";
import { scenarioInBrief } from "../text/inputs.js";
import { missedMilestones } from "../text/milestones.js";
import { briefCargo, listOf, outOf, twoDecimals } from "../text/numbers.js";
import { NOT_STRESSED } from "../text/stress.js";
import { plannedLate, plannedOnTime } from "../text/units.js";

/** Each finishes "it has …", for one violation and for several. */
const FAULTS: Record<Rule, (count: number, hasLots: boolean) => string> = {
  "unknown-ship": (count) => `${formatCount(count, "sailing")} by a ship that is not in the fleet`,
  "load-days": (count) => `${formatCount(count, "sailing")} with load days outside the load curve`,
  "not-available": (count) => `${formatCount(count, "sailing")} before the ship is first available`,
  "ship-busy": (count) => `${formatCount(count, "sailing")} before the ship is back and ready`,
  "berth-limit": (count, hasLots) =>
    `${formatCount(count, hasLots ? "port-day" : "day")} with more ships than berths`,
  overload: (count) => formatCount(count, "overloaded sailing"),
  "too-late": (count) => `${formatCount(count, "sailing")} after the last berth day`,
  requirement: (count, hasLots) =>
    hasLots
      ? `too much or too little of ${formatCount(count, "lot")}`
      : "a total cargo that differs from the requirement",
  "unknown-lot": (count) => `${formatCount(count, "load")} of a lot that is not in the cargo`,
  "unknown-port": (count) => `${formatCount(count, "call")} at a port that is not in the scenario`,
  "wrong-port": (count) => `${formatCount(count, "load")} through a port that is not the lot's`,
  "cargo-not-ready": (count) => `${formatCount(count, "load")} of cargo that is not yet ready`,
  "too-soon": (count) => `${formatCount(count, "arrival")} before the ship can get there`,
  draft: (count) => `${formatCount(count, "sailing")} too deep for a port`,
  withdrawn: (count) => `${formatCount(count, "sailing")} by a ship that has been withdrawn`,
};

/** Violations stay open; only a list too long to read folds its tail. */
const MOST_OPEN = 100;

const COLUMNS: Column<Violation>[] = [
  { label: "Rule", value: (row) => row.rule, show: (row) => row.rule.replaceAll("-", "\u2011") },
  { label: "What is wrong", value: (row) => row.message },
  { label: "Ship", value: (row) => row.ship ?? null },
  { label: "Day", value: (row) => row.day ?? null },
  {
    label: "Off by",
    value: (row) => row.size,
    show: ({ size, unit }) => (unit === "sq ft" ? formatCargo(size) : formatCount(size, unit.slice(0, -1))),
  },
];

function violationList(violations: readonly Violation[]): Content {
  const list = (caption: string, rows: readonly Violation[]): Content =>
    table({ caption, hideCaption: true, rows, columns: COLUMNS });
  const rest = violations.slice(MOST_OPEN);
  const more = formatCount(rest.length, "more violation");
  return [
    list("Violations", violations.slice(0, MOST_OPEN)),
    rest.length > 0 && folded(more, list(more, rest)),
  ];
}

function verdict(results: CheckResults): string[] {
  const { scenario, whatIf, violations, meanArrivalDay, closureDay, sailingCount, voyages } = results;
  const subject = whatIf ? "Under the events, the plan" : "The plan";
  if (meanArrivalDay === null || closureDay === null || violations.length > 0) {
    const faults = rollups(
      violations,
      (same) => same.length,
      ({ rule }) => rule,
    ).map(([rule, count]) => FAULTS[rule](count, isDeployment(scenario)));
    return [
      `${subject} is infeasible, with ${formatCount(violations.length, "violation")}.`,
      `It has ${listOf(faults)}.`,
      "It cannot be carried out as written, so it has no mean arrival day and no closure day.",
    ];
  }
  const light = voyages.filter((voyage) => voyage.light).length;
  const loads = `${light > 0 ? "light" : "full"} on ${outOf(light || sailingCount, sailingCount, "sailing")}`;
  return [
    `${subject} is feasible: its cargo arrives on day ${twoDecimals(meanArrivalDay)} on average, and the last of it on day ${formatNumber(closureDay)}.`,
    `It breaks no rule, and loads ${loads}.`,
    NOT_STRESSED,
  ];
}

export function checkPage(results: CheckResults): Page {
  const { scenario, planName, feasible, violations, voyages, deliveries } = results;
  const plans = namedPlans([planName], [results]).map((plan) => ({ ...plan, phrase: "the plan" }));
  const last = deliveries.at(-1);
  const title = `${feasible ? "The plan delivers" : "As written, the infeasible plan would deliver"} ${briefCargo(last?.cumulative ?? 0)} by day ${last?.day ?? 0}`;
  const undrawn = results.sailingCount - voyages.length;
  const sails = voyages.length > 0;
  return {
    kind: "Plan check",
    subject: scenario.name,
    subtitle: `Plan “${planName}” · ${scenarioInBrief(scenario)}`,
    verdict: [...(feasible ? missedMilestones(scenario, plans) : []), ...verdict(results)],
    findings: [
      ["On time", plannedOnTime(scenario, plans)],
      ["Late", plannedLate(scenario, plans)],
    ],
    caveats: scenario.notes,
    sections: [
      feasible
        ? {
            id: "measures",
            title: "Measures",
            body: [
              scorecard("The plan’s measures", plans, [{ measures: plannedMeasures(results.scenario) }]),
              milestoneTable(scenario, plans),
            ],
          }
        : {
            id: "violations",
            title: "Violations",
            body: [
              violationList(violations),
              undrawn > 0 &&
                note(`The charts leave out ${formatCount(undrawn, "sailing")} that cannot be replayed.`),
            ],
          },
      unitSection(scenario, plans),
      sails && {
        id: "delivery",
        title: "Delivery",
        body: [
          deliveryFigure({ title, scenario, series: [{ ...plans[0], deliveries }] }),
          deliveryByPort(scenario, plans),
        ],
      },
      sails && {
        id: "berths",
        title: "Berths and ships by day",
        body: [
          berths(scenario, plans),
          timetables(scenario, [{ ...plans[0], voyages, violations }]),
          isDeployment(scenario) && sailingList(planName, voyages, scenario.startDate),
        ],
      },
      sails && { id: "loading", title: "How the ships are loaded", body: loading(scenario, plans) },
    ],
    assumptions: facts([
      ["Plan", `“${planName}”, followed as written.`],
      ...(results.whatIf ? certainEventFacts(results.whatIf) : []),
      ...scenarioFacts(scenario),
    ]),
  };
}
