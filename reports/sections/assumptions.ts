import type { Simulation } from "../../sim/types.js";
import { formatGap } from "../../src/model/format.js";
import type { AnyScenario } from "../../src/model/deployment.js";
import type { Solution, StopCause } from "../../src/model/solution.js";
import { isRandomEvent } from "../../src/model/risks.js";
import type { Disruption, Policy, WhatIf } from "../../src/model/what-if.js";
import { bullets, type Fact } from "../components/blocks.js";
import { STRATEGY_NAMES } from "../components/colours.js";
import type { Content } from "../components/html.js";
import { capitalized, exactPercent, lowerBound, twoDecimals } from "../text/numbers.js";
import { isRandom, trialsOf } from "../text/stress.js";
import { risksInWords, variabilityInWords } from "../text/what-if.js";
import { inputFacts } from "./inputs.js";

const POLICIES: Record<Policy, string> = {
  hold: "Hold: each ship keeps to its planned sailings and cargo, and berths no sooner than planned.",
  flow: "Flow: each ship berths as soon as it is ready, and takes what it can of the cargo still on the pier.",
};

/** Using up the steps is the ordinary end of a search, and needs no remark. */
const STOP_CAUSES: Record<StopCause, string> = {
  steps: "",
  "time-limit": " The time limit cut the search, so the same command may find another plan.",
  interrupt: " The search was interrupted, so the same command may find another plan.",
};

function lines(sentences: readonly string[]): Content {
  return sentences.length > 1 ? bullets(sentences) : (sentences.at(0) ?? "None.");
}

export function scenarioFacts(scenario: AnyScenario): Fact[] {
  const { notes = [] } = scenario;
  return notes.length > 0
    ? [...inputFacts(scenario), ["Notes on the inputs", lines(notes)]]
    : inputFacts(scenario);
}

export function eventFact(events: readonly Disruption[], startDate?: string): Fact {
  return [events.some(isRandomEvent) ? "Risks" : "Events", lines(risksInWords(events, startDate))];
}

export function whatIfFacts({ name, variability = {}, events = [] }: WhatIf, illustrative = false): Fact[] {
  const list: Fact[] = [["Variability", lines(variabilityInWords(variability))], eventFact(events)];
  if (illustrative)
    return [
      [
        "What-if",
        "None was given. What follows is illustrative: an assumption, not data, except where a source is named.",
      ],
      ...list,
    ];
  return name ? [["What-if", name], ...list] : list;
}

export function simulationFacts(simulation: Simulation | null): Fact[] {
  if (!simulation) return [["Stress test", "None was run."]];
  const { whatIf, illustrative, policy, seed, percentileMethod } = simulation;
  const trials = `${capitalized(trialsOf(simulation))} with seed “${seed}”`;
  const method = `Percentiles are ${percentileMethod}. Intervals are 95% and cover sampling error only, not error in the inputs.`;
  return [
    ...whatIfFacts(whatIf, illustrative),
    ["Policy", POLICIES[policy]],
    [
      "Monte Carlo",
      isRandom(simulation)
        ? `${trials}; every plan meets the same random draws. ${method}`
        : `${trials}. Nothing is drawn at random, so the seed has no effect.`,
    ],
  ];
}

export function solutionFact(solution: Solution): Fact {
  const { strategy, status, stoppedBy = "steps", gap, minStow, objective } = solution;
  const bounded = objective === undefined ? "a mean arrival before day" : "an objective below";
  const value = objective === undefined ? "" : `Its objective is ${twoDecimals(objective)}. `;
  const quality =
    status === "optimal"
      ? "Proved optimal."
      : `Proved within ${formatGap(gap)} of the best: no ${strategy}-load plan has ${bounded} ${lowerBound(solution.lowerBound)}.`;
  const stop = status === "stopped" ? STOP_CAUSES[stoppedBy] : "";
  const floor = minStow ? ` Light loads that end below ${exactPercent(minStow)} stow were forbidden.` : "";
  return [
    STRATEGY_NAMES[strategy],
    `${value}${quality}${stop}${floor} The simulator’s replay found no violation.`,
  ];
}
