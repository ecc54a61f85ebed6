/** From a valid scenario document and its ships to the model's scenario. */
import { type AnyScenario, requirementOf } from "../../model/deployment.js";
import { InputError } from "../../model/errors.js";
import { formatCargo, formatNumber, formatPercent } from "../../model/format.js";
import { daysAtSea, instanceOf } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import type { BerthStep, Scenario } from "../../model/scenario.js";
import type { TableRecord } from "../tables/spec.js";
import { withoutBlanks } from "../values/fields.js";
import type { Problems } from "../values/problems.js";
import { quote } from "../values/words.js";
import { earliestArrivals } from "./feasibility.js";
import { completeFleet, fleetWarnings } from "./fleet.js";
import type { CommonEntry, ScenarioEntry, ShipEntry } from "./scenario-schema.js";

/** What is known while a scenario is built: where it is from, and where its faults and warnings go. */
export interface Building {
  origin: string;
  /** For a scenario that has none of its own. */
  name: string;
  problems: Problems;
  warn: (warning: string) => void;
}

type CommonFields = Pick<AnyScenario, Exclude<keyof CommonEntry, "$schema">>;

/** The fields that both kinds of scenario have, with every shorthand spelled out. */
export function commonFieldsOf(entry: CommonEntry, building: Building): CommonFields {
  const { name = building.name, startDate, lateWeight, lastBerthDay, loadCurves, milestones, notes } = entry;
  if (typeof loadCurves === "string") {
    throw new InputError(
      `${building.origin}: loadCurves must be the curves themselves here, not ${quote(loadCurves)}.`,
    );
  }
  const listedNotes = typeof notes === "string" ? [notes] : notes;
  return { name, startDate, lateWeight, lastBerthDay, loadCurves, milestones, notes: listedNotes };
}

export function berthStepsOf(berths: number | readonly BerthStep[]): BerthStep[] {
  if (typeof berths === "number") return [{ fromDay: 1, count: berths }];
  return berths.toSorted((a, b) => a.fromDay - b.fromDay);
}

/** What is implausible in either kind of scenario. */
export function* commonWarnings(scenario: AnyScenario): Generator<string> {
  const { ships, loadCurves, milestones = [] } = scenario;
  const requirement = requirementOf(scenario);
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

function* dueDayWarnings(scenario: Scenario): Generator<string> {
  const { dueDay, lateWeight } = scenario;
  if (dueDay === undefined) {
    if (lateWeight !== undefined) yield "lateWeight has no effect, since there is no dueDay.";
    return;
  }
  const [earliest] = earliestArrivals(instanceOf(scenario));
  if (earliest > dueDay) {
    yield `no cargo can be on time: it is due on day ${dueDay}, and no ship can arrive before day ${earliest}.`;
  }
}

function transitOf(
  { values, faulty, place }: TableRecord<ShipEntry>,
  distance: number | undefined,
  problems: Problems,
): number | undefined {
  const { transitDays, speed } = values;
  if (transitDays !== undefined || faulty) return transitDays;
  if (distance === undefined || speed === undefined) {
    const remedy = distance === undefined ? "a distance in the scenario and a speed" : "the ship a speed";
    problems.add(`${place("transitDays")} is missing. Give it, or give ${remedy}.`);
    return undefined;
  }
  const days = daysAtSea(distance, speed);
  if (days > LIMITS.days) {
    problems.add(
      `${place("speed")} is ${speed}, at which the transit takes more than the limit of ${formatNumber(LIMITS.days)} days.`,
    );
  }
  return days;
}

/** Refuses with all the problems, those of the fleet's table included, if there are any. */
export function buildScenario(
  entry: ScenarioEntry,
  fleet: readonly TableRecord<ShipEntry>[],
  building: Building,
): Scenario {
  const { requirement, dueDay, berths, distance } = entry;
  const { problems, warn } = building;
  const { name, ...common } = commonFieldsOf(entry, building);
  const ships = completeFleet(fleet, Object.keys(common.loadCurves), problems, (ship) => {
    const transitDays = transitOf(ship, distance, problems);
    return transitDays === undefined ? undefined : { transitDays };
  });
  problems.refuseIfAny();
  const scenario = withoutBlanks<Scenario>({
    name,
    requirement,
    dueDay,
    berths: berthStepsOf(berths),
    ...common,
    ships,
  });
  for (const warning of [...commonWarnings(scenario), ...dueDayWarnings(scenario)]) warn(warning);
  if (distance !== undefined && fleet.every(({ values }) => values.transitDays !== undefined)) {
    warn("distance has no effect, since every ship has its own transitDays.");
  }
  return scenario;
}
