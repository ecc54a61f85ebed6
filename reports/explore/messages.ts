/** What the panel and its worker say to each other. */
import type { AnyScenario } from "../../src/model/deployment.js";
import type { Plan } from "../../src/model/plan.js";
import type { Progress } from "../../src/model/progress.js";
import type { WhatIf } from "../../src/model/what-if.js";
import type { Replan } from "../../src/results/replan.js";
import type { BriefedPlan, Figures, Settings } from "./briefing.js";

interface Subject {
  scenario: AnyScenario;
  whatIf: WhatIf;
}

export interface Questions {
  simulate: Subject & { plans: Plan[]; settings: Settings };
  replan: Subject & Pick<BriefedPlan, "plan" | "solved"> & { day: number };
}

export interface Answers {
  simulate: Figures[];
  replan: Replan;
}

export type Question = { [Kind in keyof Questions]: { kind: Kind } & Questions[Kind] }[keyof Questions];

/** `source` is the worker's own code, from which it starts others. */
export type Asking = Question & { id: number; source: string };

/** Either ends the work in hand. A search then answers with its best plan so far. */
export type Request = Asking | { kind: "stop" };

export type Reply = { id: number } & ({ progress: Progress } | { answer: unknown } | { failure: string });
