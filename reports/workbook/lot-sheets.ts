import { confidenceInWords } from "../text/confidence.js";
import { varies } from "../text/stress.js";
import type { Simulation } from "../../sim/types.js";
import type { Deployment } from "../../src/model/deployment.js";
import { unitsOf } from "../../src/model/units.js";
import type { Contender } from "../../src/results/contenders.js";
import {
  dateColumn,
  figure,
  FORMAT,
  label,
  listSheet,
  name,
  widthFor,
  type Column,
  type Sheet,
} from "../../src/io/outputs/workbook/cells.js";

/** A lot or a unit, by its position. */
interface Item {
  position: number;
  dueDay?: number;
}

/** How each lot or each unit fares under one plan. Lateness is blank for one that has no due day. */
function fateColumns(
  kind: "lots" | "units",
  { title, check, stress }: Contender,
  simulation: Simulation | null,
  startDate?: string,
): (Column<Item> | false)[] {
  const planned = ({
    position,
  }: Item): { closureDay: number; daysLate: number; onTimeShare: number } | undefined =>
    check?.[kind]?.[position];
  const stressedDay = ({ position }: Item): number | null | undefined =>
    stress?.[kind]?.[position].closureDay.atConfidence;
  const ifDue = (item: Item, value: number | undefined): number | undefined =>
    item.dueDay === undefined ? undefined : value;
  const sure =
    simulation && (varies(simulation) ? `with ${confidenceInWords(simulation)}` : "under the what-if");
  return [
    [`${title}: last arrival day`, 13, (item) => figure(planned(item)?.closureDay, "0")],
    dateColumn(`${title}: its date`, (item) => planned(item)?.closureDay, startDate),
    [`${title}: days late`, 13, (item) => figure(ifDue(item, planned(item)?.daysLate), "0")],
    [`${title}: cargo on time`, 13, (item) => figure(ifDue(item, planned(item)?.onTimeShare), FORMAT.share)],
    !!stress && [
      `${title}: chance on time`,
      13,
      (item) => figure(ifDue(item, stress[kind]?.[item.position].onTimeChance), FORMAT.share),
    ],
    !!stress && [`${title}: last arrival day ${sure ?? ""}`, 20, (item) => figure(stressedDay(item), "0")],
    !!stress && dateColumn(`${title}: that date`, stressedDay, startDate),
  ];
}

/** A row for each lot and, where lots share a unit, a row for each unit. */
export function lotSheets(
  scenario: Deployment,
  contenders: readonly Contender[],
  simulation: Simulation | null,
): Sheet[] {
  const { cargo, startDate } = scenario;
  const plans = contenders.filter(({ solution }) => solution);
  const fates = (kind: "lots" | "units"): (Column<Item> | false)[] => [
    ["Due day", 9, (item) => figure(item.dueDay, "0")],
    dateColumn("Due date", (item) => item.dueDay, startDate),
    ...plans.flatMap((plan) => fateColumns(kind, plan, simulation, startDate)),
  ];
  const units = unitsOf(scenario).map((unit, position) => ({ ...unit, position }));
  const unitWidth = widthFor(units.map((unit) => unit.name));
  const labelled = cargo.some(({ unit }) => unit !== undefined);
  const lots = cargo.map((lot, position) => ({
    ...lot,
    position,
    from: lot.from.join("; "),
    to: lot.to.join("; "),
  }));
  const lotSheet = listSheet("Lots", lots, [
    ["Lot", widthFor(lots.map(({ id }) => id)), (lot) => name(lot.id)],
    labelled && ["Unit", unitWidth, (lot) => label(lot.unit ?? "")],
    ["From", widthFor(lots.map(({ from }) => from)), (lot) => label(lot.from)],
    ["To", widthFor(lots.map(({ to }) => to)), (lot) => label(lot.to)],
    ["Cargo (sq ft)", 14, (lot) => figure(lot.amount)],
    ["Importance", 12, (lot) => figure(lot.importance, "General")],
    ["Ready day", 9, (lot) => figure(lot.readyDay, "0")],
    dateColumn("Ready date", (lot) => lot.readyDay, startDate),
    ...fates("lots"),
  ]);
  if (!labelled) return [lotSheet];
  const unitSheet = listSheet("Units", units, [
    ["Unit", unitWidth, (unit) => name(unit.name)],
    ["Lots", 8, (unit) => figure(unit.lots.length)],
    ["Cargo (sq ft)", 14, (unit) => figure(unit.cargo)],
    ...fates("units"),
  ]);
  return [unitSheet, lotSheet];
}
