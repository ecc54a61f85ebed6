import { InputError } from "../src/model/errors.js";
import { STRATEGIES, type Strategy } from "../src/model/plan.js";
import type { SolveSettings } from "../src/model/solution.js";
import type { Network } from "./network/network.js";

/** For a T of up to 100 days, this is half of the last decimal that is shown. */
export const DEFAULT_GAP = 0.00005;

/** The steps that a search may take on a problem of ordinary size: a few seconds' worth. */
const BUDGET = 6e8;
const ORDINARY = { loads: 300, loadOptions: 4 };

/** With many lots, each shipload beyond a few gets so many times the steps, up to so many times the ordinary. */
const MANY_LOTS = { perLoad: 0.1, least: 1, most: 4 };

/** Beyond so many lanes the steps grow with them, up to so many times. */
const MANY_LANES = { count: 25, most: 3 };

const FEW_LOADS = 15;

function clamp(least: number, value: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function isSmallDeployment({ singleLot, requirement }: Network): boolean {
  return !singleLot && requirement <= FEW_LOADS;
}

/** How many times the ordinary work a problem gets. */
export function scaleOf({ requirement, classOf, lanes, singleLot }: Network): number {
  if (!singleLot) {
    const byLanes = clamp(1, lanes.length / MANY_LANES.count, MANY_LANES.most);
    return byLanes * clamp(MANY_LOTS.least, MANY_LOTS.perLoad * (requirement - FEW_LOADS), MANY_LOTS.most);
  }
  const loadOptions = classOf.reduce((sum, { hull }) => sum + hull.services.length, 0) / classOf.length;
  const size = (requirement / ORDINARY.loads) * Math.max(1, loadOptions / ORDINARY.loadOptions);
  return clamp(1, size, 2.5);
}

export function budgetFor(network: Network, gap: number): number {
  return BUDGET * scaleOf(network) * (gap >= DEFAULT_GAP ? 1 : isSmallDeployment(network) ? 16 : 4);
}

/** The command line checks its flags itself; this is for programs. */
export function checkSettings(strategy: Strategy, { gap, timeLimit, minStow }: SolveSettings): void {
  const faults: string[] = [];
  const expect = (
    name: string,
    value: unknown,
    expected: string,
    accepts: (value: number) => boolean,
  ): void => {
    if (value === undefined || (typeof value === "number" && accepts(value))) return;
    faults.push(
      `${name} must be ${expected}, not ${typeof value === "number" ? value : JSON.stringify(value)}.`,
    );
  };
  if (!STRATEGIES.includes(strategy))
    faults.push(`strategy must be light or full, not ${JSON.stringify(strategy)}.`);
  expect("gap", gap, "a fraction from 0 to below 1", (value) => value >= 0 && value < 1);
  expect("timeLimit", timeLimit, "a number of seconds above 0", (value) => value > 0);
  expect("minStow", minStow, "a share from 0 to 1", (value) => value >= 0 && value <= 1);
  if (faults.length > 0) throw new InputError(faults);
}
