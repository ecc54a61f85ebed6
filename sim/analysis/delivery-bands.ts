import { nearestRank } from "../../src/stats/summary.js";
import type { DeliveryCurve } from "../engine/deliveries.js";
import type { PlanSimulation } from "../types.js";

/** Sums of the same cargoes in another order differ by less than this share. */
const ROUNDING = 1e-12;

/** Day by day, the percentiles of the cargo that the replications have delivered. */
export function deliveryBands(curves: readonly DeliveryCurve[]): PlanSimulation["deliveryBands"] {
  const days = new Set<number>();
  for (const curve of curves) for (const day of curve.days) days.add(day);
  const places = [10, 50, 90].map((percent) => nearestRank(percent, curves.length) - 1);
  const delivered = new Float64Array(curves.length);
  const next = new Int32Array(curves.length);

  const bands: PlanSimulation["deliveryBands"] = [];
  let shown = [0, 0, 0];
  for (const day of Int32Array.from(days).sort()) {
    curves.forEach((curve, index) => {
      if (curve.days[next[index]] === day) delivered[index] = curve.cumulative[next[index]++];
    });
    const sorted = delivered.toSorted();
    const levels = places.map((place) => sorted[place]);
    if (levels.every((level, index) => level <= shown[index] * (1 + ROUNDING))) continue;
    shown = levels;
    bands.push({ day, p10: levels[0], p50: levels[1], p90: levels[2] });
  }
  return bands;
}
