import type { Variability, WhatIf } from "../../src/model/what-if.js";

/** A part of a what-if that can be left out by itself. */
export type Source = keyof Variability | "events";

const RANDOM_SOURCES = ["loadTime", "unloadTime", "sailTime", "lateActivation", "breakdown"] as const;

export function sourcesOf({ variability = {}, events = [] }: WhatIf): Source[] {
  const random = RANDOM_SOURCES.filter((source) => variability[source] !== undefined);
  return events.length > 0 ? [...random, "events"] : random;
}

/** The kinds of variability that the what-if has. */
export function variabilityOf(whatIf: WhatIf): (keyof Variability)[] {
  return sourcesOf(whatIf).filter((source) => source !== "events");
}

export function withOnly({ variability = {}, events }: WhatIf, sources: readonly Source[]): WhatIf {
  const kept = RANDOM_SOURCES.filter((source) => sources.includes(source));
  return {
    variability: Object.fromEntries(kept.map((source) => [source, variability[source]])),
    events: sources.includes("events") ? events : [],
  };
}
