/** A scenario's ports, routes, lots and ships are rows, whether they come from a list or from a table. */
import type { TableRecord } from "../tables/spec.js";
import type { Problems } from "../values/problems.js";
import { placeIn } from "../values/validate.js";
import { quote } from "../values/words.js";

export const PARTS = ["ports", "routes", "cargo", "ships"] as const;

/** A key of the scenario that holds rows. */
export type Part = (typeof PARTS)[number];

export function isPart(key: string): key is Part {
  return (PARTS as readonly string[]).includes(key);
}

export function listRows<Entry>(entries: readonly Entry[], part: Part, origin: string): TableRecord<Entry>[] {
  return entries.map((values, index) => ({
    values,
    label: `${part}[${index}]`,
    place: (field) => `${origin}: ${placeIn({ [part]: entries }, [part, index, field])}`,
    faulty: false,
  }));
}

/** A check to call on each row in turn. It adds a fault at `field` when an earlier row had the same name. */
export function duplicateCheck<Entry>(
  field: keyof Entry & string,
  nameOf: (values: Partial<Entry>) => string | undefined,
  problems: Problems,
): (row: TableRecord<Entry>) => void {
  const labels = new Map<string, string>();
  return ({ values, label, place }) => {
    const name = nameOf(values);
    if (name === undefined) return;
    const earlier = labels.get(name);
    if (earlier === undefined) labels.set(name, label);
    else problems.add(() => `${place(field)} is a duplicate: ${quote(name)} is also in ${earlier}.`);
  };
}
