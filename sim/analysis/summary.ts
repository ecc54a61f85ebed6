import type { Milestone } from "../../src/model/scenario.js";
import { chanceOf, nearestRank, summarize } from "../../src/stats/summary.js";
import { deliveryBands } from "./delivery-bands.js";
import type { Setup } from "../replications/batch.js";
import { byDay, countDay, endingOf, type DayCounts, type Sample } from "../replications/sample.js";
import { beats } from "../engine/outcome.js";
import type { MilestoneOutcome, PlanSimulation } from "../types.js";

/** The values of the replications that have one. */
export function definedValues(count: number, valueOf: (index: number) => number): Float64Array {
  const values = new Float64Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) {
    const value = valueOf(index);
    if (!Number.isNaN(value)) values[length++] = value;
  }
  return values.subarray(0, length);
}

function milestoneOutcome(milestone: Milestone, days: DayCounts, replications: number): MilestoneOutcome {
  let reached = 0;
  let onTime = 0;
  let dayAt90: number | null = null;
  for (const { day, count } of byDay(days)) {
    reached += count;
    if (day <= milestone.day) onTime = reached;
    if (reached >= nearestRank(90, replications)) dayAt90 ??= day;
  }
  return { ...milestone, chance: chanceOf(onTime, replications), dayAt90 };
}

function undeliveredOf({ undelivered }: Sample): PlanSimulation["undelivered"] {
  const cargo = summarize(definedValues(undelivered.length, (index) => undelivered[index] || NaN));
  return { replications: cargo?.count ?? 0, meanCargo: cargo?.mean ?? 0, maxCargo: cargo?.max ?? 0 };
}

function worstOf(sample: Sample): number {
  let worst = 0;
  for (let index = 1; index < sample.undelivered.length; index++) {
    if (beats(endingOf(sample, worst), endingOf(sample, index))) worst = index;
  }
  return worst;
}

/** One plan's replications in brief. */
export function describeSample(
  { scenario: { milestones = [] }, skipped }: Setup,
  sample: Sample,
): Omit<PlanSimulation, "name" | "delay"> {
  const { totals } = sample;
  const replications = sample.undelivered.length;
  const closureDays = definedValues(replications, (index) => sample.closureDay[index]);
  const closureCounts: DayCounts = new Map();
  for (const day of closureDays) countDay(closureCounts, day);
  return {
    completed: closureDays.length,
    meanArrivalDay: summarize(definedValues(replications, (index) => sample.meanArrivalDay[index])),
    closureDay: summarize(closureDays),
    worstReplication: skipped + worstOf(sample) + 1,
    closureCounts: byDay(closureCounts),
    deliveryBands: deliveryBands(sample.curves),
    milestones: milestones.map((milestone, index) =>
      milestoneOutcome(milestone, sample.milestoneDays[index], replications),
    ),
    berthUse: totals.berthDaysAvailable > 0 ? totals.berthDaysUsed / totals.berthDaysAvailable : null,
    waitingDays: { home: totals.homeWaiting / replications, theater: totals.theaterWaiting / replications },
    undelivered: undeliveredOf(sample),
  };
}
