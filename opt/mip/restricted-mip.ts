import type { Highs } from "highs";
import { selectArcs, type Selection } from "../lagrangian/reduced-costs.js";
import { complete } from "../heuristics/greedy.js";
import { FlowModel } from "./flow-model.js";
import { OPTIMAL_GAP, type Incumbent } from "../incumbent.js";
import { closingDay } from "../lagrangian/multipliers.js";
import { seeksMostCargo } from "../network/network.js";
import type { MipSolver } from "./solver.js";

/** The search finds plans far sooner than HiGHS's heuristics do, so HiGHS spends its time on branching. */
const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
  mip_feasibility_tolerance: 1e-8,
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_pscost_minreliable: 0,
  mip_pool_soft_limit: 100,
};

/** HiGHS's work in the search's steps: a column's at each iteration, round of cuts and node; to start; and a guess at all. */
const STEPS = { iteration: 15, cutRound: 2500, node: 400, start: 2e6, perArcSquared: 400 };
/** However small the gap requested, this one is proved first: a smaller one takes a far larger model. */
const FIRST_GAP = 0.0001;
/** A model of so few calls is solved to the optimum, whatever gap would do. */
const FEW_ARCS = 150;

/**
 * Raises the bound past the Lagrangian one. A plan that costs less than some level uses only calls whose reduced
 * cost is below that level less the bound. HiGHS either finds such a plan among those calls, or proves the level.
 */
export class RestrictedMip {
  /** The steps that the next try may take. Each failure doubles it. */
  allowance = 4e7;
  /** The model holds the calls that arrive up to so many days after the best plan's closure. */
  private reach: number;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly solver: MipSolver,
  ) {
    this.reach = incumbent.network.singleLot ? 1 : 4;
  }

  /** Returns the steps spent: none if every model that could help is too large for the allowance. */
  async attempt(): Promise<number> {
    const { incumbent } = this;
    const { bound, best } = incumbent;
    const whole = this.select(best.cost);
    const firstAim = bound < best.cost * (1 - FIRST_GAP) ? best.cost * (1 - 0.99 * FIRST_GAP) : best.cost;
    const wanted = this.isSmall(whole) ? best.cost : Math.min(firstAim, incumbent.aim);
    const selection = wanted === best.cost ? whole : this.select(wanted);
    const level = Math.min(wanted, incumbent.prices.value + selection.leastOmitted);

    const worthTrying = level > bound + 0.2 * (wanted - bound);
    const solved = worthTrying
      ? await this.solver.use((highs) => this.solve(highs, selection, level))
      : undefined;
    const { steps, finished } = solved ?? { steps: 0, finished: false };
    // If HiGHS finished short of the level, its best relied on cargo that arrives after the model's last day.
    if (finished && incumbent.bound < level * (1 - 1e-9)) this.reach *= 2;
    if (!finished || level < wanted) this.allowance *= 2;
    return steps;
  }

  /** Finds and proves the optimum if that is little work, although a wider gap would do. */
  async settleIfSmall(): Promise<void> {
    const { incumbent } = this;
    for (let tries = 0; tries < 3 && incumbent.network.requirement <= FEW_ARCS; tries++) {
      const { cost } = incumbent.best;
      if (incumbent.bound >= cost * (1 - OPTIMAL_GAP) || !this.isSmall(this.select(cost))) return;
      await this.attempt();
    }
  }

  private isSmall({ count, leastOmitted }: Selection): boolean {
    return count <= FEW_ARCS && this.incumbent.prices.value + leastOmitted >= this.incumbent.best.cost;
  }

  private select(level: number): Selection {
    const { network, prices, best } = this.incumbent;
    const closing = network.singleLot ? closingDay(network, prices.cargo) : 0;
    const closure = seeksMostCargo(network) ? Infinity : Math.max(best.closureDay, closing) + this.reach;
    return selectArcs(network, prices, {
      groups: network.sisters,
      lastArrival: Math.min(closure, network.lastArrival),
      limit: level - prices.value + 1e-6,
      most: Math.min(
        20_000,
        (network.singleLot ? 1 : 4) * Math.floor(Math.sqrt(this.allowance / STEPS.perArcSquared)),
      ),
    });
  }

  private solve(highs: Highs, selection: Selection, level: number): { steps: number; finished: boolean } {
    const { callbackType, modelStatus } = highs.constants;
    const { incumbent } = this;
    const flow = new FlowModel(incumbent.network, selection);
    const offer = (values: ArrayLike<number>): void => {
      const schedule = flow.decode(values);
      if (!incumbent.offer(schedule))
        incumbent.offer(
          complete(incumbent.network, schedule, closingDay(incumbent.network, incumbent.prices.cargo)),
        );
    };
    // The model says nothing of plans above the level, so no bound of its counts for more.
    const prove = (bound: number): void => incumbent.prove(Math.min(bound, level));

    return highs.withModel(flow.model.data(), (model) => {
      model.options.set(OPTIONS);
      if (level < incumbent.best.cost) model.options.set("objective_bound", level);
      else if (incumbent.network.singleLot) model.setSolution(flow.encode(incumbent.best.schedule));
      else model.options.set("objective_bound", level * (1 + OPTIMAL_GAP));
      let steps = 0;
      let callbackSteps = 0;
      model.run({
        [callbackType.mipImprovingSolution]: ({ data }) => {
          if (data.mip_solution) offer(data.mip_solution);
        },
        [callbackType.mipInterrupt]: (event) => {
          const { mip_total_lp_iterations: iterations = 0, mip_dual_bound: bound = -Infinity } = event.data;
          callbackSteps += event.data.mip_node_count ? STEPS.node : STEPS.cutRound;
          steps = (STEPS.iteration * Number(iterations) + callbackSteps) * flow.model.columnCount;
          prove(bound);
          if (steps > this.allowance || (incumbent.isGoodEnough && selection.count > FEW_ARCS))
            event.interrupt();
        },
      });
      const status = model.getModelStatus();
      if (status === modelStatus.optimal) {
        offer(model.getSolution().colValue);
        prove(model.getObjectiveValue());
      }
      const nothingBelow = status === modelStatus.infeasible && level < incumbent.best.cost;
      if (nothingBelow) prove(level);
      return { steps: steps + STEPS.start, finished: nothingBelow || status === modelStatus.optimal };
    });
  }
}
