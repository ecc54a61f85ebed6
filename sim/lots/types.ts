/** What results say of lots, units and ports. Lots and ports are in the scenario's order, and units in that of `unitsOf`. */
import type { LotMeasures } from "../../src/model/plan.js";
import type { Summary } from "../../src/stats/types.js";

/** How one unit fares under a plan. It is on time when all its lots are. */
export interface UnitMeasures {
  unit: string;
  closureDay: number;
  /** Of its latest lot, each against its own due day. */
  daysLate: number;
  /** The share of its cargo that arrives by its due day. */
  onTimeShare: number;
}

/** What a plan as written asks of one port. */
export interface PortUse {
  port: string;
  cargoLoaded: number;
  cargoReceived: number;
  /** Ship-days that the plan spends at anchor off it. */
  anchorDays: number;
  /** Every day from 1 to the last on which a ship is on berth. `available` is null for no limit. */
  berthUse: { day: number; used: number; available: number | null }[];
  /** Cargo arrived here so far, on each day that it rises. */
  deliveries: { day: number; cumulative: number }[];
}

/** The checker's further measures, for a deployment or a scenario with a due day. An infeasible plan has nulls. */
export interface CheckedLots {
  objective: number | null;
  meanDaysLate: number | null;
  onTimeShare: number | null;
  lots: LotMeasures[] | null;
  units: UnitMeasures[] | null;
  /** The units that have a due day, and how many of those are on time. */
  unitsDue: number;
  unitsOnTime: number | null;
}

/** Percentiles over all replications. One is null when cargo goes undelivered in too many for it to exist. */
export interface DayRange {
  p10: number | null;
  p50: number | null;
  p90: number | null;
  /** At the simulation's `confidence`. */
  atConfidence: number | null;
}

/** One lot under stress. */
export interface LotOutcome {
  id: string;
  /** The share of all replications in which all of it arrives, and by its due day if it has one. */
  onTimeChance: number;
  closureDay: DayRange;
}

export interface UnitOutcome {
  unit: string;
  /** The share of all replications in which all its lots are on time together. */
  onTimeChance: number;
  closureDay: DayRange;
  /** Of its latest lot, each against its own due day. */
  daysLate: DayRange;
}

/** One port under stress. Figures are means over all replications. */
export interface PortOutcome {
  port: string;
  cargoLoaded: number;
  cargoReceived: number;
  berthDays: number;
  /** Berth-days used ÷ available, from the first day that a ship is on berth to the last. Null for no limit, or no use. */
  berthUse: number | null;
  /** Ship-days spent waiting for a berth. A planned wait at anchor, or a wait for cargo, is not counted. */
  waitingDays: { loading: number; unloading: number };
  /** Percentiles of the cargo arrived here so far, on each day that one of them rises. */
  deliveryBands: { day: number; p10: number; p50: number; p90: number }[];
}

/** A simulation's further measures, for a deployment or a scenario with a due day. */
export interface SimulatedLots {
  /** Over the replications that delivered everything, like `meanArrivalDay`; null when none did. */
  objective: Summary | null;
  meanDaysLate: Summary | null;
  onTimeShare: Summary | null;
  /** The share reached or beaten in the simulation's `confidence` of all replications. Undelivered cargo is late. */
  onTimeShareAtConfidence?: number;
  lots: LotOutcome[];
  units: UnitOutcome[];
  /** The units that have a due day, and how many of those are on time, over all replications. */
  unitsDue: number;
  unitsOnTime: Summary;
}
