/** The remedies that are tried on every scenario. Each only adds to what a plan may do. */
import { isDeployment, type AnyScenario } from "../../model/deployment.js";
import { formatCargo } from "../../model/format.js";
import type { BerthStep } from "../../model/scenario.js";
import type { Remedy } from "../../results/remedies.js";
import { withShips, type AnyShip } from "./variants.js";

export interface RemedyVariant extends Pick<Remedy, "name" | "kind" | "detail"> {
  scenario: AnyScenario;
}

const DAYS_SOONER = 2;

function extraBerths(scenario: AnyScenario): RemedyVariant[] {
  const isClosed = ({ count }: BerthStep): boolean => count === 0;
  const oneMore = (steps: BerthStep[]): BerthStep[] =>
    steps.map((step) =>
      isClosed(step) && !steps.every(isClosed) ? step : { ...step, count: step.count + 1 },
    );
  const described = (place: string, steps: BerthStep[]): Omit<RemedyVariant, "scenario"> => ({
    name: `One more berth at ${place}`,
    kind: "berth",
    detail: steps.some(isClosed) && !steps.every(isClosed) ? "on the days that it is open" : null,
  });
  if (!isDeployment(scenario)) {
    const { berths } = scenario;
    return [{ ...described("home", berths), scenario: { ...scenario, berths: oneMore(berths) } }];
  }
  const { ports } = scenario;
  return ports.flatMap(({ berths, ...port }, index) =>
    berths
      ? {
          ...described(port.name, berths),
          scenario: { ...scenario, ports: ports.with(index, { ...port, berths: oneMore(berths) }) },
        }
      : [],
  );
}

/** The new ship is a copy of the one of middle capacity among those of its type. */
function extraShips(scenario: AnyScenario): RemedyVariant[] {
  const fleet: readonly AnyShip[] = scenario.ships;
  return [...new Set(fleet.map(({ type }) => type))].map((type) => {
    const ofType = fleet.filter((ship) => ship.type === type).sort((a, b) => a.capacity - b.capacity);
    const model = ofType[(ofType.length - 1) >> 1];
    let id = `Extra ${type}`;
    while (fleet.some((ship) => ship.id === id)) id = `${id}+`;
    return {
      name: `One more ${type}`,
      kind: "ship",
      detail: `like ship ${model.id}: ${formatCargo(model.capacity)}, available on day ${model.availableDay}`,
      scenario: withShips(scenario, (ships) => [...ships, { ...ships[fleet.indexOf(model)], id }]),
    };
  });
}

function readySooner(scenario: AnyScenario): RemedyVariant[] {
  const days = scenario.ships.map(({ availableDay }) => availableDay);
  if (days.every((day) => day === 1)) return [];
  return [
    {
      name: `Every ship ready ${DAYS_SOONER} days sooner`,
      kind: "ready",
      detail: days.some((day) => day <= DAYS_SOONER) ? "but none before day 1" : null,
      scenario: withShips(scenario, (ships) =>
        ships.map((ship) => ({ ...ship, availableDay: Math.max(1, ship.availableDay - DAYS_SOONER) })),
      ),
    },
  ];
}

export function standardRemedies(scenario: AnyScenario): RemedyVariant[] {
  return [...extraBerths(scenario), ...extraShips(scenario), ...readySooner(scenario)];
}
