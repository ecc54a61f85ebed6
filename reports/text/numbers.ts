/** Numbers inside sentences and cells. None rounds to a claim that the figure does not support. */
import { formatCount, formatNumber, formatPercent } from "../../src/model/format.js";
import { listOf } from "../../src/results/study-format.js";
import type { Interval } from "../../src/stats/types.js";

export function twoDecimals(value: number): string {
  return formatNumber(value, 2).replace("-", "−");
}

/** The size of a difference in mean days: "8.3 days", "0.42 days". */
export function days(difference: number): string {
  const size = Math.abs(difference);
  return `${formatNumber(size, size < 0.995 ? 2 : 1)} days`;
}

export function range({ low, high }: Interval): string {
  return `${twoDecimals(low)} to ${twoDecimals(high)}`;
}

/** A range that was proved, rounded outwards. */
export function provedRange({ low, high }: Interval): string {
  return range({ low: Math.floor(low * 100 + 1e-6) / 100, high: Math.ceil(high * 100 - 1e-6) / 100 });
}

/** A share that reads 0% only for none, and 100% only for all. */
export function share(fraction: number): string {
  if (fraction > 0 && fraction < 0.005) return "<1%";
  if (fraction >= 0.995 && fraction < 1) return ">99%";
  return formatPercent(fraction);
}

/** A mean that reads 0.00 only for none. */
export function smallMean(value: number): string {
  return value > 0 && value < 0.005 ? "<0.01" : twoDecimals(value);
}

/** The mean of a count, which reads as none or all only if it always is. */
export function meanCount(mean: number, total: number): string {
  if (mean === 0 || mean === total) return formatNumber(mean);
  if (mean < 0.05) return "<0.1";
  return mean >= total - 0.05 ? `>${formatNumber(total - 0.1, 1)}` : formatNumber(mean, 1);
}

/** "all 2,000 replications", "3 of 2,000 replications", "none of the 2,000 replications". */
export function outOf(count: number, total: number, noun: string): string {
  if (total === 1) return count === 1 ? `the one ${noun}` : `no ${noun}`;
  if (count === total) return total === 2 ? `both ${noun}s` : `all ${formatCount(total, noun)}`;
  return `${count === 0 ? "none of the" : `${formatNumber(count)} of`} ${formatCount(total, noun)}`;
}

/** "22 more sailings", "1 fewer sailing", "the same number of sailings". */
export function moreSailings(extra: number): string {
  if (extra === 0) return "the same number of sailings";
  return formatCount(Math.abs(extra), `${extra > 0 ? "more" : "fewer"} sailing`);
}

/** The unit in which an axis up to `most` square feet reads best. */
export function cargoUnit(most: number): { name: string; size: number } {
  if (most >= 2e6) return { name: "million sq ft", size: 1e6 };
  return most >= 2e3 ? { name: "thousand sq ft", size: 1e3 } : { name: "sq ft", size: 1 };
}

/** "31.5 million sq ft", or the whole figure below a million. */
export function briefCargo(cargo: number): string {
  if (cargo < 1e6) return `${formatNumber(cargo)} sq ft`;
  return `${formatNumber(cargo / 1e6, 2).replace(/\.?0+$/, "")} million sq ft`;
}

export { listOf };

/** "A, B and 5 more". One more than `most` is named, since that is no longer than counting it. */
export function firstFew(items: readonly string[], most: number): string {
  if (items.length <= most + 1) return listOf(items);
  return listOf([...items.slice(0, most), `${formatNumber(items.length - most)} more`]);
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Rounded down, so that it stays a bound. */
export function lowerBound(bound: number): string {
  return twoDecimals(Math.floor(bound * 100 + 1e-6) / 100);
}

/** A value that the user typed, without the noise of binary fractions. */
export function plain(value: number): string {
  return String(Number(value.toPrecision(6)));
}

export function exactPercent(fraction: number): string {
  return `${plain(fraction * 100)}%`;
}
