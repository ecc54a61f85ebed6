/** The four parts of a deployment as rows, and how a change finds a row of each. */
import type { TableRecord } from "../tables/spec.js";
import { nameFinder, plain } from "../values/words.js";
import {
  type DeploymentShipEntry,
  deploymentShipSchema,
  type LotEntry,
  lotSchema,
  type PortEntry,
  portSchema,
  type RouteEntry,
  routeSchema,
} from "./deployment-schema.js";
import { type ChangeContext, changeRows, namedBy, type RowKind, rowsNamed } from "./row-changes.js";

export interface DeploymentRows {
  ports: TableRecord<PortEntry>[];
  routes: TableRecord<RouteEntry>[];
  cargo: TableRecord<LotEntry>[];
  ships: TableRecord<DeploymentShipEntry>[];
}

const PORTS: RowKind<PortEntry> = { part: "ports", noun: "port", schema: portSchema, ...namedBy("name") };

const SHIPS: RowKind<DeploymentShipEntry> = {
  part: "ships",
  noun: "ship",
  schema: deploymentShipSchema,
  ...namedBy("id"),
};

const LOTS: RowKind<LotEntry> = {
  part: "cargo",
  noun: "lot",
  schema: lotSchema,
  ...namedBy("id"),
  select(rows, name) {
    const byId = rowsNamed(rows, "id", name);
    return byId.length > 0 ? byId : rowsNamed(rows, "unit", name);
  },
};

/** A route is named by its two ports, as in Beaumont.Gdynia or Beaumont-Gdynia. Either may be *. */
function routesBetween(ports: readonly string[]): RowKind<RouteEntry> {
  const findPort = nameFinder(ports);
  const endOf = (typed: string): string | undefined => (typed.trim() === "*" ? "*" : findPort(typed));
  const endsOf = (name: string): { from?: string; to?: string } =>
    [...name.matchAll(/[-.>–→/:]| to /g)]
      .map(({ 0: mark, index }) => ({
        from: endOf(name.slice(0, index)),
        to: endOf(name.slice(index + mark.length)),
      }))
      .find(({ from, to }) => from && to) ?? {};
  const fits = (end: string, port = ""): boolean => end === "*" || plain(end) === plain(port);
  return {
    part: "routes",
    noun: "route",
    schema: routeSchema,
    nameOf: ({ from, to }) => `${from}.${to}`,
    identify: endsOf,
    select(rows, name) {
      const { from, to } = endsOf(name);
      if (!from || !to) return [];
      const outward = rows.filter(({ values }) => fits(from, values.from) && fits(to, values.to));
      const inward = rows.filter(({ values }) => fits(from, values.to) && fits(to, values.from));
      if (from === "*" || to === "*") return [...new Set([...outward, ...inward])];
      return outward.length > 0 ? outward : inward;
    },
  };
}

export function changeDeploymentRows(rows: DeploymentRows, context: ChangeContext): DeploymentRows {
  const ports = changeRows(rows.ports, PORTS, context);
  const names = ports.flatMap(({ values }) => values.name ?? []);
  return {
    ports,
    routes: changeRows(rows.routes, routesBetween(names), context),
    cargo: changeRows(rows.cargo, LOTS, context),
    ships: changeRows(rows.ships, SHIPS, context),
  };
}
