/** Between the optimizer's schedules and the plans that users see. */
import { isDeployment, reportsLots, type AnyScenario } from "../../src/model/deployment.js";
import {
  fullLoadDays,
  HOME,
  instanceOf,
  stowLimit,
  THEATER,
  type Instance,
} from "../../src/model/instance.js";
import type { Measures, Sailing, Timeliness } from "../../src/model/plan.js";
import { dealLots, type LotShare } from "../cargo/lots.js";
import type { Loaded, Shipment } from "../cargo/manifests.js";
import type { Network } from "./network.js";
import { callLike, canFollow, type Call, type Schedule } from "./schedule.js";

/** Without the dust that scaling leaves: 97500, not 97499.99999999999. */
export function tidy(squareFeet: number): number {
  return Number(squareFeet.toFixed(5)) || squareFeet;
}

type Dealt = Shipment & { shares: LotShare[] };

function arrivalsOf(
  { lots, requirement }: Instance,
  shipments: readonly Dealt[],
): Omit<Timeliness, "objective"> & Pick<Measures, "meanArrivalDay" | "closureDay"> {
  const tallies = lots.map(() => ({ closureDay: 0, cargoDays: 0, lateDays: 0, late: 0 }));
  for (const { call, shares } of shipments) {
    for (const { lot, cargo } of shares) {
      const day = Math.max(call.arrival, lots[lot].earliestDay);
      const daysLate = Math.max(0, day - lots[lot].dueDay);
      const tally = tallies[lot];
      tally.closureDay = Math.max(tally.closureDay, day);
      tally.cargoDays += cargo * day;
      tally.lateDays += cargo * daysLate;
      if (daysLate > 0) tally.late += cargo;
    }
  }
  const mean = (field: "cargoDays" | "lateDays" | "late"): number =>
    tallies.reduce((sum, tally) => sum + tally[field], 0) / requirement;
  const share = (late: number): number => (late > 1 - 1e-9 ? 0 : 1 - late);
  return {
    meanArrivalDay: mean("cargoDays"),
    closureDay: tallies.reduce((last, { closureDay }) => Math.max(last, closureDay), 0),
    meanDaysLate: mean("lateDays"),
    onTimeShare: share(mean("late")),
    lots: tallies.map(({ closureDay, cargoDays, late }, lot) => ({
      id: lots[lot].id,
      closureDay,
      daysLate: Math.max(0, closureDay - lots[lot].dueDay),
      meanArrivalDay: cargoDays / lots[lot].amount,
      onTimeShare: share(late / lots[lot].amount),
    })),
  };
}

/** A loaded schedule as users see it: sailings by berth day and fleet order, with their measures. */
export function planOf(
  scenario: AnyScenario,
  network: Network,
  { shipments: byArrival, cost }: Pick<Loaded, "shipments" | "cost">,
): Measures & Partial<Timeliness> & { sailings: Sailing[] } {
  const instance = instanceOf(scenario);
  const { ships, ports, lots } = instance;
  const manifests = byArrival.map(({ manifest }) => manifest);
  const shipments = dealLots(network, isDeployment(scenario) ? scenario.cargo : lots, manifests)
    .map((shares, index) => ({ ...byArrival[index], shares }))
    .filter(({ shares }) => shares.length > 0)
    .sort((a, b) => a.call.day - b.call.day || a.ship - b.ship);

  const sailings = shipments.map(({ ship, call: { service, day, arrival }, shares }): Sailing => {
    const { from, to, loadDays } = service;
    const cargo = tidy(shares.reduce((sum, share) => sum + share.cargo, 0));
    if (!isDeployment(scenario)) return { ship: ships[ship].id, berthDay: day, loadDays, cargo };
    return {
      ship: ships[ship].id,
      from: ports[from].name,
      to: ports[to].name,
      berthDay: day,
      loadDays,
      arrivalDay: arrival,
      cargo,
      manifest: shares.map((share) => ({ lot: lots[share.lot].id, cargo: tidy(share.cargo) })),
    };
  });
  const light = shipments.filter(
    ({ ship, call: { service } }) =>
      service.loadDays <
      fullLoadDays(ships[ship], stowLimit(ships[ship], ports[service.from], ports[service.to])),
  );
  const { meanArrivalDay, closureDay, ...lateness } = arrivalsOf(instance, shipments);
  const objective = cost / network.requirement;
  return {
    meanArrivalDay: reportsLots(scenario) ? meanArrivalDay : objective,
    sailingCount: sailings.length,
    lightShare: light.length / sailings.length,
    closureDay,
    ...(reportsLots(scenario) && { objective, ...lateness }),
    sailings,
  };
}

/** The schedule of a plan, which may be for a somewhat different scenario. Sailings that a ship cannot make are left out. */
export function scheduleOf(scenario: AnyScenario, network: Network, sailings: readonly Sailing[]): Schedule {
  const { ships, ports, lots } = instanceOf(scenario);
  const positions = new Map(ships.map(({ id }, position) => [id, position]));
  const lotsById = new Map(lots.map((lot) => [lot.id, lot]));
  const portOf = (sailing: Sailing, end: "from" | "to"): number => {
    if (!isDeployment(scenario)) return end === "from" ? HOME : THEATER;
    if (sailing[end] !== undefined) return ports.findIndex(({ name }) => name === sailing[end]);
    return lotsById.get(sailing.manifest?.at(0)?.lot ?? "")?.[end][0] ?? -1;
  };
  const schedule = ships.map((): Call[] => []);
  for (const sailing of sailings.toSorted((a, b) => a.berthDay - b.berthDay)) {
    const position = positions.get(sailing.ship);
    if (position === undefined) continue;
    const shipClass = network.classOf[position];
    const { berthDay: day, loadDays, arrivalDay: arrival } = sailing;
    const outline = { from: portOf(sailing, "from"), to: portOf(sailing, "to"), day, loadDays, arrival };
    const call = callLike(network, shipClass, outline);
    if (call && canFollow(network, shipClass, schedule[position].at(-1), call)) schedule[position].push(call);
  }
  return schedule;
}
