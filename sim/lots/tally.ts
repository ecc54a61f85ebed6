import type { AnyScenario } from "../../src/model/deployment.js";
import { instanceOf, type InstanceLot } from "../../src/model/instance.js";
import { unitsOf, type Unit } from "../../src/model/units.js";
import { summarize } from "../../src/stats/summary.js";
import type { Summary } from "../../src/stats/types.js";
import { countAtConfidence, dayAtConfidence } from "../analysis/confidence.js";
import { NEVER_CLOSES } from "./ledger.js";
import { countDue } from "./measures.js";
import type { LotSample } from "./sample.js";
import type { DayRange, SimulatedLots } from "./types.js";

/** Replications by day, kept only from the first day that occurs to the last. `NEVER_CLOSES` is not counted. */
class Histogram {
  private first = 0;
  private counts = new Int32Array(0);

  add(days: Uint16Array): void {
    for (let index = 0; index < days.length; index++) {
      const day = days[index];
      if (day === NEVER_CLOSES) continue;
      if (day < this.first || day >= this.first + this.counts.length) this.widen(day);
      this.counts[day - this.first]++;
    }
  }

  countBy(lastDay: number): number {
    return this.counts.reduce(
      (sum, count, offset) => (this.first + offset <= lastDay ? sum + count : sum),
      0,
    );
  }

  range(replications: number, confidence: number): DayRange {
    const counts = Array.from(this.counts, (count, offset) => ({ day: this.first + offset, count }));
    const [p10, p50, p90, atConfidence] = [0.1, 0.5, 0.9, confidence].map((share) =>
      dayAtConfidence(counts, replications, share),
    );
    return { p10, p50, p90, atConfidence };
  }

  private widen(day: number): void {
    const { length } = this.counts;
    if (length === 0) this.first = day;
    const margin = 4 + (length >> 1);
    const first = Math.min(this.first, day - margin);
    const counts = new Int32Array(Math.max(this.first + length, day + margin) - first);
    counts.set(this.counts, this.first - first);
    [this.first, this.counts] = [first, counts];
  }
}

function summaryOf(values: Float64Array): Summary | null {
  return summarize(values.filter((value) => !Number.isNaN(value)));
}

/** When one plan's lots and units close, gathered batch by batch. */
export class LotTally {
  private readonly lots: (InstanceLot & { closure: Histogram })[];
  private readonly units: (Unit & { closure: Histogram; lateness: Histogram })[];

  constructor(scenario: AnyScenario) {
    this.lots = instanceOf(scenario).lots.map((lot) => ({ ...lot, closure: new Histogram() }));
    this.units = unitsOf(scenario).map((unit) => ({
      ...unit,
      closure: new Histogram(),
      lateness: new Histogram(),
    }));
  }

  /** `closureDays` is by lot, and then by replication. Fills in `unitsOnTime`, by replication. */
  add(closureDays: Uint16Array, unitsOnTime: Int32Array): void {
    const count = unitsOnTime.length;
    const [closure, lateness] = [new Uint16Array(count), new Uint16Array(count)];
    for (const unit of this.units) {
      closure.fill(0);
      lateness.fill(0);
      for (const lot of unit.lots) {
        const days = closureDays.subarray(lot * count, (lot + 1) * count);
        const dueDay = Math.min(this.lots[lot].dueDay, NEVER_CLOSES);
        this.lots[lot].closure.add(days);
        for (let index = 0; index < count; index++) {
          const day = days[index];
          closure[index] = Math.max(closure[index], day);
          lateness[index] = Math.max(lateness[index], day === NEVER_CLOSES ? day : day - dueDay);
        }
      }
      unit.closure.add(closure);
      unit.lateness.add(lateness);
      if (unit.dueDay === undefined) continue;
      for (let index = 0; index < count; index++) if (lateness[index] === 0) unitsOnTime[index]++;
    }
  }

  describe(sample: LotSample, confidence: number): SimulatedLots {
    const replications = sample.unitsOnTime.length;
    const unitsOnTime = summarize(Float64Array.from(sample.unitsOnTime));
    if (!unitsOnTime) throw new Error("a simulation has no replications.");
    return {
      objective: summaryOf(sample.objective),
      meanDaysLate: summaryOf(sample.meanDaysLate),
      onTimeShare: summarize(sample.onTimeShare.filter((_, index) => !Number.isNaN(sample.objective[index]))),
      onTimeShareAtConfidence:
        sample.onTimeShare.toSorted()[replications - countAtConfidence(replications, confidence)],
      lots: this.lots.map(({ id, dueDay, closure }) => ({
        id,
        onTimeChance: closure.countBy(dueDay) / replications,
        closureDay: closure.range(replications, confidence),
      })),
      units: this.units.map(({ name, closure, lateness }) => ({
        unit: name,
        onTimeChance: lateness.countBy(0) / replications,
        closureDay: closure.range(replications, confidence),
        daysLate: lateness.range(replications, confidence),
      })),
      unitsDue: countDue(this.units),
      unitsOnTime,
    };
  }
}
