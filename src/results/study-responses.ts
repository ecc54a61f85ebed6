/** The figures that a study analyses, and what its tables call them. */
import type { Strategy } from "../model/plan.js";
import { objectiveOf } from "../model/solution.js";
import type { Criterion } from "./criterion.js";
import type { ResponseName, ShipVariable, StudyFactor, StudyRun } from "./study.js";
import { gainOf, type PlanFigures } from "./trial.js";

interface Response {
  label: string;
  unit: "days" | "share";
  /** Null for a difference between the two. */
  strategy: Strategy | null;
  /** It exists only with a what-if. */
  stressed: boolean;
  /** It is analysed only where the plans are judged by the objective, or only where some cargo has a due day. */
  needs?: "isObjective" | "due";
  of: (run: StudyRun) => number | null;
}

const LATENESS = {
  objective: { label: "Objective", unit: "days", needs: "isObjective", of: objectiveOf },
  meanDaysLate: {
    label: "Mean days late",
    unit: "days",
    needs: "due",
    of: (plan: PlanFigures) => plan.meanDaysLate ?? 0,
  },
  onTimeShare: {
    label: "Cargo on time",
    unit: "share",
    needs: "due",
    of: (plan: PlanFigures) => plan.onTimeShare ?? 1,
  },
} as const;

function planned(strategy: Strategy, figure: keyof typeof LATENESS): Response {
  const { label, unit, needs, of } = LATENESS[figure];
  return {
    ...{ label: `${label} with ${strategy} loads`, unit, strategy, stressed: false, needs },
    of: ({ [strategy]: plan }) => (plan.feasible ? of(plan) : null),
  };
}

function stressedOnTime(strategy: Strategy): Response {
  return {
    ...{ label: `Cargo on time under stress, with ${strategy} loads`, strategy, stressed: true },
    unit: "share",
    needs: "due",
    of: ({ stress }) => stress?.[strategy]?.onTimeShare ?? null,
  };
}

export const RESPONSES: Record<ResponseName, Response> = {
  lightMeanArrivalDay: {
    label: "T with light loads",
    unit: "days",
    strategy: "light",
    stressed: false,
    of: ({ light }) => (light.feasible ? light.meanArrivalDay : null),
  },
  lightShare: {
    label: "Share of light sailings, L",
    unit: "share",
    strategy: "light",
    stressed: false,
    of: ({ light }) => (light.feasible ? light.lightShare : null),
  },
  fullMeanArrivalDay: {
    label: "T with full loads",
    unit: "days",
    strategy: "full",
    stressed: false,
    of: ({ full }) => (full.feasible ? full.meanArrivalDay : null),
  },
  daysSooner: {
    label: "Gain from light loading",
    unit: "days",
    strategy: null,
    stressed: false,
    of: ({ comparison }) => comparison?.daysSooner ?? null,
  },
  stressedLightMeanArrivalDay: {
    label: "Stressed T with light loads",
    unit: "days",
    strategy: "light",
    stressed: true,
    of: ({ stress }) => stress?.light?.meanArrivalDay ?? null,
  },
  stressedFullMeanArrivalDay: {
    label: "Stressed T with full loads",
    unit: "days",
    strategy: "full",
    stressed: true,
    of: ({ stress }) => stress?.full?.meanArrivalDay ?? null,
  },
  stressedDaysSooner: {
    label: "Stressed gain from light loading",
    unit: "days",
    strategy: null,
    stressed: true,
    of: ({ stress }) => stress?.daysSooner?.mean ?? null,
  },
  lightObjective: planned("light", "objective"),
  fullObjective: planned("full", "objective"),
  objectiveLead: {
    label: "Gain in the objective from light loading",
    unit: "days",
    strategy: null,
    stressed: false,
    needs: "isObjective",
    of: ({ comparison }) => comparison && gainOf(comparison),
  },
  lightMeanDaysLate: planned("light", "meanDaysLate"),
  fullMeanDaysLate: planned("full", "meanDaysLate"),
  lightOnTimeShare: planned("light", "onTimeShare"),
  fullOnTimeShare: planned("full", "onTimeShare"),
  stressedObjectiveLead: {
    label: "Stressed gain in the objective from light loading",
    unit: "days",
    strategy: null,
    stressed: true,
    needs: "isObjective",
    of: ({ stress }) => (stress?.objectiveLead ?? stress?.daysSooner)?.mean ?? null,
  },
  stressedLightOnTimeShare: stressedOnTime("light"),
  stressedFullOnTimeShare: stressedOnTime("full"),
};

/** The responses that stand for what the optimizer minimized. */
export function mainResponses({
  isObjective,
}: Criterion): Record<Strategy | "gain" | "stressedGain", ResponseName> {
  return isObjective
    ? {
        light: "lightObjective",
        full: "fullObjective",
        gain: "objectiveLead",
        stressedGain: "stressedObjectiveLead",
      }
    : {
        light: "lightMeanArrivalDay",
        full: "fullMeanArrivalDay",
        gain: "daysSooner",
        stressedGain: "stressedDaysSooner",
      };
}

export const RESPONSE_NAMES = Object.keys(RESPONSES) as ResponseName[];

export const SHIP_VARIABLES: Record<ShipVariable, string> = {
  capacity: "capacity",
  speed: "speed",
  lightShare: "light share",
};

/** What a run's level of each factor is called. */
export function levelLabels(factors: readonly StudyFactor[], { levels }: Pick<StudyRun, "levels">): string[] {
  return factors.map(({ low, high }, index) => (levels[index] < 0 ? low : high));
}
