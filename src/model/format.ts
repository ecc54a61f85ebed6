/** Numbers as people read them, the same in every locale. Shared by messages, summaries and reports. */

/** 31500000 → "31,500,000"; with 2 decimals, 48.6689 → "48.67". Never "-0". */
export function formatNumber(value: number, decimals = 0): string {
  // Two ways to work out one figure may differ in the last bit, and must not then round apart at a half.
  const settled = Math.abs(value) < 1e9 ? Number(Math.abs(value).toPrecision(12)) : Math.abs(value);
  const [whole, ...fraction] = settled.toFixed(decimals).split(".");
  const text = [whole.replace(/\B(?=(\d{3})+$)/g, ","), ...fraction].join(".");
  return value < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

/** 0.1234 → "12%", or "12.3%" with 1 decimal. */
export function formatPercent(share: number, decimals = 0): string {
  return `${formatNumber(share * 100, decimals)}%`;
}

/** A gap, rounded up so that it never claims more than was proved. */
export function formatGap(gap: number): string {
  return formatPercent(Math.max(0, Math.ceil(gap * 1e5 - 1e-4)) / 1e5, 3);
}

export function formatCargo(squareFeet: number): string {
  return `${formatNumber(squareFeet)} sq ft`;
}

/** (1, "day") → "1 day"; (3, "day") → "3 days". */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "berths = 3". A field that ends in an operator, as that of `dueDay+=3` does, gives "dueDay += 3". */
export function formatSetting(field: string, value: string | number): string {
  return `${field.replace(/\s*([-+*]?)$/, " $1")}= ${value}`;
}
