import { LIMITS } from "../../model/limits.js";
import { USUAL_CAPACITY } from "./fleet.js";
import { READY_DAY } from "../values/days.js";
import { AREA, SPEED, TRANSIT_DAYS } from "../values/quantities.js";
import type { ShipEntry } from "./scenario-schema.js";
import type { TableSpec } from "../tables/spec.js";
import { statusColumns } from "./status-columns.js";

const EVERY_ROW = "every row is a ship of the fleet, whatever its status";

export const FLEET: TableSpec<ShipEntry> = {
  noun: "ships",
  maxRows: LIMITS.ships,
  headersKey: "ships.columns",
  label: "id",
  amount: "capacity",
  unused: [
    {
      header:
        /\b(qty|quantity|count|how many)\b|^(number|num|no\.?|n|#) ?(of |in )?(ships|vessels|hulls|class)|^(total )?(ships|vessels|hulls|units|copies)\b/i,
      harmless: /^(1(\.0+)?|\D*)$/,
      because: "each row is one ship",
    },
    ...statusColumns(EVERY_ROW),
    { header: /^state$/i, harmless: /^(active|available|ready|ok)$/i, because: EVERY_ROW },
    {
      header: /^stow(age)?( ?factor| ?\(?%\)?)?$/i,
      because: "stow comes from the scenario's loadCurves",
    },
    {
      header: /^((one.way|route|transit|voyage|sailing) )?(dist\b|distance|(nautical )?miles|nmi?$)/i,
      because: "a ship without transit days sails the scenario's distance",
      unless: "transitDays",
    },
    {
      header: /^(full )?(load|loading|unload|unloading) ?(days|time|rate)\b|^days to (un)?load/i,
      because: "days on berth come from the scenario's loadCurves",
    },
    {
      header:
        /^(last (available )?day|available (until|to|through)|max(imum)?\.? (sailings|voyages|trips))\b/i,
      because: "a ship stays in the fleet until the cargo is moved",
    },
  ],
  columns: {
    id: {
      names: "id, ship id, vessel id, ship, ship name, vessel, vessel name, name",
      aliases: "ship number, ship no, hull number, hull no, hull, number, no",
    },
    type: {
      names: "type, ship type, vessel type, type of ship",
      aliases: "class, ship class, vessel class, category",
    },
    capacity: {
      names:
        "capacity, ship capacity, cargo capacity, deck capacity, cap, deck area, cargo area, deck space, " +
        "cargo space, stowage area, stowable area",
      aliases: "square footage, area, size, sq ft, square feet",
      clue: /capac|area|space|sq|ft[2²]|m[2²]/i,
      quantity: AREA,
      usual: USUAL_CAPACITY,
    },
    speed: {
      names: "speed, ship speed, service speed, transit speed, cruising speed, cruise speed, spd",
      aliases: "knots, kts",
      clue: /speed|knots|\bkts?\b|\bkn\b/i,
      quantity: SPEED,
      optional: true,
    },
    availableDay: {
      names:
        "available day, first available day, first day available, day first available, day available, earliest day, " +
        "earliest available day, earliest berth day, first berth day, day ready, availability day, available from day, " +
        "available from, available on, first available, avail day, ready day",
      aliases:
        "activation day, available, availability, avail, ready, first day, start day, available date, ready date",
      clue: /avail|ready|earliest|activat|^c.?day/i,
      quantity: READY_DAY,
    },
    transitDays: {
      names:
        "transit days, transit day, transit time, transit, days in transit, transit duration, sailing days, " +
        "sail days, sailing time, sail time, days to destination, days to theater, travel days, travel time, " +
        "days at sea, sea days",
      aliases: "at sea",
      fallback: {
        names: "round trip, round trip time, round trip transit",
        because: "there is no one-way transit or speed",
        unless: "speed",
      },
      clue: /transit|voyage|trip|sail|passage|steam|crossing/i,
      quantity: TRANSIT_DAYS,
      optional: true,
    },
  },
};
