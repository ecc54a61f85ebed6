import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import type { Instance } from "../../src/model/instance.js";
import type { ManifestEntry, Plan, Sailing } from "../../src/model/plan.js";
import type { Voyage } from "../check/types.js";
import { Engine, type EngineSettings } from "./engine.js";
import type { Observer } from "./events.js";
import type { Outcome } from "./outcome.js";
import type { Manifest } from "./vessel.js";

/** The day given to a phase that a ship never reaches. */
export const NEVER = Infinity;

const PHASE_DAY = {
  depart: "departDay",
  arrive: "arrivalDay",
  return: "returnDay",
  ready: "readyDay",
} as const;

/** With one entry for each lot. */
export function entriesOf({ lots }: Instance, manifest: Manifest): ManifestEntry[] {
  const totals = new Map<number, number>();
  manifest.lots.slice(0, manifest.size).forEach((lot, entry) => {
    totals.set(lot, (totals.get(lot) ?? 0) + manifest.cargo[entry]);
  });
  return [...totals].map(([lot, cargo]) => ({ lot: lots[lot].id, cargo }));
}

/** As a plan states it. One that never arrives has no arrival day. */
export function sailingOf({
  ship,
  berthDay,
  loadDays,
  cargo,
  from,
  to,
  arrivalDay,
  manifest,
}: Sailing): Sailing {
  if (!manifest) return { ship, berthDay, loadDays, cargo };
  return { ship, from, to, berthDay, loadDays, ...(arrivalDay !== NEVER && { arrivalDay }), cargo, manifest };
}

/** Replays a plan once and returns its voyages, by berth day and then fleet order. `observer` sees every event. */
export function replayVoyages(
  scenario: AnyScenario,
  plan: Plan,
  settings?: EngineSettings,
  observer?: Observer,
): { voyages: Voyage[]; outcome: Outcome } {
  const engine = new Engine(scenario, plan, settings);
  const { ships, ports } = engine.instance;
  const begun: { index: number; voyage: Voyage }[] = [];
  const underWay = new Map<number, Voyage>();

  const outcome = engine.run(undefined, (event) => {
    const { kind, day, ship: index, order, manifest, cargo } = event;
    observer?.(event);
    if (kind === "berth" || kind === "berth-extra") {
      const voyage: Voyage = {
        ship: ships[index].id,
        berthDay: day,
        loadDays: order.loadDays,
        cargo,
        ...(isDeployment(scenario) && {
          from: ports[order.from].name,
          to: ports[order.to].name,
          manifest: entriesOf(engine.instance, manifest),
        }),
        departDay: NEVER,
        arrivalDay: NEVER,
        returnDay: NEVER,
        readyDay: NEVER,
        stow: cargo / ships[index].capacity,
        light: order.light,
      };
      begun.push({ index, voyage });
      underWay.set(index, voyage);
    } else if (kind in PHASE_DAY) {
      const voyage = underWay.get(index);
      if (voyage) voyage[PHASE_DAY[kind as keyof typeof PHASE_DAY]] = day;
      if (kind === "ready") underWay.delete(index);
    }
  });

  begun.sort((a, b) => a.voyage.berthDay - b.voyage.berthDay || a.index - b.index);
  return { voyages: begun.map(({ voyage }) => voyage), outcome };
}
