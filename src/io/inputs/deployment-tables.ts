/** The tables of a deployment, under their own headers or a TPFDD's. */
import { LIMITS } from "../../model/limits.js";
import type { BerthStep } from "../../model/scenario.js";
import type { AnySpec, TableRecord, TableSpec } from "../tables/spec.js";
import { CALENDAR_DAY, READY_DAY } from "../values/days.js";
import type { Problems } from "../values/problems.js";
import { AREA, BERTHS, DISTANCE, DRAFT } from "../values/quantities.js";
import { plain } from "../values/words.js";
import {
  type DeploymentShipEntry,
  IMPORTANCE,
  type LotEntry,
  type PortEntry,
  PRIORITY_UNUSED,
  type RouteEntry,
} from "./deployment-schema.js";
import { FLEET } from "./fleet-table.js";
import { REGISTER } from "./risk-register-table.js";
import { duplicateCheck } from "./rows.js";
import { statusColumns } from "./status-columns.js";

/** With a `fromDay`, a row is one step of its port's berths. */
interface PortRow {
  name: string;
  berths?: number;
  fromDay?: number;
  maxDraft?: number;
}

const draft = { quantity: DRAFT, usual: { min: 10, max: 100 }, optional: true, blank: "draft sets no limit" };

export const PORT_TABLE: TableSpec<PortRow> = {
  noun: "ports",
  maxRows: LIMITS.ports * 100,
  headersKey: "ports.columns",
  label: "name",
  unused: [...statusColumns("every row is an open port. To close one, give it 0 berths")],
  columns: {
    name: { names: "port, port name, seaport, name of port", aliases: "name, location, id" },
    berths: {
      names:
        "berths, berth count, number of berths, no of berths, berths available, available berths, ro ro berths",
      aliases: "count, berth",
      clue: /berth/i,
      quantity: BERTHS,
      optional: true,
      blank: "the port has no limit",
    },
    fromDay: { names: "from day, berths from day, from date", quantity: READY_DAY, optional: true },
    maxDraft: {
      names: "max draft, draft, draft limit, draught, draught limit",
      aliases: "depth, water depth, berth depth",
      clue: /draft|draught|depth/i,
      ...draft,
    },
  },
};

export const ROUTE_TABLE: TableSpec<RouteEntry> = {
  noun: "routes",
  maxRows: LIMITS.ports ** 2,
  headersKey: "routes.columns",
  label: "from",
  unused: statusColumns("every row is an open route"),
  matrix: { row: "from", column: "to", value: "distance" },
  columns: {
    from: { names: "from, from port, origin, origin port, port a, poe, spoe" },
    to: { names: "to, to port, destination, destination port, port b, pod, spod" },
    distance: {
      names: "distance, sea distance, dist, nautical miles, nm, nmi",
      aliases: "round trip, round trip distance",
      clue: /dist|mile|\bkm\b/i,
      quantity: DISTANCE,
      usual: { min: 20, max: 25_000 },
    },
  },
};

export const LOT_TABLE: TableSpec<LotEntry> = {
  noun: "lots",
  maxRows: LIMITS.lots,
  headersKey: "cargo.columns",
  label: "id",
  amount: "amount",
  unused: [
    { header: /^(pri|prio|priority|precedence|rank)\b/i, because: PRIORITY_UNUSED },
    {
      header: /^(qty|quantity|count)$/i,
      harmless: /^1$/,
      because: "a row's square feet are the whole lot's",
    },
    {
      header: /^((transport|pod|poe.pod) )?mode$/i,
      harmless: /^(s|sea|sealift|ship|surface)$/i,
      because: "every row is moved by sea",
    },
    ...statusColumns("every row is a lot to move"),
  ],
  columns: {
    id: {
      names: "id, uln, rln, lot, lot id, cargo id, unit line number, requirement line number",
      aliases: "name, line, line number, number, no",
    },
    unit: { names: "unit, unit name", aliases: "unit description, organization, formation", optional: true },
    from: {
      names: "from, poe, spoe, port of embarkation, loading port, load port, from port, poe name",
      aliases: "origin",
      clue: /\balt\w*\W+s?poe\b/i,
    },
    to: {
      names:
        "to, pod, spod, port of debarkation, receiving port, discharge port, unloading port, to port, pod name",
      aliases: "destination",
      clue: /\balt\w*\W+s?pod\b/i,
    },
    amount: {
      names: "amount, sq ft, square feet, square footage, area, cargo area, deck area",
      aliases: "cargo, size",
      clue: /area|sq|ft[2²]|m[2²]/i,
      quantity: AREA,
      usual: { min: 50, max: 5_000_000 },
    },
    readyDay: {
      names: "ready day, ald, ready, ready date, available to load, available to load date, available day",
      fallback: {
        names: "rld, ready to load date",
        because:
          "it is the day on which a unit leaves its inland origin, not that on which it can load at the port",
      },
      clue: /ready|avail/i,
      blank: "the lot is ready on day 1",
      quantity: READY_DAY,
      optional: true,
    },
    earliestDay: {
      names:
        "earliest day, ead, earliest, earliest date, earliest arrival, earliest arrival date, earliest arrival day",
      clue: /earliest/i,
      quantity: READY_DAY,
      optional: true,
    },
    dueDay: {
      names:
        "due day, lad, due, due date, due by, deadline, latest arrival, latest arrival date, latest arrival day",
      fallback: {
        names: "rdd, required delivery date",
        because: "it is the day on which a unit is due inland, not at the port",
      },
      clue: /due|latest|deadline|need|required|\bnlt\b|\bby\b/i,
      blank: "the lot is never late",
      quantity: CALENDAR_DAY,
      optional: true,
    },
    importance: { names: "importance", clue: /importan/i, quantity: IMPORTANCE, optional: true },
  },
};

const { transitDays, speed, ...shipColumns } = FLEET.columns;

export const SHIP_TABLE: TableSpec<DeploymentShipEntry> = {
  noun: FLEET.noun,
  maxRows: FLEET.maxRows,
  headersKey: FLEET.headersKey,
  label: "id",
  amount: "capacity",
  unused: [
    {
      header: new RegExp(`${transitDays.clue?.source}|dist|miles`, "i"),
      because: "days at sea come from the routes and each ship's speed",
    },
    ...(FLEET.unused ?? []).flatMap(({ unless, ...column }) => (unless ? [] : [column])),
  ],
  columns: {
    ...shipColumns,
    speed: { ...speed, optional: false },
    startPort: {
      names: "start port, starting port, initial port, start location",
      aliases: "home port, layberth, location, port",
      clue: /\bport\b|location/i,
      optional: true,
    },
    draft: {
      names: "draft, draught, full draft, loaded draft, laden draft, full load draft, design draft",
      clue: /draft|draught/i,
      ...draft,
    },
    emptyDraft: {
      names:
        "empty draft, empty draught, light draft, light draught, lightship draft, ballast draft, draft empty",
      clue: /draft|draught/i,
      ...draft,
    },
  },
};

/** Every kind of sheet that a deployment's workbook may hold. */
export const DEPLOYMENT_TABLES = [PORT_TABLE, ROUTE_TABLE, LOT_TABLE, SHIP_TABLE, REGISTER] as AnySpec[];

/** A port with several rows, each with a `fromDay`, has those steps of berths. */
export function joinBerthSteps(
  rows: readonly TableRecord<PortRow>[],
  problems: Problems,
): TableRecord<PortEntry>[] {
  const ports = new Map<unknown, TableRecord<PortRow>[]>();
  for (const row of rows) {
    const key = row.values.name ?? row;
    ports.set(key, [...(ports.get(key) ?? []), row]);
  }
  return [...ports.values()].flatMap((own): TableRecord<PortEntry>[] => {
    if (own.every(({ values }) => values.fromDay === undefined)) return own;
    own.forEach(
      duplicateCheck("fromDay", ({ name, fromDay = 1 }) => `${name} from day ${fromDay}`, problems),
    );
    const maxDraft = own.find(({ values }) => values.maxDraft !== undefined)?.values.maxDraft;
    const berths: BerthStep[] = [];
    for (const { values, place, faulty } of own) {
      if (values.berths !== undefined) berths.push({ fromDay: values.fromDay ?? 1, count: values.berths });
      else if (!faulty) problems.add(`${place("berths")} is blank, but each step of a port needs a count.`);
      if ((values.maxDraft ?? maxDraft) !== maxDraft) {
        problems.add(
          `${place("maxDraft")} differs from the port's ${maxDraft} ft. Only berths change by day.`,
        );
      }
    }
    return [{ ...own[0], values: { name: own[0].values.name, berths, maxDraft } }];
  });
}

/** A square table gives most routes twice. Given once, a route and any change to it serve both ways. */
export function withoutMirroredRoutes(rows: readonly TableRecord<RouteEntry>[]): TableRecord<RouteEntry>[] {
  const seen = new Set<string>();
  return rows.filter(({ values: { from = "", to = "", distance } }) => {
    if (seen.has(`${plain(to)} ${plain(from)} ${distance}`)) return false;
    seen.add(`${plain(from)} ${plain(to)} ${distance}`);
    return true;
  });
}
