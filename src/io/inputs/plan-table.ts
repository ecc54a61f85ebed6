import { formatNumber } from "../../model/format.js";
import { LIMITS } from "../../model/limits.js";
import type { Sailing } from "../../model/plan.js";
import { AREA, type Quantity } from "../values/quantities.js";
import type { TableSpec } from "../tables/spec.js";

/** Too early a day and too few or many load days are for the checker to name, so they are read. */
export const PLAN_DAYS: Quantity = {
  dimension: "days",
  expected: `a whole number up to ${formatNumber(LIMITS.days)}`,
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
      names: "ship, ship id, vessel id, ship name, vessel, vessel name, ship number, ship no, id, name",
    },
    berthDay: {
      names:
        "berth day, berthing day, day berthed, berth on day, berth start, load start, start day, start, day",
      clue: /day|start|date/i,
      quantity: PLAN_DAYS,
    },
    loadDays: {
      names:
        "load days, loading days, days loading, days on berth, days to load, load time, loading time, " +
        "load duration, duration, days",
      quantity: PLAN_DAYS,
    },
    cargo: {
      names: "cargo, cargo loaded, cargo carried, cargo area, load, amount, quantity, sq ft, square feet",
      quantity: AREA,
      usual: { min: 1_000, max: 1_500_000 },
    },
  },
};
