import { parse } from "node:path";
import { z } from "zod";
import { LIMITS } from "../../model/limits.js";
import type { Plan, Sailing } from "../../model/plan.js";
import type { Scenario } from "../../model/scenario.js";
import { decodeText, JSON_START, opensWith } from "../formats/decode.js";
import { parseDocument } from "../formats/document.js";
import { listOf, nameField, numberField, optional } from "../values/fields.js";
import { PLAN_DAYS, PLAN_TABLE } from "./plan-table.js";
import { Problems } from "../values/problems.js";
import { AREA } from "../values/quantities.js";
import type { ReadOptions } from "../formats/read-options.js";
import { shipFinder } from "./ship-ids.js";
import { openTable } from "../tables/locate.js";
import { readTable } from "../tables/table.js";
import { validate } from "../values/validate.js";

export interface PlanOptions extends ReadOptions {
  /** With it, a ship is still found when a spreadsheet has turned "007" into 7, or its case differs. */
  scenario?: Scenario;
}

const sailing = z.object({
  ship: nameField,
  berthDay: numberField(PLAN_DAYS),
  loadDays: numberField(PLAN_DAYS),
  cargo: numberField(AREA),
});

const planSchema = z.object({ name: optional(nameField), sailings: listOf(sailing, LIMITS.sailings) });

/** Validates a plan held in memory. Whether it is feasible is for the checker to say. */
export function parsePlan(data: unknown, origin = "plan"): Plan {
  const { name, sailings } = validate(planSchema, Array.isArray(data) ? { sailings: data } : data, origin);
  return name === undefined ? { sailings } : { name, sailings };
}

async function readPlan(path: string, options: ReadOptions): Promise<Plan> {
  const name = parse(path).name.replace(/\.plan$/, "");
  const file = await openTable(path, options);
  if (/\.(jsonc?|ya?ml)$/i.test(path) || opensWith(file.bytes, JSON_START)) {
    const data = await parseDocument(await decodeText(file.bytes, path, options), path);
    return { name, ...parsePlan(data, path) };
  }
  const problems = new Problems();
  const { sheet, records } = await readTable(file, PLAN_TABLE, problems, options);
  problems.refuseIfAny();
  return { name: sheet ?? name, sailings: records.map(({ values }) => values as Sailing) };
}

/** Reads a plan from a table (CSV, TSV, `plan.xlsx` or `plan.xlsx#Sheet`) or from JSON. */
export async function loadPlan(path: string, options: PlanOptions = {}): Promise<Plan> {
  const plan = await readPlan(path, options);
  const findShip = shipFinder(options.scenario?.ships.map(({ id }) => id) ?? []);
  for (const sailing of plan.sailings) sailing.ship = findShip(sailing.ship) ?? sailing.ship;
  return plan;
}
