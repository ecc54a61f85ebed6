/** Tries every plan of a tiny scenario. It is written from the rules alone, and uses none of the optimizer's code. */

function* routesOf(scenario, ship, rules, from) {
  yield [];
  const curve = scenario.loadCurves[ship.type];
  const leg = (day) =>
    ship.transitDays +
    (day >= rules.reroute?.fromDay && day <= rules.reroute.toDay ? rules.reroute.extraDays : 0);
  for (let day = from; day <= scenario.lastBerthDay; day++) {
    for (let days = rules.strategy === "full" ? curve.length : 1; days <= curve.length; days++) {
      if (curve[days - 1] < (rules.minStow ?? 0)) continue;
      const arrival = day + days + leg(day + days);
      const sailing = { day, days, arrival, load: ship.capacity * curve[days - 1] };
      for (const rest of routesOf(scenario, ship, rules, arrival + days + leg(arrival + days) + 1))
        yield [sailing, ...rest];
    }
  }
}

function meanArrival(sailings, requirement) {
  let left = requirement;
  let cargoDays = 0;
  for (const { arrival, load } of sailings.toSorted((a, b) => a.arrival - b.arrival)) {
    cargoDays += arrival * Math.min(load, left);
    left -= Math.min(load, left);
  }
  return left < 1e-6 ? cargoDays / requirement : Infinity;
}

/** The least T, or Infinity, and the most cargo that can move. The scenario must have a `lastBerthDay`. */
export function exhaustive(scenario, rules) {
  const routes = scenario.ships.map((ship) => [...routesOf(scenario, ship, rules, ship.availableDay)]);
  const free = Array.from(
    { length: 40 },
    (_, day) => scenario.berths.findLast((step) => step.fromDay <= day)?.count ?? 0,
  );
  const best = { meanArrivalDay: Infinity, movable: 0 };
  const hold = (route, change) => {
    for (const { day, days } of route) for (let held = day; held < day + days; held++) free[held] -= change;
  };
  const extend = (sailings, next) => {
    if (sailings.length > (rules.maxSailings ?? Infinity) || free.some((count) => count < 0)) return;
    if (next === routes.length) {
      best.meanArrivalDay = Math.min(best.meanArrivalDay, meanArrival(sailings, scenario.requirement));
      best.movable = Math.max(
        best.movable,
        sailings.reduce((sum, { load }) => sum + load, 0),
      );
      return;
    }
    for (const route of routes[next]) {
      hold(route, 1);
      extend([...sailings, ...route], next + 1);
      hold(route, -1);
    }
  };
  extend([], 0);
  return best;
}
