import { mostCargoNetwork } from "./network/capacity.js";
import { totalOf, type Load, type Shipment } from "./cargo/manifests.js";
import { complete, dispatchByLoad, dispatchByLoadRate, withinBerths } from "./heuristics/greedy.js";
import { Incumbent, OPTIMAL_GAP } from "./incumbent.js";
import type { Network } from "./network/network.js";
import type { Bound } from "./lagrangian/multipliers.js";
import { RestrictedMip } from "./mip/restricted-mip.js";
import type { Schedule } from "./network/schedule.js";
import { Search, type Tools } from "./search.js";
import { DEFAULT_GAP } from "./settings.js";

/** Where a search stands: its best plan, or else how much of the requirement can move, in the network's units. */
export type Finding =
  | { feasible: true; schedule: Schedule; shipments: Shipment[]; cost: number; bound: number; prices: Bound }
  | { feasible: false; movable: number; movableAtMost: number; left: Load[] };

/** Whether the finding proves that the requirement cannot be moved. */
export function isImpossible(network: Network, finding: Finding): boolean {
  return !finding.feasible && finding.movableAtMost < network.requirement - OPTIMAL_GAP;
}

/** Once a problem is proved impossible, how much can move is worth only so many steps. */
const MEASURING_STEPS = 1e8;

/** While a single lot's gap is wider than this, as it may be with few berths, it gets up to so many times the steps. */
const OVERTIME = { gap: 0.005, factor: 6 };

export interface Goal {
  gap: number;
  /** The search ends once no plan can cost less than this. Until then it goes just as it would without. */
  cutoff?: number;
  /** Schedules to start from. */
  starts?: Schedule[];
}

/** Solves one problem: first any plan at all, if that is in doubt, and then the best. */
export class TwoPhaseSearch {
  private readonly plan: Incumbent;
  private readonly planSearch: Search;
  /** Present when the first schedules fell short. */
  private readonly most: { incumbent: Incumbent; search: Search } | undefined;
  private readonly isExacting: boolean;
  private readonly cutoff: number;
  private started = false;

  constructor(
    network: Network,
    { gap, cutoff = Infinity, starts = [] }: Goal,
    private readonly tools: Tools,
    private readonly onChange: (finding: Finding) => void = () => undefined,
  ) {
    // A hair under, so that rounding never puts the gap that is reported above the one requested.
    const tolerance = Math.max(gap, OPTIMAL_GAP) * (1 - 1e-6);
    this.cutoff = cutoff;
    this.isExacting = gap <= DEFAULT_GAP;
    const report = (): void => {
      if (this.started) onChange(this.finding);
    };
    this.plan = new Incumbent(network, (cost) => cost * (1 - tolerance), report);
    this.planSearch = new Search(this.plan, tools);
    const firsts = [
      ...starts.flatMap((start) => [withinBerths(network, start), complete(network, start, 0)]),
      dispatchByLoadRate(network),
      dispatchByLoad(network),
    ];
    for (const schedule of firsts) this.plan.offer(schedule);

    if (this.plan.best.cost === Infinity) {
      const relaxed = mostCargoNetwork(network);
      const { requirement, shortfallCost } = relaxed;
      // Enough is a proof that some cargo must stay behind, and that about as much moves as can.
      const settled = (cost: number): number => {
        const nearly = cost - tolerance * (requirement * shortfallCost - cost) - 1e-9;
        return Math.min(cost, Math.max(2 * OPTIMAL_GAP * shortfallCost, nearly));
      };
      const incumbent = new Incumbent(relaxed, settled, () => {
        const { cost, schedule } = incumbent.best;
        if (cost > 0 || !(this.plan.offer(schedule) || this.plan.offer(complete(network, schedule, 0))))
          report();
      });
      this.most = { incumbent, search: new Search(incumbent, tools) };
      for (const schedule of firsts) incumbent.offer(schedule);
    }
    this.started = true;
    this.onChange(this.finding);
  }

  get finding(): Finding {
    const { best, bound, prices } = this.plan;
    if (best.cost < Infinity || !this.most) {
      return {
        feasible: true,
        schedule: best.schedule,
        shipments: best.shipments,
        cost: best.cost,
        bound,
        prices,
      };
    }
    const { incumbent } = this.most;
    const { shortfallCost, singleLot } = incumbent.network;
    const { requirement } = (singleLot ? incumbent : this.plan).network;
    const { left } = incumbent.best;
    return {
      feasible: false,
      movable: requirement - totalOf(left),
      movableAtMost: requirement - incumbent.bound / shortfallCost,
      left,
    };
  }

  offer(schedule: Schedule): void {
    if (!this.plan.offer(schedule)) this.most?.incumbent.offer(schedule);
  }

  /** Gives each of the two searches up to `budget` steps in all. */
  async advance(budget: number, onStep: (steps: number) => void = () => undefined): Promise<void> {
    const { most, plan, planSearch } = this;
    const inDoubt = (): boolean =>
      plan.best.cost === Infinity &&
      !(isImpossible(plan.network, this.finding) && (most?.search.steps ?? 0) > MEASURING_STEPS);
    if (most && inDoubt()) {
      await most.search.advance(budget, () => {
        onStep(most.search.steps);
        return inDoubt();
      });
    }
    if (plan.best.cost === Infinity) return;
    const mayWin = (): boolean => {
      onStep(planSearch.steps);
      return plan.bound < this.cutoff;
    };
    await planSearch.advance(budget, mayWin);
    const isWide = (): boolean => mayWin() && plan.bound < (1 - OVERTIME.gap) * plan.best.cost;
    if (plan.network.singleLot && isWide()) await planSearch.advance(OVERTIME.factor * budget, isWide);
    if (this.isExacting && plan.isGoodEnough) await new RestrictedMip(plan, this.tools.mip).settleIfSmall();
  }
}
