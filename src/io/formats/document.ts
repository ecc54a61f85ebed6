import { extname } from "node:path";
import { InputError } from "../../model/errors.js";
import { decodeText } from "./decode.js";
import { readInput } from "./file.js";
import type { ReadOptions } from "./read-options.js";

/** The data in YAML or JSON text; null if there is none. Text that opens like JSON may be either. */
export async function parseDocument(text: string, origin: string): Promise<unknown> {
  const named = /^\.jsonc?$/i.test(extname(origin));
  if (named || /^\s*(\/[/*]|\{\s*")/.test(text.slice(0, 1000))) {
    const { parseJson } = await import("./json.js");
    try {
      return parseJson(text, origin);
    } catch (error) {
      if (named || !(error instanceof InputError) || !error.message.includes("not valid JSON")) throw error;
    }
  }
  const { parseYaml } = await import("./yaml.js");
  return parseYaml(text, origin);
}

/** Reads a YAML or JSON file, in any usual encoding. */
export async function readDocument(path: string, options: ReadOptions = {}): Promise<unknown> {
  return parseDocument(await decodeText(await readInput(path, options), path, options), path);
}
