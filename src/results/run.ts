import type { PlanCheck } from "../../sim/check/types.js";
import type { PlanSimulation, Simulation } from "../../sim/types.js";
import type { AnyScenario } from "../model/deployment.js";
import type { Shortfall, Solution } from "../model/solution.js";
import type { BreakingPoints } from "./breaking-points.js";
import type { ResultsHeader } from "./document.js";
import type { Hedge } from "./hedge.js";

/** One strategy's plan as the simulator passed it, or why it has none. */
export type StrategyOutcome =
  { feasible: true; solution: Solution; check: PlanCheck } | { feasible: false; shortfall: Shortfall };

/** Light against full, as planned. Positive figures favour light loads. */
export interface StrategyComparison {
  /** Full T minus light T. */
  daysSooner: number;
  /** By the bounds, the two true optima differ by this much in what was minimized: the `objective`, or without one T. */
  daysSoonerRange: { low: number; high: number };
  /** Full objective minus light objective, where the plans have one. */
  objectiveLead?: number;
  /** Whether the bounds prove that lead: no full-load plan can match the light-load plan's objective. */
  proved?: boolean;
  /** Light minus full. */
  moreUnitsOnTime?: number;
  closureDaysSooner: number;
  /** Light N minus full N. */
  extraSailings: number;
  /** The amount of cargo that light loads deliver furthest ahead of full loads; null if they never lead. */
  widestLead: { cargo: number; lightDay: number; fullDay: number; days: number } | null;
}

/** No optimizer at all: first come, first served, full loads. */
export interface Yardstick {
  /** Infeasible when it berths after `lastBerthDay` or runs out of berths. */
  check: PlanCheck;
  /** Under the same random draws as the plans, and always the `flow` policy, since it has no timetable to hold to. */
  simulation: PlanSimulation | null;
}

export interface RunResults extends ResultsHeader {
  kind: "run";
  scenario: AnyScenario;
  light: StrategyOutcome;
  full: StrategyOutcome;
  /** Null unless both strategies have a plan. */
  comparison: StrategyComparison | null;
  yardstick: Yardstick;
  /** Its plans are named "light" and "full", in that order, less any without a plan. Null when turned off. */
  simulation: Simulation | null;
  /** Absent without a plan, and after an interruption. */
  breakingPoints?: BreakingPoints;
  /** With hedging, one for each plan. All other figures are then of the hedged plans. */
  hedges?: Hedge[];
}
