import { Annealing } from "./annealing.js";
import { selectArcs } from "./arcs.js";
import { BoundAscent } from "./bound.js";
import { complete, dispatchByPrices } from "./dispatch.js";
import type { Incumbent } from "./incumbent.js";
import { solveSelection } from "./mip.js";
import { CARGO_LEEWAY, Negotiation, type Terms } from "./negotiation.js";
import { randomSource } from "./random.js";
import type { Schedule } from "./schedule.js";

/** Runs the methods in turn on one problem, cheapest first, until its incumbent is good enough. */
export class Search {
  /** The work done so far. */
  steps = 0;
  private readonly random = randomSource();
  private readonly tasks: AsyncGenerator<number>;
  private reach = 3;

  /** The incumbent holds a first plan. */
  constructor(
    private readonly incumbent: Incumbent,
    private readonly gap: number,
  ) {
    this.tasks = this.agenda();
  }

  /** Works until the steps spent in all pass `budget`. */
  async advance(budget: number, onStep: () => void): Promise<void> {
    while (this.steps < budget && !this.incumbent.isGoodEnough) {
      const task = await this.tasks.next();
      if (task.done) return;
      this.steps += task.value;
      onStep();
    }
  }

  private async *agenda(): AsyncGenerator<number> {
    const { incumbent } = this;
    const { network } = incumbent;
    const cargo = network.shortfallCost < Infinity ? network.shortfallCost : incumbent.best.closureDay;
    const ascent = new BoundAscent(network, { ...incumbent.prices, cargo });
    const climb = (count: number): number => {
      const before = ascent.visits;
      ascent.climb(count, incumbent.best.cost);
      incumbent.reprice(ascent.bound);
      incumbent.offer(dispatchByPrices(network, incumbent.prices));
      return ascent.visits - before;
    };
    for (let stage = 0; stage < 15; stage++) {
      const before = incumbent.prices.value;
      yield climb(200);
      if (stage === 2) yield this.anneal(incumbent.best.schedule, 5e6);
      if (stage > 2 && incumbent.prices.value - before < 2e-6 * before) break;
    }
    let size = 1e7;
    for (let round = 0; ; round++) {
      yield await this.prove(600, size * 4);
      yield this.negotiate(size);
      size = Math.min(2 * size, 1.6e8);
    }
  }

  private anneal(start: Schedule, steps: number): number {
    const { incumbent } = this;
    incumbent.offer(new Annealing(incumbent.network, incumbent.prices, start, this.random).run(steps));
    return steps;
  }

  private negotiate(steps: number): number {
    const { incumbent, random } = this;
    const { network, prices } = incumbent;
    const lastArrival =
      network.shortfallCost < Infinity ? network.lastArrival : Math.ceil(prices.cargo) + CARGO_LEEWAY;
    const selection = selectArcs(network, prices, { lastArrival, limit: 3, most: 500_000 });
    const terms: Terms = {
      firstPenalty: 0.05,
      lastPenalty: 5,
      noise: 0.3,
      berthPace: 0.1,
      pull: 0.005 + 0.005 * random(),
      cargoPace: 0.002 + 0.018 * random(),
    };
    const draft = complete(
      network,
      new Negotiation(network, prices, selection, terms, random).run(steps),
      prices.cargo,
    );
    return steps + this.anneal(incumbent.offer(draft) ? draft : incumbent.best.schedule, steps / 5);
  }

  private async prove(most: number, steps: number): Promise<number> {
    const { incumbent } = this;
    const { network, prices, best } = incumbent;
    const lastArrival =
      network.shortfallCost < Infinity
        ? network.lastArrival
        : Math.min(network.lastArrival, best.closureDay + this.reach);
    const limit = best.cost - prices.value + 1e-6;
    const selection = selectArcs(network, prices, { lastArrival, limit, most });
    if (selection.leastOmitted < limit) return 0;
    const outcome = await solveSelection(incumbent, selection, { gap: this.gap * 0.99, steps });
    if (outcome.finished) this.reach *= 2;
    return outcome.steps;
  }
}
