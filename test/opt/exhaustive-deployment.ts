/** Tries every plan of a tiny deployment. It is written from the rules alone, and uses none of the optimizer's code. */

/** Longer waits at anchor are not tried, so the result is the cost of some plan, and nearly always of the best. */
const LONGEST_WAIT = 2;

function legOf({ routes }, ship, from, to) {
  if (from === to) return 0;
  const route =
    routes.find((each) => each.from === from && each.to === to) ??
    routes.find((each) => each.from === to && each.to === from);
  return route ? Math.ceil(route.distance / (24 * ship.speed)) : Infinity;
}

/** The ways to load between two ports: days on berth, and the cargo then aboard. */
function loadsOf(scenario, ship, from, to, strategy) {
  const curve = scenario.loadCurves[ship.type];
  const depth = Math.min(
    ...[from, to].map((name) => scenario.ports.find((port) => port.name === name).maxDraft ?? Infinity),
  );
  const share =
    depth >= (ship.draft ?? 0) ? 1 : Math.max(0, (depth - ship.emptyDraft) / (ship.draft - ship.emptyDraft));
  const cap = curve.at(-1) * share;
  const loads = curve.map((stow, index) => ({ days: index + 1, load: ship.capacity * Math.min(stow, cap) }));
  if (cap === 0) return [];
  return strategy === "light" ? loads : [loads[curve.findIndex((stow) => stow >= cap)]];
}

function* routesOf(scenario, ship, strategy, lanes, firstDayAt) {
  yield [];
  for (const [from, to] of lanes) {
    for (let day = firstDayAt(from); day <= scenario.lastBerthDay; day++) {
      const lots = scenario.cargo.filter(
        (lot) => lot.from.includes(from) && lot.to.includes(to) && lot.readyDay <= day,
      );
      for (const { days, load } of lots.length > 0 ? loadsOf(scenario, ship, from, to, strategy) : []) {
        for (let wait = 0; wait <= LONGEST_WAIT; wait++) {
          const arrival = day + days + legOf(scenario, ship, from, to) + wait;
          const next = (port) => arrival + days + legOf(scenario, ship, to, port) + 1;
          for (const rest of routesOf(scenario, ship, strategy, lanes, next))
            yield [{ from, to, day, days, arrival, load, lots }, ...rest];
        }
      }
    }
  }
}

function keepsToBerths({ ports }, sailings) {
  const held = new Map();
  const hold = (name, first, days) =>
    Array.from({ length: days }, (_, offset) => first + offset).every((day) => {
      const { berths } = ports.find((port) => port.name === name);
      held.set(`${name}${day}`, (held.get(`${name}${day}`) ?? 0) + 1);
      return (
        !berths || held.get(`${name}${day}`) <= (berths.findLast((step) => step.fromDay <= day)?.count ?? 0)
      );
    });
  return sailings.every(
    ({ from, to, day, days, arrival }) => hold(from, day, days) && hold(to, arrival, days),
  );
}

function costOf({ lateWeight = 10 }, lot, arrival) {
  const day = Math.max(arrival, lot.earliestDay ?? 0);
  return lot.importance * (day + lateWeight * Math.max(0, day - (lot.dueDay ?? Infinity)));
}

/** The cheapest way to move the most cargo, by successive shortest paths with Bellman-Ford. */
function bestManifests(scenario, sailings) {
  const edges = [];
  const link = (tail, head, room, cost) =>
    edges.push({ tail, head, room, cost }, { tail: head, head: tail, room: 0, cost: -cost });
  for (const lot of scenario.cargo) link("source", lot, lot.amount, 0);
  for (const sailing of sailings) {
    link(sailing, "sink", sailing.load, 0);
    for (const lot of sailing.lots) link(lot, sailing, Infinity, costOf(scenario, lot, sailing.arrival));
  }
  for (let moved = 0, cost = 0; ;) {
    const reached = new Map([["source", { cost: 0, path: [] }]]);
    for (let changed = true; changed;) {
      changed = false;
      edges.forEach((edge, index) => {
        const from = reached.get(edge.tail);
        if (!from || edge.room < 1e-9 || from.cost + edge.cost >= (reached.get(edge.head)?.cost ?? Infinity))
          return;
        reached.set(edge.head, { cost: from.cost + edge.cost, path: [...from.path, index] });
        changed = true;
      });
    }
    const sink = reached.get("sink");
    if (!sink) return { moved, cost };
    const amount = Math.min(...sink.path.map((index) => edges[index].room));
    for (const index of sink.path) {
      edges[index].room -= amount;
      edges[index ^ 1].room += amount;
    }
    moved += amount;
    cost += amount * sink.cost;
  }
}

/** The least objective, or Infinity, and the most cargo that can move. There must be two ships and a `lastBerthDay`. */
export function exhaustiveDeployment(scenario, strategy, closeBy = Infinity) {
  const { cargo, ships } = scenario;
  const pairs = cargo.flatMap((lot) => lot.from.flatMap((from) => lot.to.map((to) => `${from} ${to}`)));
  const lanes = [...new Set(pairs)].map((pair) => pair.split(" "));
  const [firsts, seconds] = ships.map((ship) => {
    const start = (port) =>
      ship.availableDay + (ship.startPort ? legOf(scenario, ship, ship.startPort, port) : 0);
    return [...routesOf(scenario, ship, strategy, lanes, start)].filter(
      (route) => keepsToBerths(scenario, route) && route.every(({ arrival }) => arrival <= closeBy),
    );
  });
  const total = cargo.reduce((sum, lot) => sum + lot.amount, 0);
  const best = { cost: Infinity, movable: 0 };
  for (const first of firsts) {
    for (const second of seconds) {
      const sailings = [...first, ...second];
      const room = sailings.reduce((sum, { load }) => sum + load, 0);
      const soonest = (lot) =>
        Math.min(...sailings.map((each) => (each.lots.includes(lot) ? each.arrival : Infinity)));
      const atLeast = cargo.reduce(
        (sum, lot) =>
          sum + lot.amount * (soonest(lot) < Infinity ? costOf(scenario, lot, soonest(lot)) : Infinity),
        0,
      );
      const mayGain = best.cost < Infinity ? room >= total && atLeast < best.cost : room > best.movable;
      if (!mayGain || !keepsToBerths(scenario, sailings)) continue;
      const { moved, cost } = bestManifests(scenario, sailings);
      best.movable = Math.max(best.movable, moved);
      if (moved > total - 1e-6) best.cost = Math.min(best.cost, cost);
    }
  }
  const weight = cargo.reduce((sum, lot) => sum + lot.amount * lot.importance, 0);
  return { objective: best.cost / weight, movable: best.movable };
}
