import { disaggregate } from "./cargo/aggregation.js";
import { dispatchByPrices } from "./heuristics/greedy.js";
import type { Incumbent } from "./incumbent.js";
import type { Multipliers } from "./lagrangian/multipliers.js";
import { VolumeAlgorithm } from "./lagrangian/volume.js";
import type { Rounds } from "./rounds.js";

/** The bound climbs in stages, of fewer moves if the problem is vast, until a stage gains next to nothing. */
const CLIMB = {
  moves: 200,
  mostSteps: 4e8,
  leastStages: 4,
  mostStages: 40,
  leastGain: { oneLot: 1e-6, manyLots: 1e-4 },
};
/** Dispatching a plan, or listing the calls open to the ships, takes about as long as so many moves of the bound. */
const SURVEY = 3;
/** The steps of annealing that give a fair plan while the bound still climbs. */
const FIRST_POLISH = 5e6;

/** Raises the incumbent's bound, and yields the steps of its start and of each stage. */
export function* climb(incumbent: Incumbent, start?: Multipliers): Generator<number> {
  const { network } = incumbent;
  const { closureDay } = incumbent.best;
  const size = network.requirement * Math.min(network.shortfallCost, closureDay || Infinity);
  const leastGain = CLIMB.leastGain[network.singleLot ? "oneLot" : "manyLots"];
  const ascent = new VolumeAlgorithm(network, start ?? closureDay);
  incumbent.reprice(ascent.bound);
  yield ascent.steps;
  const moves = Math.min(CLIMB.moves, Math.ceil(CLIMB.mostSteps / ascent.stepsPerMove));
  for (let stage = 1; stage <= CLIMB.mostStages; stage++) {
    const before = { value: ascent.bound.value, steps: ascent.steps };
    ascent.climb(moves, incumbent.best.cost);
    incumbent.reprice(ascent.bound);
    yield ascent.steps - before.steps + SURVEY * ascent.stepsPerMove;
    if (stage >= CLIMB.leastStages && (ascent.bound.value - before.value) / size <= leastGain) return;
  }
}

/** The same, with a plan dispatched by the prices of each stage. */
export function* climbAndPlan(incumbent: Incumbent, rounds: Rounds): Generator<number> {
  let stage = 0;
  for (const steps of climb(incumbent)) {
    if (stage > 0) incumbent.offer(dispatchByPrices(incumbent.network, incumbent.prices));
    yield steps;
    if (stage++ === 2) yield rounds.polish(FIRST_POLISH);
  }
}

/** Raises the bound from the prices that the incumbent of its aggregate has by the time of the first piece. */
export function* climbFrom(rough: Incumbent, incumbent: Incumbent): Generator<number> {
  const { network, prices } = rough;
  yield* climb(incumbent, { ...prices, cargo: disaggregate(incumbent.network, network, prices.cargo) });
}
