/** From a valid scenario document and its ships to the model's scenario. */
import { InputError } from "../../model/errors.js";
import { formatCargo, formatPercent } from "../../model/format.js";
import type { Scenario } from "../../model/scenario.js";
import { withoutBlanks } from "../values/fields.js";
import { completeFleet, fleetWarnings, type PlacedShip } from "./fleet.js";
import type { Problems } from "../values/problems.js";
import type { ReadOptions } from "../formats/read-options.js";
import type { ScenarioEntry, ShipEntry } from "./scenario-schema.js";
import { quote } from "../values/words.js";

export function placeInline(ships: readonly ShipEntry[], origin: string): PlacedShip[] {
  return ships.map((values, index) => ({
    values,
    label: `ships[${index}]`,
    place: (field) => `${origin}: ships[${index}].${field} (ship ${quote(values.id)})`,
  }));
}

function* scenarioWarnings(scenario: Scenario): Generator<string> {
  const { requirement, ships, loadCurves, milestones = [] } = scenario;
  yield* fleetWarnings(ships);
  if (requirement < 1000) {
    yield `the requirement of ${requirement} sq ft is implausibly small. For millions, write ${requirement}M.`;
  }
  for (const [type, curve] of Object.entries(loadCurves)) {
    const full = curve[curve.length - 1];
    if (full < 0.25) {
      yield `the load curve of ${quote(type)} ends at ${formatPercent(full, 1)} of capacity, implausibly little for a full load.`;
    }
  }
  for (const { cargo, day } of milestones.filter(({ cargo }) => cargo < 1000 && requirement >= 100_000)) {
    yield `the milestone of ${cargo} sq ft by day ${day} is implausibly small. Write it in full, or with K or M.`;
  }
  for (const { cargo, day } of milestones.filter(({ cargo }) => cargo > requirement)) {
    yield `the milestone of ${formatCargo(cargo)} by day ${day} is more than the requirement, so it cannot be met.`;
  }
}

/** Refuses with all of `problems`, those of the fleet's table included, if there are any. */
export function buildScenario(
  entry: ScenarioEntry & { name: string },
  placed: readonly PlacedShip[],
  origin: string,
  problems: Problems,
  options: ReadOptions,
): Scenario {
  const { name, requirement, berths, lastBerthDay, distance, loadCurves, milestones, notes } = entry;
  if (typeof loadCurves === "string") {
    throw new InputError(
      `${origin}: loadCurves must be the curves themselves here, not ${quote(loadCurves)}.`,
    );
  }
  const ships = completeFleet(placed, Object.keys(loadCurves), distance, problems);
  problems.refuseIfAny();
  const steps = typeof berths === "number" ? [{ fromDay: 1, count: berths }] : berths;
  const scenario = withoutBlanks<Scenario>({
    name,
    requirement,
    berths: steps.toSorted((a, b) => a.fromDay - b.fromDay),
    lastBerthDay,
    loadCurves,
    ships,
    milestones,
    notes: typeof notes === "string" ? [notes] : notes,
  });
  for (const warning of scenarioWarnings(scenario)) options.onWarning?.(`${origin}: ${warning}`);
  if (distance !== undefined && placed.every(({ values }) => values.transitDays !== undefined)) {
    options.onWarning?.(`${origin}: distance has no effect, since every ship has its own transitDays.`);
  }
  return scenario;
}
