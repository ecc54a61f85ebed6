import { certainEvents } from "../../src/model/risks.js";
import type { WhatIf } from "../../src/model/what-if.js";
import type { Fact } from "../components/blocks.js";
import { whatIfFacts } from "./assumptions.js";

/** The part of a what-if that a check or a re-plan takes as known. */
export function certainEventFacts(whatIf: WhatIf): Fact[] {
  return whatIfFacts({ ...whatIf, events: certainEvents(whatIf) }).filter(([term]) => term !== "Variability");
}
