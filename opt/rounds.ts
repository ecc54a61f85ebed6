import { firstPenalties } from "./heuristics/annealing/penalties.js";
import { runTrial, type Trial, type TrialRunner } from "./heuristics/trial.js";
import type { Incumbent } from "./incumbent.js";

/** A round of at least so many steps is run by several streams at once. Their number is fixed, so the plan is too. */
const STREAMS = { count: 2, leastSteps: 6e7 };
/** The streams that anneal many lots meet so often, and all go on from the one that is ahead. */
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
    const streams = steps < STREAMS.leastSteps ? 1 : STREAMS.count;
    const stretches = this.incumbent.network.singleLot
      ? 1
      : Math.min(MEETINGS.most, Math.ceil(steps / streams / MEETINGS.leastSteps));
    let trial = this.trialOf({ from: 0, to: 1, steps });
    for (let part = 0; part < stretches; part++) {
      const stretch = {
        from: from + ((1 - from) * part) / stretches,
        to: 1 - ((1 - from) * (stretches - part - 1)) / stretches,
        steps: steps / streams / stretches,
      };
      const trials = Array.from({ length: streams }, () => ({
        ...trial,
        stretch,
        seed: String(++this.trials),
      }));
      const results = await this.runTrials(trials);
      for (const schedule of results.flatMap(({ finds }) => finds)) this.incumbent.offer(schedule);
      const { last, penalties } = results.reduce((ahead, other) =>
        other.last.cost < ahead.last.cost ? other : ahead,
      );
      trial = { ...trial, start: last.routes, penalties };
      yield steps / stretches;
    }
  }
}
