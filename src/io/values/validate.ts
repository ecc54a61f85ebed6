import type { z } from "zod";
import { withStartDate } from "./fields.js";
import { isRecord } from "./keys.js";
import { Problems } from "./problems.js";
import { listed, quote, suggestion } from "./words.js";

type Issue = z.core.$ZodIssue;

const KINDS: Partial<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a set of keys and values",
  record: "a set of keys and values",
};

/** By the key that holds a list, what its entries are called. Any other entry with an id is a ship. */
const ENTRY_NOUNS: Partial<Record<PropertyKey, string>> = { cargo: "lot", ports: "port" };

const MISPLACED_KEYS = new WeakMap<object, Record<string, string>>();

/** Gives a schema a sentence for each key that it refuses, but that a user has good reason to try. */
export function withMisplacedKeys<Schema extends z.ZodObject>(
  schema: Schema,
  hints: Record<string, string>,
): Schema {
  MISPLACED_KEYS.set(schema.shape, hints);
  return schema;
}

export function misplacedKey({ shape }: Pick<z.ZodObject, "shape">, key: string): string | undefined {
  const hints = MISPLACED_KEYS.get(shape) ?? {};
  return Object.hasOwn(hints, key) ? hints[key] : undefined;
}

function boundText(issue: z.core.$ZodRawIssue, direction: string, bound: number | bigint): string {
  if (issue.origin === "array" || issue.origin === "string") {
    if (direction === "at least" && bound === 1) return "must not be empty.";
    return `must have ${direction} ${bound} ${issue.origin === "array" ? "entries" : "characters"}.`;
  }
  const strict = direction === "at least" ? "above" : "below";
  return `must be ${issue.inclusive ? direction : strict} ${bound}, not ${quote(issue.input)}.`;
}

function choiceText(typed: unknown, choices: readonly unknown[]): string {
  const names = choices.map(String);
  const hint = typeof typed === "string" ? suggestion(typed, names) : "";
  return `must be ${listed(names, "or")}, not ${quote(typed)}.${hint.startsWith("Did") ? ` ${hint}` : ""}`;
}

/** How to type a list or a distribution, for someone who does not know YAML. */
function shapeHint({ expected, input, inst }: z.core.$ZodRawIssue<z.core.$ZodIssueInvalidType>): string {
  if (input === undefined || input === null) return "";
  if (expected === "array") return ' Write it as [first, second], or start each entry on a line with "- ".';
  const { discriminator } = (inst as z.ZodDiscriminatedUnion | undefined)?.def ?? {};
  return discriminator === "distribution" && typeof input === "number"
    ? ` For the same value every time, write { distribution: fixed, value: ${input} }.`
    : "";
}

/** Zod's own faults, as the ends of sentences. For unknown keys, a line each. */
function wording(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${quote(issue.input)}.${shapeHint(issue)}`;
    case "too_small":
      return boundText(issue, "at least", issue.minimum);
    case "too_big":
      return boundText(issue, "at most", issue.maximum);
    case "invalid_value":
      return choiceText(issue.input, issue.values);
    case "unrecognized_keys": {
      const shape = (issue.inst as z.ZodObject | undefined)?.shape ?? {};
      const known = Object.keys(shape).filter((key) => key !== "$schema");
      const hint = (key: string): string =>
        key.includes(":") ? "Put a space after the colon." : suggestion(key, known);
      const line = (key: string): string => {
        const reason = misplacedKey({ shape }, key);
        return reason
          ? `cannot have ${quote(key)}. ${reason}`
          : `has the unknown key ${quote(key)}. ${hint(key)}`;
      };
      return issue.keys.map(line).join("\n");
    }
    case "invalid_union":
      if (issue.discriminator === undefined || !isRecord(issue.input)) return undefined;
      return choiceText(issue.input[issue.discriminator], (issue.options as unknown[] | undefined) ?? []);
    default:
      return undefined;
  }
}

/** Of a union's branches, the faults of the one that the value was meant for. */
function flatten(issue: Issue): Issue[] {
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return [issue];
  const fitsShape = (branch: Issue[]): boolean =>
    !branch.some(({ code, path }) => code === "invalid_type" && path.length === 0);
  const fitting = issue.errors.filter(fitsShape);
  const inside = fitting.find((branch) =>
    branch.some(({ code, path }) => path.length > 0 || code !== "custom"),
  );
  const branch = inside ?? fitting.at(0) ?? issue.errors[0];
  return branch.flatMap((inner) => flatten({ ...inner, path: [...issue.path, ...inner.path] }));
}

/** A field as `ships[3].capacity (ship "Elm")`, and what the data holds there. */
function locate(data: unknown, path: readonly PropertyKey[]): { place: string; value: unknown } {
  const noun = ENTRY_NOUNS[path[0]] ?? "ship";
  let [place, entry, value] = ["", "", data];
  for (const key of path) {
    place += typeof key === "number" ? `[${key}]` : `${place ? "." : ""}${String(key)}`;
    value = typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
    const id = isRecord(value) ? (noun === "port" ? value.name : (value.id ?? value.ship)) : undefined;
    if (typeof id === "string" || typeof id === "number") entry = ` (${noun} ${quote(String(id))})`;
  }
  return { place: place + entry, value };
}

export function placeIn(data: unknown, path: readonly PropertyKey[]): string {
  return locate(data, path).place;
}

/** Checks data against a schema. The refusal names `origin`, and every bad field with its value. Dates count from `startDate`. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  data: unknown,
  origin: string,
  startDate?: string,
): z.output<Schema> {
  const result = withStartDate(startDate, () => schema.safeParse(data, { error: wording }));
  if (result.success) return result.data;
  const problems = new Problems();
  for (const issue of result.error.issues.flatMap(flatten)) {
    const { place, value } = locate(data, issue.path);
    const start = place ? `${origin}: ${place}` : `${origin}:`;
    const absent = value === undefined && issue.path.length > 0;
    if (absent && /not blank\.|^Invalid input/.test(issue.message)) problems.add(`${start} is missing.`);
    else if (value === null && !place) problems.add(`${start} is empty.`);
    else for (const line of issue.message.split("\n")) problems.add(`${start} ${line}`);
  }
  throw problems.toError();
}
