import { expect, test } from "vitest";
import { loadSchedule } from "../../../opt/cargo/manifests.js";
import { firstPenalties } from "../../../opt/heuristics/annealing/penalties.js";
import { dispatchByLoad } from "../../../opt/heuristics/greedy.js";
import { runTrial } from "../../../opt/heuristics/trial.js";
import { VolumeAlgorithm } from "../../../opt/lagrangian/volume.js";
import { buildNetwork } from "../../../opt/network/build.js";
import { fourPorts } from "../../sim/deployments.js";
import { pair } from "../cases.js";

// Both optima are worked by hand: at `pair`, and in the tests of deployments.
test.each([
  ["a single lot", pair(), "light", 7.5],
  ["many lots", fourPorts(), "full", 6.5],
])(
  "annealing alone takes %s from a plan five days late to within a day of the optimum",
  (_, scenario, strategy, optimum) => {
    const network = buildNetwork({ scenario, strategy });
    const start = dispatchByLoad(network).map((route) =>
      route.map((call) => ({ ...call, day: call.day + 5, arrival: call.arrival + 5 })),
    );
    const late = loadSchedule(network, start);
    expect(late.cost / network.requirement).toBeGreaterThan(optimum + 4);
    const ascent = new VolumeAlgorithm(network, late.closureDay);
    ascent.climb(400, late.cost);

    const { finds } = runTrial({
      network,
      prices: ascent.bound,
      start,
      seed: "test",
      stretch: { from: 0.5, to: 1, steps: 2e6 },
      penalties: firstPenalties(network, 0.5),
    });
    expect(loadSchedule(network, finds.at(-1)).cost / network.requirement).toBeLessThan(optimum + 1);
  },
);
