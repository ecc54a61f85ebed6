import { nearestRank } from "../../src/stats/summary.js";
import type { DeliveryCurve } from "../engine/deliveries.js";
import type { PlanSimulation } from "../types.js";

/** Sums of the same cargoes in another order differ by less than this share. */
const ROUNDING = 1e-12;

/** Hoare's quickselect: the value that sorting would put at `place`. None before `first` is above any after it. */
function select(values: Float64Array, place: number, first: number): number {
  for (let last = values.length - 1; first < last;) {
    const pivot = values[place];
    let low = first;
    let high = last;
    while (low <= high) {
      while (values[low] < pivot) low++;
      while (values[high] > pivot) high--;
      if (low > high) break;
      const value = values[low];
      values[low++] = values[high];
      values[high--] = value;
    }
    if (high < place) first = low;
    if (place < low) last = high;
  }
  return values[place];
}

/** Day by day, the percentiles of the cargo that the replications have delivered. */
export function deliveryBands(curves: readonly DeliveryCurve[]): PlanSimulation["deliveryBands"] {
  const lastDay = curves.reduce((last, { days }) => Math.max(last, days.at(-1) ?? 0), 0);
  const places = [10, 50, 90].map((percent) => nearestRank(percent, curves.length) - 1);
  const delivered = new Float64Array(curves.length);
  const next = new Int32Array(curves.length);
  const nextDay = Int32Array.from(curves, (curve) => curve.days.at(0) ?? 0);
  const ordered = new Float64Array(curves.length);

  const bands: PlanSimulation["deliveryBands"] = [];
  let shown = [0, 0, 0];
  for (let day = 1; day <= lastDay; day++) {
    if (!nextDay.includes(day)) continue;
    for (let index = 0; index < curves.length; index++) {
      if (nextDay[index] !== day) continue;
      const curve = curves[index];
      delivered[index] = curve.cumulative[next[index]++];
      if (next[index] < curve.days.length) nextDay[index] = curve.days[next[index]];
    }
    ordered.set(delivered);
    const levels = places.map((place, rank) => select(ordered, place, rank > 0 ? places[rank - 1] : 0));
    if (levels.every((level, index) => level <= shown[index] * (1 + ROUNDING))) continue;
    shown = levels;
    bands.push({ day, p10: levels[0], p50: levels[1], p90: levels[2] });
  }
  return bands;
}
