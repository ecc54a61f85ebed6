/** What `--vary` says: a field and its values, as a list (21M,31.5M) or a range (4..12, 20M..40M:5M, C+10..C+30:5). */
import { dateOfDay, dayOfDate } from "../../model/dates.js";
import { InputError } from "../../model/errors.js";
import type { SweepAxis } from "../../results/sweep.js";
import { readDate } from "../values/dates.js";
import { readCDay } from "../values/days.js";
import { Fault } from "../values/problems.js";
import { quote } from "../values/words.js";

export const MOST_SWEEP_POINTS = 400;

const NUMBER = /^(-?\d*\.?\d+) ?([km%]?)$/i;

const MULTIPLES: Record<string, number> = { "": 1, k: 1e3, m: 1e6, "%": 0.01 };

/** Enough digits for any input, and few enough to drop the error of adding decimal steps. */
function rounded(value: number): number {
  return Number(value.toPrecision(12));
}

/** A value that can be the end of a range. */
interface End {
  kind: "number" | "date";
  value: number;
  /** The step of a range that states none. */
  step: number;
  /** Another value, written the way this one is. */
  write: (value: number) => string;
}

function readNumber(text: string): End | undefined {
  const match = NUMBER.exec(text.trim());
  if (!match) return undefined;
  const multiple = MULTIPLES[match[2].toLowerCase()];
  const write = (value: number): string => `${rounded(value / multiple)}${match[2]}`;
  return { kind: "number", value: rounded(Number(match[1]) * multiple), step: multiple, write };
}

/** Only the days between the ends of a range of dates matter, so any date serves to count from. */
const EPOCH = "2000-01-01";

function readDayEnd(text: string): End | Fault | undefined {
  const day = readCDay(text);
  if (day !== undefined) {
    return { kind: "number", value: day, step: 1, write: (value) => `C${value < 0 ? "" : "+"}${value}` };
  }
  const date = readDate(text);
  if (typeof date !== "string") return date ?? readNumber(text);
  return { kind: "date", value: dayOfDate(date, EPOCH), step: 1, write: (value) => dateOfDay(value, EPOCH) };
}

/** Splits at the commas that are outside brackets and quotes. */
function splitList(text: string): string[] {
  const items = [""];
  let depth = 0;
  for (const token of text.match(/"[^"]*"|[^]/g) ?? []) {
    if (token === "[" || token === "{") depth += 1;
    if (token === "]" || token === "}") depth -= 1;
    if (token === "," && depth === 0) items.push("");
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim());
}

/** The values of a range, written in the unit of its start; any other item is one value. */
function expand(
  item: string,
  ofDays: boolean,
  mayFall: boolean,
  refusal: (cause: string) => InputError,
): string[] {
  const range = (ofDays ? /^(.+?)\.\.([^:]*)(?::(.*))?$/ : /^(-?\d[^/\\]*?)\.\.([^:/\\]*)(?::(.*))?$/).exec(
    item,
  );
  if (!range) return [item];
  const [from, to] = [range[1], range[2]].map((text) => {
    const end = ofDays ? readDayEnd(text) : readNumber(text);
    if (end instanceof Fault) throw refusal(`an end of the range ${end.text}`);
    return end;
  });
  const typedStep = range.at(3);
  const step = typedStep === undefined ? from?.step : readNumber(typedStep)?.value;
  if (!from || from.kind !== to?.kind || step === undefined || step <= 0 || /\.\.\./.test(item)) {
    const example = ofDays ? "C+10..C+30:5 or 2027-03-01..2027-03-29:7" : "20M..40M:5M";
    throw refusal(`${quote(item)} is no range. Write one as 4..12, or with a step as ${example}.`);
  }
  if (from.kind === "date" && !Number.isInteger(step))
    throw refusal(`the step of ${item} must be whole days.`);
  const direction = mayFall && to.value < from.value ? -1 : 1;
  const steps = rounded((direction * (to.value - from.value)) / step);
  if (steps < 0 || (steps === 0 && !mayFall)) throw refusal(`the range ${item} must rise.`);
  if (steps >= MOST_SWEEP_POINTS) {
    throw refusal(
      `the range ${item} has more than ${MOST_SWEEP_POINTS} values. Give it a larger step, as in 20M..40M:5M.`,
    );
  }
  if (!Number.isInteger(steps)) {
    throw refusal(`the steps of ${item} miss its end. Give a step that fits, as in 21M..31.5M:3.5M.`);
  }
  return Array.from({ length: steps + 1 }, (_, index) => from.write(from.value + direction * index * step));
}

/** Where the order of the values is the point, as in goal seek, a range may fall and one value is enough. */
export function parseAxis(flag: string, { ordered = false } = {}): SweepAxis {
  const [, name = "", list = ""] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
  const field = name.trim();
  if (field === "" || list.trim() === "") {
    throw new InputError(`--vary needs a field and its values, such as berths=4..12, not ${quote(flag)}.`);
  }
  const refusal = (cause: string): InputError => new InputError(`--vary ${field}: ${cause}`);
  const items = splitList(list);
  if (items.includes("")) throw refusal("a value between commas is blank.");
  if (items.slice(1).some((item) => /^0\d\d(\.\.|:|$)/.test(item))) {
    throw refusal("commas separate the values, so write 31,500,000 as 31500000 or 31.5M.");
  }
  const ofDays = /(Day|Date|\.day)$/.test(field);
  const labels = items.flatMap((item) => expand(item, ofDays, ordered, refusal));
  const values = labels.map((label) => ({
    label,
    number: readNumber(label)?.value ?? (ofDays ? readCDay(label) : undefined) ?? null,
  }));
  const seen = new Set<string | number>();
  for (const { label, number } of values) {
    if (seen.has(number ?? label)) throw refusal(`${label} is given twice.`);
    seen.add(number ?? label);
  }
  if (values.length < 2 && !ordered)
    throw refusal("give at least two values. To change a field once, use --set.");
  return { field, values };
}

export function parseSweepAxes(flags: readonly string[]): SweepAxis[] {
  if (flags.length < 1 || flags.length > 2) {
    throw new InputError(
      `A sweep takes --vary once or twice, not ${flags.length} times. For more inputs, use sealift study.`,
    );
  }
  const axes = flags.map((flag) => parseAxis(flag));
  if (axes[0].field === axes.at(1)?.field) throw new InputError(`--vary names ${axes[0].field} twice.`);
  const points = axes.reduce((product, { values }) => product * values.length, 1);
  if (points > MOST_SWEEP_POINTS) {
    throw new InputError(`The sweep has ${points} settings, more than the limit of ${MOST_SWEEP_POINTS}.`);
  }
  return axes;
}
