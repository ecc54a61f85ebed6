import { formatSetting } from "../model/format.js";
import type { AnyScenario } from "../model/deployment.js";
import type { SolveSettings } from "../model/solution.js";
import type { ResultsHeader } from "./document.js";
import type { Trial } from "./trial.js";

/** One input that a sweep varies. */
export interface SweepAxis {
  field: string;
  /** Each value as typed, and as a number where it is one. */
  values: { label: string; number: number | null }[];
}

export interface SweepPoint extends Trial {
  /** The label of its value on each axis. */
  values: string[];
}

export interface SweepResults extends ResultsHeader {
  kind: "sweep";
  /** The scenario before any value was varied. */
  scenario: AnyScenario;
  settings: SolveSettings;
  /** One or two. */
  axes: SweepAxis[];
  /** The first axis changes fastest. */
  points: SweepPoint[];
  /** What the points show, in plain sentences. */
  findings: string[];
}

/** "berths = 6", or "berths = 6, requirement = 21M". */
export function pointName(axes: readonly SweepAxis[], { values }: Pick<SweepPoint, "values">): string {
  return axes.map(({ field }, index) => formatSetting(field, values[index])).join(", ");
}
