/** The inputs whose breaking points are sought, each with its values from the mildest to the harshest. */
import { isDeployment, type AnyScenario, type Deployment } from "../../model/deployment.js";
import type { Disruption, WhatIf } from "../../model/what-if.js";
import type { StressedInput } from "../../results/breaking-points.js";

/** What plans are replayed in. */
export interface World {
  scenario: AnyScenario;
  whatIf: WhatIf;
}

export interface Ladder {
  input: StressedInput;
  /** The first changes nothing. */
  values: number[];
  /** The positions in `values` that are tried first, ascending. The last is the last value's. */
  rungs: number[];
  at: (value: number) => World;
}

/** In hundredths, up to three times as long. */
const SLOWER_LOADING = [10, 25, 50, 100, 150, 200];
const LONGER_ROUTE = [2, 5, 10, 20];

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, index) => index);

/** The positions that lie these shares of the way to `last`. */
function rungsAt(shares: readonly number[], last: number): number[] {
  return [...new Set(shares.map((share) => Math.ceil(share * last)))].filter((rung) => rung > 0);
}

/** They go last, so that the what-if's own risks draw as they did. */
function withEvents({ scenario, whatIf }: World, events: Disruption[]): World {
  return { scenario, whatIf: { ...whatIf, events: [...(whatIf.events ?? []), ...events] } };
}

function receivingPorts({ ports, cargo }: Deployment): Deployment["ports"] {
  const names = new Set(cargo.flatMap(({ to }) => to));
  return ports.filter(({ name }) => names.has(name));
}

/** A count of receiving berths from which more would change nothing. */
function ampleBerths(scenario: AnyScenario): number {
  const fleet = scenario.ships.length;
  if (!isDeployment(scenario)) return fleet;
  const counts = receivingPorts(scenario).flatMap(({ berths }) => berths?.map(({ count }) => count) ?? fleet);
  return Math.min(fleet, Math.max(1, ...counts));
}

function withReceivingBerths(world: World, most: number): World {
  const { scenario, whatIf } = world;
  const receiving = isDeployment(scenario) ? receivingPorts(scenario) : [];
  const setsCount = (event: Disruption): boolean =>
    event.type === "theaterBerths" ||
    (event.type === "berths" && receiving.some(({ name }) => name === event.port));
  const events = (whatIf.events ?? []).map((event) =>
    setsCount(event) && "count" in event && typeof event.count === "number"
      ? { ...event, count: Math.min(most, event.count) }
      : event,
  );
  if (isDeployment(scenario)) {
    const ports = scenario.ports.map((port) => {
      if (!receiving.includes(port)) return port;
      const steps = port.berths ?? [{ fromDay: 1, count: most }];
      return { ...port, berths: steps.map((step) => ({ ...step, count: Math.min(most, step.count) })) };
    });
    return { scenario: { ...scenario, ports }, whatIf: { ...whatIf, events } };
  }
  // Of two counts the later holds, and the what-if's own outages must still happen.
  const first = events.findIndex(setsCount);
  const limit = { type: "theaterBerths", count: most } as const;
  return {
    scenario,
    whatIf: { ...whatIf, events: events.toSpliced(first < 0 ? events.length : first, 0, limit) },
  };
}

export function laddersOf(world: World): Ladder[] {
  const ships: readonly { id: string; capacity: number }[] = world.scenario.ships;
  const largest = ships.toSorted((a, b) => b.capacity - a.capacity);
  const berths = ampleBerths(world.scenario);
  const halfTheFleet = Math.floor(ships.length / 2);
  const ladders: Ladder[] = [
    {
      input: "lightLoad",
      values: upTo(Math.max(...SLOWER_LOADING)).map((hundredths) => (100 + hundredths) / 100),
      rungs: SLOWER_LOADING,
      at: (factor) => withEvents(world, [{ type: "slowdown", activity: "lightLoad", factor }]),
    },
    {
      input: "receivingBerths",
      values: upTo(berths - 1).map((fewer) => berths - fewer),
      rungs: [8, 4, 2, 1].map((count) => berths - count).filter((rung) => rung > 0),
      at: (most) => withReceivingBerths(world, most),
    },
    {
      input: "route",
      values: upTo(Math.max(...LONGER_ROUTE)),
      rungs: LONGER_ROUTE,
      at: (extraDays) => withEvents(world, [{ type: "reroute", extraDays }]),
    },
    {
      input: "shipsLost",
      values: upTo(halfTheFleet),
      rungs: rungsAt([0.1, 0.25, 0.5, 1], halfTheFleet),
      at: (count) =>
        withEvents(
          world,
          largest.slice(0, count).map(({ id }) => ({ type: "withdraw", ship: id })),
        ),
    },
  ];
  return ladders.filter(({ rungs }) => rungs.length > 0);
}
