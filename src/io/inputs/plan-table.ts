import { LIMITS } from "../../model/limits.js";
import type { Sailing } from "../../model/plan.js";
import type { TableSpec } from "../tables/spec.js";
import { PLAN_DAY } from "../values/days.js";
import { AREA, type Quantity } from "../values/quantities.js";

/** Too few or too many load days are for the checker to name, so they are read. */
export const LOAD_DAYS: Quantity = {
  dimension: "days",
  expected: PLAN_DAY.expected,
  min: -LIMITS.days,
  max: LIMITS.days,
  whole: true,
};

export const PLAN_TABLE: TableSpec<Pick<Sailing, "ship" | "berthDay" | "loadDays" | "cargo">> = {
  noun: "sailings",
  maxRows: LIMITS.sailings,
  label: "ship",
  amount: "cargo",
  columns: {
    ship: {
      names: "ship, ship id, vessel id, ship name, vessel, vessel name",
      aliases: "ship number, ship no, id, name",
    },
    berthDay: {
      names:
        "berth day, berthing day, day berthed, berth on day, berth on, berth date, berth start, load start, start day",
      aliases: "start, start date, day, date",
      clue: /berth|start/i,
      quantity: PLAN_DAY,
    },
    loadDays: {
      names:
        "load days, loading days, days loading, days on berth, days to load, load time, loading time, load duration",
      aliases: "duration, days",
      quantity: LOAD_DAYS,
    },
    cargo: {
      names: "cargo, cargo loaded, cargo carried, cargo area",
      aliases: "load, amount, quantity, sq ft, square feet",
      quantity: AREA,
      usual: { min: 1_000, max: 1_500_000 },
    },
  },
};

/** One lot of one sailing. Its `cargo` is the lot's share. */
export type ManifestRow = Omit<Sailing, "manifest"> & { lot: string };

export const MANIFEST_TABLE: TableSpec<ManifestRow> = {
  noun: "manifest rows",
  maxRows: LIMITS.manifestRows,
  label: "ship",
  amount: "cargo",
  columns: {
    ...PLAN_TABLE.columns,
    cargo: { ...PLAN_TABLE.columns.cargo, usual: { min: 50, max: 1_500_000 } },
    lot: { names: "lot, lot id, uln, rln" },
    from: { names: "from, poe, loading port, from port", clue: /origin|embark/i, optional: true },
    to: { names: "to, pod, receiving port, to port", clue: /destination|debark/i, optional: true },
    arrivalDay: {
      names: "arrival day, arrival, arrives, arrival date, unload day",
      clue: /arriv/i,
      quantity: PLAN_DAY,
      optional: true,
    },
  },
};
