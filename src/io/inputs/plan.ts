import { parse } from "node:path";
import { z } from "zod";
import { type AnyScenario, isDeployment } from "../../model/deployment.js";
import { formatCargo } from "../../model/format.js";
import { LIMITS } from "../../model/limits.js";
import { CARGO_TOLERANCE, type Plan, type Sailing } from "../../model/plan.js";
import { decodeText, JSON_START, opensWith } from "../formats/decode.js";
import { parseDocument } from "../formats/document.js";
import type { ReadOptions } from "../formats/read-options.js";
import { openTable, type TableFile } from "../tables/locate.js";
import { readTable } from "../tables/table.js";
import { PLAN_DAY } from "../values/days.js";
import { dayField, listOf, nameField, numberField, optional, withoutBlanks } from "../values/fields.js";
import { isRecord } from "../values/keys.js";
import { overLimit, Problems } from "../values/problems.js";
import { AREA } from "../values/quantities.js";
import { placeIn, validate } from "../values/validate.js";
import { cargoOf, DeploymentNames, joinManifestRows } from "./manifests.js";
import { LOAD_DAYS, MANIFEST_TABLE, PLAN_TABLE } from "./plan-table.js";
import { shipFinder } from "./ship-ids.js";

export interface PlanOptions extends ReadOptions {
  /**
   * With it, dates can be read, and a ship, lot or port is still found when a spreadsheet has turned "007" into 7,
   * or its case differs.
   */
  scenario?: AnyScenario;
}

const cargo = numberField(AREA);

const sailing = z.object({
  ship: nameField,
  berthDay: dayField(PLAN_DAY),
  loadDays: numberField(LOAD_DAYS),
  cargo,
});

const deploymentSailing = sailing
  .extend({
    cargo: optional(cargo),
    from: optional(nameField),
    to: optional(nameField),
    arrivalDay: optional(dayField(PLAN_DAY)),
    manifest: listOf(z.object({ lot: nameField, cargo }), LIMITS.lots, 1),
  })
  .transform((typed, context): Sailing => {
    const total = cargoOf(typed.manifest);
    const { cargo: stated = total } = typed;
    if (Math.abs(stated - total) > CARGO_TOLERANCE) {
      const message = `is ${formatCargo(stated)}, but the manifest adds up to ${formatCargo(total)}.`;
      context.issues.push({ code: "custom", message, path: ["cargo"], input: stated });
    }
    return { ...typed, cargo: stated };
  });

function planSchema(item: z.ZodType<Sailing>): z.ZodType<Plan> {
  return z.object({ name: optional(nameField), sailings: listOf(item, LIMITS.sailings) });
}

function listsManifests(data: unknown): boolean {
  const sailings: unknown[] = isRecord(data) && Array.isArray(data.sailings) ? data.sailings : [];
  return sailings.some((typed) => isRecord(typed) && "manifest" in typed);
}

function namesOf(scenario: AnyScenario | undefined): DeploymentNames {
  return new DeploymentNames(scenario && isDeployment(scenario) ? scenario : undefined);
}

/** Gives each the fleet's own spelling of its ship. */
function spellShips(sailings: readonly { ship?: string }[], scenario: AnyScenario | undefined): void {
  const findShip = shipFinder(scenario?.ships.map(({ id }) => id) ?? []);
  for (const named of sailings) named.ship &&= findShip(named.ship) ?? named.ship;
}

/** Validates a plan held in memory. Whether it is feasible is for the checker to say. */
export function parsePlan(typed: unknown, origin = "plan", scenario?: AnyScenario): Plan {
  const data = Array.isArray(typed) ? { sailings: typed } : typed;
  const manifests = scenario ? isDeployment(scenario) : listsManifests(data);
  const schema = planSchema(manifests ? deploymentSailing : sailing);
  const plan = withoutBlanks(validate(schema, data, origin, scenario?.startDate));
  spellShips(plan.sailings, scenario);
  if (!manifests) return plan;
  const [names, problems] = [namesOf(scenario), new Problems()];
  plan.sailings.forEach((each, index) =>
    names.complete(each, (end) => `${origin}: ${placeIn(plan, ["sailings", index, end])}`, problems),
  );
  problems.refuseIfAny();
  return plan;
}

/** Without a scenario, only the table itself can tell whether it is a deployment's plan. */
async function hasLotColumn(file: TableFile): Promise<boolean> {
  const lot = { ...MANIFEST_TABLE.columns.lot, optional: true };
  const spec = { ...PLAN_TABLE, maxRows: MANIFEST_TABLE.maxRows, columns: { ...PLAN_TABLE.columns, lot } };
  const table = await readTable<Record<string, unknown>>(file, spec, new Problems(), {}).catch(
    () => undefined,
  );
  return table?.records.some(({ values }) => values.lot !== undefined) ?? false;
}

async function readPlanTable(file: TableFile, { scenario, ...reading }: PlanOptions): Promise<Plan> {
  const options = { ...reading, startDate: scenario?.startDate };
  const problems = new Problems();
  let plan: Plan;
  if (scenario ? isDeployment(scenario) : await hasLotColumn(file)) {
    const { sheet, records } = await readTable(file, MANIFEST_TABLE, problems, options);
    spellShips(
      records.map(({ values }) => values),
      scenario,
    );
    plan = { name: sheet, sailings: joinManifestRows(records, namesOf(scenario), problems) };
    if (plan.sailings.length > LIMITS.sailings) throw overLimit(file.source, LIMITS.sailings, "sailings");
  } else {
    const { sheet, records } = await readTable(file, PLAN_TABLE, problems, options);
    plan = { name: sheet, sailings: records.map(({ values }) => values as Sailing) };
    spellShips(plan.sailings, scenario);
  }
  problems.refuseIfAny();
  return plan;
}

/** Reads a plan from a table (CSV, TSV, `plan.xlsx` or `plan.xlsx#Sheet`) or from JSON. */
export async function loadPlan(path: string, options: PlanOptions = {}): Promise<Plan> {
  const file = await openTable(path, options);
  const isDocument = /\.(jsonc?|ya?ml)$/i.test(path) || opensWith(file.bytes, JSON_START);
  const { name = parse(path).name.replace(/\.plan$/, ""), sailings } = isDocument
    ? parsePlan(
        await parseDocument(await decodeText(file.bytes, path, options), path),
        path,
        options.scenario,
      )
    : await readPlanTable(file, options);
  return { name, sailings };
}
