import { isDeployment, type AnyScenario } from "./deployment.js";

/** The lots of one `unit` label. A lot without a label is a unit by itself, named by its id. */
export interface Unit {
  name: string;
  /** Positions in the scenario's cargo. */
  lots: number[];
  cargo: number;
  /** The latest of its lots' due days. Without one the unit is never late. */
  dueDay: number | undefined;
}

/** In the order of their first lots. A scenario with a `requirement` has one. */
export function unitsOf(scenario: AnyScenario): Unit[] {
  if (!isDeployment(scenario)) {
    return [{ name: "requirement", lots: [0], cargo: scenario.requirement, dueDay: scenario.dueDay }];
  }
  const units = new Map<string, Unit>();
  scenario.cargo.forEach(({ id, unit: name = id, amount, dueDay }, position) => {
    const unit = units.get(name) ?? { name, lots: [], cargo: 0, dueDay };
    unit.lots.push(position);
    unit.cargo += amount;
    if (dueDay !== undefined) unit.dueDay = Math.max(dueDay, unit.dueDay ?? dueDay);
    units.set(name, unit);
  });
  return [...units.values()];
}
