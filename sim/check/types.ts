import type { Sailing } from "../../src/model/plan.js";
import type { CheckedLots, PortUse } from "../lots/types.js";

export type Rule =
  | "unknown-ship"
  | "load-days"
  | "not-available"
  | "ship-busy"
  | "berth-limit"
  | "overload"
  | "too-late"
  | "requirement"
  | "unknown-lot"
  | "unknown-port"
  | "wrong-port"
  | "cargo-not-ready"
  | "too-soon"
  | "draft"
  | "withdrawn";

export interface Violation {
  rule: Rule;
  message: string;
  ship?: string;
  day?: number;
  /** In a deployment, where the rule concerns one. */
  port?: string;
  lot?: string;
  /** By how much the rule is broken, in `unit`. */
  size: number;
  unit: "days" | "sq ft" | "ships";
}

/** A sailing with the days of its phases. Each phase ends the day before the next one starts. */
export interface Voyage extends Sailing {
  /** The first day outbound. */
  departDay: number;
  /** The cargo arrives, and unloading starts. */
  arrivalDay: number;
  /** The first day of the return leg. */
  returnDay: number;
  /** The first day the ship can berth again, after one day of turnaround. In a deployment, at the port of its next sailing, or else where it loaded. */
  readyDay: number;
  /** Cargo ÷ capacity. */
  stow: number;
  /** It leaves before the end of its load curve. */
  light: boolean;
}

/** How a ship, or all ships of a type, are loaded. Shares and stow are null without sailings. */
export interface Loading {
  sailingCount: number;
  lightCount: number;
  lightShare: number | null;
  meanStow: number | null;
  cargo: number;
}

/** A plan replayed as written. An infeasible plan has no T and no closure day. */
export interface PlanCheck extends Partial<CheckedLots> {
  feasible: boolean;
  violations: Violation[];
  meanArrivalDay: number | null;
  closureDay: number | null;
  sailingCount: number;
  lightShare: number;
  /** The cargo of all sailings. */
  cargo: number;
  /** By berth day, then fleet order. Sailings of unknown ships have none. */
  voyages: Voyage[];
  /** Cargo arrived so far, on each day that it rises. */
  deliveries: { day: number; cumulative: number }[];
  /** For a deployment. */
  ports?: PortUse[];
  /** Every day from 1 to the last day of loading. For a deployment, the sum over the ports that have a limit. */
  berthUse: { day: number; used: number; available: number }[];
  /** Every ship, in fleet order. */
  byShip: ({ ship: string; type: string } & Loading)[];
  byType: ({ type: string } & Loading)[];
}
