import { firstPenalties } from "./heuristics/annealing/penalties.js";
import { runTrial, type Trial, type TrialRunner } from "./heuristics/trial.js";
import type { Incumbent } from "./incumbent.js";

/**
 * A round of at least so many steps is run by streams, in pairs: with many lots, by as many as can have so many steps
 * for each shipload. Their number does not depend on the threads, so neither does the plan.
 */
const STREAMS = { leastSteps: 6e7, stepsPerLoad: 4e6, most: 8 };
/** The streams that anneal many lots meet so often, and the last of them then goes on from the first. */
const MEETINGS = { most: 12, leastSteps: 2e7 };

/** The scale of the annealing grows as the root of the gap for each sailing. */
const SCALE = { factor: 0.6, least: 0.02 };

/** Looks for better plans in rounds of trials, each from the best plan so far. */
export class Rounds {
  private trials = 0;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly runTrials: TrialRunner,
  ) {}

  /** A trial from the best plan, whose gap for each sailing sets the scale of the annealing. */
  private trialOf(stretch: Trial["stretch"]): Trial {
    const { network, prices, best } = this.incumbent;
    const gap = (best.cost - Math.max(0, prices.value)) / Math.max(1, best.shipments.length);
    const penalties = firstPenalties(network, Math.max(SCALE.least, SCALE.factor * Math.sqrt(gap)));
    return { network, prices, start: best.schedule, seed: String(++this.trials), stretch, penalties };
  }

  /** The second half of a short run, in this thread. */
  polish(steps: number): number {
    for (const schedule of runTrial(this.trialOf({ from: 0.5, to: 1, steps })).finds)
      this.incumbent.offer(schedule);
    return steps;
  }

  /** A run from such a share of its way on. It yields the steps of each stretch. */
  async *run(steps: number, from = 0): AsyncGenerator<number> {
    const { singleLot, requirement } = this.incumbent.network;
    const pairs = singleLot ? 1 : Math.floor(steps / (2 * STREAMS.stepsPerLoad * requirement));
    const count = steps < STREAMS.leastSteps ? 1 : Math.min(STREAMS.most, 2 * Math.max(1, pairs));
    const parts = singleLot ? 1 : Math.min(MEETINGS.most, Math.ceil(steps / count / MEETINGS.leastSteps));
    const first = this.trialOf({ from: 0, to: 1, steps });
    let streams = Array.from({ length: count }, () => first);
    for (let part = 0; part < parts; part++) {
      const stretch = {
        from: from + ((1 - from) * part) / parts,
        to: 1 - ((1 - from) * (parts - part - 1)) / parts,
        steps: steps / count / parts,
      };
      const results = await this.runTrials(
        streams.map((trial) => ({ ...trial, stretch, seed: String(++this.trials) })),
      );
      for (const schedule of results.flatMap(({ finds }) => finds)) this.incumbent.offer(schedule);
      results.sort((a, b) => a.last.cost - b.last.cost);
      streams = [results[0], ...results.slice(0, -1)].map(({ last, penalties }) => ({
        ...first,
        start: last.routes,
        penalties,
      }));
      yield steps / parts;
    }
  }
}
