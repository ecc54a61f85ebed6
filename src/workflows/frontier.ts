import { availableParallelism } from "node:os";
import { checkedBound } from "../../opt/incumbent.js";
import { InfeasibleError } from "../model/errors.js";
import { type Measures, measuresOf } from "../model/plan.js";
import type { Controls } from "../model/progress.js";
import type { AnyScenario } from "../model/deployment.js";
import { objectiveOf, type Solution, type SolveSettings } from "../model/solution.js";
import { type Lateness, latenessOf } from "../results/criterion.js";
import type { FrontierPoint, FrontierResults } from "../results/frontier.js";
import type { StrategyOutcome } from "../results/run.js";
import { TIE_DAYS } from "../results/trial.js";
import { resultsHeader } from "./header.js";
import { solveWarnings } from "./solve-warnings.js";
import { solve, solveBoth, type Solved } from "./solve.js";
import { mapConcurrently } from "../model/concurrency.js";

export interface FrontierOptions extends SolveSettings, Controls {
  /** Sailings between points. By default a round number that gives a dozen points at most. */
  step?: number;
  workers?: number;
}

/** The points between the two ends are many, so by default they settle for this gap. */
const POINT_GAP = 0.001;
const MOST_POINTS = 12;
const ROUNDING_DAYS = 1e-9;
const POINTS_CUT = "The time limit cut the search for some points, so another run may give other plans.";

/** The extra sailings to try, from 0 to below `span`. The round steps always include 10. */
export function extrasUpTo(span: number, step?: number): number[] {
  const roundSteps = [1, 10, 100, 1000, 10_000].flatMap((power) => [power, 2 * power, 5 * power]);
  const stride = step ?? roundSteps.find((size) => span / size < MOST_POINTS) ?? span;
  const extras = Array.from({ length: Math.ceil(span / stride) }, (_, index) => index * stride);
  return step === undefined && stride > 10 ? extras.toSpliced(1, 0, 10) : extras;
}

/** A plan with all that a frontier shows of it. */
type Candidate = Solution & Partial<Lateness>;

function candidateOf({ solution, check }: Solved): Candidate {
  return { ...solution, ...latenessOf(check) };
}

function endOf(outcome: StrategyOutcome): Candidate {
  if (!outcome.feasible) throw new InfeasibleError(outcome.shortfall);
  return candidateOf(outcome);
}

function figuresOf(plan: Measures & Partial<Lateness>): Measures & Partial<Lateness> {
  return { ...measuresOf(plan), ...latenessOf(plan) };
}

/**
 * A plan found under one cap serves every cap that it fits, and a bound serves every tighter cap.
 * A cap that buys nothing over the one before it has no point.
 */
function pointsOf(
  capped: readonly { cap: number; solution: Candidate }[],
  light: Candidate,
  full: Candidate,
): FrontierPoint[] {
  const plans = capped.map(({ solution }) => solution).sort((a, b) => objectiveOf(a) - objectiveOf(b));
  const wholeGain = objectiveOf(full) - objectiveOf(plans[0]);
  const points = capped.map(({ cap, solution }, index) => {
    const best = plans.find((plan) => plan.sailingCount <= cap) ?? solution;
    const bounds = [light, ...capped.slice(index).map((looser) => looser.solution)].map(
      (plan) => plan.lowerBound,
    );
    const lowerBound = checkedBound(Math.max(...bounds), objectiveOf(best));
    const daysGained = objectiveOf(full) - objectiveOf(best);
    return {
      maxSailings: cap,
      extraSailings: cap - full.sailingCount,
      ...figuresOf(best),
      lowerBound,
      gap: 1 - lowerBound / objectiveOf(best),
      daysGained,
      shareOfGain: wholeGain < TIE_DAYS ? null : daysGained / wholeGain,
      sailings: best.sailings,
    };
  });
  return points.filter(
    (point, index) => index === 0 || objectiveOf(point) < objectiveOf(points[index - 1]) - ROUNDING_DAYS,
  );
}

/** The best plan for each number of sailings, from the full-load plan's count to the light plan's. */
export async function frontier(
  scenario: AnyScenario,
  options: FrontierOptions = {},
): Promise<FrontierResults> {
  const { step, workers = availableParallelism(), onProgress, ...settings } = options;
  const ends = await solveBoth(scenario, {
    ...settings,
    onProgress,
    parallel: workers > 1,
    workers,
  });
  const [light, full] = [endOf(ends.light), endOf(ends.full)];

  const caps = extrasUpTo(Math.max(0, light.sailingCount - full.sailingCount), step).map(
    (extra) => full.sailingCount + extra,
  );
  let done = 0;
  const capped = await mapConcurrently(caps, workers, settings.signal, async (cap, signal) => {
    onProgress?.({ task: "Optimizing under each cap", done, total: caps.length });
    const limits = { gap: settings.gap ?? POINT_GAP, cap: { maxSailings: cap, start: full } };
    const solution = candidateOf(
      await solve(scenario, "light", { ...settings, ...limits, signal, workers: 1 }),
    );
    done++;
    return { cap, solution };
  });
  settings.signal?.throwIfAborted();

  const wasCut = capped.some(({ solution }) => solution.stoppedBy === "time-limit");
  const last = { cap: Math.max(light.sailingCount, full.sailingCount), solution: light };
  const points = pointsOf([...capped, last], light, full);
  return {
    kind: "frontier",
    ...resultsHeader([...[light, full].flatMap(solveWarnings), ...(wasCut ? [POINTS_CUT] : [])]),
    scenario,
    full: { ...figuresOf(full), lowerBound: full.lowerBound },
    light: figuresOf(points[points.length - 1]),
    points,
  };
}
