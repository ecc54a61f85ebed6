import { isRecord } from "../values/keys.js";
import type { ReadOptions } from "../formats/read-options.js";
import { quote } from "../values/words.js";

/** [40.5, 58, 65] can only be percentages. [1.2, 1.3] and [0.4, 65] are slips, and are left to be refused. */
function isInPercent(curve: unknown): curve is (number | string)[] {
  if (!Array.isArray(curve)) return false;
  const values = curve.map((value: unknown) => (typeof value === "object" ? NaN : Number(value)));
  return values.every((value) => value > 1 && value <= 100) && values.some((value) => value >= 10);
}

/** Load curves as they were typed, with a % sign on each value of a curve that is plainly in percent. */
export function withPercentSigns(curves: unknown, origin: string, options: ReadOptions): unknown {
  if (!isRecord(curves)) return curves;
  const entries = Object.entries(curves).map(([type, curve]) => {
    if (!isInPercent(curve)) return [type, curve];
    const full = Number(curve.at(-1));
    options.onWarning?.(
      `${origin}: the load curve of ${quote(type)} has a stow of ${full}, which is implausible, so it was read as percentages. Write ${Number((full / 100).toPrecision(12))} or ${full}%.`,
    );
    return [type, curve.map((value) => `${value}%`)];
  });
  return Object.fromEntries(entries);
}
