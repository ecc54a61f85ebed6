/** The scenario, as the last section of a report states it. */
import { formatDate, formatDay } from "../../src/model/dates.js";
import {
  isDeployment,
  reportsLots,
  requirementOf,
  type AnyScenario,
  type Deployment,
  type DeploymentShip,
} from "../../src/model/deployment.js";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import { DEFAULT_LATE_WEIGHT } from "../../src/model/instance.js";
import type { Scenario, Ship } from "../../src/model/scenario.js";
import { unitsOf } from "../../src/model/units.js";
import { bullets, folded, type Fact } from "../components/blocks.js";
import type { Html } from "../components/html.js";
import { dayColumn, table, type Column } from "../components/table.js";
import { berthsInWords, fleetInWords, span } from "../text/inputs.js";
import { exactPercent, plain } from "../text/numbers.js";

/** More ports than this are folded away. */
const MOST_OPEN_PORTS = 12;

function foldedTable<Row>(caption: string, rows: readonly Row[], columns: (Column<Row> | false)[]): Html {
  return folded(
    caption,
    table({ caption, hideCaption: true, rows, columns: columns.filter((each) => each !== false) }),
  );
}

function fleetList(scenario: AnyScenario): Html {
  const ported = isDeployment(scenario);
  const knots = (speed: number): string => formatNumber(speed, Number.isInteger(speed) ? 0 : 1);
  return foldedTable<Omit<DeploymentShip, "speed"> & Partial<Ship>>("The list of ships", scenario.ships, [
    { label: "Ship", value: (ship) => ship.id },
    { label: "Type", value: (ship) => ship.type },
    { label: "Capacity (sq ft)", value: (ship) => ship.capacity },
    { label: "Speed (knots)", value: (ship) => ship.speed ?? null, format: knots },
    dayColumn("Available (day)", (ship) => ship.availableDay, scenario.startDate),
    !ported && { label: "Transit (days)", value: (ship) => ship.transitDays ?? null },
    ported && { label: "Starts at", value: (ship) => ship.startPort ?? "any port" },
    ported && { label: "Draft (ft)", value: (ship) => ship.draft ?? null, format: plain },
  ]);
}

function requirementFacts({ requirement, dueDay, berths, startDate }: Scenario): Fact[] {
  const due = dueDay === undefined ? "" : `, due by ${formatDay(dueDay, startDate)}`;
  return [
    ["Requirement", `${formatCargo(requirement)}${due}.`],
    ["Home berths", berthsInWords(berths)],
  ];
}

function cargoInWords(scenario: Deployment): string {
  const { cargo } = scenario;
  const days = (values: number[]): string => `day${new Set(values).size > 1 ? "s" : ""} ${span(values)}`;
  const dueDays = cargo.flatMap(({ dueDay }) => dueDay ?? []);
  const undated = cargo.length - dueDays.length;
  return [
    `${formatCargo(requirementOf(scenario))} in ${formatCount(cargo.length, "lot")}, which make ${formatCount(unitsOf(scenario).length, "unit")}.`,
    `Ready on ${days(cargo.map(({ readyDay }) => readyDay))}${dueDays.length > 0 ? `, and due on ${days(dueDays)}` : ""}.`,
    undated > 0 && `${formatCount(undated, "lot")} without a due day can never be late.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function deploymentFacts(scenario: Deployment): Fact[] {
  const ports = bullets(
    scenario.ports.map(({ name, berths, maxDraft }) => {
      const draft = maxDraft === undefined ? "" : ` Draft up to ${plain(maxDraft)} ft.`;
      return `${name}. Berths: ${berths ? berthsInWords(berths) : "no limit."}${draft}`;
    }),
  );
  const count = scenario.ports.length;
  const routes = foldedTable(`The list of ${formatCount(scenario.routes.length, "route")}`, scenario.routes, [
    { label: "From", value: (route) => route.from },
    { label: "To", value: (route) => route.to },
    { label: "Nautical miles", value: (route) => route.distance },
  ]);
  return [
    ["Cargo", cargoInWords(scenario)],
    [
      "Ports",
      count > MOST_OPEN_PORTS ? [`${count} ports.`, folded("Their berths and drafts", ports)] : ports,
    ],
    ["Routes", ["A leg takes its distance at the ship’s speed, rounded up to whole days.", routes]],
  ];
}

export function inputFacts(scenario: AnyScenario): Fact[] {
  const { startDate, lastBerthDay, loadCurves, ships, lateWeight = DEFAULT_LATE_WEIGHT } = scenario;
  const curves = [...new Set(ships.map((ship) => ship.type))].map(
    (type) => `${type}: ${loadCurves[type].map(exactPercent).join(", ")}`,
  );
  const list: (Fact | false)[] = [
    startDate !== undefined && ["Dates", `Day 0 is ${formatDate(0, startDate)}.`],
    ...(isDeployment(scenario) ? deploymentFacts(scenario) : requirementFacts(scenario)),
    lastBerthDay !== undefined && [
      "Last berth day",
      `No sailing may be planned to berth after ${formatDay(lastBerthDay, startDate)}.`,
    ],
    ["Fleet", [fleetInWords(scenario), fleetList(scenario)]],
    [
      "Load curves",
      ["The share of capacity aboard after each day on berth; the last is a full load.", bullets(curves)],
    ],
    reportsLots(scenario) && [
      "Objective",
      `What the optimizer makes small: the arrival day, plus ${plain(lateWeight)} for each day late, averaged over the cargo by its importance.`,
    ],
  ];
  return list.filter((fact) => fact !== false);
}
