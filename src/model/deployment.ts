import type { BerthStep, Milestone, Scenario } from "./scenario.js";

/** A port may both load and receive. Its berths serve both. */
export interface Port {
  name: string;
  /** Ascending by day. Without them the port has no limit. */
  berths?: BerthStep[];
  /** Feet. */
  maxDraft?: number;
}

/** It serves both ways, unless the other way has a route of its own. */
export interface Route {
  from: string;
  to: string;
  /** Nautical miles. */
  distance: number;
}

/** Cargo with one set of ports and days: a row of a movement table. It may be split over any sailings. */
export interface Lot {
  id: string;
  /** The label by which reports group lots. */
  unit?: string;
  /** It may load at any of these ports, and be received at any of `to`. */
  from: string[];
  to: string[];
  amount: number;
  readyDay: number;
  /** Cargo that arrives before this day waits on the pier, and counts as arriving on it. */
  earliestDay?: number;
  /** Without it the lot is never late. */
  dueDay?: number;
  /** 3 counts three times as much as 1. */
  importance: number;
}

export interface DeploymentShip {
  id: string;
  /** A key of the deployment's `loadCurves`. */
  type: string;
  capacity: number;
  /** Knots. */
  speed: number;
  availableDay: number;
  /** Where it is on its `availableDay`. Without one it can berth anywhere on that day. */
  startPort?: string;
  /** Feet, at a full load. Without it the ship fits anywhere. */
  draft?: number;
  /** Feet, with no cargo. By default the same as `draft`. */
  emptyDraft?: number;
}

/** A validated scenario with ports, routes and lots. Saved as JSON, it is a scenario file again. */
export interface Deployment {
  name: string;
  /** The date of day 0, as YYYY-MM-DD. */
  startDate?: string;
  /** A day late costs this many days of arrival time. By default 10. */
  lateWeight?: number;
  ports: Port[];
  routes: Route[];
  cargo: Lot[];
  /** The last day on which a planned sailing may berth. */
  lastBerthDay?: number;
  /** By ship type, the share of capacity aboard after 1, 2, … days on berth. The last is a full load. */
  loadCurves: Record<string, number[]>;
  ships: DeploymentShip[];
  milestones?: Milestone[];
  /** Caveats that every report repeats, such as which inputs are estimates. */
  notes?: string[];
}

/** A scenario in either of the forms in which it can be written. */
export type AnyScenario = Scenario | Deployment;

export function isDeployment(scenario: AnyScenario): scenario is Deployment {
  return "cargo" in scenario;
}

/** All the cargo to be moved. */
export function requirementOf(scenario: AnyScenario): number {
  return isDeployment(scenario)
    ? scenario.cargo.reduce((sum, lot) => sum + lot.amount, 0)
    : scenario.requirement;
}

/** Whether results tell of lots and lateness, beside the mean arrival day. */
export function reportsLots(scenario: AnyScenario): boolean {
  return isDeployment(scenario) || scenario.dueDay !== undefined;
}
