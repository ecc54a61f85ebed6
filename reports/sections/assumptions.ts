import type { Simulation } from "../../sim/types.js";
import { formatCargo, formatGap, formatNumber } from "../../src/model/format.js";
import type { Scenario, Ship } from "../../src/model/scenario.js";
import type { Solution, StopCause } from "../../src/model/solution.js";
import { isRandomEvent } from "../../src/model/risks.js";
import type { Disruption, Policy, WhatIf } from "../../src/model/what-if.js";
import { bullets, folded, type Fact } from "../components/blocks.js";
import { STRATEGY_NAMES } from "../components/colours.js";
import type { Content, Html } from "../components/html.js";
import { table } from "../components/table.js";
import { berthsInWords, fleetInWords } from "../text/inputs.js";
import { capitalized, exactPercent, lowerBound } from "../text/numbers.js";
import { isRandom, trialsOf } from "../text/stress.js";
import { risksInWords, variabilityInWords } from "../text/what-if.js";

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

export function scenarioFacts(scenario: Scenario): Fact[] {
  const { requirement, berths, lastBerthDay, loadCurves, ships, notes = [] } = scenario;
  const deadline =
    lastBerthDay === undefined ? "" : ` No sailing may be planned to berth after day ${lastBerthDay}.`;
  const curves = [...new Set(ships.map((ship) => ship.type))].map(
    (type) => `${type}: ${loadCurves[type].map(exactPercent).join(", ")}`,
  );
  const list: Fact[] = [
    ["Requirement", `${formatCargo(requirement)}.`],
    ["Home berths", berthsInWords(berths) + deadline],
    ["Fleet", [fleetInWords(scenario), fleetList(scenario)]],
    [
      "Load curves",
      ["The share of capacity aboard after each day on berth; the last is a full load.", bullets(curves)],
    ],
  ];
  return notes.length > 0 ? [...list, ["Notes on the inputs", lines(notes)]] : list;
}

export function eventFact(events: readonly Disruption[]): Fact {
  return [events.some(isRandomEvent) ? "Risks" : "Events", lines(risksInWords(events))];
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
  const { strategy, status, stoppedBy = "steps", gap, minStow } = solution;
  const quality =
    status === "optimal"
      ? "Proved optimal."
      : `Proved within ${formatGap(gap)} of the best: no ${strategy}-load plan has a mean arrival before day ${lowerBound(solution.lowerBound)}.`;
  const stop = status === "stopped" ? STOP_CAUSES[stoppedBy] : "";
  const floor = minStow ? ` Light loads that end below ${exactPercent(minStow)} stow were forbidden.` : "";
  return [STRATEGY_NAMES[strategy], `${quality}${stop}${floor} The simulator’s replay found no violation.`];
}

function fleetList({ ships }: Scenario): Html {
  const caption = "The list of ships";
  const knots = (speed: number): string => formatNumber(speed, Number.isInteger(speed) ? 0 : 1);
  const fleet = table<Ship>({
    caption,
    hideCaption: true,
    rows: ships,
    columns: [
      { label: "Ship", value: (ship) => ship.id },
      { label: "Type", value: (ship) => ship.type },
      { label: "Capacity (sq ft)", value: (ship) => ship.capacity },
      { label: "Speed (knots)", value: (ship) => ship.speed ?? null, format: knots },
      { label: "Available (day)", value: (ship) => ship.availableDay },
      { label: "Transit (days)", value: (ship) => ship.transitDays },
    ],
  });
  return folded(caption, fleet);
}
