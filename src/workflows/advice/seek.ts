/** Goal seek: the first value of an input at which some plan meets a goal. */
import { availableParallelism } from "node:os";
import type { AnyScenario } from "../../model/deployment.js";
import { InputError } from "../../model/errors.js";
import type { Plan, Strategy } from "../../model/plan.js";
import { isRandom, whatIfFor } from "../../model/risks.js";
import type { SolveSettings } from "../../model/solution.js";
import { unitsOf } from "../../model/units.js";
import type { Goal, SeekResults, SeekTrial } from "../../results/seek.js";
import { resultsHeader } from "../header.js";
import { GoalSearch } from "./goal-search.js";
import { stressSettings, type Stress } from "./replays.js";
import { searchWarnings } from "./solves.js";
import { tryVariants, type AnyShip, type TrialControls } from "./variants.js";

/** The values of one field, in the order in which they are to be tried, each with the scenario that it gives. */
export interface Range {
  scenario: AnyScenario;
  field: string;
  values: (Pick<SeekTrial, "value" | "label"> & { scenario: AnyScenario })[];
}

export interface SeekOptions extends SolveSettings, TrialControls {
  /** By default, light. */
  strategy?: Strategy;
  /** Without it, the goal is to be met as planned. */
  stress?: Stress;
}

/** The goal is the point, so a plan that meets it need not be polished as far as usual. */
const SEEK_GAP = 0.002;

/** The scenario with every ship that any value has, since a what-if may name any of them. */
export function withEveryShip({ scenario, values }: Range): AnyScenario {
  const fleets = [scenario, ...values.map((value) => value.scenario)].map(
    ({ ships }): readonly AnyShip[] => ships,
  );
  const ships = [...new Map(fleets.flat().map((ship) => [ship.id, ship])).values()];
  return { ...scenario, ships } as AnyScenario;
}

/** A what-if of `{}` replays a plan as written, where failure can be proved. */
function isIdle({ whatIf, policy }: Stress = {}): boolean {
  return whatIf !== undefined && !isRandom(whatIf) && !whatIf.events?.length && policy !== "flow";
}

/** Tries every value in turn, since more of an input need not always help. */
export async function seek(range: Range, goal: Goal, options: SeekOptions = {}): Promise<SeekResults> {
  const { scenario, field, values } = range;
  const { strategy = "light", gap = SEEK_GAP, timeLimit, minStow } = options;
  const stress = isIdle(options.stress) ? undefined : options.stress;
  const settings = { gap, timeLimit, minStow };
  const isUndated = (variant: AnyScenario): boolean =>
    unitsOf(variant).every(({ dueDay }) => dueDay === undefined);
  if ("onTimeShare" in goal && values.some((value) => isUndated(value.scenario))) {
    throw new InputError(
      "--on-time needs due days, and no cargo has one. Give the scenario or its lots a dueDay.",
    );
  }
  // As planned, the values share the threads. Under stress each builds on the one before, and has them all in turn.
  const { workers = availableParallelism() } = options;
  let earlier: Plan | null = null;
  const attempts = await tryVariants(
    {
      task: `Trying values of ${field}`,
      variants: values,
      async attempt({ scenario: variant, value, label }, signal) {
        const search = new GoalSearch(variant, strategy, goal, {
          ...settings,
          workers: stress ? workers : 1,
          signal,
        });
        const { sailings, ...found } = await (stress
          ? search.underStress(
              { ...stress, whatIf: stress.whatIf && whatIfFor(variant, stress.whatIf) },
              earlier,
            )
          : search.asPlanned());
        if (sailings) earlier = { sailings };
        return { trial: { value, label, ...found }, sailings, warnings: searchWarnings(search.outcomes) };
      },
      until: ({ trial }) => trial.status === "met",
    },
    { ...options, workers: stress ? 1 : workers },
  );
  const met = attempts.find(({ trial }) => trial.status === "met");
  const previous = attempts.findLast(({ trial }) => trial.status !== "met")?.trial;
  return {
    kind: "seek",
    ...resultsHeader([...new Set(attempts.flatMap(({ warnings }) => warnings))]),
    scenario,
    strategy,
    settings,
    field,
    goal,
    stress: stress ? stressSettings(stress) : null,
    value: met?.trial.value ?? null,
    previous: previous ? { value: previous.value, label: previous.label, status: previous.status } : null,
    tried: attempts.map(({ trial }) => trial),
    sailings: met?.sailings ?? null,
  };
}
