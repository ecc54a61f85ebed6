import { RuinAndRecreate } from "./heuristics/ruin-recreate.js";
import { VolumeAlgorithm } from "./lagrangian/volume.js";
import { complete, dispatchByPrices, withinBerths } from "./heuristics/greedy.js";
import type { Incumbent } from "./incumbent.js";
import { AugmentedLagrangian } from "./heuristics/augmented-lagrangian.js";
import { seeksMostCargo } from "./network/network.js";
import { RestrictedMip } from "./mip/restricted-mip.js";
import type { MipSolver } from "./mip/solver.js";
import { randomSource } from "./heuristics/random.js";
import type { Schedule } from "./network/schedule.js";
import { scaleOf } from "./settings.js";

/** The bound climbs in stages, of fewer moves if the problem is vast, until a stage gains next to nothing. */
const CLIMB = { moves: 200, mostSteps: 4e8, leastStages: 4, mostStages: 40, leastGain: 1e-6 };
/** Dispatching a plan, or listing the calls open to the ships, takes about as long as so many moves of the bound. */
const SURVEY = 3;
/** The steps of a round of the augmented Lagrangian on a problem of ordinary size. Each round is twice the last, up to the longest. */
const ROUND = { first: 1e7, longest: 6.4e8, annealingShare: 0.2 };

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
  private readonly random = randomSource();
  private readonly agenda = this.work();

  /** The incumbent holds a first plan by the time the search advances. */
  constructor(
    private readonly incumbent: Incumbent,
    private readonly mip: MipSolver,
  ) {}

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
    const proof = new RestrictedMip(this.incumbent, this.mip);
    // Proofs get about a third of the work, and a head start that settles small problems at once.
    let credit = proof.allowance;
    for (let round = ROUND.first; ; round = Math.min(2 * round, ROUND.longest)) {
      while (credit >= proof.allowance && this.steps + proof.allowance <= this.budget) {
        const steps = await proof.attempt();
        credit -= steps;
        yield steps;
      }
      const steps = Math.min(scale * round, Math.ceil(this.budget - this.steps));
      credit += steps / 2;
      yield this.augmentedRound(steps);
      yield* forSteps(climbing, steps);
    }
  }

  private *climb(): Generator<number> {
    const { incumbent } = this;
    const { network } = incumbent;
    const cargo = seeksMostCargo(network) ? network.shortfallCost : incumbent.best.closureDay;
    const ascent = new VolumeAlgorithm(network, cargo);
    incumbent.reprice(ascent.bound);
    yield ascent.steps;
    const moves = Math.min(CLIMB.moves, Math.ceil(CLIMB.mostSteps / ascent.stepsPerMove));
    for (let stage = 1; stage <= CLIMB.mostStages; stage++) {
      const before = { value: incumbent.prices.value, steps: ascent.steps };
      ascent.climb(moves, incumbent.best.cost);
      incumbent.reprice(ascent.bound);
      incumbent.offer(dispatchByPrices(network, incumbent.prices));
      yield ascent.steps - before.steps + SURVEY * ascent.stepsPerMove;
      if (stage === 2) yield this.anneal(incumbent.best.schedule, ROUND.first / 2);
      const gain = (incumbent.prices.value - before.value) / (cargo * network.requirement);
      if (stage >= CLIMB.leastStages && gain <= CLIMB.leastGain) return;
    }
  }

  private augmentedRound(steps: number): number {
    const { incumbent } = this;
    const { network, prices } = incumbent;
    const method = new AugmentedLagrangian(network, prices, this.random);
    const draft = method.run(steps * (1 - ROUND.annealingShare));
    // Under a cap, filling up the draft may take more sailings than it allows.
    const start = [complete(network, draft, prices.cargo), withinBerths(network, draft)].find((schedule) =>
      incumbent.offer(schedule),
    );
    this.anneal(start ?? incumbent.best.schedule, steps * ROUND.annealingShare);
    return steps;
  }

  private anneal(start: Schedule, steps: number): number {
    const { incumbent } = this;
    incumbent.offer(new RuinAndRecreate(incumbent.network, incumbent.prices, start, this.random).run(steps));
    return steps;
  }
}
