import type { PlanCheck } from "../../sim/check/types.js";
import type { Simulation } from "../../sim/types.js";
import type { AnyScenario } from "../model/deployment.js";
import type { WhatIf } from "../model/what-if.js";
import type { ResultsHeader } from "./document.js";

export interface CheckResults extends ResultsHeader, PlanCheck {
  kind: "check";
  scenario: AnyScenario;
  planName: string;
  /** Present when the plan was judged against its certain events. */
  whatIf?: WhatIf;
}

export interface SimulateResults extends ResultsHeader, Simulation {
  kind: "simulate";
  scenario: AnyScenario;
  /** Each plan as written, in the order of `plans`. */
  checks: PlanCheck[];
}
