import { z } from "zod";
import { LIMITS } from "../../model/limits.js";
import { READY_DAY } from "../values/days.js";
import { dayField, listOf, nameField, numberField, optional } from "../values/fields.js";
import { AREA, DISTANCE, DRAFT, positive, SPEED } from "../values/quantities.js";
import { withMisplacedKeys } from "../values/validate.js";
import {
  berthsField,
  commonFields,
  pathField,
  type RowSource,
  rowsField,
  shipFields,
} from "./scenario-schema.js";

export const IMPORTANCE = positive("count", "a number", 1e6);

export const PRIORITY_UNUSED =
  "a priority usually ranks 1 first, but an importance of 3 counts three times as much as 1";

const draft = optional(numberField(DRAFT));
const ports = z.union([listOf(nameField, LIMITS.ports, 1), nameField]);

export const portSchema = z.strictObject({
  name: nameField,
  berths: optional(berthsField).describe("A count, or steps by day. Without it, the port has no limit."),
  maxDraft: draft.describe("The deepest draft that it takes, in feet."),
});

export const routeSchema = z.strictObject({
  from: nameField,
  to: nameField,
  distance: numberField(DISTANCE).describe("Nautical miles. It serves both ways, unless the other is given."),
});

export const lotSchema = withMisplacedKeys(
  z.strictObject({
    id: nameField.describe("The lot's name or number, such as its ULN."),
    unit: optional(nameField).describe("The label by which reports group lots."),
    from: ports.describe("The loading port (POE), or a list of which any will do."),
    to: ports.describe("The receiving port (POD), or a list of which any will do."),
    amount: numberField(AREA).describe("Square feet."),
    readyDay: optional(dayField(READY_DAY)).describe(
      "The first day on which it can load (ALD). By default 1.",
    ),
    earliestDay: optional(dayField(READY_DAY)).describe(
      "Cargo that arrives before this day (EAD) counts as arriving on it.",
    ),
    dueDay: optional(dayField()).describe("It is late after this day (LAD). Without it, it is never late."),
    importance: optional(numberField(IMPORTANCE)).describe("3 counts three times as much as the default 1."),
  }),
  { priority: `Write importance instead, and mind that ${PRIORITY_UNUSED}.` },
);

export const deploymentShipSchema = withMisplacedKeys(
  z.strictObject({
    ...shipFields,
    speed: numberField(SPEED).describe("Knots."),
    startPort: optional(nameField).describe(
      "Where it is on availableDay. Without it, it can berth anywhere.",
    ),
    draft: draft.describe("Feet, at a full load. Without it, the ship fits anywhere."),
    emptyDraft: draft.describe("Feet, with no cargo. By default the same as draft."),
  }),
  { transitDays: "In a deployment, days at sea come from the routes and the ship's speed." },
);

function rows<Entry>(
  row: z.ZodObject & z.ZodType<Entry>,
  max: number,
  what: string,
  min = 1,
): z.ZodOptional<z.ZodType<RowSource<Entry> | undefined>> {
  return optional(rowsField<Entry>(row, max, pathField.optional(), min)).describe(
    `${what}: a list, or a table's path relative to this file.`,
  );
}

/** A scenario file with ports, routes and lots, as it is typed. */
export const deploymentSchema = withMisplacedKeys(
  z.strictObject({
    ...commonFields,
    workbook: optional(pathField).describe(
      "An XLSX file whose sheets hold those of ports, routes, cargo and ships that name no other source.",
    ),
    ports: rows(portSchema, LIMITS.ports, "The loading and receiving ports"),
    routes: rows(routeSchema, LIMITS.ports ** 2, "The distances between ports", 0),
    cargo: rows(lotSchema, LIMITS.lots, "The lots to move"),
    ships: rows(deploymentShipSchema, LIMITS.ships, "The fleet"),
  }),
  {
    requirement: "In a deployment, cargo takes its place: give one or the other.",
    berths: "In a deployment, each port has its own berths, as in ports.NAME.berths.",
    distance: "In a deployment, each route has its own distance, as in routes.FROM.TO.distance.",
    dueDay: "In a deployment, each lot has its own dueDay, as in cargo.ID.dueDay.",
  },
);

export type PortEntry = z.output<typeof portSchema>;
export type RouteEntry = z.output<typeof routeSchema>;
export type LotEntry = z.output<typeof lotSchema>;
export type DeploymentShipEntry = z.output<typeof deploymentShipSchema>;
export type DeploymentEntry = z.output<typeof deploymentSchema>;
