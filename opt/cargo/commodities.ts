/** Like lots are solved as one commodity. This groups them, and says what their arrival costs. */
import { arrivalCostOf, type Instance } from "../../src/model/instance.js";
import { NEVER, type Commodity, type Network } from "../network/network.js";

type Timed = Pick<Commodity, "earliestDay" | "dueDay" | "importance" | "lateCharge">;

export interface Grouping {
  commodities: Commodity[];
  /** Their `commodities` are in order of ready day, and their `amount` is in square feet. */
  lanes: { from: number; to: number; commodities: number[]; amount: number }[];
}

/** A lot that may not arrive until after `closeBy` gets no lane. */
export function groupLots(instance: Instance, unit: number, closeBy: number, lateCharge: number): Grouping {
  const { lots, ports, totalWeight, requirement } = instance;
  const groups = new Map<string, number[]>();
  const inOrder = (positions: number[]): number[] => [...new Set(positions)].sort((a, b) => a - b);
  lots.forEach(({ from, to, readyDay, earliestDay, dueDay, importance }, position) => {
    const key = JSON.stringify([inOrder(from), inOrder(to), readyDay, earliestDay, dueDay, importance]);
    if (!groups.get(key)?.push(position)) groups.set(key, [position]);
  });

  const lanes: Grouping["lanes"] = [];
  const lanePositions = new Map<number, number>();
  const commodities = [...groups.values()].map((members, commodity) => {
    const { from, to, readyDay, earliestDay, dueDay, importance } = lots[members[0]];
    const amount = members.reduce((sum, lot) => sum + lots[lot].amount, 0);
    const join = (loading: number, receiving: number): number => {
      const key = loading * ports.length + receiving;
      const lane =
        lanePositions.get(key) ??
        lanes.push({ from: loading, to: receiving, commodities: [], amount: 0 }) - 1;
      lanePositions.set(key, lane);
      lanes[lane].commodities.push(commodity);
      lanes[lane].amount += amount;
      return lane;
    };
    const loadingPorts = earliestDay > closeBy ? [] : inOrder(from);
    return {
      lots: members,
      lanes: loadingPorts.flatMap((loading) => inOrder(to).map((receiving) => join(loading, receiving))),
      amount: amount / unit,
      readyDay,
      earliestDay,
      dueDay,
      importance: importance * (requirement / totalWeight),
      lateCharge,
      lastDay: Infinity,
    };
  });
  for (const lane of lanes)
    lane.commodities.sort((a, b) => commodities[a].readyDay - commodities[b].readyDay);
  return { commodities, lanes };
}

export function costByDay(commodity: Timed, lateWeight: number, days: number): Float64Array {
  return new Float64Array(days).map((_, day) => arrivalCostOf(commodity, lateWeight, day));
}

/** The arrival day, not always a whole one, from which a commodity costs `price` or more. */
function breakEvenDay(commodity: Timed, lateWeight: number, price: number): number {
  if (price <= arrivalCostOf(commodity, lateWeight, 0)) return 0;
  const { importance, dueDay, lateCharge } = commodity;
  const days = price / importance;
  if (days <= dueDay) return days;
  return Math.max(dueDay + 1, (days - lateCharge + lateWeight * dueDay) / (1 + lateWeight));
}

/** The day from which no cargo earns anything at these prices, by commodity. It is Infinity where time costs nothing. */
export function lastBreakEvenDay({ commodities, lateWeight }: Network, prices: Float64Array): number {
  let last = 0;
  for (let index = 0; index < commodities.length; index++) {
    last = Math.max(last, breakEvenDay(commodities[index], lateWeight, prices[index]));
  }
  return last;
}

/** No ship brings any of a commodity before this day. */
export function soonestArrival({ lanes }: Network, { readyDay, lanes: own }: Commodity): number {
  return own.reduce((soonest, lane) => Math.min(soonest, readyDay + lanes[lane].fewestDays), NEVER);
}

/** What a unit of a commodity costs for arriving on `day` and not the day before, were it never early. */
export function dayCostOf({ lateWeight }: Network, { importance, dueDay }: Timed, day: number): number {
  return importance * (day > dueDay ? 1 + lateWeight : 1);
}
