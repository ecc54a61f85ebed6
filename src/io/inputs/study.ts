import { dirname, parse } from "node:path";
import { InputError } from "../../model/errors.js";
import { formatNumber } from "../../model/format.js";
import { RESPONSE_NAMES } from "../../results/study-responses.js";
import type { ResponseName, StudyFactor } from "../../results/study.js";
import { readDocument } from "../formats/document.js";
import { pathFrom } from "../formats/file.js";
import { isRecord } from "../values/keys.js";
import { Problems } from "../values/problems.js";
import type { ReadOptions } from "../formats/read-options.js";
import { studySchema, type FactorEntry, type GroupEnd } from "./study-schema.js";
import { validate } from "../values/validate.js";
import { nameFinder, quote, suggestion } from "../values/words.js";

/** A study file, validated, with every default spelled out. */
export interface StudyFile {
  name: string;
  /** The base scenario, as `loadScenario` takes it. */
  source: string;
  design: "full" | "half";
  factors: StudyFactor[];
  /** Each term is its factors' indexes, ascending. */
  regressions: Partial<Record<ResponseName, number[][]>>;
  groups: Record<"speed" | "capacity", GroupEnd[]>;
}

const PAPER_GROUPS: StudyFile["groups"] = {
  speed: [{ value: 20, included: false }],
  capacity: [
    { value: 150_000, included: true },
    { value: 200_000, included: false },
  ],
};

const BUNDLED = /^paper:/i;

const TIMES = /[*×]/;

/** By the last character of a field that is changed, and not replaced. */
const SIGNS = new Map([
  ["+", "+"],
  ["-", "-"],
  ["*", "×"],
]);

/** A level that sets one plain value is called by it. */
function plainLabel(changes: Record<string, unknown>): string | undefined {
  const entries = Object.entries(changes);
  if (entries.length !== 1) return entries.length === 0 ? "unchanged" : undefined;
  const [[field, value]] = entries;
  if (typeof value !== "number" && typeof value !== "string") return undefined;
  const sign = SIGNS.get(field.slice(-1)) ?? "";
  const shown = typeof value === "number" && Number.isInteger(value) ? formatNumber(value) : String(value);
  return `${sign}${shown}`.replace(/^\+-/, "-").replace(/^--/, "+");
}

function labelsOf({ labels, low, high }: FactorEntry): string[] {
  const [first, second] = [low, high].map(plainLabel);
  return labels ?? (first && second && first !== second ? [first, second] : ["low", "high"]);
}

function* factorFaults(factors: readonly FactorEntry[]): Generator<string> {
  const fieldsOf = ({ low, high }: FactorEntry): string[] => Object.keys({ ...low, ...high });
  for (const [index, factor] of factors.entries()) {
    const [place, earlier] = [`factors[${index}]`, factors.slice(0, index)];
    if (TIMES.test(factor.name)) yield `${place}.name must not have * or ×, which mark an interaction.`;
    if (earlier.some(({ name }) => name === factor.name)) {
      yield `${place}.name is ${quote(factor.name)}, which an earlier factor has too.`;
    }
    if (JSON.stringify(factor.low) === JSON.stringify(factor.high))
      yield `${place} has the same low and high.`;
    if (factor.labels && factor.labels[0] === factor.labels[1]) yield `${place}.labels must differ.`;
    for (const field of fieldsOf(factor)) {
      const rival = earlier.find((other) => fieldsOf(other).includes(field));
      if (rival)
        yield `${place} changes ${field}, as ${quote(rival.name)} does, so one would undo the other.`;
    }
  }
}

function readTerms(typed: readonly string[], names: string[], place: string, problems: Problems): number[][] {
  const find = nameFinder(names, (name) => name.toLowerCase());
  const seen = new Set<string>();
  return typed.map((text) => {
    const parts = text.split(TIMES).map((part) => part.trim());
    const term = parts.map((part) => names.indexOf(find(part) ?? "")).sort((a, b) => a - b);
    const unknown = parts.find((part) => find(part) === undefined);
    if (unknown !== undefined) {
      problems.add(`${place} names ${quote(unknown)}, which is no factor. ${suggestion(unknown, names)}`);
    } else if (term.length > 2 || term[0] === term[1]) {
      problems.add(
        `${place} has ${quote(text)}, but a term is one factor, or two different ones joined by *.`,
      );
    } else if (seen.has(term.join())) {
      problems.add(`${place} has ${quote(text)} twice.`);
    }
    seen.add(term.join());
    return term;
  });
}

async function readStudyDocument(path: string, options: ReadOptions): Promise<unknown> {
  const notAStudy = new InputError(
    `${path}: is a scenario, not a study. A study file names one under "scenario" and lists its "factors": see docs/study.md. To vary one or two inputs, use sealift sweep.`,
  );
  if (BUNDLED.test(path)) throw notAStudy;
  const data = await readDocument(path, options);
  if (isRecord(data) && "ships" in data && !("factors" in data)) throw notAStudy;
  return data;
}

export async function readStudyFile(path: string, options: ReadOptions = {}): Promise<StudyFile> {
  const entry = validate(studySchema, await readStudyDocument(path, options), path);
  const problems = new Problems();
  for (const fault of factorFaults(entry.factors)) problems.add(`${path}: ${fault}`);
  if (entry.design === "half" && entry.factors.length < 3) {
    problems.add(`${path}: design is "half", which needs at least 3 factors. Use "full".`);
  }
  const names = entry.factors.map(({ name }) => name);
  const regressions: StudyFile["regressions"] = {};
  for (const response of RESPONSE_NAMES) {
    const typed = entry.regressions?.[response];
    if (typed) regressions[response] = readTerms(typed, names, `${path}: regressions.${response}`, problems);
  }
  problems.refuseIfAny();

  return {
    name: entry.name ?? parse(path).name,
    source: BUNDLED.test(entry.scenario) ? entry.scenario : pathFrom(dirname(path), entry.scenario),
    design: entry.design ?? "full",
    factors: entry.factors.map((factor) => {
      const [low, high] = labelsOf(factor);
      return {
        name: factor.name,
        description: factor.description,
        low,
        high,
        changes: { low: factor.low, high: factor.high },
      };
    }),
    regressions,
    groups: {
      speed: entry.groups?.speed ?? PAPER_GROUPS.speed,
      capacity: entry.groups?.capacity ?? PAPER_GROUPS.capacity,
    },
  };
}
