/** What re-planning found, in words: for the page, the terminal and the what-if panel. */
import { rollups, sum } from "d3";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import { CARGO_TOLERANCE } from "../../src/model/plan.js";
import type { Course, Diversion, Replan } from "../../src/results/replan.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { missedAfterEvents } from "./milestones.js";
import { briefCargo, capitalized, days, firstFew, listOf, outOf, twoDecimals } from "./numbers.js";
import { weighsLots, type BottomLine } from "./timeliness.js";
import { lateness } from "./units.js";

/** Further units and ports are only counted. */
const MOST_NAMED = 5;

function gainInWords(gain: number): string {
  return gain < TIE_DAYS ? "less than 0.01 days" : days(gain);
}

/** Where all the cargo arrives either way, and the objective is more than T. */
function weighedGain({ scenario, held, replanned, objectiveRecovered }: Replan): string {
  const { unitsDue } = lateness(scenario);
  const [before, after] = [held.unitsOnTime ?? 0, replanned.unitsOnTime ?? 0];
  if (unitsDue > 0 && after > before) {
    return `gets ${outOf(after, unitsDue, "unit")} there on time, against ${formatNumber(before)} by holding to the plan`;
  }
  return `is ${gainInWords(objectiveRecovered ?? 0)} better than holding to the plan, by the objective`;
}

function headline(results: Replan): string {
  const { scenario, day, improved, daysRecovered, held, replanned } = results;
  const replanning = `Re-planning on day ${day}`;
  if (!improved) return `${replanning} found nothing better than holding to the plan.`;
  if (daysRecovered !== null) {
    if (weighsLots(scenario)) return `${replanning} ${weighedGain(results)}.`;
    return `${replanning} delivers the cargo ${gainInWords(daysRecovered)} sooner on average than holding to the plan.`;
  }
  if (replanned.meanArrivalDay !== null)
    return `${replanning} delivers all the cargo, which holding to the plan does not.`;
  const more = held.undeliveredCargo - replanned.undeliveredCargo;
  return more > CARGO_TOLERANCE
    ? `${replanning} delivers ${formatCargo(more)} more than holding to the plan, but not all the cargo.`
    : `${replanning} delivers no more than holding to the plan, but does better with the cargo that can arrive.`;
}

function outcome({ meanArrivalDay, undeliveredCargo }: Course): string {
  return meanArrivalDay === null
    ? `leaves ${formatCargo(undeliveredCargo)} undelivered`
    : `has a mean arrival of day ${twoDecimals(meanArrivalDay)}`;
}

function verdict(results: Replan): string[] {
  const { planned, held, replanned, improved, state, day } = results;
  const arrival = ({ meanArrivalDay }: Course): string => `day ${twoDecimals(meanArrivalDay ?? 0)}`;
  const arrivals = [
    `${arrival(planned)} without the events`,
    `${arrival(held)} with them${improved ? " if the old plan is kept" : ""}`,
    ...(improved ? [`${arrival(replanned)} with the new plan`] : []),
  ];
  const offered = improved ? `; the new plan ${outcome(replanned)}` : "";
  return [
    headline(results),
    [planned, held, replanned].every(({ meanArrivalDay }) => meanArrivalDay !== null)
      ? `The mean arrival is ${listOf(arrivals)}.`
      : `Undisturbed, the plan ${outcome(planned)}; under the events it ${outcome(held)}${offered}.`,
    [
      `No sailing had begun before day ${day}.`,
      `The one sailing begun before day ${day} stays as it was.`,
    ].at(state.keptSailings) ??
      `The ${formatCount(state.keptSailings, "sailing")} begun before day ${day} stay as they were.`,
  ];
}

function named(names: readonly string[] = []): string[] {
  return names.length > 0 ? [`${firstFew(names, MOST_NAMED)}.`] : [];
}

/** The latest first. */
function stillLate({ units = [] }: Course): string[] {
  return units
    .filter(({ daysLate }) => daysLate !== 0)
    .sort((a, b) => (b.daysLate ?? Number.MAX_VALUE) - (a.daysLate ?? Number.MAX_VALUE))
    .map(
      ({ unit, daysLate }) =>
        `${unit} (${daysLate === null ? "not delivered" : formatCount(daysLate, "day")})`,
    );
}

function diverted(diversions: readonly Diversion[] = []): string[] {
  const byPort = rollups(
    diversions,
    (own) => sum(own, ({ cargo }) => cargo),
    ({ end, port }) => (end === "to" ? `to ${port}` : `to load at ${port}`),
  ).sort(([, a], [, b]) => b - a);
  return named(byPort.map(([where, cargo]) => `${briefCargo(cargo)} ${where}`)).map(capitalized);
}

export function replanBottomLine(results: Replan): BottomLine {
  const hasUnits = lateness(results.scenario).unitsDue > 0;
  return {
    verdict: [...missedAfterEvents(results), ...verdict(results)],
    findings: [
      ["Back on time", hasUnits ? named(results.unitsRecovered) : []],
      ["Made late by the new plan", hasUnits ? named(results.unitsLost) : []],
      [
        results.improved ? "Late in the new plan" : "Late",
        hasUnits ? named(stillLate(results.replanned)) : [],
      ],
      ["Diverted", diverted(results.diversions)],
    ],
  };
}
