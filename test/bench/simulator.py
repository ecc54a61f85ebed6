"""The hold policy as a plain SimPy model: the baseline of simulator.js, which gives it a job as JSON."""

import json
import math
import random
import statistics
import sys
import time

import simpy


def draw(shape):
    if shape["distribution"] == "uniform":
        return random.uniform(shape["min"], shape["max"])
    return random.triangular(shape["min"], shape["max"], shape["mode"])


def whole_days(duration):
    return math.floor(duration + random.random())


def stretched(days, shape):
    return max(1, whole_days(days * draw(shape)))


def sail(env, berths, ship, sailings, variability, arrivals):
    """Within a day, ships ask for berths in the order of their turns, and berths are released at noon."""
    ready = ship["availableDay"]
    if random.random() < variability["lateActivation"]["probability"]:
        ready += whole_days(draw(variability["lateActivation"]["days"]))
    for turn, sailing in sailings:
        yield env.timeout(max(ready, sailing["berthDay"]) + turn * 1e-6 - env.now)
        with berths.request(priority=turn) as berth:
            yield berth
            departure = math.floor(env.now) + stretched(sailing["loadDays"], variability["loadTime"])
            yield env.timeout(departure + 0.5 - env.now)
        yield env.timeout(stretched(ship["transitDays"], variability["sailTime"]))
        arrivals.append((math.floor(env.now), sailing["cargo"]))
        yield env.timeout(stretched(sailing["loadDays"], variability["unloadTime"]))
        yield env.timeout(stretched(ship["transitDays"], variability["sailTime"]))
        ready = math.floor(env.now) + 1


def replicate(scenario, by_ship, variability):
    env = simpy.Environment()
    berths = simpy.PriorityResource(env, scenario["berths"][0]["count"])
    arrivals = []
    for ship in scenario["ships"]:
        env.process(sail(env, berths, ship, by_ship[ship["id"]], variability, arrivals))
    env.run()
    return sum(day * cargo for day, cargo in arrivals) / scenario["requirement"], arrivals[-1][0]


def main(replicate, measures):
    job = json.load(sys.stdin)
    scenario = job["scenario"]
    place = {ship["id"]: index for index, ship in enumerate(scenario["ships"])}
    by_ship = {ship: [] for ship in place}
    timetable = sorted(job["sailings"], key=lambda sailing: (sailing["berthDay"], place[sailing["ship"]]))
    for turn, sailing in enumerate(timetable):
        by_ship[sailing["ship"]].append((turn, sailing))

    random.seed(1)
    started = time.perf_counter()
    results = [replicate(scenario, by_ship, job["variability"]) for _ in range(job["replications"])]
    answer = {"seconds": time.perf_counter() - started}
    for measure, values in zip(measures, zip(*results)):
        answer[measure] = {"mean": statistics.mean(values), "sd": statistics.stdev(values), "count": len(values)}
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    main(replicate, ["meanArrivalDay", "closureDay"])
