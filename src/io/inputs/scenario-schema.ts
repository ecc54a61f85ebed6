import { z } from "zod";
import { LIMITS } from "../../model/limits.js";
import { listOf, nameField, numberField, optional } from "../values/fields.js";
import { AREA, BERTHS, DAY, positive, SPEED, wholeNumber } from "../values/quantities.js";
import { READ_LIMITS } from "../formats/read-options.js";

const day = numberField(DAY);
const area = numberField(AREA);
const path = z.string().min(1);

const ship = z.strictObject({
  id: nameField.describe("The ship's name or number, as plans refer to it."),
  type: nameField.describe("A key of loadCurves, in any case or punctuation."),
  capacity: area.describe("Deck area in square feet."),
  speed: optional(numberField(SPEED)).describe("Knots. With distance, it gives transitDays."),
  availableDay: day.describe("The first day on which the ship can berth."),
  transitDays: optional(day).describe("Days at sea, one way."),
});

export type ShipEntry = z.output<typeof ship>;
export const SHIP_FIELDS = Object.keys(ship.shape);
export const shipSchema = ship;

export const firstShipsField = numberField(wholeNumber("count", 1, LIMITS.ships));

const header = optional(nameField);

export const fleetTableSchema = z.strictObject({
  file: path.describe("A CSV, TSV or XLSX table, relative to this file. fleet.xlsx#Sheet names a sheet."),
  first: optional(firstShipsField).describe("Use only this many ships, from the top."),
  columns: optional(
    z.strictObject({
      id: header,
      type: header,
      capacity: header,
      speed: header,
      availableDay: header,
      transitDays: header,
    }),
  ).describe("The header of each column that sealift would not find by itself."),
});

export type FleetTable = z.output<typeof fleetTableSchema>;

const stow = numberField({
  ...positive("share", "", 1),
  expected: "a share of capacity above 0 and up to 1",
});

const loadCurve = listOf(stow, LIMITS.loadDays, 1).superRefine((curve, context) => {
  const fall = curve.findIndex((share, index) => index > 0 && share < curve[index - 1]);
  if (fall < 0) return;
  const message = `falls from ${curve[fall - 1]} to ${curve[fall]}. A curve gives the share aboard so far, so it must rise.`;
  context.addIssue({ code: "custom", message });
});

export const loadCurvesSchema = z.record(z.string(), loadCurve);

const berthSteps = listOf(
  z.strictObject({ fromDay: day, count: numberField(BERTHS) }),
  READ_LIMITS.listItems,
  1,
).superRefine((steps, context) => {
  const seen = new Set<number>();
  steps.forEach(({ fromDay }, index) => {
    const message = `is day ${fromDay}, which an earlier step has too.`;
    if (seen.has(fromDay)) context.addIssue({ code: "custom", message, path: [index, "fromDay"] });
    seen.add(fromDay);
  });
});

const milestone = z.strictObject({ name: optional(nameField), cargo: area, day });

/** A scenario file as it is typed. */
export const scenarioSchema = z.strictObject({
  $schema: z.string().optional(),
  name: optional(nameField).describe("What reports call the scenario. By default, the file's name."),
  requirement: area.describe("The cargo to move, in square feet: 31500000, 31.5M or 31,500,000."),
  berths: z
    .union([numberField(BERTHS), berthSteps])
    .describe("Home berths: a count, or steps by day. There are none before the first step."),
  lastBerthDay: optional(day).describe("The last day on which a planned sailing may berth."),
  distance: optional(numberField(positive("distance", "a number of nautical miles", 1e6))).describe(
    "Nautical miles, one way. A ship without transitDays takes ceil(distance / (24 × speed)) days.",
  ),
  loadCurves: z
    .union([loadCurvesSchema, path])
    .describe("By ship type, the share of capacity aboard after 1, 2, … days; or a file that holds this."),
  ships: z
    .union([listOf(ship, LIMITS.ships, 1), path, fleetTableSchema])
    .describe("The fleet: a list of ships, or a table's path relative to this file."),
  milestones: optional(listOf(milestone, READ_LIMITS.listItems)).describe(
    "So much cargo arrived by such a day. Simulations give the chance of meeting each.",
  ),
  notes: optional(z.union([listOf(nameField, READ_LIMITS.listItems), nameField])).describe(
    "Caveats that every report repeats.",
  ),
});

export type ScenarioEntry = z.output<typeof scenarioSchema>;
