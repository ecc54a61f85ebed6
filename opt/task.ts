import { TwoPhaseSearch, isImpossible, type Finding, type Goal } from "./two-phase.js";
import { inTurn, type TrialRunner } from "./heuristics/trial.js";
import { MipSolver, type HighsLoader } from "./mip/solver.js";
import type { Network } from "./network/network.js";
import { translate } from "./network/schedule.js";

/** One problem as it is handed to a worker. */
export interface Task extends Goal {
  network: Network;
  /** For light loads: the same problem with full loads only. */
  full?: { network: Network; budget: number };
  /** The search ends after about so many steps, unless it is `timed`: then whoever set the task ends it. */
  budget: number;
  timed: boolean;
  workers: number;
}

export type News = { finding: Finding } | { steps: number } | { mipFailure: string };

/** Searches, and tells of each better plan or bound as soon as it has one. */
export async function runTask(
  task: Task,
  tell: (news: News) => void,
  { loadHighs, runTrials = inTurn }: { loadHighs?: HighsLoader; runTrials?: TrialRunner } = {},
): Promise<void> {
  const tools = { mip: new MipSolver(loadHighs, (mipFailure) => tell({ mipFailure })), runTrials };
  const { network, full, gap, budget } = task;
  const search = new TwoPhaseSearch(network, task, tools, (finding) => tell({ finding }));
  await search.advance(budget, (steps) => tell({ steps }));

  // Every full plan is a light plan. This is the search that full loads get, cut short once its bound shows that it
  // cannot win. So the light result is never the worse, even when the two are asked for apart.
  const light = search.finding;
  if (full && !isImpossible(network, light)) {
    const rival = new TwoPhaseSearch(
      full.network,
      { gap, cutoff: light.feasible ? light.cost : Infinity },
      tools,
    );
    await rival.advance(full.budget);
    if (rival.finding.feasible) search.offer(translate(network, rival.finding.schedule));
    await search.advance(budget);
  }
  if (task.timed) await search.advance(Infinity, (steps) => tell({ steps }));
}
