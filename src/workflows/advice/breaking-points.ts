/** The least change of one input at which the better plan loses its lead, or misses a deadline. */
import { DEFAULT_CONFIDENCE } from "../../../sim/analysis/confidence.js";
import type { PlanSimulation, Simulation } from "../../../sim/types.js";
import type { AnyScenario } from "../../model/deployment.js";
import type { Sailing, Strategy } from "../../model/plan.js";
import { unitsOf } from "../../model/units.js";
import type { BreakingPoint, BreakingPoints, Deadline } from "../../results/breaking-points.js";
import { laddersOf, type Ladder, type World } from "./stressed-inputs.js";
import { betterOfTwo, meanObjective, replay, type Stress } from "./replays.js";
import { ROUNDING, tryVariants, type TrialControls } from "./variants.js";

export interface StrategyPlan {
  name: Strategy;
  sailings: Sailing[];
}

/** Each value gets about this many replayed sailings, and a quarter of the stress test's replications at most. */
const SAILINGS_A_VALUE = 50_000;
const REPLICATIONS = { fewest: 20, most: 400, withoutStressTest: 100 };

function replicationsFor(plans: readonly StrategyPlan[], stressTest: Simulation | null): number {
  const sailings = plans.flatMap((plan) => plan.sailings);
  const work = sailings.reduce((sum, { manifest = [] }) => sum + 1 + manifest.length / 4, 0);
  const most = stressTest ? Math.floor(stressTest.replications / 4) : REPLICATIONS.withoutStressTest;
  return Math.max(
    REPLICATIONS.fewest,
    Math.min(most, REPLICATIONS.most, Math.floor(SAILINGS_A_VALUE / work)),
  );
}

/** A deadline, and how a plan's chance of meeting it is read. */
type Watch = Deadline & { chanceIn: (plan: PlanSimulation) => number };

function deadlinesOf(scenario: AnyScenario): Watch[] {
  const milestones = (scenario.milestones ?? []).map(({ name = null, day }, index): Watch => ({
    kind: "milestone",
    name,
    day,
    chanceIn: (plan) => plan.milestones[index].chance.probability,
  }));
  const units = unitsOf(scenario).flatMap(({ name, dueDay: day }, index): Watch[] =>
    day === undefined
      ? []
      : [{ kind: "unit", name, day, chanceIn: (plan) => plan.units?.[index].onTimeChance ?? 0 }],
  );
  return [...milestones, ...units];
}

/** The first position at which it breaks: rung by rung, and then by bisection below the first rung that breaks. */
async function firstBreak(
  rungs: readonly number[],
  breaksAt: (position: number) => Promise<boolean>,
): Promise<number | null> {
  let holds = 0;
  for (let breaks of rungs) {
    if (!(await breaksAt(breaks))) {
      holds = breaks;
      continue;
    }
    while (breaks - holds > 1) {
      const middle = Math.floor((holds + breaks) / 2);
      if (await breaksAt(middle)) breaks = middle;
      else holds = middle;
    }
    return breaks;
  }
  return null;
}

interface Search {
  plans: readonly StrategyPlan[];
  unchanged: Simulation;
  replayIn: (world: World) => Promise<Simulation>;
  /** Each is undefined where there is nothing to lose. */
  losesLead: ((simulation: Simulation) => boolean) | undefined;
  misses: ((simulation: Simulation) => Deadline[]) | undefined;
}

async function climb({ input, values, rungs, at }: Ladder, search: Search): Promise<BreakingPoint> {
  const { plans, unchanged, replayIn, losesLead, misses } = search;
  const tried = new Map([[0, unchanged]]);
  const replayAt = async (position: number): Promise<Simulation> => {
    const simulation = tried.get(position) ?? (await replayIn(at(values[position])));
    tried.set(position, simulation);
    return simulation;
  };
  const lost = losesLead ? await firstBreak(rungs, async (each) => losesLead(await replayAt(each))) : null;
  const missed = misses
    ? await firstBreak(rungs, async (each) => misses(await replayAt(each)).length > 0)
    : null;
  // The briefing draws this input's whole range.
  if (input === "lightLoad") for (const rung of rungs) await replayAt(rung);

  const meanOf = (simulation: Simulation, strategy: Strategy): number | null => {
    const plan = simulation.plans.find((_, index) => plans[index].name === strategy);
    return plan?.undelivered.replications === 0 ? meanObjective(plan) : null;
  };
  return {
    input,
    limit: values[values.length - 1],
    leadLostAt: lost === null ? null : values[lost],
    deadlineMissedAt: missed === null ? null : values[missed],
    deadlinesMissed: misses && missed !== null ? misses(await replayAt(missed)) : [],
    points: [...tried]
      .sort(([a], [b]) => a - b)
      .map(([position, each]) => ({
        value: values[position],
        light: meanOf(each, "light"),
        full: meanOf(each, "full"),
      })),
  };
}

/**
 * Replays one or two fixed plans, light first, under the draws of their stress test or, without one, as planned. Only a
 * lead or a deadline that holds both in the stress test and in the search's own smaller sample can be lost.
 */
export async function breakingPoints(
  scenario: AnyScenario,
  plans: readonly StrategyPlan[],
  stressTest: Simulation | null,
  options: Stress & TrialControls = {},
): Promise<BreakingPoints> {
  const { policy, seed, confidence = DEFAULT_CONFIDENCE, signal } = options;
  const world = { scenario, whatIf: stressTest?.whatIf ?? {} };
  const replications = replicationsFor(plans, stressTest);
  const replayIn = ({ scenario: changed, whatIf }: World): Promise<Simulation> =>
    replay(changed, plans, { whatIf, policy, seed, confidence, replications }, { workers: 1, signal });
  const unchanged = await replayIn(world);
  const whole = stressTest ?? unchanged;

  const better = plans.length > 1 ? betterOfTwo(whole, { beyondChance: true }) : null;
  const leader = better !== null && better === betterOfTwo(unchanged) ? better : null;
  const watched = better ?? 0;
  const meets = (simulation: Simulation, { chanceIn }: Watch): boolean =>
    chanceIn(simulation.plans[watched]) >= confidence - ROUNDING;
  const stated = deadlinesOf(scenario);
  const met = stated.filter((deadline) => meets(whole, deadline));
  const firm = met.filter((deadline) => meets(unchanged, deadline));
  const search: Search = {
    plans,
    unchanged,
    replayIn,
    losesLead: leader === null ? undefined : (simulation) => betterOfTwo(simulation) !== leader,
    misses:
      firm.length === 0
        ? undefined
        : (simulation) =>
            firm
              .filter((each) => !meets(simulation, each))
              .map(({ kind, name, day }) => ({ kind, name, day })),
  };
  const inputs = await tryVariants(
    { task: "Finding breaking points", variants: laddersOf(world), attempt: (each) => climb(each, search) },
    { ...options, workers: 1 },
  );
  return {
    leader: leader === null ? null : plans[leader].name,
    watched: plans[watched].name,
    deadlines: { stated: stated.length, met: met.length, borderline: met.length - firm.length },
    confidence,
    replications,
    inputs,
  };
}
