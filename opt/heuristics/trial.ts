/** One stream's share of a round of the search. It depends on nothing but its input, so any thread may run it. */
import { closingDay, type Multipliers } from "../lagrangian/multipliers.js";
import { loadSchedule } from "../cargo/manifests.js";
import type { Network } from "../network/network.js";
import type { Schedule } from "../network/schedule.js";
import { ManyLots } from "./annealing/many-lots.js";
import { OneLot } from "./annealing/one-lot.js";
import type { Penalties } from "./annealing/penalties.js";
import { anneal, type Costed, type Stretch } from "./annealing/ruin-recreate.js";
import { AugmentedLagrangian } from "./augmented-lagrangian.js";
import { complete, withinBerths } from "./greedy.js";
import { randomSource } from "./random.js";

/** Of a single lot's steps. The rest go to the augmented Lagrangian. */
const ANNEALING_SHARE = 0.2;

export interface Trial {
  network: Network;
  prices: Multipliers;
  start: Schedule;
  seed: string;
  stretch: Stretch;
  penalties: Penalties;
}

export interface TrialResult {
  /** Schedules that may be plans. */
  finds: Schedule[];
  /** Where the next stretch may go on. */
  last: Costed;
  penalties: Penalties;
}

/** Runs trials and gives their results in order, on as many threads as it has. */
export type TrialRunner = (trials: Trial[]) => Promise<TrialResult[]>;

/** A single lot's trial starts afresh, unless its stretch is only the end of a run. */
function oneLotTrial(
  { network, prices, start, seed, stretch, penalties }: Trial,
  arrivalCost: Float64Array,
): TrialResult {
  const random = randomSource(seed);
  const steps = stretch.steps * (stretch.from === 0 ? ANNEALING_SHARE : 1);
  let plan = start;
  if (steps < stretch.steps) {
    const draft = new AugmentedLagrangian(network, arrivalCost, prices, random).run(stretch.steps - steps);
    // Under a cap, filling up the draft may take more sailings than it allows.
    const drafts = [
      complete(network, draft, closingDay(network, prices.cargo)),
      withinBerths(network, draft),
    ];
    plan = drafts.find((each) => loadSchedule(network, each).cost < Infinity) ?? start;
  }
  const recreator = new OneLot(network, arrivalCost, prices, plan, random);
  const { best, last } = anneal(network, recreator, plan, { from: 0, to: 1, steps }, random);
  return { finds: best ? [plan, best.routes] : [plan], last, penalties };
}

export function runTrial(trial: Trial): TrialResult {
  const { network, prices, start, seed, stretch } = trial;
  if (network.singleLot) return oneLotTrial(trial, network.singleLot);
  const random = randomSource(seed);
  const penalties = structuredClone(trial.penalties);
  const { best, last } = anneal(
    network,
    new ManyLots(network, prices, penalties, start, random),
    start,
    stretch,
    random,
  );
  if (best) return { finds: [best.routes], last, penalties };
  const closureDay = last.routes.flat().reduce((latest, { arrival }) => Math.max(latest, arrival), 0);
  return { finds: stretch.to === 1 ? [complete(network, last.routes, closureDay)] : [], last, penalties };
}

export const inTurn: TrialRunner = (trials) => Promise.resolve(trials.map(runTrial));
