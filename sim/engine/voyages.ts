import type { Plan } from "../../src/model/plan.js";
import { loadCurveOf, type Scenario } from "../../src/model/scenario.js";
import type { Voyage } from "../check/types.js";
import { Engine, type EngineSettings } from "./engine.js";
import type { Outcome } from "./outcome.js";

/** The day given to a phase that a ship never reaches. */
export const NEVER = Infinity;

const PHASE_DAY = {
  depart: "departDay",
  arrive: "arrivalDay",
  return: "returnDay",
  ready: "readyDay",
} as const;

/** Replays a plan once and returns its voyages, by berth day and then fleet order. */
export function replayVoyages(
  scenario: Scenario,
  plan: Plan,
  settings?: EngineSettings,
): { voyages: Voyage[]; outcome: Outcome } {
  const begun: { index: number; voyage: Voyage }[] = [];
  const underWay = new Map<number, Voyage>();

  const outcome = new Engine(scenario, plan, settings).run(undefined, (event) => {
    const { kind, day, ship: index, loadDays, cargo } = event;
    if (kind === "berth" || kind === "berth-extra") {
      const ship = scenario.ships[index];
      const voyage: Voyage = {
        ship: ship.id,
        berthDay: day,
        loadDays,
        cargo,
        departDay: NEVER,
        arrivalDay: NEVER,
        returnDay: NEVER,
        readyDay: NEVER,
        stow: cargo / ship.capacity,
        light: loadDays < loadCurveOf(scenario, ship).length,
      };
      begun.push({ index, voyage });
      underWay.set(index, voyage);
    } else if (kind !== "reach-theater" && kind !== "withdraw") {
      const voyage = underWay.get(index);
      if (voyage) voyage[PHASE_DAY[kind]] = day;
    }
  });

  begun.sort((a, b) => a.voyage.berthDay - b.voyage.berthDay || a.index - b.index);
  return { voyages: begun.map(({ voyage }) => voyage), outcome };
}
