import type { Voyage } from "../../../sim/check/types.js";
import { checkPlan } from "../../../sim/check/check.js";
import { beats } from "../../../sim/engine/outcome.js";
import { requireWhole, setUp } from "../../../sim/replications/setup.js";
import { variabilityOf } from "../../../sim/random/sources.js";
import { NEVER, replayVoyages } from "../../../sim/engine/voyages.js";
import { formatCargo, formatCount } from "../../model/format.js";
import { LIMITS } from "../../model/limits.js";
import { CARGO_TOLERANCE, type Plan, type Sailing, type Strategy } from "../../model/plan.js";
import type { Controls } from "../../model/progress.js";
import { certainEvents, isRandomEvent, risksOf } from "../../model/risks.js";
import type { Scenario } from "../../model/scenario.js";
import type { SolveSettings } from "../../model/solution.js";
import type { FixedEvent, WhatIf } from "../../model/what-if.js";
import type { Course, ReplanResults } from "../../results/replan.js";
import { infeasibilityWarnings } from "../plan-caveats.js";
import { resultsHeader } from "../header.js";
import { Proposer } from "./proposals.js";
import { remainderOf } from "./remainder.js";

export interface ReplanOptions extends SolveSettings, Controls {
  whatIf: WhatIf;
  /** Sailings that have berthed before this day are kept. */
  day: number;
  /** By default the plan's own, so that a change of strategy is not taken for the gain from re-planning. */
  strategy?: Strategy;
}

/** A plan held to, with every sailing that began. */
interface Replay {
  course: Course;
  begun: Voyage[];
}

function sailingOf({ ship, berthDay, loadDays, cargo }: Sailing): Sailing {
  return { ship, berthDay, loadDays, cargo };
}

function cargoOf(sailings: readonly Sailing[]): number {
  return sailings.reduce((sum, sailing) => sum + sailing.cargo, 0);
}

function replay(scenario: Scenario, sailings: Sailing[], events: FixedEvent[]): Replay {
  const { voyages, outcome } = replayVoyages(scenario, { sailings }, { whatIf: { events } });
  const course = {
    meanArrivalDay: outcome.meanArrivalDay,
    closureDay: outcome.closureDay,
    undeliveredCargo: outcome.undelivered,
    voyages: voyages.filter((voyage) => voyage.readyDay !== NEVER),
    stranded: voyages.filter((voyage) => voyage.readyDay === NEVER).map(sailingOf),
    deliveries: outcome.deliveries.list(),
  };
  return { course, begun: voyages };
}

function isBetter({ course: one }: Replay, { course: other }: Replay): boolean {
  return beats(
    { ...one, undelivered: one.undeliveredCargo },
    { ...other, undelivered: other.undeliveredCargo },
  );
}

/** Each ship's planned sailings after the ones that it has begun. */
function unsailed(sailings: readonly Sailing[], kept: readonly Voyage[]): Sailing[] {
  const begun = new Map<string, number>();
  for (const { ship } of kept) begun.set(ship, (begun.get(ship) ?? 0) + 1);
  return sailings
    .toSorted((a, b) => a.berthDay - b.berthDay)
    .filter(({ ship }) => {
      const count = begun.get(ship) ?? 0;
      begun.set(ship, count - 1);
      return count <= 0;
    });
}

function unmodelledIn(whatIf: WhatIf, day: number): string[] {
  const lasting = (type: "theaterBerths" | "slowdown"): boolean =>
    certainEvents(whatIf).some((event) => event.type === type && (event.toDay ?? Infinity) >= day);
  const leftOut = risksOf(whatIf)
    .filter(({ events }) => events.some(isRandomEvent))
    .map(({ label, events }) => `"${label}"${events.every(isRandomEvent) ? "" : " (in part)"}`);
  return [
    lasting("theaterBerths") &&
      "The optimizer cannot model the limit on theater berths (theaterBerths), and only paces the loading to it. The figures include the limit, but a better plan may exist.",
    lasting("slowdown") &&
      "The optimizer plans with the usual loading and sailing times, and cannot model a slowdown. The figures include it, but a better plan may exist.",
    leftOut.length > 0 &&
      `Re-planning takes only certain events as known, and left out these risks: ${leftOut.join(", ")}. Once one has happened, give it plain numbers and no probability. Simulate the plan offered to see it under them.`,
    variabilityOf(whatIf).length > 0 &&
      "The what-if's variability is left out: re-planning and its figures take in the events alone. Simulate the plan offered to see it under variability.",
  ].filter((sentence) => typeof sentence === "string");
}

function warningsOn({ lastBerthDay = Infinity }: Scenario, { course, begun }: Replay): string[] {
  const late = begun.filter((voyage) => voyage.berthDay > lastBerthDay).length;
  return [
    course.undeliveredCargo > 0 &&
      `No plan was found that delivers everything: the plan offered leaves ${formatCargo(course.undeliveredCargo)} undelivered.`,
    course.stranded.length > 0 &&
      `In the plan offered, ${formatCount(course.stranded.length, "sailing")} will never end. The lists and charts of sailings leave those out.`,
    late > 0 &&
      `The plan offered has ${formatCount(late, "sailing")} after the last berth day, day ${lastBerthDay}.`,
  ].filter((sentence) => typeof sentence === "string");
}

/**
 * Replays a plan up to a day under a what-if's events, keeps what has begun, and plans the rest afresh.
 * Every figure is the simulator's, and the old plan stands unless a new one beats it there.
 */
export async function replan(scenario: Scenario, plan: Plan, options: ReplanOptions): Promise<ReplanResults> {
  const { whatIf, day } = options;
  requireWhole("day", day, LIMITS.days);
  const [{ sailings }] = setUp(scenario, [plan], { whatIf }).plans;
  const events = certainEvents(whatIf);
  const planName = plan.name ?? "plan";
  const check = checkPlan(scenario, plan);
  const strategy = options.strategy ?? (check.lightShare > 0 ? "light" : "full");
  const proposer = new Proposer(scenario, strategy, options);

  const held = replay(scenario, sailings, events);
  const kept = held.begun.filter((voyage) => voyage.berthDay < day);
  // A plan may be a square foot off the requirement. The new one moves the same total, so that T compares exactly.
  const total = held.course.undeliveredCargo > 0 ? scenario.requirement : cargoOf(held.begun);
  const unloaded = total - cargoOf(kept);
  const finished = kept.length === held.begun.length && unloaded <= CARGO_TOLERANCE;
  const cargoLeft = finished ? 0 : unloaded;

  let best = held;
  if (cargoLeft > 0) {
    // Alone, since the sailings that are to be dropped may hold the kept ones up in theater.
    const underWay = replay(scenario, kept.map(sailingOf), events).begun;
    const remainder = remainderOf(scenario, events, day, underWay, cargoLeft);
    for (const rest of await proposer.propose(remainder, events, unsailed(sailings, kept))) {
      const candidate = replay(scenario, [...kept, ...rest].map(sailingOf), events);
      if (isBetter(candidate, best)) best = candidate;
    }
  }

  const [before, after] = [held.course.meanArrivalDay, best.course.meanArrivalDay];
  return {
    kind: "replan",
    ...resultsHeader([
      ...infeasibilityWarnings(planName, check),
      ...proposer.warnings,
      ...warningsOn(scenario, best),
    ]),
    planName,
    strategy,
    day,
    improved: best !== held,
    daysRecovered: before === null || after === null ? null : before - after,
    unmodelled: unmodelledIn(whatIf, day),
    state: {
      keptSailings: kept.length,
      cargoLeft,
      shipsAway: kept.filter((voyage) => voyage.departDay <= day && voyage.readyDay > day).length,
      berthsInUse: kept.filter((voyage) => voyage.departDay > day).length,
    },
    planned: replay(scenario, sailings, []).course,
    held: held.course,
    replanned: best.course,
    sailings: best === held ? sailings : best.begun.map(sailingOf),
    whatIf,
    scenario,
  };
}
