/** Thousands of commodities make every move of the search slow. It then looks for sailings with similar ones merged. */
import { arrivalCostOf } from "../../src/model/instance.js";
import type { Commodity, Network } from "../network/network.js";
import { Knapsack } from "./knapsack.js";

/** Commodities are merged down to so many, or so many a shipload, but only if that is at most a share of them. */
const AIM = { count: 100, perLoad: 1, share: 0.6 };
/** The widths, in days, of the classes that are tried in turn. */
const WIDTHS = [1, 2, 3, 4, 6, 8];

function classesOf(commodities: readonly Commodity[], width: number): Commodity[][] {
  const classes = new Map<string, Commodity[]>();
  for (const commodity of commodities) {
    const { lanes, readyDay, earliestDay, dueDay, importance } = commodity;
    const days = [readyDay, earliestDay, dueDay].map((day) => Math.ceil(day / width));
    const key = [lanes, days, Math.round(Math.log2(importance))].join(" ");
    if (!classes.get(key)?.push(commodity)) classes.set(key, [commodity]);
  }
  return [...classes.values()];
}

/** It is ready when all its members are, so sailings that can carry it can carry them. */
function merge(members: readonly Commodity[]): Commodity {
  const amount = members.reduce((sum, member) => sum + member.amount, 0);
  const mean = (field: "earliestDay" | "dueDay" | "importance"): number =>
    members.reduce((sum, member) => sum + member[field] * member.amount, 0) / amount;
  const [{ lanes, lateCharge, lastDay }] = members;
  return {
    lots: members.flatMap(({ lots }) => lots),
    lanes,
    amount,
    readyDay: members.reduce((last, { readyDay }) => Math.max(last, readyDay), 0),
    earliestDay: Math.round(mean("earliestDay")),
    dueDay: Math.floor(mean("dueDay") + 1e-6),
    importance: mean("importance"),
    lateCharge,
    lastDay,
  };
}

/** A network with the same calls and fewer commodities, if this one has too many. Its costs are only approximate. */
export function aggregate(network: Network): Network | undefined {
  const aim = Math.max(AIM.count, AIM.perLoad * network.requirement);
  const all = network.commodities.filter(({ amount }) => amount > 0);
  if (aim > AIM.share * all.length) return undefined;
  let classes: Commodity[][] = [];
  for (const width of WIDTHS) {
    classes = classesOf(all, width);
    if (classes.length <= 2 * aim) break;
  }
  if (classes.length > AIM.share * all.length) return undefined;

  const commodities = classes.map(merge).sort((a, b) => a.readyDay - b.readyDay);
  const lanes = network.lanes.map((lane) => ({ ...lane, commodities: [] as number[] }));
  commodities.forEach((commodity, index) =>
    commodity.lanes.forEach((lane) => lanes[lane].commodities.push(index)),
  );
  return { ...network, commodities, lanes };
}

/** Prices for a network's commodities from those of its aggregate: the least cost of arriving, with that of the room aboard. */
export function disaggregate(network: Network, merged: Network, prices: Float64Array): Float64Array {
  const knapsack = new Knapsack(merged).reprice(prices);
  return Float64Array.from(network.commodities, (commodity) => {
    let least = network.shortfallCost;
    for (const lane of commodity.lanes) {
      const ranking = knapsack.rankingOf(lane);
      const first = commodity.readyDay + network.lanes[lane].fewestDays;
      for (let day = first; day <= Math.max(first, ranking.lastArrival + 1); day++)
        least = Math.min(least, arrivalCostOf(commodity, network.lateWeight, day) + ranking.bestMargin(day));
    }
    return least < Infinity ? least : 0;
  });
}
