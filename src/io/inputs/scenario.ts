import { dirname, parse } from "node:path";
import type { AnyScenario } from "../../model/deployment.js";
import { InputError } from "../../model/errors.js";
import { packageFile } from "../../node/package-files.js";
import { readDocument } from "../formats/document.js";
import type { ReadOptions } from "../formats/read-options.js";
import type { TableRecord } from "../tables/spec.js";
import { isRecord } from "../values/keys.js";
import { Problems } from "../values/problems.js";
import { validate } from "../values/validate.js";
import { buildDeployment } from "./deployment-model.js";
import { changeDeploymentRows } from "./deployment-rows.js";
import { type DeploymentEntry, deploymentSchema } from "./deployment-schema.js";
import { withPercentSigns } from "./percent-curves.js";
import { changeRows, namedBy, type RowKind } from "./row-changes.js";
import { listRows, type Part } from "./rows.js";
import { applyChange, type Draft, idleChanges, setField } from "./scenario-draft.js";
import { type Building, buildScenario } from "./scenario-model.js";
import { readDeploymentRows, readFleetRows } from "./scenario-rows.js";
import {
  commonFields,
  type RowSource,
  type ScenarioEntry,
  scenarioSchema,
  type ShipEntry,
  shipSchema,
} from "./scenario-schema.js";

export interface ScenarioOptions extends ReadOptions {
  /** Applied in order before validation. Keys are dotted paths, such as "berths" or "loadCurves.FSS". */
  changes?: Record<string, unknown>[];
  /** What a file named in a change is relative to: one folder, or one for each change. By default, the working folder. */
  changesFolder?: string | readonly string[];
}

const BUNDLED = /^paper:/i;

const SHIPS: RowKind<ShipEntry> = { part: "ships", noun: "ship", schema: shipSchema, ...namedBy("id") };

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
      `${source}: is a table, but a scenario is a YAML or JSON file that names the table under "ships", or a deployment's under "workbook". Run sealift init for an example.`,
    );
  }
  const bundled = BUNDLED.test(source);
  const data = await (bundled ? readPaperRun(source, options) : readDocument(source, options));
  const fields = isRecord(data) ? data : validate(scenarioSchema, data, source);
  const folder = bundled ? packageFile("scenarios/paper") : dirname(source);
  const draft: Draft = { data: {}, first: {}, rowChanges: [], changedCurves: [] };
  for (const [key, value] of Object.entries(fields)) await setField(draft, key, value, folder, options);
  return draft;
}

/** A document with keys of both kinds is taken for the kind that it has more of, so that the fewest are refused. */
function statesDeployment(data: Record<string, unknown>): boolean {
  const count = (...keys: string[]): number => keys.filter((key) => data[key] !== undefined).length;
  return count("ports", "routes", "cargo", "workbook") > count("requirement", "berths");
}

function readEntry(data: unknown, origin: string, options: ReadOptions): ScenarioEntry | DeploymentEntry {
  if (!isRecord(data)) return validate(scenarioSchema, data, origin);
  const startDate = validate(commonFields.startDate, data.startDate, `${origin}: startDate`);
  const loadCurves = withPercentSigns(data.loadCurves, origin, options);
  const schema = statesDeployment(data) ? deploymentSchema : scenarioSchema;
  return validate(schema, { ...data, loadCurves }, origin, startDate);
}

function startBuilding(origin: string, name: string, { onWarning }: ReadOptions): Building {
  return { origin, name, problems: new Problems(), warn: (warning) => onWarning?.(`${origin}: ${warning}`) };
}

/** Reads a scenario of either kind from a YAML or JSON file, or one of the bundled runs `paper:1` … `paper:16`. */
export async function loadScenario(source: string, options: ScenarioOptions = {}): Promise<AnyScenario> {
  const draft = await readDraft(source, options);
  const { changes = [], changesFolder = "." } = options;
  const changed = changes.some((change) => Object.keys(change).length > 0);
  // A briefing headed "Paper run 11" would be taken for the paper's own case.
  if (changed && BUNDLED.test(source)) draft.data.name = `${String(draft.data.name)}, changed`;
  for (const [index, change] of changes.entries()) {
    const folder = typeof changesFolder === "string" ? changesFolder : (changesFolder.at(index) ?? ".");
    for (const [path, value] of Object.entries(change))
      await applyChange(draft, path, value, folder, options);
  }
  const origin = changed ? `${source} (as changed)` : source;
  const entry = readEntry(draft.data, origin, options);

  const { startDate } = entry;
  const building = startBuilding(origin, parse(source).name, options);
  const sources = { ...building, first: draft.first, options: { ...options, startDate } };
  const context = { changes: draft.rowChanges, origin, startDate };
  let scenario: AnyScenario;
  let ownTransits = false;
  if ("requirement" in entry) {
    const fleet = changeRows(await readFleetRows(entry, sources), SHIPS, context);
    ownTransits = fleet.every(({ values }) => values.transitDays !== undefined);
    scenario = buildScenario(entry, fleet, building);
  } else {
    const rows = changeDeploymentRows(await readDeploymentRows(entry, sources), context);
    scenario = buildDeployment(entry, rows, building);
  }
  for (const warning of idleChanges(draft, scenario, ownTransits)) building.warn(warning);
  return scenario;
}

/** Validates a scenario of either kind that is held in memory, with its rows and load curves inline. */
export function parseScenario(data: unknown, origin = "scenario", options: ReadOptions = {}): AnyScenario {
  const entry = readEntry(data, origin, options);
  const building = startBuilding(origin, "Scenario", options);
  const rowsOf = <Entry>(part: Part, list: RowSource<Entry> | undefined): TableRecord<Entry>[] => {
    if (Array.isArray(list)) return listRows(list, part, origin);
    throw new InputError(`${origin}: ${part} must be a list here. To read a table, use loadScenario.`);
  };
  if ("requirement" in entry) return buildScenario(entry, rowsOf("ships", entry.ships), building);
  const rows = {
    ports: rowsOf("ports", entry.ports),
    routes: rowsOf("routes", entry.routes),
    cargo: rowsOf("cargo", entry.cargo),
    ships: rowsOf("ships", entry.ships),
  };
  return buildDeployment(entry, rows, building);
}
