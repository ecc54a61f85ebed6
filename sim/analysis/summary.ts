import type { Milestone } from "../../src/model/scenario.js";
import { chanceOf, summarize } from "../../src/stats/summary.js";
import { chancesByDay, dayAtConfidence } from "./confidence.js";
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

/** The replications that close, by their closure day. */
export function closureCountsOf(closureDays: Sample["closureDay"]): PlanSimulation["closureCounts"] {
  const counts: DayCounts = new Map();
  for (const day of closureDays) if (!Number.isNaN(day)) countDay(counts, day);
  return byDay(counts);
}

function milestoneOutcome(
  milestone: Milestone,
  days: DayCounts,
  replications: number,
  confidence: number,
): MilestoneOutcome {
  const counts = byDay(days);
  const onTime = counts.reduce((sum, { day, count }) => (day <= milestone.day ? sum + count : sum), 0);
  return {
    ...milestone,
    chance: chanceOf(onTime, replications),
    dayAt90: dayAtConfidence(counts, replications, 0.9),
    dayAtConfidence: dayAtConfidence(counts, replications, confidence),
  };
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
  confidence: number,
): Omit<PlanSimulation, "name" | "delay"> {
  const { totals } = sample;
  const replications = sample.undelivered.length;
  const closureDays = definedValues(replications, (index) => sample.closureDay[index]);
  const closureCounts = closureCountsOf(sample.closureDay);
  return {
    completed: closureDays.length,
    meanArrivalDay: summarize(definedValues(replications, (index) => sample.meanArrivalDay[index])),
    closureDay: summarize(closureDays),
    worstReplication: skipped + worstOf(sample) + 1,
    closureCounts,
    closureDayAtConfidence: dayAtConfidence(closureCounts, replications, confidence),
    closureChances: chancesByDay(closureCounts, replications),
    deliveryBands: deliveryBands(sample.curves),
    milestones: milestones.map((milestone, index) =>
      milestoneOutcome(milestone, sample.milestoneDays[index], replications, confidence),
    ),
    berthUse: totals.berthDaysAvailable > 0 ? totals.berthDaysUsed / totals.berthDaysAvailable : null,
    waitingDays: { home: totals.homeWaiting / replications, theater: totals.theaterWaiting / replications },
    undelivered: undeliveredOf(sample),
  };
}
