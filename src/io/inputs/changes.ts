import { InputError } from "../../model/errors.js";
import { parseYaml } from "../formats/yaml.js";
import { CALENDAR_DAY, readDay } from "../values/days.js";
import { Fault } from "../values/problems.js";
import { quote } from "../values/words.js";

/** A value typed on the command line: YAML if it is a list, a set of keys, quoted, null or a plain number. */
export function parseValue(text: string, origin: string): unknown {
  const value = text.trim();
  return /^([[{"']|(null|0|-?[1-9]\d*|-?\d*\.(\d\d?|\d{4,}))$)/.test(value)
    ? parseYaml(value, origin)
    : value;
}

/** A flag's day. It is read once the scenario has been, since a date needs its start date. */
export function parseDayFlag(name: string, text: string, startDate: string | undefined): number {
  const day = readDay(text, CALENDAR_DAY, { startDate, decimalMark: "." });
  if (day instanceof Fault) throw new InputError(`--${name} ${day.text}`);
  return day;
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
