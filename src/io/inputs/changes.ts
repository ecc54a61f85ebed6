import { InputError } from "../../model/errors.js";
import { parseYaml } from "../formats/yaml.js";
import { quote } from "../values/words.js";

/** A value typed on the command line: YAML if it is a list, a set of keys, quoted, null or a plain number. */
export function parseValue(text: string, origin: string): unknown {
  const value = text.trim();
  return /^([[{"']|(null|0|-?[1-9]\d*|-?\d*\.(\d\d?|\d{4,}))$)/.test(value)
    ? parseYaml(value, origin)
    : value;
}

/** `--set berths=8` as the change `{berths: 8}`. */
export function parseSetFlags(flags: readonly string[] = []): Record<string, unknown>[] {
  return flags.map((flag) => {
    const [, key = "", text = ""] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
    if (key.trim() === "" || text.trim() === "") {
      throw new InputError(`--set needs a field and a value, such as berths=8, not ${quote(flag)}.`);
    }
    return { [key.trim()]: parseValue(text, `--set ${key}`) };
  });
}
