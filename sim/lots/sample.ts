import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import type { DeliveryCurve } from "../engine/deliveries.js";
import type { Outcome } from "../engine/outcome.js";

const PORT_TOTALS = [
  "cargoLoaded",
  "cargoReceived",
  "loadingWaits",
  "unloadingWaits",
  "berthDaysUsed",
  "berthDaysAvailable",
] as const;

/** Sums over the replications, and the delivery curves of the first ones. */
export type PortSample = Record<(typeof PORT_TOTALS)[number], number> & { curves: DeliveryCurve[] };

const MEASURES = ["objective", "meanDaysLate", "onTimeShare", "unitsOnTime"] as const;

/** The further part of a sample, where lots are reported. It is plain data, since it passes between threads. */
export class LotSample {
  readonly lotCount: number;
  /** By replication. The first two are NaN where cargo goes undelivered. */
  readonly objective: Float64Array;
  readonly meanDaysLate: Float64Array;
  readonly onTimeShare: Float64Array;
  readonly unitsOnTime: Int32Array;
  /** Of a deployment only. */
  readonly ports: PortSample[];

  constructor(count: number, scenario: AnyScenario) {
    this.lotCount = isDeployment(scenario) ? scenario.cargo.length : 1;
    this.objective = new Float64Array(count);
    this.meanDaysLate = new Float64Array(count);
    this.onTimeShare = new Float64Array(count);
    this.unitsOnTime = new Int32Array(count);
    this.ports = (isDeployment(scenario) ? scenario.ports : []).map(() => ({
      cargoLoaded: 0,
      cargoReceived: 0,
      loadingWaits: 0,
      unloadingWaits: 0,
      berthDaysUsed: 0,
      berthDaysAvailable: 0,
      curves: [],
    }));
  }
}

/** Enters one replication. `closureDays` is by lot, and then by replication. */
export function recordLots(
  sample: LotSample,
  closureDays: Uint16Array,
  { objective, meanDaysLate, onTimeShare, lots, ports }: Outcome,
  index: number,
  keepsCurves: boolean,
): void {
  if (!lots) return;
  const count = sample.objective.length;
  sample.objective[index] = objective ?? NaN;
  sample.meanDaysLate[index] = meanDaysLate ?? NaN;
  sample.onTimeShare[index] = onTimeShare;
  for (let lot = 0; lot < sample.lotCount; lot++) closureDays[lot * count + index] = lots.closureDay[lot];
  sample.ports.forEach((totals, port) => {
    const berths = ports[port];
    totals.cargoLoaded += berths.cargoLoaded;
    totals.cargoReceived += lots.received[port].total();
    totals.loadingWaits += berths.loadingWaits;
    totals.unloadingWaits += berths.unloadingWaits;
    totals.berthDaysUsed += berths.berthDaysUsed;
    totals.berthDaysAvailable += berths.berthDaysAvailable;
    if (keepsCurves) totals.curves.push(lots.received[port].curve());
  });
}

/** Copies a batch's sample into the whole, from the replication with the index `offset`. */
export function addLotSample(whole: LotSample, part: LotSample, offset: number): void {
  for (const measure of MEASURES) whole[measure].set(part[measure], offset);
  whole.ports.forEach((totals, port) => {
    for (const key of PORT_TOTALS) totals[key] += part.ports[port][key];
    totals.curves.push(...part.ports[port].curves);
  });
}
