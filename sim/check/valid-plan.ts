import { isDeployment, type AnyScenario, type Lot } from "../../src/model/deployment.js";
import { InputError } from "../../src/model/errors.js";
import { formatCargo, formatNumber } from "../../src/model/format.js";
import { LIMITS } from "../../src/model/limits.js";
import type { Plan, Sailing } from "../../src/model/plan.js";
import { HORIZON } from "../engine/calendar.js";
import { addsUp } from "../engine/cargo.js";

const MOST_PROBLEMS = 20;

const ENDS = ["from", "to"] as const;

type Lots = ReadonlyMap<string, Lot>;

function wholeFaults(name: string, value: number, max: number): string[] {
  return Number.isInteger(value) && Math.abs(value) <= max
    ? []
    : [`${name} must be a whole number up to ${formatNumber(max)}, not ${String(value)}`];
}

function cargoFaults(name: string, cargo: number): string[] {
  return Number.isFinite(cargo) && cargo > 0 ? [] : [`${name} must be above 0, not ${String(cargo)}`];
}

/** The port that a sailing names or, if it names none, those that all its known lots allow. */
function portChoices(sailing: Sailing, end: "from" | "to", lots: Lots): string[] {
  const named = sailing[end];
  if (named !== undefined) return [named];
  const allowed = (sailing.manifest ?? []).flatMap(({ lot }) => lots.get(lot) ?? []).map((lot) => lot[end]);
  const shared = allowed.at(0)?.filter((port) => allowed.every((own) => own.includes(port))) ?? [];
  // Where they share none, the first lot's stands, and the others break the rule wrong-port.
  return shared.length > 0 ? shared : (allowed.at(0)?.slice(0, 1) ?? []);
}

function manifestFaults(sailing: Sailing, lots: Lots): string[] {
  const { manifest, arrivalDay, cargo } = sailing;
  if (!Array.isArray(manifest) || manifest.length === 0)
    return ["manifest must list the lots that it carries"];
  const faults = manifest.flatMap((entry) => cargoFaults(`the cargo of lot ${entry.lot}`, entry.cargo));
  const total = manifest.reduce((sum, entry) => sum + entry.cargo, 0);
  if (faults.length === 0 && cargo > 0 && !addsUp(total, cargo)) {
    faults.push(`cargo is ${formatCargo(cargo)}, but the manifest adds up to ${formatCargo(total)}`);
  }
  return [
    ...faults,
    ...(arrivalDay === undefined ? [] : wholeFaults("arrivalDay", arrivalDay, HORIZON)),
    ...ENDS.filter((end) => portChoices(sailing, end, lots).length > 1).map(
      (end) => `${end} must name a port, since its cargo may use several`,
    ),
  ];
}

function faultsOf(sailing: Sailing, lots: Lots | undefined): string[] {
  const { ship, berthDay, loadDays, cargo } = sailing;
  return [
    ...(["string", "number"].includes(typeof ship) ? [] : ["ship must be a ship's id"]),
    ...wholeFaults("berthDay", berthDay, HORIZON),
    ...wholeFaults("loadDays", loadDays, LIMITS.days),
    ...cargoFaults("cargo", cargo),
    ...(lots ? manifestFaults(sailing, lots) : []),
  ];
}

function tidied(sailing: Sailing, lots: Lots | undefined): Sailing {
  const { ship, berthDay, loadDays, cargo, arrivalDay, manifest } = sailing;
  const plain = { ship: (ship as string | number).toString(), berthDay, loadDays, cargo };
  if (!lots) return plain;
  const [from, to] = ENDS.map((end) => portChoices(sailing, end, lots).at(0));
  return { ...plain, from, to, ...(arrivalDay !== undefined && { arrivalDay }), manifest };
}

/**
 * Refuses what is no plan at all, as opposed to a plan that breaks rules. The ship ids 7 and "7" become the same.
 * A deployment's sailings get their ports filled in, and any other's lose ports, manifest and arrival day.
 */
export function validPlan(scenario: AnyScenario, plan: Plan): Plan {
  if (!Array.isArray((plan as Partial<Plan> | undefined)?.sailings)) {
    throw new InputError("A plan must have a list of sailings.");
  }
  const lots = isDeployment(scenario) ? new Map(scenario.cargo.map((lot) => [lot.id, lot])) : undefined;
  const problems = plan.sailings.flatMap((sailing, index) =>
    faultsOf({ ...sailing }, lots).map(
      (fault) => `${plan.name ?? "The plan"}, sailing ${index + 1}: ${fault}.`,
    ),
  );
  if (problems.length > 0) throw new InputError(problems.slice(0, MOST_PROBLEMS));
  return { name: plan.name, sailings: plan.sailings.map((sailing) => tidied(sailing, lots)) };
}
