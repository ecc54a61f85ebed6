/** The figures of a run that a study explains by its factors. */
import type { StudyRun } from "./study.js";

export type ResponseName =
  | "lightMeanArrivalDay"
  | "lightShare"
  | "fullMeanArrivalDay"
  | "daysSooner"
  | "stressedLightMeanArrivalDay"
  | "stressedFullMeanArrivalDay"
  | "stressedDaysSooner";

interface Response {
  label: string;
  unit: "days" | "share";
  /** It exists only with a what-if. */
  stressed: boolean;
  of: (run: StudyRun) => number | null;
}

export const RESPONSES: Record<ResponseName, Response> = {
  lightMeanArrivalDay: {
    label: "T with light loads",
    unit: "days",
    stressed: false,
    of: ({ light }) => (light.feasible ? light.meanArrivalDay : null),
  },
  lightShare: {
    label: "L, the share of light sailings",
    unit: "share",
    stressed: false,
    of: ({ light }) => (light.feasible ? light.lightShare : null),
  },
  fullMeanArrivalDay: {
    label: "T with full loads",
    unit: "days",
    stressed: false,
    of: ({ full }) => (full.feasible ? full.meanArrivalDay : null),
  },
  daysSooner: {
    label: "Gain from light loading",
    unit: "days",
    stressed: false,
    of: ({ comparison }) => comparison?.daysSooner ?? null,
  },
  stressedLightMeanArrivalDay: {
    label: "Stressed T with light loads",
    unit: "days",
    stressed: true,
    of: ({ stress }) => stress?.light?.meanArrivalDay ?? null,
  },
  stressedFullMeanArrivalDay: {
    label: "Stressed T with full loads",
    unit: "days",
    stressed: true,
    of: ({ stress }) => stress?.full?.meanArrivalDay ?? null,
  },
  stressedDaysSooner: {
    label: "Stressed gain from light loading",
    unit: "days",
    stressed: true,
    of: ({ stress }) => stress?.daysSooner?.mean ?? null,
  },
};

export const RESPONSE_NAMES = Object.keys(RESPONSES) as ResponseName[];
