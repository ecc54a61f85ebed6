/** The work that is left on the morning of a day, as a scenario of its own. */
import type { Conditions } from "../../../opt/optimize.js";
import { DisruptionTimeline, UNLIMITED } from "../../../sim/engine/disruptions.js";
import { TURNAROUND_DAYS } from "../../../sim/engine/engine.js";
import { NEVER } from "../../../sim/engine/voyages.js";
import { FIRST_REPLICATION } from "../../../sim/random/streams.js";
import { isDeployment, type AnyScenario, type Deployment, type Route } from "../../model/deployment.js";
import { HOME, instanceOf, THEATER, type Instance } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import type { BerthStep } from "../../model/scenario.js";
import type { FixedEvent } from "../../model/what-if.js";
import type { Replay } from "./course.js";

export interface Remainder {
  /** Its ships are those that can still sail, each from where and when it is free. Its berths are the free ones. */
  scenario: AnyScenario;
  /** The events that the optimizer can plan around and the scenario cannot express. */
  conditions: Conditions;
  /** For a scenario with a `requirement`, the theater's free berths, if they are limited on any day to come. */
  theaterBerths: BerthStep[] | undefined;
}

/** How things stand on the morning of `day`. */
export interface Morning {
  day: number;
  /** The old plan; and its kept sailings alone, since those that are to be dropped may hold them up. */
  held: Replay;
  underWay: Replay;
  /** By lot. */
  cargoLeft: readonly number[];
}

/** By port, the berths that the kept sailings leave free. Undefined for a port with no limit from now on. */
function freeBerths(
  instance: Instance,
  timeline: DisruptionTimeline,
  { day, underWay }: Morning,
): (BerthStep[] | undefined)[] {
  const kept = underWay.begun.filter(({ berthDay }) => berthDay < day);
  return instance.ports.map(({ name }, port) => {
    const stays = kept
      .flatMap(({ from, to, berthDay, departDay, arrivalDay, returnDay }) => [
        ...((from === undefined ? port === HOME : from === name) ? [[berthDay, departDay]] : []),
        ...((to === undefined ? port === THEATER : to === name) ? [[arrivalDay, returnDay]] : []),
      ])
      .filter(([, end]) => end > day);
    const steps: BerthStep[] = [];
    let limited = false;
    for (let each = day; each < UNLIMITED;) {
      timeline.moveTo(each);
      const open = timeline.berths[port];
      const inUse = stays.filter(([first, end]) => first <= each && each < end).length;
      // With a berth for every ship, no ship waits.
      const count = open === UNLIMITED ? instance.ships.length : Math.max(0, open - inUse);
      limited ||= open !== UNLIMITED;
      if (count !== steps.at(-1)?.count) steps.push({ fromDay: each, count });
      each = Math.min(timeline.nextChange, ...stays.flat().filter((change) => change > each));
    }
    return limited ? steps : undefined;
  });
}

/** Where and when a ship is next free. One at sea keeps its destination, whether it has cargo or not. */
function nextFree(
  scenario: AnyScenario,
  ship: number,
  firstDay: number,
  { day, held, underWay }: Morning,
): { availableDay: number; startPort?: string } {
  const { id } = scenario.ships[ship];
  const last = underWay.begun.findLast((voyage) => voyage.ship === id && voyage.berthDay < day);
  if (!isDeployment(scenario)) return { availableDay: last?.readyDay ?? firstDay };
  if (last && last.returnDay >= day)
    return { availableDay: last.returnDay + TURNAROUND_DAYS, startPort: last.to };
  const leg = held.emptyLegs[ship].findLast(({ startDay }) => startDay < day);
  return leg
    ? { availableDay: leg.readyDay, startPort: scenario.ports[leg.port].name }
    : { availableDay: firstDay };
}

/** A ship may now lie at one loading port and be wanted at another. Without a route, it goes by way of a third. */
function routesBetweenLoadingPorts({ routes, cargo }: Deployment): Route[] {
  const distances = new Map<string, Map<string, number>>();
  for (const { from, to, distance } of [
    ...routes.map((route) => ({ ...route, from: route.to, to: route.from })),
    ...routes,
  ]) {
    distances.set(from, (distances.get(from) ?? new Map<string, number>()).set(to, distance));
  }
  const between = (from: string, to: string): number => distances.get(from)?.get(to) ?? Infinity;
  const loading = [...new Set(cargo.flatMap(({ from }) => from))];
  return loading.flatMap((from) =>
    loading.flatMap((to) => {
      if (from === to || between(from, to) < Infinity) return [];
      const distance = Math.min(...[...distances.keys()].map((via) => between(from, via) + between(via, to)));
      return distance < Infinity ? { from, to, distance } : [];
    }),
  );
}

export function remainderOf(scenario: AnyScenario, events: FixedEvent[], morning: Morning): Remainder {
  const { day, cargoLeft } = morning;
  const instance = instanceOf(scenario);
  const timeline = new DisruptionTimeline(instance, { events });
  timeline.begin(FIRST_REPLICATION);
  const berths = freeBerths(instance, timeline, morning);
  const fleet = scenario.ships
    .map((_, ship) => {
      const free = nextFree(scenario, ship, timeline.availableDay[ship], morning);
      const state = { ...free, availableDay: Math.max(day, free.availableDay) };
      return { ship, state, lastDay: timeline.withdrawalDay[ship] - 1 };
    })
    .filter(({ state, lastDay }) => state.availableDay <= Math.min(lastDay, LIMITS.days));
  const shipsLeft = <Ship>(ships: readonly Ship[]): Ship[] =>
    fleet.map(({ ship, state }) => ({ ...ships[ship], ...state }));
  const conditions = {
    lastBerthDays: Object.fromEntries(
      fleet.flatMap(({ lastDay }, position) => (lastDay === NEVER ? [] : [[position, lastDay]])),
    ),
    reroutes: events.filter((event) => event.type === "reroute"),
  };

  if (!isDeployment(scenario)) {
    const left = { requirement: cargoLeft[0], berths: berths[HOME] ?? [], ships: shipsLeft(scenario.ships) };
    return { scenario: { ...scenario, ...left }, conditions, theaterBerths: berths[THEATER] };
  }
  const left = {
    ports: scenario.ports.map((port, position) => ({ ...port, berths: berths[position] })),
    routes: [...scenario.routes, ...routesBetweenLoadingPorts(scenario)],
    cargo: scenario.cargo
      .map((lot, position) => ({
        ...lot,
        amount: cargoLeft[position],
        readyDay: timeline.readyDay[position],
      }))
      .filter(({ amount }) => amount > 0),
    ships: shipsLeft(scenario.ships),
  };
  return { scenario: { ...scenario, ...left }, conditions, theaterBerths: undefined };
}

/** Whether a berth is open to load, and a ship not yet withdrawn, on any later day. */
export function canBerthAfter({ scenario, conditions }: Remainder, day: number): boolean {
  const { ports, lots, ships } = instanceOf(scenario);
  const opensLater = ({ berths }: Instance["ports"][number]): boolean =>
    berths?.some(({ count }, step) => count > 0 && (berths.at(step + 1)?.fromDay ?? Infinity) > day + 1) ??
    true;
  return (
    lots.some(({ from }) => from.some((port) => opensLater(ports[port]))) &&
    ships.some((_, position) => (conditions.lastBerthDays?.[position] ?? Infinity) > day)
  );
}

/** At this distance, a ship's speed is one over its days at sea. */
const ONE_DAY_AT_ONE_KNOT = 24;

/** A scenario with a `requirement` cannot limit theater berths, so it is restated as a deployment. Null without a limit. */
export function withTheaterPort({ scenario, conditions, theaterBerths }: Remainder): Remainder | null {
  if (isDeployment(scenario) || !theaterBerths) return null;
  const { requirement: amount, berths, dueDay, ships, ...shared } = scenario;
  const deployment: Deployment = {
    ...shared,
    ports: [
      { name: "home", berths },
      { name: "theater", berths: theaterBerths },
    ],
    routes: [{ from: "home", to: "theater", distance: ONE_DAY_AT_ONE_KNOT }],
    cargo: [
      { id: "requirement", from: ["home"], to: ["theater"], amount, readyDay: 1, dueDay, importance: 1 },
    ],
    ships: ships.map(({ transitDays, ...ship }) => ({ ...ship, speed: 1 / transitDays })),
  };
  return { scenario: deployment, conditions, theaterBerths: undefined };
}
