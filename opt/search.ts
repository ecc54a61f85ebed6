import { aggregate } from "./cargo/aggregation.js";
import { climb, climbAndPlan, climbFrom } from "./climb.js";
import { complete } from "./heuristics/greedy.js";
import type { TrialRunner } from "./heuristics/trial.js";
import { Incumbent } from "./incumbent.js";
import { RestrictedMip } from "./mip/restricted-mip.js";
import type { MipSolver } from "./mip/solver.js";
import { Rounds } from "./rounds.js";
import { isSmallDeployment, scaleOf } from "./settings.js";

/** The steps of a round on a problem of ordinary size. Each is so many times the last, up to the longest. */
const ROUND = { first: 1e7, longest: 6.4e8, growth: { oneLot: 2, manyLots: 6 } };
/**
 * The search of a rough problem gets a share of the steps, or stops at a gap, and the bound gets a share of its steps.
 * Manifests for thousands of commodities are slow to solve, so small gains wait until it ends. The polish that follows
 * is the last part of a run of annealing.
 */
const ROUGH = {
  share: 0.6,
  gap: 0.001,
  leastGain: 0.005,
  climbShare: 0.5,
  polishShare: 0.15,
  polishFrom: 0.8,
};

const FIRST_CLIMB_SHARE = { oneLot: 0.5, manyLots: 0.3 };
/** HiGHS proves nothing about a larger deployment than this. */
const MOST_PROVABLE = { loads: 60, commodities: 500 };
/** HiGHS settles most small deployments if it is not cut short, so its first try may take this share of the steps. */
const SMALL_PROOF_SHARE = 0.6;

/** What the search needs from outside: HiGHS, and threads. */
export interface Tools {
  mip: MipSolver;
  runTrials: TrialRunner;
}

/** Work that goes on in pieces whenever it is granted steps. A piece that overruns is paid for by the next grant. */
class Background {
  private credit = 0;

  constructor(private readonly work: Iterator<number>) {}

  *grant(steps: number): Generator<number> {
    for (this.credit += steps; this.credit > 0;) {
      const piece = this.work.next();
      if (piece.done) return;
      this.credit -= piece.value;
      yield piece.value;
    }
  }
}

/** Runs the methods in turn on one problem, cheapest first, until its incumbent is good enough. */
export class Search {
  /** The work done so far. A step is a few nanoseconds' worth, counted alike on every machine. */
  steps = 0;
  private budget = 0;
  private readonly rounds: Rounds;
  private hasClimbed = false;
  private readonly kind: "oneLot" | "manyLots";
  private readonly agenda = this.work();

  /** The incumbent holds a first plan by the time the search advances. */
  constructor(
    private readonly incumbent: Incumbent,
    private readonly tools: Tools,
    private readonly isRough = false,
  ) {
    this.rounds = new Rounds(incumbent, tools.runTrials);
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
    const rough = this.roughIncumbent();
    if (rough) return yield* this.byWayOf(rough);
    const climbing = new Background(climbAndPlan(this.incumbent, this.rounds));
    yield* climbing.grant(FIRST_CLIMB_SHARE[this.kind] * this.budget);
    this.hasClimbed = true;
    const scale = scaleOf(this.incumbent.network);
    const proof = new RestrictedMip(this.incumbent, this.tools.mip);
    const growth = ROUND.growth[this.kind];
    // Proofs get about a third of the work, and a head start that settles small problems at once.
    const isSmall = isSmallDeployment(this.incumbent.network);
    if (isSmall) proof.allowance = SMALL_PROOF_SHARE * this.budget;
    const isProvable = this.kind === "oneLot" || this.incumbent.network.requirement <= MOST_PROVABLE.loads;
    let credit = proof.allowance;
    for (let round = ROUND.first; ; round = Math.min(growth * round, ROUND.longest)) {
      while (
        isProvable &&
        (isSmall || credit >= proof.allowance) &&
        this.steps + proof.allowance <= this.budget
      ) {
        const steps = await proof.attempt();
        credit -= steps;
        yield steps;
      }
      // Annealing gains most from its longest run, so a round that would leave too little for the next takes it all.
      const left = Math.ceil(this.budget - this.steps);
      const steps = (this.kind === "manyLots" ? growth / 2 : 1) * scale * round < left ? scale * round : left;
      credit += steps / 2;
      yield* this.rounds.run(steps);
      yield* climbing.grant(steps);
    }
  }

  /** The same problem with similar commodities merged, where it has too many and a plan is at hand for that too. */
  private roughIncumbent(): Incumbent | undefined {
    const { network, best } = this.incumbent;
    const isProvable = isSmallDeployment(network) && network.commodities.length <= MOST_PROVABLE.commodities;
    const merged = this.isRough || isProvable ? undefined : aggregate(network);
    if (!merged) return undefined;
    const rough = new Incumbent(
      merged,
      (cost) => cost * (1 - ROUGH.gap),
      () => undefined,
    );
    return rough.offer(complete(merged, best.schedule, 0)) ? rough : undefined;
  }

  /** Takes sailings from a search of the rough problem, and polishes them. Only this problem's own bound counts. */
  private async *byWayOf(rough: Incumbent): AsyncGenerator<number, never> {
    const { incumbent } = this;
    const search = new Search(rough, this.tools, true);
    const allowance = Math.min(this.budget, scaleOf(rough.network) * ROUND.longest);
    const climbing = new Background(climbFrom(rough, incumbent));
    let offered = rough.best;
    const offer = (leastGain: number): void => {
      if (rough.best.cost < offered.cost * (1 - leastGain)) incumbent.offer((offered = rough.best).schedule);
    };
    // A first bound, for a search that is cut short.
    yield* new Background(climb(incumbent)).grant(1);
    for (;;) {
      search.budget += ROUGH.share * allowance;
      while (search.steps < search.budget && !rough.isGoodEnough) {
        const { value: steps } = await search.agenda.next();
        search.steps += steps;
        offer(ROUGH.leastGain);
        yield steps;
        if (search.hasClimbed) yield* climbing.grant(ROUGH.climbShare * steps);
      }
      offer(0);
      yield* climbing.grant(ROUGH.polishShare * allowance);
      yield* this.rounds.run(ROUGH.polishShare * allowance, ROUGH.polishFrom);
    }
  }
}
