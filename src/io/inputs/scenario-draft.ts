/** A scenario document on its way to validation, and the changes that --set, sweeps and studies make to it. */
import type { AnyScenario } from "../../model/deployment.js";
import { InputError } from "../../model/errors.js";
import { readDocument } from "../formats/document.js";
import { pathFrom } from "../formats/file.js";
import type { ReadOptions } from "../formats/read-options.js";
import { isRecord, setInside, setKey } from "../values/keys.js";
import { validate } from "../values/validate.js";
import { nameFinder, quote, suggestion } from "../values/words.js";
import { withPercentSigns } from "./percent-curves.js";
import type { RowChange } from "./row-changes.js";
import { isPart, type Part } from "./rows.js";
import { loadCurvesSchema } from "./scenario-schema.js";

export interface Draft {
  data: Record<string, unknown>;
  /** From changes such as `ships.first`, which apply to a list as to a table. */
  first: Partial<Record<Part, unknown>>;
  rowChanges: RowChange[];
  /** The types whose load curves were changed or added one by one. */
  changedCurves: string[];
}

/** Sets a whole top-level field. The files that it names are relative to `folder`. */
export async function setField(
  draft: Draft,
  key: string,
  value: unknown,
  folder: string,
  options: ReadOptions,
): Promise<void> {
  let content = value;
  if (key === "loadCurves" && typeof value === "string" && value.trim() !== "") {
    const path = pathFrom(folder, value);
    const curves = withPercentSigns(await readDocument(path, options), path, options);
    content = validate(loadCurvesSchema, curves, path);
  } else if (key === "workbook" && typeof value === "string" && value.trim() !== "") {
    content = pathFrom(folder, value);
  } else if (isPart(key)) {
    const table = typeof value === "string" ? { file: value } : value;
    if (isRecord(table) && typeof table.file === "string" && table.file.trim() !== "") {
      content = { ...table, file: pathFrom(folder, table.file) };
    }
  }
  setKey(draft.data, key, content);
}

function changePart(draft: Draft, part: Part, keys: string[], value: unknown, folder: string): void {
  const { data } = draft;
  const path = [part, ...keys].join(".");
  if (path === `${part}.first`) {
    draft.first[part] = value;
  } else if (path === `${part}.file`) {
    const file = typeof value === "string" ? pathFrom(folder, value) : value;
    data[part] = { ...(isRecord(data[part]) ? data[part] : {}), file };
  } else if (keys[0] === "columns") {
    if (Array.isArray(data[part])) throw new InputError(`Cannot change ${path}: ${part} is not a table.`);
    setInside(data, [part, ...keys], value);
  } else {
    if (part !== "ships" && data.requirement !== undefined) {
      throw new InputError(
        `Cannot change ${path}: only a deployment has ${part}, and this scenario has a requirement.`,
      );
    }
    draft.rowChanges.push({ part, keys, value });
  }
}

/** Changes that are valid but do nothing, so that their results would pass for an answer to the question asked. */
export function* idleChanges(draft: Draft, { ships }: AnyScenario, ownTransits: boolean): Generator<string> {
  const types = [...new Set(ships.map(({ type }) => type))];
  for (const type of new Set(draft.changedCurves.filter((changed) => !types.includes(changed)))) {
    yield `the change to the load curve of ${quote(type)} has no effect, since no ship is of that type. ${suggestion(type, types)}`;
  }
  if (ownTransits && draft.rowChanges.some(({ keys }) => /^speed\W*$/.test(keys[keys.length - 1]))) {
    yield "the change to speed has no effect on a plan, since every ship has its own transitDays.";
  }
}

/** Applies one change, whose key is a dotted path such as "berths", "ships.first" or "loadCurves.FSS". */
export async function applyChange(
  draft: Draft,
  path: string,
  typed: unknown,
  folder: string,
  options: ReadOptions,
): Promise<void> {
  const keys = path.replace(/\[(\d+)\]/g, ".$1").split(".");
  const value = structuredClone(typed);
  if (keys.length === 1) {
    if (isPart(path)) {
      draft.first[path] = undefined;
      draft.rowChanges = draft.rowChanges.filter(({ part }) => part !== path);
    }
    await setField(draft, path, value, folder, options);
  } else if (isPart(keys[0])) {
    changePart(draft, keys[0], keys.slice(1), value, folder);
  } else if (keys[0] === "loadCurves" && isRecord(draft.data.loadCurves)) {
    const findType = nameFinder(Object.keys(draft.data.loadCurves));
    const dottedType = keys.slice(1).join(".");
    const wholeCurve = Array.isArray(value) || keys.length === 2;
    const inner = wholeCurve
      ? [findType(dottedType) ?? dottedType]
      : [findType(keys[1]) ?? keys[1], ...keys.slice(2)];
    draft.changedCurves.push(inner[0]);
    setInside(draft.data, ["loadCurves", ...inner], value);
  } else {
    setInside(draft.data, keys, value);
  }
}
