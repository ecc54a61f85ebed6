/** How many replications had something happen on each day. */
export type DayCounts = Map<number, number>;

export function countDay(counts: DayCounts, day: number, count = 1): void {
  counts.set(day, (counts.get(day) ?? 0) + count);
}

export function byDay(counts: DayCounts): { day: number; count: number }[] {
  return [...counts].map(([day, count]) => ({ day, count })).sort((a, b) => a.day - b.day);
}
