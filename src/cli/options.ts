/** Options that several commands share. This file loads on every start, so it imports nothing heavy. */
import type { InferredOptionTypes, Options, PositionalOptions } from "yargs";
import { InputError } from "../model/errors.js";
import { formatNumber } from "../model/format.js";
import { LIMITS } from "../model/limits.js";
import { STRATEGIES, type Strategy } from "../model/plan.js";
import { POLICIES, type Policy } from "../model/what-if.js";

export interface ValueOption<Value> {
  type: "string";
  requiresArg: true;
  describe: string;
  coerce: (typed: string | string[]) => Value;
}

/** An option that takes one value. Given twice it is refused, since either could be the one meant. */
function valueOption<Value>(
  name: string,
  describe: string,
  read: (text: string) => Value,
): ValueOption<Value> {
  const coerce = (typed: string | string[]): Value => {
    if (Array.isArray(typed)) throw new InputError(`--${name} is given more than once.`);
    return read(typed);
  };
  return { type: "string", requiresArg: true, describe, coerce };
}

export function textOption(name: string, describe: string): ValueOption<string> {
  return valueOption(name, describe, (text) => {
    if (text.trim() === "") throw new InputError(`--${name} needs a value.`);
    return text;
  });
}

export function choiceOption<Choice extends string>(
  name: string,
  describe: string,
  choices: readonly Choice[],
): ValueOption<Choice> {
  return valueOption(name, describe, (text) => {
    const choice = choices.find((known) => known === text.toLowerCase());
    if (!choice) throw new InputError(`--${name} must be ${choices.join(" or ")}, not "${text}".`);
    return choice;
  });
}

/** `expected` finishes the sentence "--name must be …". A value may end in %, or have thousands commas. */
function numberOption(
  name: string,
  describe: string,
  expected: string,
  accepts: (value: number) => boolean,
): ValueOption<number> {
  return valueOption(name, describe, (typed) => {
    const text = /^[1-9]\d{0,2}(,\d{3})+$/.test(typed) ? typed.replaceAll(",", "") : typed;
    const value = /\d%$/.test(text) ? Number(text.slice(0, -1)) / 100 : /\d/.test(text) ? Number(text) : NaN;
    if (!Number.isFinite(value) || !accepts(value)) {
      throw new InputError(`--${name} must be ${expected}, not "${typed}".`);
    }
    return value;
  });
}

export function wholeNumberOption(
  name: string,
  describe: string,
  min: number,
  max: number,
): ValueOption<number> {
  const expected = `a whole number from ${min} to ${formatNumber(max)}`;
  return numberOption(
    name,
    describe,
    expected,
    (value) => Number.isInteger(value) && value >= min && value <= max,
  );
}

export const scenarioArgument = {
  type: "string",
  describe: "A scenario file (YAML or JSON), or a bundled run: paper:1 … paper:16",
} as const satisfies PositionalOptions;

export const jsonOption = {
  json: { type: "boolean", describe: "Print one JSON document instead of a summary" },
} as const satisfies Record<string, Options>;

export const setOption = {
  set: {
    type: "string",
    array: true,
    requiresArg: true,
    describe: "Change a scenario field: berths=8. May be repeated",
  },
} as const satisfies Record<string, Options>;

export const reportOptions = {
  out: textOption("out", "The folder for report.html, results.json and the tables"),
  title: textOption("title", "The report's title"),
  marking: textOption("marking", "A banner for the top and bottom of each page"),
} as const satisfies Record<string, Options>;

export const exploreOption = {
  explore: { type: "boolean", describe: "--no-explore leaves the what-if panel out of the report" },
} as const satisfies Record<string, Options>;

export const strategyOption = choiceOption<Strategy>("strategy", "light or full", STRATEGIES);

export const solveOptions = {
  gap: numberOption(
    "gap",
    "Stop once the plan is proved within this fraction of the optimum: 0.001 is 0.1% (default: 0.00005)",
    "a fraction from 0 to below 1 (0.01 is 1%)",
    (value) => value >= 0 && value < 1,
  ),
  "time-limit": numberOption(
    "time-limit",
    "Search for up to this many seconds a plan, instead of a fixed number of steps",
    "a number of seconds above 0",
    (value) => value > 0,
  ),
  "min-stow": numberOption(
    "min-stow",
    "Forbid load lengths that end below this share of capacity, such as 0.54",
    "a share from 0 to 1 (0.54 or 54%)",
    (value) => value >= 0 && value <= 1,
  ),
} as const satisfies Record<string, Options>;

export const workersOption = {
  workers: wholeNumberOption("workers", "Worker threads (default: one a core)", 1, 256),
} as const satisfies Record<string, Options>;

export const stressOptions = {
  "what-if": textOption(
    "what-if",
    "A file of variability and risks, or a risk register (default: illustrative ones)",
  ),
  policy: choiceOption<Policy>(
    "policy",
    "hold (default) keeps to the timetable; flow berths ships when ready",
    POLICIES,
  ),
  replications: wholeNumberOption(
    "replications",
    "Monte Carlo replications (default: 2000)",
    0,
    LIMITS.replications,
  ),
  seed: textOption("seed", "The random seed (default: a fixed one)"),
  ...workersOption,
} as const satisfies Record<string, Options>;

export const hedgeOption = {
  hedge: { type: "boolean", describe: "Choose the plan that does best under the what-if, not as planned" },
} as const satisfies Record<string, Options>;

/** A share above 0, or with `belowAll` between 0 and 1. A bare number above 1 can only be a percentage. */
export function shareOption(name: string, describe: string, { belowAll = false } = {}): ValueOption<number> {
  const expected = `above 0% and ${belowAll ? "below" : "up to"} 100%, written as 80%, 80 or 0.8`;
  const { coerce } = numberOption(name, describe, expected, (value) => value > 0);
  return valueOption(name, describe, (typed) => {
    const value = coerce(typed);
    const share = value > 1 && !typed.endsWith("%") ? value / 100 : value;
    if (share > 1 || (belowAll && share === 1))
      throw new InputError(`--${name} must be ${expected}, not "${typed}".`);
    return Number(share.toPrecision(12));
  });
}

export const confidenceOption = {
  confidence: shareOption("confidence", "How sure the closure day must be: 80%, 80 or 0.8 (default: 80%)", {
    belowAll: true,
  }),
} as const satisfies Record<string, Options>;

export type ReportFlags = InferredOptionTypes<typeof reportOptions>;
