/** Re-planning. It uses nothing of Node, so a report's what-if panel runs it too. */
import type { OptimizeOptions } from "../../../opt/optimize.js";
import { checkPlan } from "../../../sim/check/check.js";
import { sailingOf } from "../../../sim/engine/voyages.js";
import { requireWhole, setUp } from "../../../sim/replications/setup.js";
import type { AnyScenario } from "../../model/deployment.js";
import { formatCargo, formatCount } from "../../model/format.js";
import { instanceOf } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import type { Plan, Strategy } from "../../model/plan.js";
import type { Controls } from "../../model/progress.js";
import { certainEvents } from "../../model/risks.js";
import type { SolveSettings } from "../../model/solution.js";
import type { WhatIf } from "../../model/what-if.js";
import type { Replan } from "../../results/replan.js";
import { infeasibilityWarnings, leftToChance } from "../plan-caveats.js";
import { diversionsOf, gainOf, unitChanges } from "./changes.js";
import { isBetter, replay, type Replay } from "./course.js";
import { cargoLeftOf, keptSailings, samePast, unsailed } from "./past.js";
import { Proposer, type Optimize } from "./proposals.js";
import { remainderOf } from "./remainder.js";

export interface ReplanOptions extends SolveSettings, Controls, Pick<OptimizeOptions, "effort" | "workers"> {
  whatIf: WhatIf;
  /** Sailings that have berthed before this day are kept. */
  day: number;
  /** By default the plan's own, so that a change of strategy is not taken for the gain from re-planning. */
  strategy?: Strategy;
}

function unmodelledIn(whatIf: WhatIf, day: number): string[] {
  const slowed = certainEvents(whatIf).some(
    (event) => event.type === "slowdown" && (event.toDay ?? Infinity) >= day,
  );
  const slowdown =
    "The optimizer plans with the usual loading and sailing times, and cannot model a slowdown. The figures include it, but a better plan may exist.";
  return [...(slowed ? [slowdown] : []), ...leftToChance(whatIf, "Re-planning", "the plan offered")];
}

function warningsOn({ lastBerthDay = Infinity }: AnyScenario, { course, begun }: Replay): string[] {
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
 * Replays a plan up to a day under a what-if's certain events, keeps what has begun, and plans the rest afresh.
 * Every figure is the simulator's, and the old plan stands unless a new one beats it there.
 */
export async function replanWith(
  optimize: Optimize,
  scenario: AnyScenario,
  plan: Plan,
  options: ReplanOptions,
): Promise<Replan> {
  const { whatIf, day } = options;
  requireWhole("day", day, LIMITS.days);
  const [{ sailings }] = setUp(scenario, [plan], { whatIf }).plans;
  const instance = instanceOf(scenario);
  const events = certainEvents(whatIf);
  const planName = plan.name ?? "plan";
  const check = checkPlan(scenario, plan);
  const strategy = options.strategy ?? (check.lightShare > 0 ? "light" : "full");
  const proposer = new Proposer(optimize, scenario, strategy, options);

  const held = replay(scenario, sailings, events);
  const kept = keptSailings(instance, held, day);
  const cargoLeft = cargoLeftOf(instance, held, day);

  let best = held;
  if (cargoLeft.some((cargo) => cargo > 0)) {
    const underWay = replay(scenario, kept, events);
    const remainder = remainderOf(scenario, events, { day, held, underWay, cargoLeft });
    const old = { unsailed: unsailed(sailings, kept), held: held.begun.slice(kept.length).map(sailingOf) };
    for (const rest of await proposer.propose(remainder, events, old)) {
      const candidate = replay(scenario, [...kept, ...rest], events);
      if (isBetter(candidate, best) && samePast(candidate, held, day)) best = candidate;
    }
  }

  // Holding to a plan that the events upset means sailing it on other days, and those are the ones to hand on.
  const standsAsWritten =
    best === held &&
    (!check.feasible || held.course.undeliveredCargo > 0 || checkPlan(scenario, plan, { events }).feasible);
  const offered = standsAsWritten ? sailings : best.begun.map(sailingOf);
  const begun = held.begun.slice(0, kept.length);
  return {
    warnings: [
      ...infeasibilityWarnings(planName, check),
      ...proposer.warnings,
      ...warningsOn(scenario, best),
    ],
    planName,
    strategy,
    day,
    improved: best !== held,
    daysRecovered: gainOf(held.course.meanArrivalDay, best.course.meanArrivalDay),
    ...unitChanges(held.course, best.course),
    ...diversionsOf(scenario, sailings, offered),
    unmodelled: unmodelledIn(whatIf, day),
    state: {
      keptSailings: kept.length,
      cargoLeft: cargoLeft.reduce((sum, cargo) => sum + cargo, 0),
      shipsAway: begun.filter((voyage) => voyage.departDay <= day && voyage.readyDay > day).length,
      berthsInUse: begun.filter((voyage) => voyage.departDay > day).length,
    },
    planned: replay(scenario, sailings, []).course,
    held: held.course,
    replanned: best.course,
    sailings: offered,
    whatIf,
    scenario,
  };
}
