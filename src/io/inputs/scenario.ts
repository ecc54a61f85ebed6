import { dirname, parse } from "node:path";
import { InputError } from "../../model/errors.js";
import { packageFile } from "../../node/package-files.js";
import type { Scenario } from "../../model/scenario.js";
import { readDocument } from "../formats/document.js";
import type { PlacedShip } from "./fleet.js";
import { isRecord } from "../values/keys.js";
import { withPercentSigns } from "./percent-curves.js";
import { Problems } from "../values/problems.js";
import type { ReadOptions } from "../formats/read-options.js";
import { applyChange, type Draft, idleChanges, setField, type ShipChange } from "./scenario-draft.js";
import { buildScenario, placeInline } from "./scenario-model.js";
import { firstShipsField, type ScenarioEntry, scenarioSchema, shipSchema } from "./scenario-schema.js";
import { shipFinder } from "./ship-ids.js";
import { validate } from "../values/validate.js";
import { quote, suggestion } from "../values/words.js";

export interface ScenarioOptions extends ReadOptions {
  /** Applied in order before validation. Keys are dotted paths, such as "berths" or "loadCurves.FSS". */
  changes?: Record<string, unknown>[];
  /** What a file named in a change is relative to: one folder, or one for each change. By default, the working folder. */
  changesFolder?: string | readonly string[];
}

async function readPaperRun(source: string, options: ReadOptions): Promise<unknown> {
  const read = async (name: string): Promise<Record<string, object>> =>
    (await readDocument(packageFile(`scenarios/paper/${name}`), options)) as Record<string, object>;
  const runs = await read("runs.yaml");
  const run = source.replace(/^paper:0*/i, "");
  if (!Object.hasOwn(runs, run)) {
    throw new InputError(`${source}: the bundled runs are paper:1 to paper:${Object.keys(runs).length}.`);
  }
  return { name: `Paper run ${run}`, ...(await read("base.yaml")), ...runs[run] };
}

async function readDraft(source: string, options: ReadOptions): Promise<Draft> {
  if (/\.(csv|tsv|xls[xm]?)(#|$)/i.test(source)) {
    throw new InputError(
      `${source}: is a table, but a scenario is a YAML or JSON file that names the table under "ships". Run sealift init for an example.`,
    );
  }
  const bundled = /^paper:/i.test(source);
  const data = await (bundled ? readPaperRun(source, options) : readDocument(source, options));
  const fields = isRecord(data) ? data : validate(scenarioSchema, data, source);
  const folder = bundled ? packageFile("scenarios/paper") : dirname(source);
  const draft: Draft = { data: {}, shipChanges: [], changedCurves: [] };
  for (const [key, value] of Object.entries(fields)) await setField(draft, key, value, folder, options);
  return draft;
}

function readEntry(data: unknown, origin: string, options: ReadOptions): ScenarioEntry {
  if (!isRecord(data)) return validate(scenarioSchema, data, origin);
  const loadCurves = withPercentSigns(data.loadCurves, origin, options);
  return validate(scenarioSchema, { ...data, loadCurves }, origin);
}

async function readShips(
  ships: ScenarioEntry["ships"],
  origin: string,
  problems: Problems,
  options: ReadOptions,
): Promise<PlacedShip[]> {
  if (Array.isArray(ships)) return placeInline(ships, origin);
  const { readFleetTable } = await import("./fleet-table.js");
  return readFleetTable(typeof ships === "string" ? { file: ships } : ships, problems, options);
}

function changeShips(ships: readonly PlacedShip[], changes: readonly ShipChange[], origin: string): void {
  for (const { id, field, value } of changes) {
    const ids = ships.flatMap(({ values }) => values.id ?? []);
    const found = shipFinder(ids)(id);
    if (id !== "*" && found === undefined) {
      throw new InputError(`${origin}: there is no ship ${quote(id)} to change. ${suggestion(id, ids)}`);
    }
    const change = validate(shipSchema.partial(), { [field]: value }, `${origin}: ships.${id}`);
    for (const { values } of ships) if (id === "*" || values.id === found) Object.assign(values, change);
  }
}

function firstShips(ships: PlacedShip[], typed: unknown, origin: string): PlacedShip[] {
  if (typed === undefined || typed === null) return ships;
  const first = validate(firstShipsField, typed, `${origin}: ships.first`);
  if (first <= ships.length) return ships.slice(0, first);
  throw new InputError(`${origin}: ships.first is ${first}, but the fleet has only ${ships.length}.`);
}

/** Reads a scenario from a YAML or JSON file, or one of the bundled runs `paper:1` … `paper:16`. */
export async function loadScenario(source: string, options: ScenarioOptions = {}): Promise<Scenario> {
  const draft = await readDraft(source, options);
  const { changes = [], changesFolder = "." } = options;
  for (const [index, change] of changes.entries()) {
    const folder = typeof changesFolder === "string" ? changesFolder : (changesFolder.at(index) ?? ".");
    for (const [path, value] of Object.entries(change))
      await applyChange(draft, path, value, folder, options);
  }
  const origin = changes.length > 0 ? `${source} (as changed)` : source;
  const entry = readEntry(draft.data, origin, options);

  const problems = new Problems();
  const fleet = await readShips(entry.ships, origin, problems, options);
  const ownFirst = isRecord(entry.ships) ? entry.ships.first : undefined;
  const ships = firstShips(fleet, draft.first === undefined ? ownFirst : draft.first, origin);
  changeShips(ships, draft.shipChanges, origin);
  const named = { ...entry, name: entry.name ?? parse(source).name };
  const scenario = buildScenario(named, ships, origin, problems, options);
  const ownTransits = ships.every(({ values }) => values.transitDays !== undefined);
  for (const warning of idleChanges(draft, scenario.ships, ownTransits))
    options.onWarning?.(`${origin}: ${warning}`);
  return scenario;
}

/** Validates a scenario held in memory, with its ships and load curves inline. */
export function parseScenario(data: unknown, origin = "scenario", options: ReadOptions = {}): Scenario {
  const entry = readEntry(data, origin, options);
  if (!Array.isArray(entry.ships)) {
    throw new InputError(`${origin}: ships must be a list here. To read a table, use loadScenario.`);
  }
  const named = { ...entry, name: entry.name ?? "Scenario" };
  return buildScenario(named, placeInline(entry.ships, origin), origin, new Problems(), options);
}
