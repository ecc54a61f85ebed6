/** A scenario document on its way to validation, and the changes that --set, sweeps and studies make to it. */
import { InputError } from "../../model/errors.js";
import type { Ship } from "../../model/scenario.js";
import { readDocument } from "../formats/document.js";
import { pathFrom } from "../formats/file.js";
import { isRecord, setKey } from "../values/keys.js";
import { withPercentSigns } from "./percent-curves.js";
import type { ReadOptions } from "../formats/read-options.js";
import { loadCurvesSchema, SHIP_FIELDS } from "./scenario-schema.js";
import { validate } from "../values/validate.js";
import { nameFinder, quote, suggestion } from "../values/words.js";

/** A change to one ship, or with the id "*" to all. It waits until the fleet has been read. */
export interface ShipChange {
  id: string;
  field: string;
  value: unknown;
}

export interface Draft {
  data: Record<string, unknown>;
  /** From a change to `ships.first`, which applies to a list of ships as to a table. */
  first?: unknown;
  shipChanges: ShipChange[];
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
  } else if (key === "ships") {
    const table = typeof value === "string" ? { file: value } : value;
    if (isRecord(table) && typeof table.file === "string" && table.file.trim() !== "") {
      content = { ...table, file: pathFrom(folder, table.file) };
    }
  }
  setKey(draft.data, key, content);
}

function setInside(root: Record<string, unknown>, keys: readonly string[], value: unknown): void {
  let parent: object = root;
  keys.forEach((key, depth) => {
    const refusal = (cause: string): InputError =>
      new InputError(`Cannot change ${keys.join(".")}: ${keys.slice(0, depth).join(".")} ${cause}.`);
    if (Array.isArray(parent) && !(/^\d+$/.test(key) && Number(key) < parent.length)) {
      throw refusal(`is a list of ${parent.length}, numbered from 0`);
    }
    if (depth === keys.length - 1) {
      setKey(parent, key, value);
      return;
    }
    const child: unknown = (Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined) ?? {};
    if (typeof child !== "object" || child === null) {
      throw new InputError(`Cannot change ${keys.join(".")}: ${key} is ${quote(child)}, which has no parts.`);
    }
    setKey(parent, key, child);
    parent = child;
  });
}

function changeShips(draft: Draft, keys: string[], value: unknown, folder: string): void {
  const [, part, ...rest] = keys;
  const { data } = draft;
  if (part === "first" && rest.length === 0) {
    draft.first = value;
  } else if (part === "file" && rest.length === 0) {
    const file = typeof value === "string" ? pathFrom(folder, value) : value;
    data.ships = { ...(isRecord(data.ships) ? data.ships : {}), file };
  } else if (part === "columns") {
    if (!isRecord(data.ships)) throw new InputError(`Cannot change ${keys.join(".")}: ships is not a table.`);
    setInside(data, keys, value);
  } else if (rest.length === 0) {
    throw new InputError(
      `Cannot change ${keys.join(".")}. Change ships.first, ships.file, ships.columns, one ship (ships.ID.capacity) or all (ships.*.capacity).`,
    );
  } else {
    const field = keys[keys.length - 1];
    if (!SHIP_FIELDS.includes(field)) {
      throw new InputError(
        `Cannot change ${keys.join(".")}: a ship has no ${quote(field)}. ${suggestion(field, SHIP_FIELDS)}`,
      );
    }
    draft.shipChanges.push({ id: keys.slice(1, -1).join("."), field, value });
  }
}

/** Changes that are valid but do nothing, so that their results would pass for an answer to the question asked. */
export function* idleChanges(draft: Draft, ships: readonly Ship[], ownTransits: boolean): Generator<string> {
  const types = [...new Set(ships.map(({ type }) => type))];
  for (const type of new Set(draft.changedCurves.filter((changed) => !types.includes(changed)))) {
    yield `the change to the load curve of ${quote(type)} has no effect, since no ship is of that type. ${suggestion(type, types)}`;
  }
  if (ownTransits && draft.shipChanges.some(({ field }) => field === "speed")) {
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
    if (path === "ships") Object.assign(draft, { first: undefined, shipChanges: [] });
    await setField(draft, path, value, folder, options);
  } else if (keys[0] === "ships") {
    changeShips(draft, keys, value, folder);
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
