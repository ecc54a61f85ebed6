import { requirementOf } from "../../src/model/deployment.js";
import { isRandom } from "../../src/model/risks.js";
import { batchesOf } from "../replications/batch.js";
import type { BatchRunner } from "../replications/runner.js";
import { countDay, type DayCounts } from "../replications/sample.js";
import type { DelayAnalysis } from "../types.js";
import { sourcesOf, withOnly } from "../random/sources.js";

/** Every combination of sources is replayed, so the breakdown makes do with the first replications. */
export const DELAY_REPLICATIONS = 500;

const MOST_LISTED = 10;

/** Less than this many days of T is rounding. */
const NOTHING = 1e-9;

/** A feasible plan that delivered everything in every replication. */
export interface DelayedPlan {
  plan: number;
  batchSize: number;
  replications: number;
  plannedMean: number;
  simulatedMean: number;
}

function factorial(count: number): number {
  return count < 2 ? 1 : count * factorial(count - 1);
}

/**
 * What each of `count` sources adds, averaged over every order in which they could be switched on: its Shapley
 * value. A combination's index in `means` has one bit for each source that is on.
 */
function shapleyValues(means: readonly number[], count: number): number[] {
  return Array.from({ length: count }, (_, source) =>
    means.reduce((value, without, combination) => {
      if (combination & (1 << source)) return value;
      const before = combination.toString(2).replaceAll("0", "").length;
      const orders = (factorial(before) * factorial(count - before - 1)) / factorial(count);
      return value + orders * (means[combination | (1 << source)] - without);
    }, 0),
  );
}

/** Null if cargo goes undelivered under some combination of the sources. */
async function delayBySource(
  runner: BatchRunner,
  delayed: DelayedPlan,
): Promise<DelayAnalysis["sources"] | null> {
  const { whatIf, policy } = runner.setup;
  const sources = sourcesOf(whatIf);
  const means = new Array<number>(2 ** sources.length).fill(0);
  const tasks = means.flatMap((_, combination) => {
    const only = sources.filter((_, source) => combination & (1 << source));
    const replications = isRandom(withOnly(whatIf, only)) ? delayed.replications : 1;
    return batchesOf(delayed.plan, replications, delayed.batchSize).map(
      (batch) => ({ ...batch, kind: "total", only, combination, replications }) as const,
    );
  });
  await runner.work("Finding the sources of delay", tasks, (total, { combination, replications }) => {
    means[combination] += total / replications;
  });
  if (means.some(Number.isNaN)) return null;

  // The first replications' mean is a little off that of all. The sources share the difference by their size.
  const values = shapleyValues(means, sources.length);
  const size = values.reduce((sum, value) => sum + Math.abs(value), 0);
  const rest = delayed.simulatedMean - means[means.length - 1];
  const shares = sources.map((source, index) => ({
    source,
    days: values[index] + rest * (size > NOTHING ? Math.abs(values[index]) / size : 1 / sources.length),
  }));
  return policy === "hold" ? shares : [...shares, { source: "policy", days: means[0] - delayed.plannedMean }];
}

function leading<Item extends { days: number }>(items: readonly Item[]): Item[] {
  return items
    .filter(({ days }) => days > NOTHING)
    .sort((a, b) => b.days - a.days)
    .slice(0, MOST_LISTED);
}

async function delayByShipAndDay(
  runner: BatchRunner,
  delayed: DelayedPlan,
): Promise<Pick<DelayAnalysis, "ships" | "berthDays">> {
  const { scenario, whatIf } = runner.setup;
  const replications = isRandom(whatIf) ? delayed.replications : 1;
  const requirement = requirementOf(scenario);
  const inDaysOfT = (cargoDays: number): number => cargoDays / requirement / replications;
  const ships = scenario.ships.map(({ id }) => ({ ship: id, days: 0 }));
  const shipsWaiting: DayCounts = new Map();
  const cargoWaiting: DayCounts = new Map();
  const tasks = batchesOf(delayed.plan, replications, delayed.batchSize).map(
    (batch) => ({ ...batch, kind: "lateness" }) as const,
  );
  await runner.work("Finding the ships and days that matter", tasks, (lateness) => {
    lateness.shipCargoDays.forEach((cargoDays, ship) => (ships[ship].days += inDaysOfT(cargoDays)));
    for (const [day, count] of lateness.shipsWaiting) countDay(shipsWaiting, day, count);
    for (const [day, cargo] of lateness.cargoWaiting) countDay(cargoWaiting, day, cargo);
  });
  const berthDays = [...cargoWaiting]
    .sort(([a], [b]) => a - b)
    .map(([day, cargo]) => ({
      day,
      days: inDaysOfT(cargo),
      meanQueue: (shipsWaiting.get(day) ?? 0) / replications,
    }));
  return { ships: leading(ships), berthDays: leading(berthDays) };
}

export async function analyzeDelay(runner: BatchRunner, delayed: DelayedPlan): Promise<DelayAnalysis | null> {
  const sources = await delayBySource(runner, delayed);
  if (!sources) return null;
  return {
    replications: delayed.replications,
    sources,
    totalDays: delayed.simulatedMean - delayed.plannedMean,
    ...(await delayByShipAndDay(runner, delayed)),
  };
}
