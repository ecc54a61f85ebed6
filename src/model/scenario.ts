/** Days are whole numbers from 1, and cargo is in square feet, everywhere in sealift. */
export interface Ship {
  id: string;
  /** A key of the scenario's `loadCurves`. */
  type: string;
  capacity: number;
  /** Knots. */
  speed?: number;
  availableDay: number;
  /** One way. */
  transitDays: number;
}

/** The home berth count from `fromDay` until the next step. */
export interface BerthStep {
  fromDay: number;
  count: number;
}

/** So much cargo arrived by such a day. */
export interface Milestone {
  name?: string;
  cargo: number;
  day: number;
}

/** A validated scenario with every shorthand spelled out. Saved as JSON, it is a scenario file again. */
export interface Scenario {
  name: string;
  /** The date of day 0, as YYYY-MM-DD. */
  startDate?: string;
  requirement: number;
  /** Cargo that arrives after this day is late. */
  dueDay?: number;
  /** A day late costs this many days of arrival time. By default 10. */
  lateWeight?: number;
  /** Ascending by day. There are no berths before the first step. */
  berths: BerthStep[];
  /** The last day on which a planned sailing may berth. */
  lastBerthDay?: number;
  /** By ship type, the share of capacity aboard after 1, 2, … days on berth. The last is a full load. */
  loadCurves: Record<string, number[]>;
  ships: Ship[];
  milestones?: Milestone[];
  /** Caveats that every report repeats, such as which inputs are estimates. */
  notes?: string[];
}

export function loadCurveOf(scenario: Pick<Scenario, "loadCurves">, ship: Pick<Ship, "type">): number[] {
  return scenario.loadCurves[ship.type];
}

export function berthsOn(steps: readonly BerthStep[], day: number): number {
  return steps.findLast((step) => step.fromDay <= day)?.count ?? 0;
}

/** Berth counts indexed by day, from the unused day 0 to `lastDay`. */
export function berthCalendar(steps: readonly BerthStep[], lastDay: number): Int32Array {
  const counts = new Int32Array(lastDay + 1);
  steps.forEach((step, index) => counts.fill(step.count, step.fromDay, steps.at(index + 1)?.fromDay));
  return counts;
}
