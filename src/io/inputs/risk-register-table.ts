/** The columns of a risk register. */
import { UNCERTAIN_KEYS } from "../../model/risks.js";
import { READ_LIMITS } from "../formats/read-options.js";
import type { ColumnSpec, TableSpec } from "../tables/spec.js";
import type { Quantity } from "../values/quantities.js";
import { statusColumns } from "./status-columns.js";
import { EVENT_NUMBERS, PROBABILITY } from "./what-if-schema.js";

/** `impact` is whichever number the row's effect needs: berths, a multiplier, days or a share. */
export const NUMBER_COLUMNS = ["impact", ...UNCERTAIN_KEYS] as const;
export type NumberColumn = (typeof NUMBER_COLUMNS)[number];

/** Each number has a column of its own, and three for an estimate. */
export const POINTS = ["", "Least", "Likely", "Most"] as const;

type NumberField = `${NumberColumn}${(typeof POINTS)[number]}`;
type TextField =
  "name" | "type" | "activity" | "distribution" | "ship" | "shipType" | "port" | "lot" | "source";

export type RegisterRow = Record<TextField, string> & Record<NumberField | "probability", number>;

const NUMBER_HEADERS: Record<NumberColumn, string[]> = {
  impact: ["impact", "size", "value"],
  fromDay: ["from day", "start day", "first day", "start", "start date", "from"],
  toDay: ["to day", "end day", "last day", "end", "end date", "until"],
  forDays: ["for days", "duration", "duration days", "length", "lasts"],
  count: ["count", "berths", "berths open"],
  days: ["days", "days late", "delay"],
  extraDays: ["extra days"],
  factor: ["factor", "multiplier"],
  share: ["share of ships", "share"],
};

const POINT_HEADERS = {
  Least: ["least", "min", "minimum", "low", "earliest"],
  Likely: ["likely", "most likely", "mode"],
  Most: ["most", "max", "maximum", "high", "latest"],
};

/** Its own limits are checked once the row's effect is known. */
const IMPACT: Quantity = { dimension: "share", expected: "a number of 0 or more", min: 0, max: Infinity };

function numberColumn(column: NumberColumn, point: (typeof POINTS)[number]): ColumnSpec {
  const quantity = column === "impact" ? IMPACT : EVENT_NUMBERS[column].drawn;
  const headers = NUMBER_HEADERS[column];
  if (point === "") {
    const expected = `${quantity.expected} (a range goes in the columns "${headers[0]} least" and "${headers[0]} most")`;
    return { names: headers.join(", "), quantity: { ...quantity, expected }, optional: true };
  }
  const words = POINT_HEADERS[point];
  const names = words.flatMap((word) =>
    headers.flatMap((header) => [`${header} ${word}`, `${word} ${header}`]),
  );
  return { names: [...names, ...(column === "impact" ? words : [])].join(", "), quantity, optional: true };
}

const numberColumns = Object.fromEntries(
  NUMBER_COLUMNS.flatMap((column) => POINTS.map((point) => [column + point, numberColumn(column, point)])),
) as Record<NumberField, ColumnSpec>;

export const REGISTER: TableSpec<RegisterRow> = {
  noun: "risks",
  maxRows: READ_LIMITS.listItems,
  label: "name",
  unused: statusColumns("every row is a risk, whatever its status"),
  columns: {
    name: { names: "risk, name, risk name", aliases: "event, title, cause", optional: true },
    probability: {
      names: "probability, chance, likelihood, prob, probability of occurrence",
      clue: /prob|chance|likelihood/i,
      quantity: PROBABILITY,
      blank: "the risk is certain",
      optional: true,
    },
    type: { names: "effect, type, event type, effect type", clue: /effect|kind/i },
    activity: { names: "activity", optional: true },
    distribution: { names: "distribution", optional: true },
    ...numberColumns,
    ship: { names: "ship, ship id, ship name, vessel", optional: true },
    shipType: { names: "ship type, vessel type, ship class", optional: true },
    port: { names: "port, port name", optional: true },
    lot: { names: "lot, lot id, uln", optional: true },
    source: { names: "source, basis", optional: true },
  },
};
