/** Changes that reach ports, routes, lots and ships by name. They wait until the tables have been read. */
import { z } from "zod";
import { InputError } from "../../model/errors.js";
import type { TableRecord } from "../tables/spec.js";
import { field as fieldSchema } from "../values/fields.js";
import { isRecord, setInside } from "../values/keys.js";
import { type Quantity, readQuantity } from "../values/quantities.js";
import { misplacedKey, validate } from "../values/validate.js";
import { nameFinder, quote, suggestion } from "../values/words.js";
import type { Part } from "./rows.js";
import { looseId } from "./ship-ids.js";

export interface RowChange {
  part: Part;
  /** The path after the part: a name, which may have dots of its own, and then usually a field. */
  keys: string[];
  value: unknown;
}

/** How the rows of one part are named and validated. */
export interface RowKind<Entry> {
  part: Part;
  noun: string;
  schema: z.ZodObject & z.ZodType<Entry>;
  nameOf: (values: Partial<Entry>) => string | undefined;
  /** The rows that a typed name stands for. */
  select: (rows: TableRecord<Entry>[], name: string) => TableRecord<Entry>[];
  /** The fields that a new row takes from its name. */
  identify: (name: string) => object;
}

export interface ChangeContext {
  changes: readonly RowChange[];
  origin: string;
  startDate: string | undefined;
}

/** The rows whose `field` is this name, or else is it but for case, leading zeros or punctuation. */
export function rowsNamed<Entry>(
  rows: TableRecord<Entry>[],
  field: keyof Entry,
  name: string,
): TableRecord<Entry>[] {
  const names = rows.map(({ values }) => String(values[field] ?? ""));
  const found = nameFinder(names, looseId)(name) ?? nameFinder(names)(name);
  return rows.filter((_, index) => names[index] === found);
}

/** `availableDay+=5` reaches here as the key "availableDay+". */
const OPERATOR = /\s*([-+*])$/;

const OPERATIONS: Record<string, (old: number, operand: number) => number> = {
  "+": (old, operand) => old + operand,
  "-": (old, operand) => old - operand,
  "*": (old, operand) => old * operand,
};

function operandOf(operator: string, key: string, typed: unknown, place: string): number {
  const dimension = operator === "*" ? "share" : /capacity|amount/.test(key) ? "area" : "count";
  const quantity: Quantity = { dimension, expected: "a number", min: -1e12, max: 1e12 };
  const schema = fieldSchema((value) => readQuantity(value, quantity), {});
  return validate(schema, typed, place);
}

/** Sets a field, or an entry inside it, in each of the rows. `keys` starts with the field. */
function changeField<Entry>(
  rows: readonly TableRecord<Entry>[],
  keys: readonly string[],
  typed: unknown,
  { part, schema, nameOf }: RowKind<Entry>,
  { origin, startDate }: ChangeContext,
): void {
  const operator = keys.length === 1 ? OPERATOR.exec(keys[0])?.[1] : undefined;
  const key = keys[0].replace(OPERATOR, "") as keyof Entry & string;
  const operand = operator ? operandOf(operator, key, typed, `${origin}: the change to ${key}`) : NaN;
  const single = z.object({ [key]: schema.shape[key] as z.ZodType });
  for (const row of rows) {
    const name = `${origin}: ${part}.${nameOf(row.values)}`;
    const old: unknown = row.values[key];
    const changed = { [key]: structuredClone(old) };
    if (operator === undefined) setInside(changed, keys, typed);
    else if (old === undefined && rows.length > 1) continue;
    else if (typeof old === "number") changed[key] = OPERATIONS[operator](old, operand);
    else throw new InputError(`${name}.${key} is ${quote(old)}, so ${operator}= cannot change it.`);
    row.values[key] = validate(single, changed, name, startDate)[key] as Entry[typeof key];
    const { place } = row;
    row.place = (field) => (field === key ? `${name}.${key}` : place(field));
  }
}

function newRow<Entry>(
  name: string,
  fields: object,
  { part, schema, identify }: RowKind<Entry>,
  { origin, startDate }: ChangeContext,
): TableRecord<Entry> {
  const label = `${part}.${name}`;
  const entry = { ...identify(name), ...fields };
  const values = validate<z.ZodType<Entry>>(schema, entry, `${origin}: ${label}`, startDate);
  return { values, label, place: (field) => `${origin}: ${label}.${field}`, faulty: false };
}

function unknownField<Entry>(keys: readonly string[], { part, noun, schema }: RowKind<Entry>): InputError {
  const key = keys[keys.length - 1].replace(OPERATOR, "");
  const hint = misplacedKey(schema, key) ?? suggestion(key, Object.keys(schema.shape));
  return new InputError(
    `Cannot change ${[part, ...keys].join(".")}: a ${noun} has no ${quote(key)}. ${hint}`,
  );
}

function applyRowChange<Entry>(
  rows: TableRecord<Entry>[],
  { keys, value }: RowChange,
  kind: RowKind<Entry>,
  context: ChangeContext,
): TableRecord<Entry>[] {
  const { part, noun, schema, nameOf, select } = kind;
  const isField = (key: string): boolean => Object.hasOwn(schema.shape, key.replace(OPERATOR, ""));
  const fieldAt = keys.findLastIndex((key, index) => index > 0 && isField(key));
  if (fieldAt < 0 && value !== null && !isRecord(value)) {
    if (keys.length > 1) throw unknownField(keys, kind);
    throw new InputError(
      `Cannot change ${part}.${keys[0]}. Change ${part}.first, ${part}.file, ${part}.columns, a field of one ${noun} (${part}.NAME.FIELD) or of all (${part}.*.FIELD).`,
    );
  }
  const name = (fieldAt < 0 ? keys : keys.slice(0, fieldAt)).join(".");
  const chosen = name === "*" ? rows : select(rows, name);
  if (chosen.length === 0) {
    if (fieldAt < 0 && isRecord(value)) return [...rows, newRow(name, value, kind, context)];
    const names = rows.flatMap(({ values }) => nameOf(values) ?? []);
    throw new InputError(
      `${context.origin}: there is no ${noun} ${quote(name)} to change. ${suggestion(name, names)}`,
    );
  }
  if (fieldAt >= 0) {
    changeField(chosen, keys.slice(fieldAt), value, kind, context);
  } else if (isRecord(value)) {
    for (const [key, typed] of Object.entries(value)) {
      if (!isField(key)) throw unknownField([name, key], kind);
      changeField(chosen, [key], typed, kind, context);
    }
  } else {
    const removed = new Set(chosen);
    if (removed.size === rows.length) throw new InputError(`${context.origin}: no ${noun} is left.`);
    return rows.filter((row) => !removed.has(row));
  }
  return rows;
}

/** The rows after each change to their part, in order. A set of keys adds or changes a row, and null removes one. */
export function changeRows<Entry>(
  rows: TableRecord<Entry>[],
  kind: RowKind<Entry>,
  context: ChangeContext,
): TableRecord<Entry>[] {
  return context.changes
    .filter(({ part }) => part === kind.part)
    .reduce((current, change) => applyRowChange(current, change, kind, context), rows);
}

/** For the rows that one field names. */
export function namedBy<Entry>(
  field: keyof Entry & string,
): Pick<RowKind<Entry>, "nameOf" | "select" | "identify"> {
  return {
    nameOf: (values) => values[field] as string | undefined,
    select: (rows, name) => rowsNamed(rows, field, name),
    identify: (name) => ({ [field]: name }),
  };
}
