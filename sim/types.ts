import type { Milestone } from "../src/model/scenario.js";
import type { Policy, Variability, WhatIf } from "../src/model/what-if.js";
import type { Chance, Interval, Summary } from "../src/stats/types.js";
import type { PortOutcome, SimulatedLots } from "./lots/types.js";

export interface MilestoneOutcome extends Milestone {
  /** Over all replications, finished or not. */
  chance: Chance;
  /** The first day by which 90% of replications have delivered this cargo; null if so many never do. */
  dayAt90: number | null;
  /** The same at the simulation's `confidence`. */
  dayAtConfidence?: number | null;
}

/** Where the days between the planned and the simulated T come from. */
export interface DelayAnalysis {
  /** The replications behind the breakdown: the simulation's first few hundred. */
  replications: number;
  /** Days of T lost to each source. They add up to `totalDays`; a negative one is a gain. */
  sources: { source: keyof Variability | "events" | "policy"; days: number }[];
  /** The mean T of the whole simulation, less the planned T. */
  totalDays: number;
  /** The ships whose late cargo adds most to T, first to last, in days of T. */
  ships: { ship: string; days: number }[];
  /** The days on which cargo kept waiting for a home berth adds most to T, first to last, in days of T. */
  berthDays: { day: number; days: number; meanQueue: number }[];
}

/** What one risk, or one kind of variability, adds: the plan's figures with it, less those without it. */
export interface RiskCost {
  /** A risk's name, its place and type if it has none, or a key of the what-if's `variability`. */
  name: string;
  kind: "risk" | "variability";
  /** The chance that it happens in a replication. */
  probability: number;
  /** Where its events stand in the what-if's list, from 0. */
  events: number[];
  /** The figures come from the simulation's first so many replications, and it happened in `occurrences` of them. */
  replications: number;
  occurrences: number;
  /** Days of mean T, over the replications that finish both with and without it. Null if it happened in none of them. */
  meanDays: number | null;
  meanDaysInterval: Interval | null;
  meanDaysWhenItHappens: number | null;
  /** The closure day at the simulation's `confidence`, and the difference. Null where too few replications close. */
  closureDayWith: number | null;
  closureDayWithout: number | null;
  closureDays: number | null;
  /** How many more replications leave cargo behind with it than without it. */
  strandedReplications: number;
}

/** One plan under stress. */
export interface PlanSimulation extends Partial<SimulatedLots> {
  name: string;
  /** Replications that delivered everything. Only these have a T and a closure day. */
  completed: number;
  /** Null when no replication delivered everything. */
  meanArrivalDay: Summary | null;
  closureDay: Summary | null;
  /** The number of the first replication that left most cargo behind or, failing that, had the latest T. */
  worstReplication: number;
  /** Completed replications by closure day, ascending. */
  closureCounts: { day: number; count: number }[];
  /** The first day by which the simulation's `confidence` of all replications have closed; null if so many never do. */
  closureDayAtConfidence?: number | null;
  /** The share of all replications that have closed, on each day that it rises. */
  closureChances?: { day: number; probability: number }[];
  /** Percentiles of the cargo arrived so far, finished or not, on each day that one of them rises. */
  deliveryBands: { day: number; p10: number; p50: number; p90: number }[];
  milestones: MilestoneOutcome[];
  /** Berth-days used ÷ berth-days available, from day 1 to the last day of loading; null if none were available. */
  berthUse: number | null;
  /** Mean ship-days a replication spent waiting for a berth. */
  waitingDays: { home: number; theater: number };
  /** For a deployment. There `berthUse` is over all ports with a limit, and `home` and `theater` are waits to load and to unload. */
  ports?: PortOutcome[];
  /** Replications that left cargo behind, and how much over those replications. */
  undelivered: { replications: number; meanCargo: number; maxCargo: number };
  /** Null when delay is not defined, because the plan is infeasible or cargo goes undelivered; or not asked for. */
  delay: DelayAnalysis | null;
  /** The costliest first. Absent when not asked for. */
  risks?: RiskCost[];
}

/** Second minus first: positive when the first plan is sooner. */
export interface PairedDifference {
  mean: number;
  /** The sampling error of the mean. Null for a single pair. */
  interval: Interval | null;
  /** How the difference itself varies from one replication to another. */
  spread?: Pick<Summary, "min" | "p10" | "p50" | "p90" | "max">;
}

/** Two plans under the same random draws. */
export interface PairedComparison {
  /** Indexes into the simulation's plans. */
  first: number;
  second: number;
  /** Replications in which both delivered everything; the differences are over these. */
  pairs: number;
  meanArrivalDay: PairedDifference | null;
  closureDay: PairedDifference | null;
  /** For a deployment, or a scenario with a due day. `unitsOnTime` is over all replications, and negative when the first has more. */
  objective?: PairedDifference | null;
  meanDaysLate?: PairedDifference | null;
  unitsOnTime?: PairedDifference | null;
  /** Over all replications. Less cargo left behind wins, then the smaller objective or T; the rest are ties. */
  firstWins: Chance;
  secondWins: Chance;
}

export interface Simulation {
  whatIf: WhatIf;
  /** The user gave no what-if, so the variability is sealift's illustrative assumption. */
  illustrative: boolean;
  policy: Policy;
  replications: number;
  /** Present when this one replication was replayed alone. */
  replication?: number;
  /** The delivery bands come from the first so many replications, which in a very long simulation is not all. */
  bandReplications: number;
  seed: string;
  /** The share of replications that must meet a day for it to be reported as met: 0.8 is 80%. */
  confidence?: number;
  percentileMethod: "nearest-rank";
  /** In the order given. */
  plans: PlanSimulation[];
  /** Every pair of plans. */
  comparisons: PairedComparison[];
}
