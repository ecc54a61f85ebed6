/** A plan held to under certain events, as the simulator replays it. */
import type { Voyage } from "../../../sim/check/types.js";
import { beats, type Outcome } from "../../../sim/engine/outcome.js";
import { NEVER, replayVoyages, sailingOf } from "../../../sim/engine/voyages.js";
import { NEVER_CLOSES } from "../../../sim/lots/ledger.js";
import { countDue } from "../../../sim/lots/measures.js";
import type { AnyScenario } from "../../model/deployment.js";
import { instanceOf } from "../../model/instance.js";
import { CARGO_TOLERANCE, type Sailing } from "../../model/plan.js";
import { unitsOf } from "../../model/units.js";
import type { FixedEvent } from "../../model/what-if.js";
import type { Closure, Course, CourseLots } from "../../results/replan.js";

/** A leg that a ship sails without cargo, to a port where it can berth from `readyDay`. */
export interface EmptyLeg {
  startDay: number;
  port: number;
  readyDay: number;
}

export interface Replay {
  course: Course;
  /** Every sailing that began, by berth day. */
  begun: Voyage[];
  /** By ship, in order. */
  emptyLegs: EmptyLeg[][];
  /** By ship and then voyage, the day until which it was planned to wait at anchor, or 0. */
  anchorDays: number[][];
  /** Where lots are reported, what the cargo that arrives adds to the objective. */
  cost: number | undefined;
}

function latestOf(closures: readonly Closure[]): Closure {
  const latest = (key: keyof Closure): number | null =>
    closures.some((closure) => closure[key] === null)
      ? null
      : closures.reduce((most, closure) => Math.max(most, closure[key] ?? 0), 0);
  return { closureDay: latest("closureDay"), daysLate: latest("daysLate") };
}

function lotsOf(
  scenario: AnyScenario,
  { lots: ledger, objective, meanDaysLate, onTimeShare }: Outcome,
): CourseLots | undefined {
  if (!ledger) return undefined;
  const lots = instanceOf(scenario).lots.map(({ id, dueDay }, lot) => {
    const day = ledger.closureDay[lot];
    return day === NEVER_CLOSES
      ? { id, closureDay: null, daysLate: null }
      : { id, closureDay: day, daysLate: Math.max(0, day - dueDay) };
  });
  const all = unitsOf(scenario);
  const units = all.map((unit) => ({ unit: unit.name, ...latestOf(unit.lots.map((lot) => lots[lot])) }));
  const unitsOnTime = countDue(all.filter((_, unit) => units[unit].daysLate === 0));
  return { objective, meanDaysLate, onTimeShare, lots, units, unitsDue: countDue(all), unitsOnTime };
}

export function replay(scenario: AnyScenario, sailings: Sailing[], events: FixedEvent[]): Replay {
  const emptyLegs = scenario.ships.map((): EmptyLeg[] => []);
  const anchorDays = scenario.ships.map((): number[] => []);
  const { voyages, outcome } = replayVoyages(scenario, { sailings }, { whatIf: { events } }, (event) => {
    const { kind, ship, day, port, order } = event;
    const leg = emptyLegs[ship].at(-1);
    if (kind === "return" || kind === "reposition")
      emptyLegs[ship].push({ startDay: day, port, readyDay: NEVER });
    else if (kind === "ready" && leg) leg.readyDay = day;
    else if (kind === "depart") anchorDays[ship].push(order.anchorDay);
  });
  const course = {
    meanArrivalDay: outcome.meanArrivalDay,
    closureDay: outcome.closureDay,
    undeliveredCargo: outcome.undelivered,
    ...lotsOf(scenario, outcome),
    voyages: voyages.filter((voyage) => voyage.readyDay !== NEVER),
    stranded: voyages.filter((voyage) => voyage.readyDay === NEVER).map(sailingOf),
    deliveries: outcome.deliveries.list(),
  };
  return { course, begun: voyages, emptyLegs, anchorDays, cost: outcome.lots?.cost };
}

/** Sums of the same costs in another order differ by less than this share. */
const ROUNDING = 1e-9;

/** As `beats` has it. Where both leave the same cargo behind and lots are reported, the rest of the cargo decides. */
export function isBetter(one: Replay, other: Replay): boolean {
  const [left, otherLeft] = [one.course.undeliveredCargo, other.course.undeliveredCargo];
  if (beats({ ...one.course, undelivered: left }, { ...other.course, undelivered: otherLeft })) return true;
  const tied = left > 0 && otherLeft > 0 && Math.abs(left - otherLeft) < CARGO_TOLERANCE * 1e-3;
  return tied && (one.cost ?? Infinity) < (other.cost ?? 0) * (1 - ROUNDING);
}
