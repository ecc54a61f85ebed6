import { isDeployment, requirementOf, type Deployment } from "../src/model/deployment.js";
import { formatCargo, formatCount, formatPercent } from "../src/model/format.js";
import { instanceOf } from "../src/model/instance.js";
import type { ManifestEntry } from "../src/model/plan.js";
import type { Scenario } from "../src/model/scenario.js";
import type { Shortfall } from "../src/model/solution.js";
import { dealLots } from "./cargo/lots.js";
import type { Load } from "./cargo/manifests.js";
import { OPTIMAL_GAP } from "./incumbent.js";
import { lastOpenDay, type Problem } from "./network/build.js";
import type { Network } from "./network/network.js";
import { tidy } from "./network/sailings.js";
import { isImpossible, type Finding } from "./two-phase.js";

/** A message names so many lots or ports, and counts the rest. */
const MOST_NAMED = 3;

function inBrief(items: readonly string[]): string {
  const rest = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** What ends the berthing of a scenario with a `requirement`. */
function reason(scenario: Scenario, closeBy: number, network: Network, movable: number): string {
  const { lastDay, classOf } = network;
  if (scenario.berths.every((step) => step.count === 0)) return "there is never a berth";
  if (network.lastArrival === closeBy) return `no cargo may arrive after day ${closeBy}`;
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

/** What limits the lots that a deployment leaves behind. */
function deploymentReason(
  deployment: Deployment,
  closeBy: number,
  leftBehind: readonly ManifestEntry[],
): string {
  const { ports, lots, lastBerthDay } = instanceOf(deployment);
  const ids = new Set(leftBehind.map(({ lot }) => lot));
  const used = new Set(lots.flatMap(({ id, from, to }) => (ids.has(id) ? [...from, ...to] : [])));
  const closings = ports.flatMap((port, position) => {
    const day = lastOpenDay(port);
    if (!used.has(position) || day === Infinity) return [];
    return [day === 0 ? `${port.name} never has a berth` : `${port.name} has no berth after day ${day}`];
  });
  const causes = [
    ...(closeBy < Infinity ? [`no cargo may arrive after day ${closeBy}`] : []),
    ...(lastBerthDay < Infinity ? [`no ship may berth after day ${lastBerthDay} (lastBerthDay)`] : []),
    ...closings,
  ];
  return causes.length > 0 ? inBrief(causes) : "no ship that can carry the rest is left";
}

function lotsOf({ cargo }: Deployment, network: Network, left: readonly Load[]): ManifestEntry[] {
  const loads = network.commodities.map(({ amount }, commodity) => ({ commodity, cargo: amount }));
  for (const load of left) loads[load.commodity].cargo -= load.cargo;
  return dealLots(network, cargo, [loads, left])[1].map((share) => ({
    lot: cargo[share.lot].id,
    cargo: tidy(share.cargo),
  }));
}

/** Says why a problem has no plan, and how much of its cargo could move. */
export function shortfallOf(
  { strategy, scenario, closeBy = Infinity }: Problem,
  network: Network,
  found: Finding & { feasible: false },
): Shortfall {
  const requirement = requirementOf(scenario);
  const proved = isImpossible(network, found);
  const movable = Math.max(0, Number((found.movable * network.unit).toFixed(5)));
  const exact = proved && found.movableAtMost - found.movable <= OPTIMAL_GAP * (1 + found.movable);
  const movableAtMost = exact ? movable : tidy(found.movableAtMost * network.unit);
  const leftBehind = isDeployment(scenario) ? lotsOf(scenario, network, found.left) : [];

  const share = formatPercent(Math.floor((1000 * movable) / requirement) / 1000, 1);
  const amount = `${formatCargo(Math.floor(movable))} (${share})`;
  const why = isDeployment(scenario)
    ? deploymentReason(scenario, closeBy, leftBehind)
    : reason(scenario, closeBy, network, movable);
  const cannot = `With ${strategy} loads the requirement of ${formatCargo(requirement)} cannot be moved: ${why}.`;
  const message = !proved
    ? `No plan with ${strategy} loads was found for the requirement of ${formatCargo(requirement)}: ${why}. The best schedule found moves ${amount}. The search stopped without proving that none moves it all; a longer time limit may settle that.`
    : exact
      ? `${cannot} The most that can be moved is ${amount}.`
      : `${cannot} ${amount} can be moved, and no schedule moves more than ${formatCargo(Math.ceil(movableAtMost))}.`;
  const shortfall = { strategy, message, requirement, movable, movableAtMost, proved };
  if (leftBehind.length === 0) return shortfall;
  const named = inBrief(leftBehind.map(({ lot, cargo }) => `${formatCargo(cargo)} of ${lot}`));
  return { ...shortfall, message: `${message} The best schedule found leaves ${named}.`, leftBehind };
}
