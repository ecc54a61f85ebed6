import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import { InputError } from "../../src/model/errors.js";
import type { WhatIf } from "../../src/model/what-if.js";

/** Refuses a what-if that does not fit the scenario, as one that was read for another may not. */
export function requireKnownNames(scenario: AnyScenario, { events = [] }: WhatIf): void {
  if (events.length === 0) return;
  const { ports, cargo } = isDeployment(scenario) ? scenario : { ports: [], cargo: [] };
  const lists = [
    ["ship", "ship", "in the fleet", new Set(scenario.ships.map(({ id }) => id))],
    ["shipType", "ship type", "a type of the scenario", new Set(Object.keys(scenario.loadCurves))],
    ["port", "port", "one of the ports", new Set(ports.map(({ name }) => name))],
    ["lot", "lot", "in the cargo", new Set(cargo.map(({ id }) => id))],
  ] as const;
  for (const event of events) {
    for (const [key, noun, where, known] of lists) {
      const name = (event as Partial<Record<typeof key, string>>)[key];
      if (name === undefined || known.has(name)) continue;
      throw new InputError(`The what-if names the ${noun} ${JSON.stringify(name)}, which is not ${where}.`);
    }
    if (
      isDeployment(scenario) &&
      (event.type === "theaterBerths" || (event.type === "berths" && !event.port))
    ) {
      throw new InputError("In a deployment, an event that changes berths needs the type berths and a port.");
    }
  }
}
