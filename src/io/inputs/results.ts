import { readFile } from "node:fs/promises";
import { Ajv, type ErrorObject, type ValidateFunction } from "ajv";
import { InputError } from "../../model/errors.js";
import { packageFile } from "../../node/package-files.js";
import { RESULTS_FORMAT_VERSION } from "../../results/document.js";
import type { Results } from "../../results/results.js";
import { decodeText } from "../formats/decode.js";
import { readInput } from "../formats/file.js";
import type { ReadOptions } from "../formats/read-options.js";
import { quote } from "../values/words.js";

/** The results of the largest plan allowed are far above the limit on other inputs. */
const MOST_BYTES = 400_000_000;

function parse(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(
      `${path}: is not complete, valid JSON. Give the results.json that a command wrote with --out.`,
    );
  }
}

function checkVersion(data: unknown, path: string): void {
  const version = (data as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version !== "number") {
    throw new InputError(
      `${path}: is not a results file, since it has no formatVersion. Give the results.json that a command wrote with --out.`,
    );
  }
  if (version > RESULTS_FORMAT_VERSION) {
    throw new InputError(
      `${path}: has results format ${version}, from a newer sealift; this one reads up to format ${RESULTS_FORMAT_VERSION}. Update sealift to draw it.`,
    );
  }
}

/** Of the ways in which a union's branches fail, the deepest is in the branch that was meant. */
function describe(errors: readonly ErrorObject[]): string {
  const depth = (error: ErrorObject): number =>
    error.instancePath.split("/").length + (error.keyword === "required" ? 1 : 0);
  const deepest = errors.toSorted((a, b) => depth(b) - depth(a))[0];
  const field = deepest.instancePath.slice(1).replaceAll("/", ".") || "the document";
  const { data, message = "is not valid" } = deepest;
  const allowed = (deepest.params as { allowedValues?: unknown[] }).allowedValues;
  const expected = allowed ? `must be one of ${allowed.join(", ")}` : message;
  if (typeof data === "object" && data !== null) return `${field} ${expected}`;
  return `${field} ${expected}, not ${typeof data === "string" ? quote(data) : JSON.stringify(data)}`;
}

let validator: Promise<ValidateFunction<Results>> | undefined;

async function compileSchema(): Promise<ValidateFunction<Results>> {
  const schema = JSON.parse(await readFile(packageFile("schemas/results.schema.json"), "utf8")) as object;
  const settings = { strict: false, strictNumbers: true, verbose: true };
  return new Ajv({ ...settings, inlineRefs: false, code: { optimize: false } }).compile<Results>(schema);
}

/** Reads a results.json of this or an earlier release. Fields that this release does not know are kept. */
export async function loadResults(path: string, options: ReadOptions = {}): Promise<Results> {
  const data = parse(await decodeText(await readInput(path, options, MOST_BYTES), path, options), path);
  checkVersion(data, path);
  const isValid = await (validator ??= compileSchema());
  if (!isValid(data)) throw new InputError(`${path}: ${describe(isValid.errors ?? [])}.`);
  return data;
}
