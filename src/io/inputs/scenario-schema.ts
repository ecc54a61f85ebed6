import { z } from "zod";
import { LIMITS } from "../../model/limits.js";
import { READ_LIMITS } from "../formats/read-options.js";
import { READY_DAY } from "../values/days.js";
import { dateField, dayField, listOf, nameField, numberField, optional } from "../values/fields.js";
import { AREA, BERTHS, DISTANCE, positive, SPEED, TRANSIT_DAYS, wholeNumber } from "../values/quantities.js";
import { withMisplacedKeys } from "../values/validate.js";

const day = dayField();
const area = numberField(AREA);

export const pathField = z.string().min(1);

/** The same message for each of these keys. */
function onlyInDeployments(...keys: string[]): Record<string, string> {
  const hint = "That belongs to a deployment, which has ports, routes and cargo in place of a requirement.";
  return Object.fromEntries(keys.map((key) => [key, hint]));
}

/** What the ships of both kinds of scenario have. */
export const shipFields = {
  id: nameField.describe("The ship's name or number, as plans refer to it."),
  type: nameField.describe("A key of loadCurves, in any case or punctuation."),
  capacity: area.describe("Deck area in square feet."),
  speed: optional(numberField(SPEED)).describe("Knots. With distance, it gives transitDays."),
  availableDay: dayField(READY_DAY).describe("The first day on which the ship can berth."),
};

export const shipSchema = withMisplacedKeys(
  z.strictObject({
    ...shipFields,
    transitDays: optional(numberField(TRANSIT_DAYS)).describe("Days at sea, one way."),
  }),
  onlyInDeployments("startPort", "draft", "emptyDraft"),
);

export type ShipEntry = z.output<typeof shipSchema>;

export const firstRowsField = numberField(wholeNumber("count", 1, LIMITS.lots));

/** Where a part's rows are, when they are not listed. */
export interface TableEntry {
  file?: string;
  first?: number;
  columns?: Partial<Record<string, string>>;
}

/** A list of rows, a table's path, or a table with its options. */
export type RowSource<Entry> = Entry[] | string | TableEntry;

export function rowsField<Entry>(
  row: z.ZodObject & z.ZodType<Entry>,
  max: number,
  file: z.ZodType<string | undefined> = pathField,
  min = 1,
): z.ZodType<RowSource<Entry>> {
  const headers = Object.keys(row.shape).map((key) => [key, optional(nameField)] as const);
  const table = z.strictObject({
    file: file.describe("A CSV, TSV or XLSX table, relative to this file. fleet.xlsx#Sheet names a sheet."),
    first: optional(firstRowsField).describe("Use only this many rows, from the top."),
    columns: optional(z.strictObject(Object.fromEntries(headers))).describe(
      "The header of each column that sealift would not find by itself.",
    ),
  });
  return z.union([listOf<Entry>(row, max, min), pathField, table]);
}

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
  z.strictObject({ fromDay: dayField(READY_DAY), count: numberField(BERTHS) }),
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

export const berthsField = z.union([numberField(BERTHS), berthSteps]);

const milestone = z.strictObject({ name: optional(nameField), cargo: area, day });

const LATE_WEIGHT = { dimension: "count", expected: "a number from 0 to 10,000", min: 0, max: 1e4 } as const;

/** What both kinds of scenario have. */
export const commonFields = {
  $schema: z.string().optional(),
  name: optional(nameField).describe("What reports call the scenario. By default, the file's name."),
  startDate: optional(dateField).describe(
    "The date of day 0 (C-day). With it, any day may be given as a date.",
  ),
  lateWeight: optional(numberField(LATE_WEIGHT)).describe(
    "A day late costs this many days of arrival time. By default 10.",
  ),
  lastBerthDay: optional(day).describe("The last day on which a planned sailing may berth."),
  loadCurves: z
    .union([loadCurvesSchema, pathField])
    .describe("By ship type, the share of capacity aboard after 1, 2, … days; or a file that holds this."),
  milestones: optional(listOf(milestone, READ_LIMITS.listItems)).describe(
    "So much cargo arrived by such a day. Simulations give the chance of meeting each.",
  ),
  notes: optional(z.union([listOf(nameField, READ_LIMITS.listItems), nameField])).describe(
    "Caveats that every report repeats.",
  ),
};

export type CommonEntry = z.output<z.ZodObject<typeof commonFields>>;

/** A scenario file with one requirement, as it is typed. */
export const scenarioSchema = withMisplacedKeys(
  z.strictObject({
    requirement: area.describe("The cargo to move, in square feet: 31500000, 31.5M or 31,500,000."),
    berths: berthsField.describe(
      "Home berths: a count, or steps by day. There are none before the first step.",
    ),
    dueDay: optional(day).describe("Cargo that arrives after this day is late."),
    distance: optional(numberField(DISTANCE)).describe(
      "Nautical miles, one way. A ship without transitDays takes ceil(distance / (24 × speed)) days.",
    ),
    ...commonFields,
    ships: rowsField(shipSchema, LIMITS.ships).describe(
      "The fleet: a list of ships, or a table's path relative to this file.",
    ),
  }),
  onlyInDeployments("ports", "routes", "cargo", "workbook"),
);

export type ScenarioEntry = z.output<typeof scenarioSchema>;
