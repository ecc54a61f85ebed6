import type { Selection } from "./arcs.js";
import { complete } from "./dispatch.js";
import { FlowModel } from "./flow-model.js";
import { loadHighs } from "./highs.js";
import type { Incumbent } from "./incumbent.js";

export interface MipOutcome {
  /** HiGHS closed the model's gap before the steps ran out. */
  finished: boolean;
  steps: number;
}

/** The work of setting HiGHS up, and of one of its simplex iterations for each column, in the search's steps. */
const STEPS = { setUp: 3e6, iterationPerColumn: 10, iteration: 4000 };

/**
 * Has HiGHS search among the selected calls, from the best plan so far. What it proves holds for the whole problem
 * only up to the least that a plan with an omitted call can cost.
 */
export async function solveSelection(
  incumbent: Incumbent,
  selection: Selection,
  { gap, steps }: { gap: number; steps: number },
): Promise<MipOutcome> {
  const highs = await loadHighs();
  const { network } = incumbent;
  const flow = new FlowModel(network, selection);
  const ceiling = incumbent.prices.value + selection.leastOmitted;
  const stepsPerIteration = STEPS.iteration + STEPS.iterationPerColumn * flow.model.columnCount;
  const offer = (values: ArrayLike<number>): void => {
    const schedule = flow.decode(values);
    if (!incumbent.offer(schedule)) incumbent.offer(complete(network, schedule, incumbent.prices.cargo));
  };
  const prove = (bound: number): void => incumbent.prove(Math.min(bound, ceiling));

  return highs.withModel(flow.model.data(), (model) => {
    model.options.set({
      output_flag: false,
      mip_rel_gap: gap,
      mip_abs_gap: 0,
      mip_feasibility_tolerance: 1e-8,
    });
    if (incumbent.best.cost < Infinity) model.setSolution(flow.encode(incumbent.best.schedule));
    let spent = 0;
    const { callbackType, modelStatus } = highs.constants;
    model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) offer(data.mip_solution);
      },
      [callbackType.mipInterrupt]: (event) => {
        spent = Number(event.data.mip_total_lp_iterations ?? 0) * stepsPerIteration;
        prove(event.data.mip_dual_bound ?? -Infinity);
        if (spent > steps || incumbent.isGoodEnough) event.interrupt();
      },
    });
    const finished = model.getModelStatus() === modelStatus.optimal;
    if (finished) {
      offer(model.getSolution().colValue);
      prove(Number(model.info.get("mip_dual_bound")));
    }
    return { finished, steps: spent + STEPS.setUp };
  });
}
