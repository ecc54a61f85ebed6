import { InputError } from "../src/model/errors.js";
import { formatNumber } from "../src/model/format.js";
import { LIMITS } from "../src/model/limits.js";
import type { Plan } from "../src/model/plan.js";
import { isRandom } from "../src/model/risks.js";
import type { Controls } from "../src/model/progress.js";
import { isDeployment, reportsLots, type AnyScenario } from "../src/model/deployment.js";
import { batchesOf, batchSize, type Setup } from "./replications/batch.js";
import { checkPlan } from "./check/check.js";
import { BatchRunner, type Threads } from "./replications/runner.js";
import { analyzeDelay, DELAY_REPLICATIONS } from "./analysis/delay-attribution.js";
import { DEFAULT_CONFIDENCE, requireConfidence } from "./analysis/confidence.js";
import { describeSample } from "./analysis/summary.js";
import { comparePairs } from "./analysis/paired.js";
import { addSample, Sample } from "./replications/sample.js";
import { requireWhole, setUp, type ReplaySettings } from "./replications/setup.js";
import type { PlanSimulation, Simulation } from "./types.js";
import { rankingBatches, rankRisks } from "./analysis/risk-ranking.js";
import { LotTally } from "./lots/tally.js";
import { describePorts } from "./lots/ports.js";

export const DEFAULT_REPLICATIONS = 2_000;

const MOST_WORKERS = 256;

/** Every replay's T is kept, for exact percentiles and for pairing. */
const MOST_REPLAYS = 2 * LIMITS.replications;

/** Whole delivery curves are kept too, but for no more replications than fill this many batches. */
const CURVE_BATCHES = 10;

/** A worker has to start and warm up, which pays only if it then gets this many batches. */
const BATCHES_PER_WORKER = 20;

export interface SimulateOptions extends ReplaySettings, Controls {
  /** By default, 2,000. */
  replications?: number;
  /** Threads. By default one a core, and fewer for little work. Results do not depend on it. */
  workers?: number;
  /** The share of replications that must close by the day reported. By default 0.8, which is 80%. */
  confidence?: number;
  /** False leaves out where the delay comes from, and the ranking of risks. */
  delay?: boolean;
}

function workersFor({ whatIf }: Setup, batchCount: number, cores = 1): number {
  const useful = isRandom(whatIf) ? Math.floor(batchCount / BATCHES_PER_WORKER) : 1;
  return Math.max(1, Math.min(cores, useful));
}

/** Replays each plan many times, all under the same random draws. An aborted signal rejects with its reason. */
export async function simulate(
  scenario: AnyScenario,
  plans: readonly Plan[],
  options: SimulateOptions = {},
  threads?: Threads,
): Promise<Simulation> {
  const { replication, confidence = DEFAULT_CONFIDENCE, delay = true } = options;
  const replications = replication === undefined ? (options.replications ?? DEFAULT_REPLICATIONS) : 1;
  const setup = setUp(scenario, plans, options);
  requireWhole("replications", replications, LIMITS.replications);
  requireWhole("workers", options.workers ?? 1, MOST_WORKERS);
  requireConfidence(confidence);
  if (replications * plans.length > MOST_REPLAYS) {
    throw new InputError(
      `${formatNumber(replications)} replications of ${plans.length} plans are past the limit of ${formatNumber(MOST_REPLAYS)} replays in all.`,
    );
  }
  options.signal?.throwIfAborted();

  const sizes = plans.map((_, plan) => batchSize(setup, plan));
  const lastCurve = Math.min(
    replications,
    Math.max(DEFAULT_REPLICATIONS, CURVE_BATCHES * Math.min(...sizes)),
  );
  const tasks = sizes
    .flatMap((size, plan) => batchesOf(plan, replications, size))
    .map((batch) => ({ ...batch, kind: "sample", lastCurve }) as const);
  const samples = plans.map(() => new Sample(replications, scenario));
  const newTally = (): LotTally | undefined => (reportsLots(scenario) ? new LotTally(scenario) : undefined);
  let tally = newTally();
  const results: PlanSimulation[] = [];

  const batchCount = tasks.length + (delay ? rankingBatches(setup, replications, sizes) : 0);
  const runner = new BatchRunner(
    setup,
    Math.min(options.workers ?? workersFor(setup, batchCount, threads?.cores), batchCount),
    options,
    threads,
  );
  await runner.work("Simulating", tasks, ({ sample: part, closureDays }, task) => {
    const sample = samples[task.plan];
    if (part.lots) tally?.add(closureDays, part.lots.unitsOnTime);
    addSample(sample, part, task);
    if (task.first + task.count <= replications) return;
    results.push({
      name: setup.plans[task.plan].name,
      ...describeSample(setup, sample, confidence),
      ...(sample.lots && tally?.describe(sample.lots, confidence)),
      ...(sample.lots && isDeployment(scenario) && { ports: describePorts(scenario, sample.lots) }),
      delay: null,
    });
    tally = newTally();
    sample.curves.length = 0;
    for (const { curves } of sample.lots?.ports ?? []) curves.length = 0;
  });
  for (const [plan, result] of delay ? results.entries() : []) {
    result.risks = await rankRisks(runner, {
      plan,
      batchSize: sizes[plan],
      sample: samples[plan],
      confidence,
    });
    if (!result.meanArrivalDay || result.completed < replications) continue;
    const plannedMean = checkPlan(scenario, plans[plan]).meanArrivalDay;
    if (plannedMean === null) continue;
    result.delay = await analyzeDelay(runner, {
      plan,
      batchSize: sizes[plan],
      replications: Math.min(replications, DELAY_REPLICATIONS),
      plannedMean,
      simulatedMean: result.meanArrivalDay.mean,
    });
  }

  return {
    whatIf: setup.whatIf,
    illustrative: options.whatIf === undefined,
    policy: setup.policy,
    replications,
    ...(replication !== undefined && { replication }),
    bandReplications: lastCurve,
    seed: setup.seed,
    confidence,
    percentileMethod: "nearest-rank",
    plans: results,
    comparisons: comparePairs(samples),
  };
}
