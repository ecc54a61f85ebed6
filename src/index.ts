/** The library's whole API. docs/library.md describes it. */
export { loadPlan } from "./io/inputs/plan.js";
export { loadWhatIf } from "./io/inputs/what-if.js";
export { checkPlan, loadScenario, optimize, parseScenario, renderReport, run, simulate } from "./library.js";
export { isDeployment } from "./model/deployment.js";
export { InfeasibleError, InputError } from "./model/errors.js";

export type { PlanCheck, Violation } from "../sim/check/types.js";
export type { Simulation } from "../sim/types.js";
export type { OptimizeOptions, Results, RunOptions, RunResults, SimulateOptions } from "./library.js";
export type { AnyScenario, Deployment } from "./model/deployment.js";
export type { Plan, Sailing, Strategy } from "./model/plan.js";
export type { Scenario, Ship } from "./model/scenario.js";
export type { Shortfall, Solution } from "./model/solution.js";
export type { WhatIf } from "./model/what-if.js";
