import { formatCargo, formatCount, formatPercent } from "../src/model/format.js";
import type { Shortfall } from "../src/model/solution.js";
import { isImpossible, type Finding } from "./two-phase.js";
import { OPTIMAL_GAP } from "./incumbent.js";
import type { Network, Problem } from "./network/network.js";
import { squareFeet } from "./network/sailings.js";

/** What ends the berthing. */
function reason({ scenario }: Problem, network: Network, movable: number): string {
  const { lastDay, classOf } = network;
  if (scenario.berths.every((step) => step.count === 0)) return "there is never a berth";
  const end =
    lastDay === scenario.lastBerthDay
      ? `no ship may berth after day ${lastDay} (lastBerthDay)`
      : network.berths[lastDay + 1] === 0
        ? `the berths close for good after day ${lastDay}`
        : `no ship is left after day ${lastDay}`;
  const late = classOf.filter((shipClass) => shipClass.firstDay > lastDay).length;
  if (late === classOf.length) return `${end}, and no ship is available by then`;
  if (movable === 0) return `${end}, and until then no berth is open long enough for a ship to load`;
  return late > 0 ? `${end}, which is too soon for ${formatCount(late, "ship")} to sail at all` : end;
}

/** Says why a problem has no plan, and how much of its cargo could move. */
export function shortfallOf(
  problem: Problem,
  network: Network,
  found: Finding & { feasible: false },
): Shortfall {
  const {
    strategy,
    scenario: { requirement },
  } = problem;
  const proved = isImpossible(network, found);
  const movable = Math.max(0, Number(squareFeet(network, found.movable).toFixed(5)));
  const exact = proved && found.movableAtMost - found.movable <= OPTIMAL_GAP * (1 + found.movable);
  const movableAtMost = exact ? movable : squareFeet(network, found.movableAtMost);

  const share = formatPercent(Math.floor((1000 * movable) / requirement) / 1000, 1);
  const amount = `${formatCargo(Math.floor(movable))} (${share})`;
  const why = reason(problem, network, movable);
  const cannot = `With ${strategy} loads the requirement of ${formatCargo(requirement)} cannot be moved: ${why}.`;
  const message = !proved
    ? `No plan with ${strategy} loads was found for the requirement of ${formatCargo(requirement)}: ${why}. The best schedule found moves ${amount}. The search stopped without proving that none moves it all; a longer time limit may settle that.`
    : exact
      ? `${cannot} The most that can be moved is ${amount}.`
      : `${cannot} ${amount} can be moved, and no schedule moves more than ${formatCargo(Math.ceil(movableAtMost))}.`;
  return { strategy, message, requirement, movable, movableAtMost, proved };
}
