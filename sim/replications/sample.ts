import { reportsLots, requirementOf, type AnyScenario } from "../../src/model/deployment.js";
import { CARGO_TOLERANCE } from "../../src/model/plan.js";
import type { DeliveryCurve } from "../engine/deliveries.js";
import type { Ending } from "../engine/outcome.js";
import { addLotSample, LotSample, recordLots } from "../lots/sample.js";
import type { Batch, Replayer } from "./batch.js";

/** What a number of replications of one plan came to. The totals are whole, so they add up alike in any order. */
export class Sample {
  /** By replication. T and closure day are NaN where cargo goes undelivered. */
  readonly meanArrivalDay: Float64Array;
  readonly closureDay: Float32Array;
  readonly undelivered: Float64Array;
  readonly totals = { homeWaiting: 0, theaterWaiting: 0, berthDaysUsed: 0, berthDaysAvailable: 0 };
  /** By milestone, the replications that reach its cargo on each day. */
  readonly milestoneDays: DayCounts[];
  /** Of the first replications only. */
  readonly curves: DeliveryCurve[] = [];
  /** Where lots are reported. */
  readonly lots: LotSample | undefined;

  constructor(count: number, scenario: AnyScenario) {
    this.meanArrivalDay = new Float64Array(count);
    this.closureDay = new Float32Array(count);
    this.undelivered = new Float64Array(count);
    this.milestoneDays = (scenario.milestones ?? []).map((): DayCounts => new Map());
    this.lots = reportsLots(scenario) ? new LotSample(count, scenario) : undefined;
  }
}

export function endingOf(sample: Sample, index: number): Ending {
  const { meanArrivalDay, lots, undelivered } = sample;
  return {
    meanArrivalDay: meanArrivalDay[index],
    objective: lots?.objective[index],
    undelivered: undelivered[index],
  };
}

/** A batch's sample. Where lots are reported, it has every lot's closure day in every replication, lot by lot. */
export interface BatchSample {
  sample: Sample;
  closureDays: Uint16Array;
}

/** Delivery curves are kept up to the replication `lastCurve`. */
export function sampleBatch(replayer: Replayer, batch: Batch & { lastCurve: number }): BatchSample {
  const { scenario } = replayer.setup;
  const [{ milestones = [] }, requirement] = [scenario, requirementOf(scenario)];
  const sample = new Sample(batch.count, scenario);
  const { totals, lots } = sample;
  const closureDays = new Uint16Array(batch.count * (lots?.lotCount ?? 0));
  replayer.replay(batch, (outcome, index) => {
    sample.meanArrivalDay[index] = outcome.meanArrivalDay ?? NaN;
    sample.closureDay[index] = outcome.closureDay ?? NaN;
    sample.undelivered[index] = outcome.undelivered;
    totals.homeWaiting += outcome.homeWaiting;
    totals.theaterWaiting += outcome.theaterWaiting;
    totals.berthDaysUsed += outcome.berthDaysUsed;
    totals.berthDaysAvailable += outcome.berthDaysAvailable;
    milestones.forEach(({ cargo }, milestone) => {
      const day =
        outcome.deliveries.dayReaching(cargo - CARGO_TOLERANCE) ??
        (cargo <= requirement ? outcome.closureDay : null);
      if (day !== null) countDay(sample.milestoneDays[milestone], day);
    });
    const keepsCurves = batch.first + index <= batch.lastCurve;
    if (keepsCurves) sample.curves.push(outcome.deliveries.curve());
    if (lots) recordLots(lots, closureDays, outcome, index, keepsCurves);
  });
  return { sample, closureDays };
}

/** Copies a batch's sample into its place in the whole. */
export function addSample(whole: Sample, part: Sample, { first }: Batch): void {
  whole.meanArrivalDay.set(part.meanArrivalDay, first - 1);
  whole.closureDay.set(part.closureDay, first - 1);
  whole.undelivered.set(part.undelivered, first - 1);
  for (const key of Object.keys(whole.totals) as (keyof Sample["totals"])[])
    whole.totals[key] += part.totals[key];
  part.milestoneDays.forEach((counts, milestone) => {
    for (const [day, count] of counts) countDay(whole.milestoneDays[milestone], day, count);
  });
  whole.curves.push(...part.curves);
  if (whole.lots && part.lots) addLotSample(whole.lots, part.lots, first - 1);
}

/** How many replications had something happen on each day. */
export type DayCounts = Map<number, number>;

export function countDay(counts: DayCounts, day: number, count = 1): void {
  counts.set(day, (counts.get(day) ?? 0) + count);
}

export function byDay(counts: DayCounts): { day: number; count: number }[] {
  return [...counts].map(([day, count]) => ({ day, count })).sort((a, b) => a.day - b.day);
}
