import type { Voyage } from "../../sim/check/types.js";
import { isDeployment, type AnyScenario, type Deployment } from "../../src/model/deployment.js";
import type { StrategyOutcome } from "../../src/results/run.js";
import {
  dateColumn,
  figure,
  FORMAT,
  label,
  listSheet,
  name,
  paragraph,
  widthFor,
  type Column,
  type Sheet,
} from "../../src/io/outputs/workbook/cells.js";

const MOST_DECIMALS = 5;

/** Excel saves CSV as the cells are shown, so hidden decimals would be lost and the plan would not add up. */
function formatShowing(values: readonly number[]): string {
  let decimals = 0;
  const hides = (value: number): boolean => Math.abs(Number(value.toFixed(decimals)) - value) > 1e-7;
  while (decimals < MOST_DECIMALS && values.some(hides)) decimals++;
  return decimals === 0 ? FORMAT.whole : `${FORMAT.whole}.${"0".repeat(decimals)}`;
}

const REFUSAL_WIDTHS = [60, 50];

/** What every plan starts with, and what follows from it. */
function voyageColumns(
  voyages: readonly Voyage[],
  { ships, startDate }: AnyScenario,
): Record<"plan" | "derived", (Column<Voyage> | false)[]> {
  const types = new Map(ships.map(({ id, type }) => [id, type]));
  const cargoFormat = formatShowing(voyages.map(({ cargo }) => cargo));
  return {
    plan: [
      ["Ship", widthFor([...types.keys()]), (voyage) => name(voyage.ship)],
      ["Berth day", 11, (voyage) => figure(voyage.berthDay, "0")],
      ["Load days", 11, (voyage) => figure(voyage.loadDays, "0")],
      ["Cargo (sq ft)", 16, (voyage) => figure(voyage.cargo, cargoFormat)],
    ],
    derived: [
      ["Type", 14, (voyage) => label(types.get(voyage.ship) ?? "")],
      ["Arrival day", 12, (voyage) => figure(voyage.arrivalDay, "0")],
      ["Ready again on", 15, (voyage) => figure(voyage.readyDay, "0")],
      ["Stow", 9, (voyage) => figure(voyage.stow, FORMAT.share)],
      ["Light or full", 13, (voyage) => label(voyage.light ? "light" : "full")],
      dateColumn("Loading begins on", (voyage) => voyage.berthDay, startDate),
      dateColumn("Unloading begins on", (voyage) => voyage.arrivalDay, startDate),
    ],
  };
}

/** A row for each lot of each sailing. The first eight columns are the plan. */
function manifestSheet(title: string, voyages: readonly Voyage[], scenario: Deployment): Sheet {
  const { cargo, ports, startDate } = scenario;
  const lots = new Map(cargo.map((lot) => [lot.id, lot]));
  const rows = voyages.flatMap((voyage) => (voyage.manifest ?? []).map((entry) => ({ ...voyage, ...entry })));
  const portWidth = widthFor(ports.map((port) => port.name));
  const daysLate = ({ lot, arrivalDay }: (typeof rows)[number]): number | undefined => {
    const { dueDay, earliestDay = 0 } = lots.get(lot) ?? {};
    return dueDay === undefined ? undefined : Math.max(0, Math.max(arrivalDay, earliestDay) - dueDay);
  };
  return listSheet(title, rows, [
    ...voyageColumns(rows, scenario).plan,
    ["Lot", widthFor([...lots.keys()]), (row) => label(row.lot)],
    ["From", portWidth, (row) => label(row.from ?? "")],
    ["To", portWidth, (row) => label(row.to ?? "")],
    ["Arrival day", 12, (row) => figure(row.arrivalDay, "0")],
    cargo.some(({ unit }) => unit) && [
      "Unit",
      widthFor(cargo.map(({ unit = "" }) => unit)),
      (row) => label(lots.get(row.lot)?.unit ?? ""),
    ],
    ["Days late", 10, (row) => figure(daysLate(row), "0")],
    ["Stow", 9, (row) => figure(row.stow, FORMAT.share)],
    ["Light or full", 13, (row) => label(row.light ? "light" : "full")],
    dateColumn("Loading begins on", (row) => row.berthDay, startDate),
    dateColumn("Unloading begins on", (row) => row.arrivalDay, startDate),
  ]);
}

/** The first columns are the plan, and read back as one. The rest follow from them. */
export function planSheet(title: string, outcome: StrategyOutcome, scenario: AnyScenario): Sheet {
  if (!outcome.feasible)
    return {
      name: title,
      widths: REFUSAL_WIDTHS,
      rows: [paragraph(outcome.shortfall.message, REFUSAL_WIDTHS)],
    };
  const { voyages } = outcome.check;
  if (isDeployment(scenario)) return manifestSheet(title, voyages, scenario);
  const { plan, derived } = voyageColumns(voyages, scenario);
  return listSheet(title, voyages, [...plan, ...derived]);
}
