import type { Simulation } from "../../sim/types.js";
import type { SimulateResults } from "../../src/results/replay.js";
import type { RunResults } from "../../src/results/run.js";
import type { ReportedPlan } from "../components/series.js";
import {
  planOf,
  plannedFigures,
  stressedFigures,
  type BriefedPlan,
  type Briefing,
  type Settings,
} from "../explore/briefing.js";
import { confidenceOf } from "../text/confidence.js";

/** For a briefing without a stress test, where an added slowdown may still be drawn. */
const UNSTRESSED: Settings = { replications: 2_000, confidence: 0.8 };

function settingsOf(simulation: Simulation): Settings {
  const { policy, seed, replications, replication } = simulation;
  return {
    policy,
    seed,
    replications,
    ...(replication !== undefined && { replication }),
    confidence: confidenceOf(simulation),
  };
}

function setOptions(command = ""): string[] {
  const words = command.match(/(?:"[^"]*"|'[^']*'|\\.|\S)+/g) ?? [];
  return words.filter((word, index) => /^["']?--set(=|$)/.test(word) || words[index - 1] === "--set");
}

/** What the what-if panel needs. Undefined where it is left out, or there is no plan to ask about. */
export function explorable(
  results: RunResults | SimulateResults,
  simulation: Simulation | null,
  plans: readonly (ReportedPlan & Pick<BriefedPlan, "file" | "solved">)[],
): Briefing | undefined {
  const { scenario, marking, explore = true } = results;
  if (!explore || plans.length === 0) return undefined;
  return {
    scenario,
    plans: plans.map(({ name, phrase, look, file, solved, check, stress }) => ({
      name,
      phrase,
      look,
      file,
      solved,
      plan: planOf(name, check),
      figures: simulation && stress ? stressedFigures(simulation, stress) : plannedFigures(scenario, check),
    })),
    whatIf: simulation?.whatIf ?? {},
    settings: simulation ? settingsOf(simulation) : UNSTRESSED,
    stressed: simulation !== null,
    illustrative: simulation?.illustrative ?? false,
    marking,
    changes: setOptions(results.provenance.command),
  };
}
