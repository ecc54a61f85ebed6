/** The cargo that arrives on each day of one replay. */
export class Deliveries {
  /** The last day on which any arrives, or 0. */
  lastDay = 0;
  private byDay = new Float64Array(256);

  clear(): void {
    this.byDay.fill(0, 0, this.lastDay + 1);
    this.lastDay = 0;
  }

  add(day: number, cargo: number): void {
    if (day > this.lastDay && cargo > 0) this.reach(day);
    this.byDay[day] += cargo;
  }

  total(): number {
    let total = 0;
    for (let day = 1; day <= this.lastDay; day++) total += this.byDay[day];
    return total;
  }

  /** The sum of arrival day × cargo. */
  cargoDays(): number {
    let total = 0;
    for (let day = 1; day <= this.lastDay; day++) total += day * this.byDay[day];
    return total;
  }

  /** The first day by which so much cargo had arrived, if it ever did. */
  dayReaching(cargo: number): number | null {
    let total = 0;
    for (let day = 1; day <= this.lastDay; day++) {
      total += this.byDay[day];
      if (total >= cargo && total > 0) return day;
    }
    return null;
  }

  curve(): DeliveryCurve {
    const curve: DeliveryCurve = { days: [], cumulative: [] };
    let total = 0;
    for (let day = 1; day <= this.lastDay; day++) {
      if (this.byDay[day] === 0) continue;
      curve.days.push(day);
      curve.cumulative.push((total += this.byDay[day]));
    }
    return curve;
  }

  /** The cargo arrived so far, on each day that it rises. */
  list(): { day: number; cumulative: number }[] {
    const { days, cumulative } = this.curve();
    return days.map((day, index) => ({ day, cumulative: cumulative[index] }));
  }

  private reach(day: number): void {
    this.lastDay = day;
    if (day < this.byDay.length) return;
    const longer = new Float64Array(2 * day);
    longer.set(this.byDay);
    this.byDay = longer;
  }
}

/** The days on which cargo arrived, ascending, and the total by each. */
export interface DeliveryCurve {
  days: number[];
  cumulative: number[];
}
