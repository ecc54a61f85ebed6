import { firstPenalties } from "./heuristics/annealing/penalties.js";
import { dispatchByPrices } from "./heuristics/greedy.js";
import { runTrial, type Trial, type TrialRunner } from "./heuristics/trial.js";
import type { Incumbent } from "./incumbent.js";
import { VolumeAlgorithm } from "./lagrangian/volume.js";
import { RestrictedMip } from "./mip/restricted-mip.js";
import type { MipSolver } from "./mip/solver.js";
import { isSmallDeployment, scaleOf } from "./settings.js";

/** The bound climbs in stages, of fewer moves if the problem is vast, until a stage gains next to nothing. */
const CLIMB = {
  moves: 200,
  mostSteps: 4e8,
  leastStages: 4,
  mostStages: 40,
  leastGain: { oneLot: 1e-6, manyLots: 2e-4 },
};
/** Dispatching a plan, or listing the calls open to the ships, takes about as long as so many moves of the bound. */
const SURVEY = 3;
/** The steps of a round on a problem of ordinary size. Each is so many times the last, up to the longest. */
const ROUND = { first: 1e7, longest: 6.4e8, growth: { oneLot: 2, manyLots: 6 } };
/** A round of at least so many steps is run by several streams at once. Their number is fixed, so the plan is too. */
const STREAMS = { count: 2, leastSteps: 6e7 };
/** The streams that anneal many lots meet so often, and all go on from the one that is ahead. */
const MEETINGS = { most: 12, leastSteps: 2e7 };

/** The scale of the annealing grows as the root of the gap for each sailing. */
const SCALE = { factor: 0.6, least: 0.02 };
/** HiGHS settles most small deployments if it is not cut short, so its first try may take this share of the steps. */
const SMALL_PROOF_SHARE = 0.6;

/** What the search needs from outside: HiGHS, and threads. */
export interface Tools {
  mip: MipSolver;
  runTrials: TrialRunner;
}

/** Goes on with some work until it is finished or has taken so many more steps. */
function* forSteps(work: Iterator<number>, steps: number): Generator<number> {
  for (let left = steps; left > 0;) {
    const piece = work.next();
    if (piece.done) return;
    left -= piece.value;
    yield piece.value;
  }
}

/** Runs the methods in turn on one problem, cheapest first, until its incumbent is good enough. */
export class Search {
  /** The work done so far. A step is a few nanoseconds' worth, counted alike on every machine. */
  steps = 0;
  private budget = 0;
  private trials = 0;
  private readonly kind: "oneLot" | "manyLots";
  private readonly agenda = this.work();

  /** The incumbent holds a first plan by the time the search advances. */
  constructor(
    private readonly incumbent: Incumbent,
    private readonly tools: Tools,
  ) {
    this.kind = incumbent.network.singleLot ? "oneLot" : "manyLots";
  }

  /** Works until the steps spent in all reach `budget`, or `goOn`, which is asked after each piece, says no. */
  async advance(budget: number, goOn: () => boolean): Promise<void> {
    this.budget = budget;
    while (this.steps < budget && !this.incumbent.isGoodEnough) {
      this.steps += (await this.agenda.next()).value;
      if (!goOn()) return;
    }
  }

  /** Each piece of work yields the steps that it took. */
  private async *work(): AsyncGenerator<number, never> {
    const climbing = this.climb();
    yield* forSteps(climbing, this.budget / 2);
    const scale = scaleOf(this.incumbent.network);
    const proof = new RestrictedMip(this.incumbent, this.tools.mip);
    const growth = ROUND.growth[this.kind];
    // Proofs get about a third of the work, and a head start that settles small problems at once.
    const isSmall = isSmallDeployment(this.incumbent.network);
    if (isSmall) proof.allowance = SMALL_PROOF_SHARE * this.budget;
    let credit = proof.allowance;
    for (let round = ROUND.first; ; round = Math.min(growth * round, ROUND.longest)) {
      while ((isSmall || credit >= proof.allowance) && this.steps + proof.allowance <= this.budget) {
        const steps = await proof.attempt();
        credit -= steps;
        yield steps;
      }
      // Annealing gains most from its longest run, so a round that would leave too little for the next takes it all.
      const left = Math.ceil(this.budget - this.steps);
      const steps = (this.kind === "manyLots" ? growth / 2 : 1) * scale * round < left ? scale * round : left;
      credit += steps / 2;
      yield* this.round(steps);
      yield* forSteps(climbing, steps);
    }
  }

  private *climb(): Generator<number> {
    const { incumbent } = this;
    const { network } = incumbent;
    const { closureDay } = incumbent.best;
    const size = network.requirement * Math.min(network.shortfallCost, closureDay || Infinity);
    const ascent = new VolumeAlgorithm(network, closureDay);
    incumbent.reprice(ascent.bound);
    yield ascent.steps;
    const moves = Math.min(CLIMB.moves, Math.ceil(CLIMB.mostSteps / ascent.stepsPerMove));
    for (let stage = 1; stage <= CLIMB.mostStages; stage++) {
      const before = { value: incumbent.prices.value, steps: ascent.steps };
      ascent.climb(moves, incumbent.best.cost);
      incumbent.reprice(ascent.bound);
      incumbent.offer(dispatchByPrices(network, incumbent.prices));
      yield ascent.steps - before.steps + SURVEY * ascent.stepsPerMove;
      if (stage === 2) yield this.polish(ROUND.first / 2);
      const gain = (incumbent.prices.value - before.value) / size;
      if (stage >= CLIMB.leastStages && gain <= CLIMB.leastGain[this.kind]) return;
    }
  }

  /** A trial from the best plan, whose gap for each sailing sets the scale of the annealing. */
  private trialOf(stretch: Trial["stretch"]): Trial {
    const { network, prices, best } = this.incumbent;
    const gap = (best.cost - Math.max(0, prices.value)) / Math.max(1, best.shipments.length);
    const penalties = firstPenalties(network, Math.max(SCALE.least, SCALE.factor * Math.sqrt(gap)));
    return { network, prices, start: best.schedule, seed: String(++this.trials), stretch, penalties };
  }

  private polish(steps: number): number {
    for (const schedule of runTrial(this.trialOf({ from: 0.5, to: 1, steps })).finds)
      this.incumbent.offer(schedule);
    return steps;
  }

  private async *round(steps: number): AsyncGenerator<number> {
    const streams = steps < STREAMS.leastSteps ? 1 : STREAMS.count;
    const stretches =
      this.kind === "oneLot" ? 1 : Math.min(MEETINGS.most, Math.ceil(steps / streams / MEETINGS.leastSteps));
    let trial = this.trialOf({ from: 0, to: 1, steps });
    for (let part = 0; part < stretches; part++) {
      const stretch = {
        from: part / stretches,
        to: (part + 1) / stretches,
        steps: steps / streams / stretches,
      };
      const trials = Array.from({ length: streams }, () => ({
        ...trial,
        stretch,
        seed: String(++this.trials),
      }));
      const results = await this.tools.runTrials(trials);
      for (const schedule of results.flatMap(({ finds }) => finds)) this.incumbent.offer(schedule);
      const { last, penalties } = results.reduce((ahead, other) =>
        other.last.cost < ahead.last.cost ? other : ahead,
      );
      trial = { ...trial, start: last.routes, penalties };
      yield steps / stretches;
    }
  }
}
