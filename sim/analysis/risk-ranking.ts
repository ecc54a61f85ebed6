/** What each risk costs: the plan is replayed without it, under the same draws. */
import { risksOf } from "../../src/model/risks.js";
import type { WhatIf } from "../../src/model/what-if.js";
import { estimateMean } from "../../src/stats/summary.js";
import { sourcesOf, variabilityOf } from "../random/sources.js";
import { batchesOf, type Batch, type Setup } from "../replications/batch.js";
import type { BatchRunner } from "../replications/runner.js";
import type { Sample } from "../replications/sample.js";
import type { Endings } from "../replications/tasks.js";
import type { RiskCost } from "../types.js";
import { dayAtConfidence } from "./confidence.js";
import { closureCountsOf, definedValues } from "./summary.js";

/** A risk is judged on the first replications, as many as it takes for it to happen about this often. */
const OCCURRENCES = 2_000;

/** One plan's simulation. */
export interface RankedPlan {
  plan: number;
  batchSize: number;
  sample: Sample;
  confidence: number;
}

type Suspect = Pick<RiskCost, "name" | "kind" | "probability" | "events" | "replications"> & {
  leaveOut: Pick<Batch, "only" | "withoutRisk">;
};

function suspectsOf(whatIf: WhatIf, replications: number): Suspect[] {
  const kinds = variabilityOf(whatIf).map((name) => ({
    name,
    kind: "variability" as const,
    probability: 1,
    events: [],
    leaveOut: { only: sourcesOf(whatIf).filter((source) => source !== name) },
  }));
  const risks = risksOf(whatIf).map(({ label, probability, positions }, index) => ({
    name: label,
    kind: "risk" as const,
    probability,
    events: positions,
    leaveOut: { withoutRisk: index },
  }));
  return [...risks, ...kinds]
    .filter(({ probability }) => probability > 0)
    .map((suspect) => ({
      ...suspect,
      replications: Math.min(replications, Math.ceil(OCCURRENCES / suspect.probability)),
    }));
}

/** About how many batches of work the ranking is, for plans with these batch sizes. */
export function rankingBatches({ whatIf }: Setup, replications: number, sizes: readonly number[]): number {
  const replays = suspectsOf(whatIf, replications).reduce(
    (sum, each) => sum + each.probability * each.replications,
    0,
  );
  return Math.floor(sizes.reduce((sum, size) => sum + replays / size, 0));
}

/** The replications without a risk. Those in which it did not happen are the simulation's own. */
class Without {
  readonly meanArrivalDay: Float64Array;
  readonly closureDay: Float32Array;
  readonly happened: Uint8Array;

  constructor(sample: Sample, replications: number) {
    this.meanArrivalDay = sample.meanArrivalDay.slice(0, replications);
    this.closureDay = sample.closureDay.slice(0, replications);
    this.happened = new Uint8Array(replications);
  }

  add({ indexes, meanArrivalDay, closureDay }: Endings, { first }: Batch): void {
    indexes.forEach((inBatch, entry) => {
      const index = first - 1 + inBatch;
      this.happened[index] = 1;
      this.meanArrivalDay[index] = meanArrivalDay[entry];
      this.closureDay[index] = closureDay[entry];
    });
  }
}

function costOf(suspect: Suspect, { sample, confidence }: RankedPlan, without: Without): RiskCost {
  const { name, kind, probability, events, replications } = suspect;
  const added = (index: number): number => sample.meanArrivalDay[index] - without.meanArrivalDay[index];
  const whenItHappens = definedValues(replications, (index) =>
    without.happened[index] ? added(index) : NaN,
  );
  const overall = whenItHappens.length > 0 ? estimateMean(definedValues(replications, added)) : null;

  const closureDaysWith = sample.closureDay.subarray(0, replications);
  const [closureDayWith, closureDayWithout] = [closureDaysWith, without.closureDay].map((days) =>
    dayAtConfidence(closureCountsOf(days), replications, confidence),
  );
  const stranded = (days: Float32Array): number => days.filter(Number.isNaN).length;
  return {
    name,
    kind,
    probability,
    events,
    replications,
    occurrences: without.happened.reduce((sum, flag) => sum + flag, 0),
    meanDays: overall?.mean ?? null,
    meanDaysInterval: overall?.meanInterval ?? null,
    meanDaysWhenItHappens: overall && estimateMean(whenItHappens).mean,
    closureDayWith,
    closureDayWithout,
    closureDays:
      closureDayWith === null || closureDayWithout === null ? null : closureDayWith - closureDayWithout,
    strandedReplications: stranded(closureDaysWith) - stranded(without.closureDay),
  };
}

/** Those that strand cargo come first, and then those that add most to T. */
export async function rankRisks(runner: BatchRunner, ranked: RankedPlan): Promise<RiskCost[]> {
  const { plan, batchSize, sample } = ranked;
  const suspects = suspectsOf(runner.setup.whatIf, sample.undelivered.length);
  const tasks = suspects.flatMap(({ replications, probability, leaveOut }, suspect) =>
    batchesOf(plan, replications, Math.ceil(batchSize / Math.max(probability, 0.1))).map(
      (batch) => ({ ...batch, ...leaveOut, kind: "endings", suspect }) as const,
    ),
  );
  const costs: RiskCost[] = [];
  let without: Without | undefined;
  await runner.work("Ranking the risks", tasks, (endings, task) => {
    const suspect = suspects[task.suspect];
    without ??= new Without(sample, suspect.replications);
    without.add(endings, task);
    if (task.first + task.count <= suspect.replications) return;
    costs.push(costOf(suspect, ranked, without));
    without = undefined;
  });
  const stranding = (cost: RiskCost): number => Math.max(0, cost.strandedReplications) / cost.replications;
  return costs.sort((a, b) => stranding(b) - stranding(a) || (b.meanDays ?? 0) - (a.meanDays ?? 0));
}
