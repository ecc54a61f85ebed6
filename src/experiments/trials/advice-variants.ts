/** Reads the variants that a user names for `remedies` and `seek`, as a sweep reads its own. */
import { formatSetting } from "../../model/format.js";
import { parseSetFlags, parseValue } from "../../io/inputs/changes.js";
import { loadScenario } from "../../io/inputs/scenario.js";
import { parseAxis } from "../../io/inputs/sweep-axes.js";
import { quote } from "../../io/values/words.js";
import type { AnyScenario } from "../../model/deployment.js";
import { InputError } from "../../model/errors.js";
import type { Range } from "../../workflows/advice/seek.js";
import { samePlanInputs } from "./plan-inputs.js";
import { labelled, loadVariant, type VariantOptions } from "./variants.js";

/** A semicolon parts two changes only where a field and = follow, since it also parts the ports of a lot. */
const BETWEEN_CHANGES = /;(?=[^;=]*=)/;

/** Each `--try` is one or more changes, made after those of `--set`. */
export async function loadListedRemedies(
  source: string,
  unchanged: AnyScenario,
  tries: readonly string[],
  { changes = [], ...reading }: VariantOptions,
): Promise<{ name: string; scenario: AnyScenario }[]> {
  const listed = [];
  for (const name of new Set(tries.map((typed) => typed.trim()))) {
    const parts = name.split(BETWEEN_CHANGES);
    if (parts.some((part) => !/^\s*[^=\s][^=]*=\s*\S/.test(part))) {
      throw new InputError(`--try needs a field and a value, such as berths=8, not ${quote(name)}.`);
    }
    const all = [...changes, ...parseSetFlags(parts)];
    const scenario = await loadScenario(source, { ...reading, changes: all }).catch(
      labelled(`--try ${name}`),
    );
    if (samePlanInputs(scenario, unchanged))
      reading.onWarning?.(`--try ${name} changes nothing that a plan depends on.`);
    listed.push({ name, scenario });
  }
  return listed;
}

/** The scenario at each value of `--vary`, in the order written. */
export async function loadRange(source: string, vary: string, options: VariantOptions = {}): Promise<Range> {
  const { field, values } = parseAxis(vary, { ordered: true });
  const base = (options.changes ?? []).map((changes) => ({ changes, folder: "." }));
  if (base.some(({ changes }) => Object.hasOwn(changes, field))) {
    throw new InputError(`${field} is both set and varied. Drop one.`);
  }
  const range: Range = { scenario: await loadVariant(source, base, options), field, values: [] };
  for (const { label, number } of values) {
    const change = { changes: { [field]: parseValue(label, `--vary ${field}`) }, folder: "." };
    const scenario = await loadVariant(source, [...base, change], options).catch(
      labelled(`At ${formatSetting(field, label)}`),
    );
    range.values.push({ value: number ?? label, label, scenario });
  }
  const [first, ...others] = range.values;
  if (others.length > 0 && others.every(({ scenario }) => samePlanInputs(scenario, first.scenario))) {
    options.onWarning?.(
      `Varying ${field} changes nothing that a plan depends on: every value gives the same scenario.`,
    );
  }
  return range;
}
