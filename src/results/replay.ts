import type { PlanCheck } from "../../sim/check/types.js";
import type { Simulation } from "../../sim/types.js";
import type { AnyScenario } from "../model/deployment.js";
import type { Scenario } from "../model/scenario.js";
import type { ResultsHeader } from "./document.js";

export interface CheckResults extends ResultsHeader, PlanCheck {
  kind: "check";
  scenario: Scenario;
  planName: string;
}

export interface SimulateResults extends ResultsHeader, Simulation {
  kind: "simulate";
  scenario: AnyScenario;
  /** Each plan as written, in the order of `plans`. */
  checks: PlanCheck[];
}
