import { InputError } from "../../src/model/errors.js";
import { formatNumber } from "../../src/model/format.js";
import { LIMITS } from "../../src/model/limits.js";
import type { Plan, Sailing } from "../../src/model/plan.js";
import { HORIZON } from "../engine/disruptions.js";

const MOST_PROBLEMS = 20;

function faultsOf({ ship, berthDay, loadDays, cargo }: Sailing): string[] {
  const whole = (name: string, value: number, max: number): string[] =>
    Number.isInteger(value) && Math.abs(value) <= max
      ? []
      : [`${name} must be a whole number up to ${formatNumber(max)}, not ${String(value)}`];
  return [
    ...(["string", "number"].includes(typeof ship) ? [] : ["ship must be a ship's id"]),
    ...whole("berthDay", berthDay, HORIZON),
    ...whole("loadDays", loadDays, LIMITS.days),
    ...(Number.isFinite(cargo) && cargo > 0 ? [] : [`cargo must be above 0, not ${String(cargo)}`]),
  ];
}

/** Refuses what is no plan at all, as opposed to a plan that breaks rules. The ship ids 7 and "7" become the same. */
export function validPlan(plan: Plan): Plan {
  if (!Array.isArray((plan as Partial<Plan> | undefined)?.sailings)) {
    throw new InputError("A plan must have a list of sailings.");
  }
  const problems = plan.sailings.flatMap((sailing, index) =>
    faultsOf({ ...sailing }).map((fault) => `${plan.name ?? "The plan"}, sailing ${index + 1}: ${fault}.`),
  );
  if (problems.length > 0) throw new InputError(problems.slice(0, MOST_PROBLEMS));
  const sailings = plan.sailings.map(({ ship, berthDay, loadDays, cargo }) => ({
    ship: (ship as string | number).toString(),
    berthDay,
    loadDays,
    cargo,
  }));
  return { name: plan.name, sailings };
}
