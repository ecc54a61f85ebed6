/** Reads each part of a scenario from its list or its table. The table reader loads only if it is needed. */
import { InputError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import type { TableRecord, TableSpec } from "../tables/spec.js";
import type { TableOptions } from "../tables/table.js";
import { overLimit, Problems } from "../values/problems.js";
import { validate } from "../values/validate.js";
import type { DeploymentRows } from "./deployment-rows.js";
import type { DeploymentEntry } from "./deployment-schema.js";
import { listRows, type Part, PARTS } from "./rows.js";
import type { Building } from "./scenario-model.js";
import {
  firstRowsField,
  type RowSource,
  type ScenarioEntry,
  type ShipEntry,
  type TableEntry,
} from "./scenario-schema.js";

export interface RowSources extends Building {
  options: TableOptions;
  /** From changes such as `ships.first`, which apply to a list as to a table. */
  first: Partial<Record<Part, unknown>>;
  workbook?: string;
}

/** A list has no options. */
function tableOf(source: RowSource<unknown> | undefined): TableEntry {
  if (typeof source === "string") return { file: source };
  return Array.isArray(source) ? {} : { ...source };
}

async function tableRows<Entry>(
  part: Part,
  table: TableEntry,
  spec: TableSpec<Entry>,
  { workbook, origin, problems, options }: RowSources,
): Promise<TableRecord<Entry>[]> {
  const { file = workbook, columns } = table;
  if (file === undefined) {
    throw new InputError(
      `${origin}: ${part} is missing. Give a list or a table's path, or under "workbook" an XLSX file with a sheet for it.`,
    );
  }
  const [{ openTable }, { readTable }] = await Promise.all([
    import("../tables/locate.js"),
    import("../tables/table.js"),
  ]);
  const headers = columns as TableSpec<Entry>["headers"];
  const { records } = await readTable(
    await openTable(file, options),
    { ...spec, headers },
    problems,
    options,
  );
  if (records.length === 0) throw new InputError(`${file}: has no ${spec.noun} below its header.`);
  return records;
}

/** The rows of one part, cut to its `first`. */
async function partRows<Entry>(
  part: Part,
  source: RowSource<Entry> | undefined,
  fromTable: (table: TableEntry) => Promise<TableRecord<Entry>[]>,
  { origin, first }: RowSources,
): Promise<TableRecord<Entry>[]> {
  const rows = Array.isArray(source) ? listRows(source, part, origin) : await fromTable(tableOf(source));
  const typed = first[part] === undefined ? tableOf(source).first : first[part];
  if (typed === undefined || typed === null) return rows;
  const count = validate(firstRowsField, typed, `${origin}: ${part}.first`);
  if (count <= rows.length) return rows.slice(0, count);
  const whole = part === "ships" ? "the fleet" : part;
  throw new InputError(`${origin}: ${part}.first is ${count}, but ${whole} has only ${rows.length}.`);
}

export function readFleetRows(
  { ships }: ScenarioEntry,
  sources: RowSources,
): Promise<TableRecord<ShipEntry>[]> {
  return partRows(
    "ships",
    ships,
    async (table) => tableRows("ships", table, (await import("./fleet-table.js")).FLEET, sources),
    sources,
  );
}

/** Faults in single rows go to the sources' problems. Tables that cannot be read at all are refused together. */
export async function readDeploymentRows(entry: DeploymentEntry, given: RowSources): Promise<DeploymentRows> {
  const tables = await import("./deployment-tables.js");
  const options = { ...given.options, siblings: [...tables.DEPLOYMENT_TABLES] };
  const sources = { ...given, options, workbook: entry.workbook };
  const unreadable = new Problems();
  const read = <Entry, Cells>(
    part: Part,
    source: RowSource<Entry> | undefined,
    spec: TableSpec<Cells>,
    finish: (rows: TableRecord<Cells>[], problems: Problems) => TableRecord<Entry>[],
  ): Promise<TableRecord<Entry>[]> =>
    partRows(
      part,
      source,
      async (table) => finish(await tableRows(part, table, spec, sources), sources.problems),
      sources,
    ).catch((error: unknown) => {
      unreadable.keep(error);
      return [];
    });
  if (
    entry.workbook !== undefined &&
    PARTS.every((part) => Array.isArray(entry[part]) || tableOf(entry[part]).file)
  ) {
    sources.warn("workbook has no effect, since ports, routes, cargo and ships each have their own source.");
  }
  const rows = {
    ports: await read("ports", entry.ports, tables.PORT_TABLE, tables.joinBerthSteps),
    routes: await read("routes", entry.routes, tables.ROUTE_TABLE, tables.withoutMirroredRoutes),
    cargo: await read("cargo", entry.cargo, tables.LOT_TABLE, (lots) => lots),
    ships: await read("ships", entry.ships, tables.SHIP_TABLE, (ships) => ships),
  };
  unreadable.refuseIfAny();
  if (rows.ports.length > LIMITS.ports) throw overLimit(sources.origin, LIMITS.ports, "ports");
  return rows;
}
