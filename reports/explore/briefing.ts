/** What a report carries for its what-if panel: enough to replay its plans, and its own figures to set beside the answers. */
import type { PlanCheck } from "../../sim/check/types.js";
import type { SimulateOptions } from "../../sim/simulate.js";
import type { PlanSimulation, Simulation } from "../../sim/types.js";
import type { AnyScenario } from "../../src/model/deployment.js";
import type { Plan, Sailing, Strategy } from "../../src/model/plan.js";
import type { WhatIf } from "../../src/model/what-if.js";
import type { Series } from "../components/series.js";
import { confidentClosure } from "../text/confidence.js";
import { dayReached } from "../text/milestones.js";

/** The few figures of one plan that the panel compares. */
export interface Figures {
  /** At the briefing's confidence. Null if too few replications close. */
  closureDay: number | null;
  /** Over the replications that deliver everything. */
  meanArrivalDay: number | null;
  /** The share of replications that leave cargo behind. */
  strandedShare: number;
  onTimeShare: number | null;
  unitsOnTime: number | null;
  bands: PlanSimulation["deliveryBands"];
  milestoneChances: number[];
  /** In the order of `unitsOf`. Days late are at the briefing's confidence, and null if it is not delivered. */
  units: [chanceOnTime: number, daysLate: number | null][];
}

export interface BriefedPlan extends Series {
  plan: Plan;
  /** For the command that repeats an answer. */
  file: string;
  /** Where the optimizer made the plan: what it was held to. */
  solved?: { strategy: Strategy; minStow?: number };
  figures: Figures;
}

export type Settings = Pick<SimulateOptions, "policy" | "seed" | "replications" | "replication"> & {
  confidence: number;
};

export interface Briefing {
  scenario: AnyScenario;
  plans: BriefedPlan[];
  whatIf: WhatIf;
  settings: Settings;
  /** False where the figures are those of the plans as written. */
  stressed: boolean;
  illustrative: boolean;
  marking?: string;
  /** The `--set` options of the briefing's command, as a shell takes them. */
  changes: string[];
}

export function stressedFigures(simulation: Simulation, stress: PlanSimulation): Figures {
  return {
    closureDay: confidentClosure(simulation, stress),
    meanArrivalDay: stress.meanArrivalDay?.mean ?? null,
    strandedShare: stress.undelivered.replications / simulation.replications,
    onTimeShare: stress.onTimeShare?.mean ?? null,
    unitsOnTime: stress.unitsOnTime?.mean ?? null,
    bands: stress.deliveryBands.map(({ day, p10, p50, p90 }) => ({
      day,
      p10: Math.round(p10),
      p50: Math.round(p50),
      p90: Math.round(p90),
    })),
    milestoneChances: stress.milestones.map(({ chance }) => chance.probability),
    units: (stress.units ?? []).map(({ onTimeChance, daysLate }) => [onTimeChance, daysLate.atConfidence]),
  };
}

export function plannedFigures({ milestones = [] }: AnyScenario, check: PlanCheck): Figures {
  return {
    closureDay: check.closureDay,
    meanArrivalDay: check.meanArrivalDay,
    strandedShare: 0,
    onTimeShare: check.onTimeShare ?? null,
    unitsOnTime: check.unitsOnTime ?? null,
    bands: check.deliveries.map(({ day, cumulative }) => ({
      day,
      p10: cumulative,
      p50: cumulative,
      p90: cumulative,
    })),
    milestoneChances: milestones.map((milestone) =>
      Number((dayReached(check.deliveries, milestone) ?? Infinity) <= milestone.day),
    ),
    units: (check.units ?? []).map(({ daysLate }) => [Number(daysLate === 0), daysLate]),
  };
}

/** A plan again from its check, without what follows from its sailings. */
export function planOf(name: string, { voyages }: PlanCheck): Plan {
  const sailings = voyages.map(
    ({ ship, berthDay, loadDays, cargo, from, to, arrivalDay, manifest }): Sailing => ({
      ship,
      berthDay,
      loadDays,
      cargo,
      ...(manifest && { from, to, arrivalDay, manifest }),
    }),
  );
  return { name, sailings };
}
