import type { Plan } from "../src/model/plan.js";
import type { Scenario } from "../src/model/scenario.js";
import { replayVoyages } from "./voyages.js";

/**
 * What happens with no planning at all: each ship takes the first free berth and loads full.
 * It ignores `lastBerthDay`, and falls short of the requirement if the berths run out.
 */
export function firstComeFirstServed(scenario: Scenario): Plan {
  const { voyages } = replayVoyages(scenario, { sailings: [] }, { policy: "flow" });
  return {
    name: "first come, first served",
    sailings: voyages.map(({ ship, berthDay, loadDays, cargo }) => ({ ship, berthDay, loadDays, cargo })),
  };
}
