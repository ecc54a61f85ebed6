import { CARGO_TOLERANCE } from "../../src/model/plan.js";
import type { DeliveryCurve } from "../analysis/delivery-bands.js";
import type { Ending } from "../engine/outcome.js";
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

  constructor(count: number, milestoneCount: number) {
    this.meanArrivalDay = new Float64Array(count);
    this.closureDay = new Float32Array(count);
    this.undelivered = new Float64Array(count);
    this.milestoneDays = Array.from({ length: milestoneCount }, (): DayCounts => new Map());
  }
}

export function endingOf(sample: Sample, index: number): Ending {
  return { meanArrivalDay: sample.meanArrivalDay[index], undelivered: sample.undelivered[index] };
}

/** Delivery curves are kept up to the replication `lastCurve`. */
export function sampleBatch(replayer: Replayer, batch: Batch & { lastCurve: number }): Sample {
  const { milestones = [], requirement } = replayer.setup.scenario;
  const sample = new Sample(batch.count, milestones.length);
  const { totals } = sample;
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
        outcome.dayReaching(cargo - CARGO_TOLERANCE) ?? (cargo <= requirement ? outcome.closureDay : null);
      if (day !== null) countDay(sample.milestoneDays[milestone], day);
    });
    if (batch.first + index <= batch.lastCurve) {
      sample.curves.push({
        days: outcome.deliveryDays.slice(0, outcome.deliveryCount),
        cumulative: outcome.cumulative.slice(0, outcome.deliveryCount),
      });
    }
  });
  return sample;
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
}

/** How many replications had something happen on each day. */
export type DayCounts = Map<number, number>;

export function countDay(counts: DayCounts, day: number, count = 1): void {
  counts.set(day, (counts.get(day) ?? 0) + count);
}

export function byDay(counts: DayCounts): { day: number; count: number }[] {
  return [...counts].map(([day, count]) => ({ day, count })).sort((a, b) => a.day - b.day);
}
