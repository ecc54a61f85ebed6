/** Searches one scenario for a plan that meets a goal. The plan with the best objective need not be one. */
import type { OptimizeOptions } from "../../../opt/optimize.js";
import type { PlanSimulation } from "../../../sim/types.js";
import { isDeployment, requirementOf, type AnyScenario } from "../../model/deployment.js";
import { mapConcurrently } from "../../model/concurrency.js";
import { LIMITS } from "../../model/limits.js";
import { CARGO_TOLERANCE, type Plan, type Sailing, type Strategy } from "../../model/plan.js";
import type { Shortfall } from "../../model/solution.js";
import type { Goal, SeekTrial } from "../../results/seek.js";
import { chanceOf } from "../../stats/summary.js";
import { slacksFor, solveWithSlack } from "./slack.js";
import { choosing, replay, stressSettings, type Stress } from "./replays.js";
import { borrowed, madeFor, solveVariant, type Feasible, type SearchOutcome } from "./solves.js";
import { ROUNDING } from "./variants.js";

export type Finding = Omit<SeekTrial, "value" | "label"> & { sailings: Sailing[] | null };

/**
 * Days charged for cargo that is late at all. The mild charge leaves the optimizer caring when the rest arrives. Beside
 * the strict one no arrival day counts for much, so its bound is a bound on the share that is on time.
 */
const LATE_CHARGES = { mild: 1e3, strict: 1e7 };

/** Under a what-if each value takes many searches, and one that fails proves nothing, so they are short. */
const RIVAL_EFFORT = 0.1;

const NOTHING = {
  reached: null,
  atMost: null,
  interval: null,
  plan: null,
  closureDayAtConfidence: null,
  sailings: null,
};

/** Every square foot counts alike in the on-time share, however late it is. */
function countingLateCargo(scenario: AnyScenario): AnyScenario {
  if (!isDeployment(scenario)) return { ...scenario, lateWeight: 0 };
  return { ...scenario, lateWeight: 0, cargo: scenario.cargo.map((lot) => ({ ...lot, importance: 1 })) };
}

function failure({ proved }: Shortfall): Finding {
  return { ...NOTHING, status: proved ? "proved-to-fail" : "not-found" };
}

export class GoalSearch {
  /** Of every search made. */
  readonly outcomes: SearchOutcome[] = [];

  constructor(
    private readonly scenario: AnyScenario,
    private readonly strategy: Strategy,
    private readonly goal: Goal,
    private readonly options: OptimizeOptions,
  ) {}

  asPlanned(): Promise<Finding> {
    return "closeBy" in this.goal ? this.closingBy(this.goal.closeBy) : this.onTime(this.goal.onTimeShare);
  }

  /**
   * Plans are chosen on draws of their own, and judged on those of the seed. Only having no plan at all is a proof.
   * `earlier` is the best plan for the value before. It competes too, so that more of an input does not seem to hurt.
   */
  async underStress(stress: Stress, earlier: Plan | null): Promise<Finding> {
    const outcome = await this.solve(this.scenario, {});
    if (!outcome.feasible) return failure(outcome.shortfall);
    const plain = madeFor(this.scenario, outcome.solution);
    const [replayed] = await this.replay([plain], stress);
    const first = this.judged(plain, replayed, stress);
    if (first.status === "met") return first;

    const trial = choosing(stress, "choose");
    const [observed] = await this.replay([plain], trial);
    const { scenario, strategy, options } = this;
    const plans = [
      plain,
      ...(await this.rivalsOf(plain, observed, stress)),
      ...(earlier ? borrowed(scenario, earlier, { strategy, minStow: options.minStow }) : []),
    ];
    if (plans.length === 1) return first;
    const findings = (await this.replay(plans, trial)).map((each, index) =>
      this.judged(plans[index], each, trial),
    );
    const [best] = [...findings.keys()].sort(
      (a, b) =>
        Number(findings[b].reached) - Number(findings[a].reached) ||
        (findings[a].closureDayAtConfidence ?? Number.MAX_VALUE) -
          (findings[b].closureDayAtConfidence ?? Number.MAX_VALUE),
    );
    if (best === 0) return first;
    const rival = this.judged(plans[best], (await this.replay([plans[best]], stress))[0], stress);
    return Number(rival.reached) < Number(first.reached) ? first : rival;
  }

  private async solve(scenario: AnyScenario, aim: OptimizeOptions): Promise<SearchOutcome> {
    const outcome = await solveVariant(scenario, this.strategy, { ...this.options, ...aim });
    this.outcomes.push(outcome);
    return outcome;
  }

  private async replay(plans: readonly Plan[], stress: Stress): Promise<PlanSimulation[]> {
    return (await replay(this.scenario, plans, stress, this.options)).plans;
  }

  private async closingBy(closeBy: number): Promise<Finding> {
    const outcome = await this.solve(this.scenario, { closeBy });
    if (!outcome.feasible) {
      const { movable, movableAtMost, requirement } = outcome.shortfall;
      const atMost = Math.min(1, movableAtMost / requirement);
      return { ...failure(outcome.shortfall), reached: movable / requirement, atMost };
    }
    const { figures, sailings } = madeFor(this.scenario, outcome.solution);
    if (figures.closureDay > closeBy)
      throw new Error(`a plan made to close by day ${closeBy} does not, which is a fault in sealift.`);
    return { ...NOTHING, status: "met", reached: 1, plan: figures, sailings };
  }

  private async onTime(share: number): Promise<Finding> {
    const { scenario } = this;
    const shareOf = ({ figures }: Feasible): number => figures.onTimeShare ?? 1;
    const plain = await this.solve(scenario, {});
    if (!plain.feasible) return failure(plain.shortfall);
    let best = madeFor(scenario, plain.solution);
    let atMost: number | null = null;
    for (const lateCharge of Object.values(LATE_CHARGES)) {
      if (this.suffices(shareOf(best), share)) break;
      const aimed = await this.solve(countingLateCargo(scenario), { lateCharge, start: best });
      if (!aimed.feasible) continue;
      const plan = madeFor(scenario, aimed.solution);
      if (shareOf(plan) > shareOf(best)) best = plan;
      // Any plan's T + lateCharge × its late share is at least the bound, and no T is beyond twice the longest plan.
      atMost = Math.min(1, 1 - (aimed.solution.lowerBound - 2 * LIMITS.days) / lateCharge);
    }
    const isRuledOut = atMost !== null && !this.suffices(atMost, share);
    const status = this.suffices(shareOf(best), share) ? "met" : isRuledOut ? "proved-to-fail" : "not-found";
    return {
      ...NOTHING,
      status,
      reached: shareOf(best),
      atMost,
      plan: best.figures,
      sailings: best.sailings,
    };
  }

  private suffices(onTimeShare: number, wanted: number): boolean {
    return onTimeShare >= wanted - Math.min(1e-6, CARGO_TOLERANCE / requirementOf(this.scenario));
  }

  private judged({ figures, sailings }: Feasible, replayed: PlanSimulation, stress: Stress): Finding {
    const { goal } = this;
    const { replications, confidence } = stressSettings(stress);
    const { closureDayAtConfidence = null, closureCounts } = replayed;
    const found = { ...NOTHING, plan: figures, sailings, closureDayAtConfidence };
    if ("onTimeShare" in goal) {
      const reached = replayed.onTimeShareAtConfidence ?? 0;
      return { ...found, reached, status: this.suffices(reached, goal.onTimeShare) ? "met" : "not-found" };
    }
    const closed = closureCounts.reduce((sum, { day, count }) => sum + (day <= goal.closeBy ? count : 0), 0);
    const { probability, interval } = chanceOf(closed, replications);
    const status = probability >= confidence - ROUNDING ? "met" : "not-found";
    return { ...found, status, reached: probability, interval };
  }

  /** Plans that close sooner or have more on time, and plans made with slack. */
  private async rivalsOf(plain: Feasible, observed: PlanSimulation, stress: Stress): Promise<Feasible[]> {
    const { scenario, strategy, goal } = this;
    const rivals = "closeBy" in goal ? await this.closingSooner(plain, observed, goal.closeBy) : [];
    const soonest = rivals.at(-1) ?? plain;
    if ("closeBy" in goal && soonest.figures.closureDay > goal.closeBy) return rivals;

    const basis = "closeBy" in goal ? scenario : countingLateCargo(scenario);
    const aim = "closeBy" in goal ? goal : { lateCharge: LATE_CHARGES.mild };
    const slacks = slacksFor(basis, plain, observed, stressSettings(stress).whatIf);
    const useful =
      "closeBy" in goal
        ? slacks.filter(({ movesDueDays }) => !movesDueDays)
        : [{ name: "", scenario: basis }, ...slacks];
    const { workers = 1, signal } = this.options;
    const settings = { ...this.options, ...aim, effort: RIVAL_EFFORT, start: soonest, workers: 1 };
    const withSlack = await mapConcurrently(useful, workers, signal, (slack, stop) =>
      solveWithSlack(scenario, strategy, slack, { ...settings, signal: stop }),
    );
    return [...rivals, ...withSlack.filter((plan) => plan !== undefined)];
  }

  /** By bisection on the closure day, down to the goal's day less the slip that the first plan suffers. */
  private async closingSooner(plain: Feasible, observed: PlanSimulation, day: number): Promise<Feasible[]> {
    const planned = plain.figures.closureDay;
    const slip = (observed.closureDayAtConfidence ?? Infinity) - planned;
    const plans: Feasible[] = [];
    let tooSoon = Math.max(0, day - Math.max(0, Math.ceil(1.5 * slip)) - 1);
    let soonest = plain;
    for (let closeBy = Math.min(day, planned - 1); closeBy > tooSoon;) {
      const outcome = await this.solve(this.scenario, { closeBy, start: soonest, effort: RIVAL_EFFORT });
      if (outcome.feasible) plans.push((soonest = madeFor(this.scenario, outcome.solution)));
      else if (closeBy === day) break;
      else tooSoon = closeBy;
      closeBy = Math.floor((tooSoon + soonest.figures.closureDay) / 2);
    }
    return plans;
  }
}
