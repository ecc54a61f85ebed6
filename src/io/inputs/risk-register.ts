/** A what-if's events as a table, one row an event. */
import { InputError } from "../../model/errors.js";
import { ACTIVITIES, type Activity, type Disruption, type Uncertain } from "../../model/what-if.js";
import { openTable } from "../tables/locate.js";
import type { TableRecord } from "../tables/spec.js";
import { readTable, type TableOptions } from "../tables/table.js";
import { Fault, type Problems } from "../values/problems.js";
import { readQuantity } from "../values/quantities.js";
import { listed, nameFinder, quote, suggestion } from "../values/words.js";
import { DEPLOYMENT_TABLES } from "./deployment-tables.js";
import {
  NUMBER_COLUMNS,
  POINTS,
  REGISTER,
  type NumberColumn,
  type RegisterRow,
} from "./risk-register-table.js";
import type { Place } from "./what-if-checks.js";
import { EVENT_KEYS, EVENT_NUMBERS } from "./what-if-schema.js";

type EventType = Disruption["type"];
type Row = TableRecord<RegisterRow>;
type Field = keyof RegisterRow;

/** The effects in a register's own words. The types of a what-if file are read too. */
const EFFECTS: Record<string, { type: EventType; activity?: Activity }> = {
  "berths open": { type: "berths" },
  "theater berths open": { type: "theaterBerths" },
  "load time": { type: "slowdown", activity: "load" },
  "light load time": { type: "slowdown", activity: "lightLoad" },
  "sail time": { type: "slowdown", activity: "sail" },
  "unload time": { type: "slowdown", activity: "unload" },
  "extra days at sea": { type: "reroute" },
  "ships late": { type: "lateShip" },
  "ships withdrawn": { type: "withdraw" },
  "cargo late": { type: "lateCargo" },
};

/** The number that a row's impact stands for. */
const IMPACTS = {
  berths: "count",
  theaterBerths: "count",
  slowdown: "factor",
  reroute: "extraDays",
  lateShip: "days",
  lateCargo: "days",
  withdraw: "share",
} as const;

const TEXT_KEYS = ["ship", "shipType", "port", "lot"] as const;
const SHAPES = ["triangular", "pert", "uniform"] as const;

const findEffect = nameFinder([...Object.keys(EFFECTS), ...Object.keys(IMPACTS)]);

/** Reads one row. It keeps the cell that each key came from, so that later checks can name it. */
class RowReader {
  private readonly cells = new Map<string, Field>();

  constructor(
    private readonly row: Row,
    private readonly problems: Problems,
  ) {}

  place(key: string): string {
    return this.row.place(this.cells.get(key) ?? (key as Field));
  }

  /** Undefined for a row with a fault. */
  read(): Disruption | undefined {
    const { name, probability, source, type: typed = "" } = this.row.values;
    const effect = this.row.faulty ? undefined : this.effect(typed);
    if (!effect) return undefined;
    const event: Record<string, unknown> = { name, probability, ...effect, source };
    const put = (key: string, field: Field, value: unknown): void => {
      if (!EVENT_KEYS[effect.type].includes(key)) {
        this.refuse(field, `does not apply to the effect ${quote(typed)}. Leave it blank.`);
      } else if (this.cells.has(key))
        this.refuse(field, "says what another cell of this row says. Keep one.");
      event[key] = value;
      this.cells.set(key, field);
    };
    for (const key of TEXT_KEYS) if (key in this.row.values) put(key, key, this.row.values[key]);
    const impact = IMPACTS[effect.type];
    for (const column of NUMBER_COLUMNS) {
      const key = column === "impact" ? impact : column;
      const field = POINTS.map((point) => `${column}${point}` as const).find(
        (each) => each in this.row.values,
      );
      if (field) put(key, field, this.number(column, key));
    }
    if (effect.type !== "withdraw" && !(impact in event)) {
      this.refuse("impactLikely", `is blank. ${quote(typed)} needs ${EVENT_NUMBERS[impact].plain.expected}.`);
    }
    if (effect.type === "lateCargo" && !event.lot) this.refuse("lot", "is blank. Name the lot that is late.");
    return this.row.faulty ? undefined : (event as unknown as Disruption);
  }

  private refuse(field: Field, text: string): void {
    this.row.faulty = true;
    this.problems.add(`${this.row.place(field)} ${text}`);
  }

  private choice<Choice extends string>(
    field: "activity" | "distribution",
    choices: readonly Choice[],
  ): Choice | undefined {
    const typed = this.row.values[field];
    const found = typed && nameFinder(choices)(typed);
    if (typed && !found) this.refuse(field, `must be ${listed(choices, "or")}, not ${quote(typed)}.`);
    return choices.find((choice) => choice === found);
  }

  private effect(typed: string): (typeof EFFECTS)[string] | undefined {
    const found = findEffect(typed);
    if (found === undefined) {
      this.refuse(
        "type",
        `is ${quote(typed)}, which is not an effect. ${suggestion(typed, Object.keys(EFFECTS))}`,
      );
      return undefined;
    }
    const activity = this.choice("activity", ACTIVITIES);
    const effect = found in EFFECTS ? EFFECTS[found] : { type: found as EventType, activity };
    if (activity && (effect.type !== "slowdown" || effect.activity !== activity)) {
      this.refuse("activity", `does not apply to the effect ${quote(typed)}. Leave it blank.`);
    } else if (effect.type === "slowdown" && !effect.activity && !this.row.faulty) {
      this.refuse(
        "type",
        'does not say what is slowed. Write "load time", "light load time", "sail time" or "unload time".',
      );
    }
    return effect;
  }

  /** One value is certain. Least and most are a uniform range, and with likely a triangular one. */
  private number(column: NumberColumn, key: keyof typeof EVENT_NUMBERS): Uncertain | undefined {
    const { values } = this.row;
    const [least, most] = [`${column}Least`, `${column}Most`] as const;
    const likely = column in values ? column : (`${column}Likely` as const);
    if (column in values && `${column}Likely` in values) {
      this.refuse(`${column}Likely`, "says what another cell of this row says. Keep one.");
    }
    const ranged = least in values || most in values;
    const [min, mode, max] = [least, likely, most].map((field) => {
      if (!(field in values)) return undefined;
      const value = readQuantity(values[field], EVENT_NUMBERS[key][ranged ? "drawn" : "plain"]);
      if (!(value instanceof Fault)) return value;
      this.refuse(field, value.text);
      return NaN;
    });
    if (!ranged) return mode;
    if (min === undefined || max === undefined) {
      this.refuse(min === undefined ? least : most, "is blank. A range needs both its least and its most.");
      return undefined;
    }
    if (max < min) this.refuse(most, `must be at least the least (${min}), not ${max}.`);
    else if (mode !== undefined && (mode < min || mode > max)) {
      this.refuse(likely, `must lie from the least (${min}) to the most (${max}), not ${mode}.`);
    }
    if (mode === undefined) return { distribution: "uniform", min, max };
    const distribution = this.choice("distribution", SHAPES) ?? "triangular";
    if (distribution !== "uniform") return { distribution, min, mode, max };
    this.refuse(likely, "is given, but a uniform distribution has no likely value.");
    return undefined;
  }
}

/** The rows without a fault, as events. Faults go to `problems`. */
export async function readRiskRegister(
  path: string,
  problems: Problems,
  options: TableOptions,
): Promise<{ events: Disruption[]; place: Place }> {
  const { records } = await readTable(await openTable(path, options), REGISTER, problems, {
    ...options,
    siblings: [...DEPLOYMENT_TABLES],
  });
  if (records.length === 0) throw new InputError(`${path}: has no risks below its header.`);
  const rows = records.flatMap((record) => {
    const reader = new RowReader(record, problems);
    const event = reader.read();
    return event ? [{ event, reader }] : [];
  });
  return {
    events: rows.map(({ event }) => event),
    place: (position, key) => rows[position].reader.place(key),
  };
}
