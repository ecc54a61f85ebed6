import type { AnyScenario } from "../model/deployment.js";
import type { SolveSettings } from "../model/solution.js";
import type { Policy, WhatIf } from "../model/what-if.js";
import type {
  Computed,
  Correlation,
  Independence,
  LenthMargin,
  Regression,
  Interval,
} from "../stats/types.js";
import type { ResultsHeader } from "./document.js";
import type { PaperFigures } from "./study-paper.js";
import type { Trial, TrialStress } from "./trial.js";

/** A factor, with what its two levels are called. Low is coded -1 and high +1. */
export interface StudyFactor {
  name: string;
  /** What sentences call it, such as "the load rate". */
  description?: string;
  low: string;
  high: string;
  /** What each level changes in the base scenario, as typed. */
  changes: Record<"low" | "high", Record<string, unknown>>;
}

export interface StudyRun extends Trial {
  /** From 1, in standard order. */
  run: number;
  /** One for each factor. */
  levels: (-1 | 1)[];
  /** Null without a what-if. */
  stress: TrialStress | null;
  /** Of its light-load plan; empty without one. */
  stow: TypeStow[];
}

/** A response's mean at each level of a factor, over `runs` runs in which the other factors are alike on both sides. */
export interface LevelMeans {
  low: number;
  high: number;
  runs: number;
}

/** A main effect or a two-way interaction of a balanced design. */
export interface Contrast {
  term: string;
  /** B: half the change in the response from the term's -1 to its +1. */
  value: number;
  /** The other main effects and two-way interactions that these runs cannot tell from it. */
  aliases: string[];
}

export type ResponseName =
  | "lightMeanArrivalDay"
  | "lightShare"
  | "fullMeanArrivalDay"
  | "daysSooner"
  | "stressedLightMeanArrivalDay"
  | "stressedFullMeanArrivalDay"
  | "stressedDaysSooner"
  | "lightObjective"
  | "fullObjective"
  | "objectiveLead"
  | "lightMeanDaysLate"
  | "fullMeanDaysLate"
  | "lightOnTimeShare"
  | "fullOnTimeShare"
  | "stressedObjectiveLead"
  | "stressedLightOnTimeShare"
  | "stressedFullOnTimeShare";

export interface ResponseAnalysis {
  response: ResponseName;
  /** The runs in which the response has no value. */
  missingRuns: number[];
  /** In the order of the study's factors. */
  levelMeans: Computed<LevelMeans>[];
  /** Empty when missing runs leave the design unbalanced. */
  contrasts: Contrast[];
  lenth: Computed<LenthMargin>;
  /** The study file named the terms; or they are the main effects, with the interactions that Lenth's method picks, or alone. */
  selection: "named" | "lenth" | "main-effects";
  regression: Computed<Regression>;
  /** The most by which the solves' gaps could move a B. Absent for a response that the bounds say nothing of. */
  gapMargin?: number;
  /** What was left out of the model, and why. */
  notes: string[];
}

/** A ship over all the light-load plans. One whose particulars change from run to run has a row for each form. */
export interface StudyShip {
  ship: string;
  type: string;
  capacity: number;
  speed: number | null;
  /** The runs with a light-load plan that have it in their fleet. */
  runCount: number;
  sailingCount: number;
  lightCount: number;
  /** Null without sailings. */
  lightShare: number | null;
}

export type ShipVariable = "capacity" | "speed" | "lightShare";

export interface ShipCorrelation {
  first: ShipVariable;
  second: ShipVariable;
  /** The ships that have both values. */
  ships: number;
  correlation: Computed<Correlation>;
}

/** Sailings by their ship's group, full against light. The test's expected counts are in the same order. */
export interface ShipGrouping {
  by: "speed" | "capacity";
  groups: { label: string; fullCount: number; lightCount: number }[];
  test: Computed<Independence>;
}

export interface TypeStow {
  /** Null for all sailings together. */
  type: string | null;
  sailingCount: number;
  /** Null without sailings. */
  meanStow: number | null;
  interval: Computed<Interval>;
}

export interface StudyStress {
  whatIf: WhatIf;
  policy: Policy;
  replications: number;
  seed: string;
}

/** What the results show, in plain sentences. A list is empty where there is nothing to say. */
export interface StudyFindings {
  /** Absent without due days. */
  lateness?: string[];
  overall: string[];
  circumstances: string[];
  ships: string[];
  stress: string[];
  paper: string[];
}

export interface StudyResults extends ResultsHeader {
  kind: "study";
  name: string;
  /** The base scenario, before any factor changed it. */
  scenario: AnyScenario;
  design: "full" | "half";
  factors: StudyFactor[];
  settings: SolveSettings;
  /** Null without a what-if. */
  stress: StudyStress | null;
  runs: StudyRun[];
  responses: ResponseAnalysis[];
  ships: StudyShip[];
  correlations: ShipCorrelation[];
  groupings: ShipGrouping[];
  stow: TypeStow[];
  findings: StudyFindings;
  /** Null unless the runs are the paper's own. */
  paper: PaperFigures | null;
}
