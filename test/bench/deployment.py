"""The hold policy for a deployment as a plain SimPy model. It takes a feasible plan, and ships with no start port."""

import math
import random
import sys

import simpy

sys.dont_write_bytecode = True
from simulator import draw, main, stretched, whole_days  # noqa: E402

NOON = 0.5


def sail(env, ports, miles, place, ship, sailings, variability, arrivals):
    """Within a day, arrivals ask for berths in fleet order, then loaders by turn. Berths are released at noon."""

    def leg(start, end):
        return math.ceil(miles[start, end] / (24 * ship["speed"]))

    def stay(port, day, moment, priority, days):
        yield env.timeout(day + moment - env.now)
        with ports[port].request(priority=priority) as berth:
            yield berth
            first = math.floor(env.now)
            yield env.timeout(first + days + NOON - env.now)
        return first

    ready = ship["availableDay"]
    if random.random() < variability["lateActivation"]["probability"]:
        ready += whole_days(draw(variability["lateActivation"]["days"]))
    port = None
    for turn, sailing in sailings:
        start, end, load_days = sailing["from"], sailing["to"], sailing["loadDays"]
        if port:
            ready = math.floor(env.now) + stretched(leg(port, start), variability["sailTime"]) + 1
        loading = stretched(load_days, variability["loadTime"])
        yield from stay(start, max(ready, sailing["berthDay"]), 0.1 + turn * 1e-6, (1, turn), loading)

        day = math.floor(env.now) + stretched(leg(start, end), variability["sailTime"])
        if sailing["arrivalDay"] > sailing["berthDay"] + load_days + leg(start, end):
            day = max(day, sailing["arrivalDay"])
        unloading = stretched(load_days, variability["unloadTime"])
        arrival = yield from stay(end, day, place * 1e-6, (0, day, place), unloading)
        arrivals.append((arrival, sailing["manifest"]))
        port = end


def measures(scenario, arrivals):
    lots = {lot["id"]: lot for lot in scenario["cargo"]}
    cost = cargo_days = closure = 0
    for arrival, manifest in arrivals:
        for entry in manifest:
            lot = lots[entry["lot"]]
            day = max(arrival, lot.get("earliestDay", 0))
            late = max(0, day - lot.get("dueDay", math.inf))
            cost += entry["cargo"] * lot["importance"] * (day + scenario.get("lateWeight", 10) * late)
            cargo_days += entry["cargo"] * day
            closure = max(closure, day)
    weight = sum(lot["importance"] * lot["amount"] for lot in lots.values())
    return cost / weight, cargo_days / sum(lot["amount"] for lot in lots.values()), closure


def replicate(scenario, by_ship, variability):
    env = simpy.Environment()
    ports = {port["name"]: simpy.PriorityResource(env, port["berths"][0]["count"]) for port in scenario["ports"]}
    miles = {(route["to"], route["from"]): route["distance"] for route in scenario["routes"]}
    miles.update({(route["from"], route["to"]): route["distance"] for route in scenario["routes"]})
    arrivals = []
    for place, ship in enumerate(scenario["ships"]):
        env.process(sail(env, ports, miles, place, ship, by_ship[ship["id"]], variability, arrivals))
    env.run()
    return measures(scenario, arrivals)


main(replicate, ["objective", "meanArrivalDay", "closureDay"])
