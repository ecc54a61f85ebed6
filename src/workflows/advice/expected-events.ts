/** A scenario in which a what-if's events are planned for. They only ever take away, so its plans fit the original too. */
import type { Conditions } from "../../../opt/optimize.js";
import { meanExcess } from "../../../sim/random/shapes.js";
import { isDeployment, type AnyScenario } from "../../model/deployment.js";
import {
  isWhole,
  UNCERTAIN_KEYS,
  uncertainValue,
  withNumbers,
  type EventNumbers,
} from "../../model/risks.js";
import { berthsOn, type BerthStep } from "../../model/scenario.js";
import type { Disruption, FixedEvent, Period } from "../../model/what-if.js";
import { withShips } from "./variants.js";

export interface Outlook {
  scenario: AnyScenario;
  conditions?: Conditions;
}

/** The event with each number at its mean. Nothing, where it is left to chance which ships it befalls. */
function typical(event: Disruption): FixedEvent[] {
  const numbers: EventNumbers = {};
  for (const key of UNCERTAIN_KEYS) {
    const stated = uncertainValue(event, key);
    if (stated === undefined) continue;
    const mean = typeof stated === "number" ? stated : meanExcess(stated, 0);
    numbers[key] = isWhole(key) ? Math.round(mean) : mean;
  }
  return (numbers.share ?? 1) < 1 ? [] : [withNumbers(event, numbers)];
}

function cutTo(
  steps: BerthStep[],
  { count, fromDay, toDay = Infinity }: Period & { count: number },
): BerthStep[] {
  const days = new Set([...steps.map((step) => step.fromDay), fromDay, toDay + 1].filter(Number.isFinite));
  return [...days]
    .sort((a, b) => a - b)
    .map((day) => ({
      fromDay: day,
      count: Math.min(berthsOn(steps, day), day >= fromDay && day <= toDay ? count : Infinity),
    }));
}

function withEvent({ scenario, conditions = {} }: Outlook, event: FixedEvent): Outlook {
  const befalls = ({ id, type }: { id: string; type: string }): boolean =>
    (!("ship" in event) || (event.ship ?? id) === id) &&
    (!("shipType" in event) || (event.shipType ?? type) === type);
  const changed = (other: AnyScenario): Outlook => ({ scenario: other, conditions });
  switch (event.type) {
    case "berths": {
      if (!isDeployment(scenario)) return changed({ ...scenario, berths: cutTo(scenario.berths, event) });
      const ample = [{ fromDay: 1, count: scenario.ships.length }];
      const ports = scenario.ports.map((port) =>
        port.name === event.port ? { ...port, berths: cutTo(port.berths ?? ample, event) } : port,
      );
      return changed({ ...scenario, ports });
    }
    case "lateShip":
      return changed(
        withShips(scenario, (ships) =>
          ships.map((ship) =>
            befalls(ship) ? { ...ship, availableDay: ship.availableDay + event.days } : ship,
          ),
        ),
      );
    case "lateCargo": {
      if (!isDeployment(scenario)) return changed(scenario);
      const cargo = scenario.cargo.map((lot) =>
        lot.id === event.lot ? { ...lot, readyDay: lot.readyDay + event.days } : lot,
      );
      return changed({ ...scenario, cargo });
    }
    case "withdraw": {
      const lastBerthDays = { ...conditions.lastBerthDays };
      scenario.ships.forEach((ship, position) => {
        const known = position in lastBerthDays ? lastBerthDays[position] : Infinity;
        if (befalls(ship)) lastBerthDays[position] = Math.min(known, event.fromDay - 1);
      });
      return { scenario, conditions: { ...conditions, lastBerthDays } };
    }
    case "reroute":
      return { scenario, conditions: { ...conditions, reroutes: [...(conditions.reroutes ?? []), event] } };
    case "slowdown":
    case "theaterBerths":
      return changed(scenario);
  }
}

/** The events that the optimizer can plan around. */
export function plannable(events: readonly Disruption[]): Disruption[] {
  return events.filter(
    (event) =>
      event.probability !== 0 &&
      !["slowdown", "theaterBerths"].includes(event.type) &&
      typical(event).length > 0,
  );
}

export function expecting(scenario: AnyScenario, events: readonly Disruption[]): Outlook {
  return events.flatMap(typical).reduce(withEvent, { scenario });
}
