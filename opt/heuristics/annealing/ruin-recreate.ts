import type { Network } from "../../network/network.js";
import { canFollow, isSameCall, type Call, type Route, type Schedule } from "../../network/schedule.js";
import { logBetween, type Random } from "../random.js";
import type { Cut } from "./ruin.js";

/** The side of a move that knows the cargo: what a new route would earn, and what a schedule costs. */
export interface Recreator {
  /** In days × loads, like every cost. */
  readonly temperature: { hot: number; cold: number };
  /** The work done so far. */
  readonly steps: number;
  /** Whether the schedule last kept is a plan. */
  readonly isFeasible: boolean;
  /** What the last cost was lowered by, only to guide the search. */
  readonly credit: number;
  /** Called before each move. Returns the schedule's new cost if the penalties in it have changed. */
  adapt(progress: number): number | undefined;
  ruin(routes: Schedule): Cut[];
  takeOut(calls: readonly Route[]): void;
  /** Books and returns a ship's calls between two that it keeps. */
  putBack(cut: Cut, previous: Call | undefined, next: Call | undefined, isLast: boolean): Route;
  /** The cost with the calls that were put back. */
  cost(added: readonly Route[]): number;
  keep(): void;
  undo(taken: readonly Route[], added: readonly Route[]): void;
}

/** A part of a run, from and to such shares of the whole. */
export interface Stretch {
  from: number;
  to: number;
  steps: number;
}

export interface Costed {
  routes: Schedule;
  cost: number;
}

function areSame(a: Route, b: Route): boolean {
  return a.length === b.length && a.every((call, index) => isSameCall(call, b[index]));
}

/**
 * Simulated annealing by ruin and recreate. A move takes out calls of a few ships that compete for berths or cargo, and
 * puts each ship back on its best route. Returns the best plan met, if any, and the schedule at which it ended.
 */
export function anneal(
  network: Network,
  recreator: Recreator,
  start: Schedule,
  stretch: Stretch,
  random: Random,
): { best: Costed | undefined; last: Costed } {
  const routes = start.slice();
  const { hot, cold } = recreator.temperature;
  let cost = recreator.cost([]);
  let best: Costed | undefined;
  const keep = (): void => {
    recreator.keep();
    const trueCost = cost + recreator.credit;
    if (recreator.isFeasible && trueCost < (best?.cost ?? Infinity) - 1e-9)
      best = { routes: routes.slice(), cost: trueCost };
  };
  keep();
  for (let spent = 0; spent < stretch.steps; spent = recreator.steps) {
    const progress = stretch.from + ((stretch.to - stretch.from) * spent) / stretch.steps;
    cost = recreator.adapt(progress) ?? cost;
    const cuts = recreator.ruin(routes);
    const before = cuts.map(({ ship }) => routes[ship]);
    const taken = cuts.map(({ from, to }, index) => before[index].slice(from, to));
    recreator.takeOut(taken);
    const added = cuts.map((cut, index) => {
      const head = before[index].slice(0, cut.from);
      const tail = before[index].slice(cut.to);
      const middle = recreator.putBack(cut, head.at(-1), tail.at(0), index === cuts.length - 1);
      routes[cut.ship] = head.concat(middle, tail);
      return middle;
    });
    // A ship may have needed its old calls as a short way to the next.
    const isStranded = ({ ship, from }: Cut, index: number): boolean => {
      const next = from + added[index].length;
      const previous = next > 0 ? routes[ship][next - 1] : undefined;
      return (
        next < routes[ship].length && !canFollow(network, network.classOf[ship], previous, routes[ship][next])
      );
    };
    const isIdle = added.every((calls, index) => areSame(calls, taken[index])) || cuts.some(isStranded);
    const moved = isIdle ? Infinity : recreator.cost(added);

    if (moved < Infinity && moved <= cost - logBetween(hot, cold, progress) * Math.log(random())) {
      cost = moved;
      keep();
    } else {
      recreator.undo(taken, added);
      cuts.forEach(({ ship }, index) => (routes[ship] = before[index]));
    }
  }
  return { best, last: { routes, cost } };
}
