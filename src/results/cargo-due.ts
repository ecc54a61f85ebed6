import { isDeployment, type AnyScenario } from "../model/deployment.js";

/** A running total of cargo, on each day that it rises. */
export type Cumulative = { day: number; cumulative: number }[];

/** Cargo without a due day is left out. */
export function cumulativeDue(parts: Iterable<{ amount: number; dueDay?: number }>): Cumulative {
  const byDay = new Map<number, number>();
  for (const { amount, dueDay } of parts) {
    if (dueDay !== undefined) byDay.set(dueDay, (byDay.get(dueDay) ?? 0) + amount);
  }
  let cumulative = 0;
  return [...byDay]
    .sort(([a], [b]) => a - b)
    .map(([day, amount]) => ({ day, cumulative: (cumulative += amount) }));
}

/** The cargo that must have arrived by each day. */
export function cargoDue(scenario: AnyScenario): Cumulative {
  return cumulativeDue(
    isDeployment(scenario) ? scenario.cargo : [{ amount: scenario.requirement, dueDay: scenario.dueDay }],
  );
}
