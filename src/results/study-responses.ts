/** The figures that a study analyses, and what its tables call them. */
import type { Strategy } from "../model/plan.js";
import type { ResponseName, ShipVariable, StudyFactor, StudyRun } from "./study.js";

interface Response {
  label: string;
  unit: "days" | "share";
  /** Null for a difference between the two. */
  strategy: Strategy | null;
  /** It exists only with a what-if. */
  stressed: boolean;
  of: (run: StudyRun) => number | null;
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
};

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
