/** Ways to choose the calls that a move takes out. */
import { NEVER } from "../../network/network.js";
import type { Call, Route, Schedule } from "../../network/schedule.js";
import { pick, type Random } from "../random.js";

/** A ship's calls from position `from` to before `to`. Those that replace them berth from day `first` to day `last`. */
export interface Cut {
  ship: number;
  from: number;
  to: number;
  first: number;
  last: number;
}

/** The chance that a ship joins a move although it has no call near the others. */
const STRANGER = 0.02;
const MOST_TRIES = 100;

function firstFrom(route: Route, day: number): number {
  let index = 0;
  while (index < route.length && route[index].day < day) index++;
  return index;
}

/** A few ships that berth near one day, with all their calls or those within a cycle or so of it. */
export function aroundOneDay(routes: Schedule, closureDay: number, meanCycle: number, random: Random): Cut[] {
  const seed = pick(routes, random);
  const centre = seed.length > 0 ? pick(seed, random).day : Math.floor(random() * closureDay);
  const radius = 1 + 3 * random();
  const count = Math.min(routes.length, 2 + Math.floor(5 * random()));
  const ships: number[] = [];
  for (let tries = 0; ships.length < count && tries < MOST_TRIES; tries++) {
    const ship = Math.floor(random() * routes.length);
    if (ships.includes(ship)) continue;
    const index = firstFrom(routes[ship], centre - radius);
    if (random() < STRANGER || (index < routes[ship].length && routes[ship][index].day <= centre + radius))
      ships.push(ship);
  }
  // The more voyages a ship makes, the less likely it is that changing all of them pays.
  const isWhole = random() < Math.min(0.5, (2 * meanCycle) / closureDay);
  const reach = (): number => Math.ceil(radius + 1.5 * meanCycle * random());
  const [first, last] = isWhole ? [0, NEVER] : [centre - reach(), centre + reach()];
  return ships.map((ship) => ({
    ship,
    from: firstFrom(routes[ship], first),
    to: firstFrom(routes[ship], last + 1),
    first,
    last,
  }));
}

/** The chances that a cut is of one call alone, and that it starts a call earlier. No cut has more than `longest`. */
const CUT = { alone: 0.4, earlier: 0.2, longest: 4 };
/** Rivals are within so many days, and by this chance on the same lane. By the last, a move looks for trouble. */
const RIVALS = { least: 0, most: 2, radius: 7, byLane: 0.15, troubled: 0.7 };

/** A test for the calls that compete with one: for its lane's cargo, or for its berth at either end. */
function rivalsOf({ service, day, arrival }: Call, random: Random): (call: Call) => boolean {
  const radius = 1 + RIVALS.radius * random();
  if (random() < RIVALS.byLane)
    return (call) => call.service.lane === service.lane && Math.abs(call.arrival - arrival) <= 3 * radius;
  const [port, when] = random() < 0.5 ? [service.from, day] : [service.to, arrival];
  return (call) =>
    (call.service.from === port && Math.abs(call.day - when) <= radius) ||
    (call.service.to === port && Math.abs(call.arrival - when) <= radius);
}

/** One call and a rival or two, each with the calls that its ship makes next. A call that `isTroubled` is likelier. */
export function aroundOneCall(routes: Schedule, isTroubled: (call: Call) => boolean, random: Random): Cut[] {
  const cuts: Cut[] = [];
  const cut = (ship: number, index: number): void => {
    const kind = random();
    const from = kind > 1 - CUT.earlier ? Math.max(0, index - 1) : index;
    const to = Math.min(routes[ship].length, kind < CUT.alone ? index + 1 : from + CUT.longest);
    cuts.push({ ship, from, to, first: 0, last: NEVER });
  };
  let seed: Call | undefined;
  for (let tries = random() < RIVALS.troubled ? 20 : 1; tries > 0; tries--) {
    const ship = Math.floor(random() * routes.length);
    const index = Math.floor(random() * routes[ship].length);
    seed = routes[ship].at(index);
    if (tries > 1 && !(seed && isTroubled(seed))) continue;
    cut(ship, index);
    break;
  }
  if (!seed) return cuts;

  const count = Math.min(
    routes.length,
    1 + RIVALS.least + Math.floor(random() * (RIVALS.most - RIVALS.least + 1)),
  );
  const isRival = rivalsOf(seed, random);
  for (let tries = 0; cuts.length < count && tries < MOST_TRIES; tries++) {
    const ship = Math.floor(random() * routes.length);
    if (cuts.some((each) => each.ship === ship)) continue;
    const index = routes[ship].findIndex(isRival);
    if (index >= 0) cut(ship, index);
    else if (random() < STRANGER) cut(ship, firstFrom(routes[ship], 2 * seed.day - seed.arrival));
  }
  return random() < 0.5 ? cuts.reverse() : cuts;
}
