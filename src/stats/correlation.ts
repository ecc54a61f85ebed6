import type { Computed, Correlation } from "./types.js";
import { notDefined, varies, centered, dot } from "./vectors.js";
import { normalQuantile, studentTwoTails } from "./distributions.js";

export interface Variable {
  name: string;
  values: readonly number[];
}

export function correlate(first: Variable, second: Variable): Computed<Correlation> {
  const count = first.values.length;
  if (count < 4) return notDefined(`it needs at least 4 pairs of values and has ${count}`);
  const constant = [first, second].find(({ values }) => !varies(values));
  if (constant) return notDefined(`${constant.name} does not vary`);

  const [x, y] = [centered(first.values), centered(second.values)];
  const r = Math.max(-1, Math.min(1, dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y))));
  const t = r * Math.sqrt((count - 2) / (1 - r * r));
  const reach = normalQuantile(0.975) / Math.sqrt(count - 3);
  const interval = { low: Math.tanh(Math.atanh(r) - reach), high: Math.tanh(Math.atanh(r) + reach) };
  return { defined: true, r, p: studentTwoTails(t, count - 2), interval };
}
