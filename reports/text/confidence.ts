/** How sure a closure day is, in words. */
import { dayAtConfidence, DEFAULT_CONFIDENCE } from "../../sim/analysis/confidence.js";
import type { PlanSimulation, Simulation } from "../../sim/types.js";
import { formatDay } from "../../src/model/dates.js";
import { isRandomEvent } from "../../src/model/risks.js";
import type { Disruption } from "../../src/model/what-if.js";
import { capitalized, exactPercent, listOf, outOf } from "./numbers.js";
import { varies } from "./stress.js";

/** Results saved before there was a choice have none of their own. */
export function confidenceOf({ confidence = DEFAULT_CONFIDENCE }: Simulation): number {
  return confidence;
}

/** "80% confidence". */
export function confidenceInWords(simulation: Simulation): string {
  return `${exactPercent(confidenceOf(simulation))} confidence`;
}

/** Null if too few replications close. */
export function confidentClosure(simulation: Simulation, { closureCounts }: PlanSimulation): number | null {
  return dayAtConfidence(closureCounts, simulation.replications, confidenceOf(simulation));
}

/** "With 80% confidence, the light-load plan closes by day 104 and the full-load plan by day 131". */
export function closureClause(
  simulation: Simulation,
  plans: readonly { phrase: string; stress: PlanSimulation }[],
  startDate?: string,
): string {
  const dated = plans.map((plan) => ({ ...plan, day: confidentClosure(simulation, plan.stress) }));
  const closing = dated.filter(({ day }) => day !== null);
  const alike = plans.length > 1 && dated.every(({ day }) => day === dated[0].day);
  const sure = confidenceInWords(simulation);
  const days = (alike ? closing.slice(0, 1) : closing).map(
    ({ phrase, day }, index) =>
      `${alike ? "each plan" : phrase} ${index === 0 ? "closes " : ""}by ${formatDay(day ?? 0, startDate)}`,
  );
  const open = dated
    .filter(({ day }) => day === null)
    .map(({ phrase, stress }) => {
      const count = outOf(stress.completed, simulation.replications, "replication");
      return `${phrase} has no closure day with ${sure}, since it closes in ${count}`;
    });
  return capitalized([...(days.length > 0 ? [`with ${sure}, ${listOf(days)}`] : []), ...open].join("; "));
}

/** A fixed share is drawn ship by ship, so it evens out as variability does. */
function isSharedCause(event: Disruption): boolean {
  return isRandomEvent("share" in event && typeof event.share === "number" ? { ...event, share: 1 } : event);
}

/** The caveat for a what-if that has only independent draws. */
export function narrowBands(simulation: Simulation): string[] {
  if (!varies(simulation) || simulation.whatIf.events?.some(isSharedCause)) return [];
  return [
    "These ranges are too narrow. The what-if draws each delay independently, so good and bad draws cancel out over many sailings. Real delays have shared causes, such as a storm or slow crews, that hit many sailings at once. Add those to the what-if as risks.",
  ];
}
