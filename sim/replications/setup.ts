import type { AnyScenario } from "../../src/model/deployment.js";
import { InputError } from "../../src/model/errors.js";
import { formatNumber } from "../../src/model/format.js";
import { LIMITS } from "../../src/model/limits.js";
import type { Plan } from "../../src/model/plan.js";
import { ILLUSTRATIVE_WHAT_IF, POLICIES, type Policy, type WhatIf } from "../../src/model/what-if.js";
import type { Setup } from "./batch.js";
import { validPlan } from "../check/valid-plan.js";
import { requireKnownNames } from "../check/valid-what-if.js";
import { DEFAULT_SEED } from "../random/streams.js";

/** What decides how a plan is replayed. */
export interface ReplaySettings {
  /** By default, illustrative variability and risks. `{}` is no variability and no events. */
  whatIf?: WhatIf;
  /** By default, `hold`. */
  policy?: Policy;
  /** By default, a fixed one. The seeds 7 and "7" are the same. */
  seed?: string | number;
  /** Replays this one replication alone, with the draws that it has among all. They are numbered from 1. */
  replication?: number;
}

export function requireWhole(name: string, value: number, max: number): void {
  if (Number.isInteger(value) && value >= 1 && value <= max) return;
  throw new InputError(
    `${name} must be a whole number from 1 to ${formatNumber(max)}, not ${String(value)}.`,
  );
}

/** Gives every plan a name that tells it from the others. */
function named(plans: readonly Plan[]): Required<Plan>[] {
  const names = plans.map((plan, index) => plan.name ?? `plan ${index + 1}`);
  return plans.map(({ sailings }, index) => {
    const name = names[index];
    return {
      name: names.indexOf(name) === names.lastIndexOf(name) ? name : `${index + 1}. ${name}`,
      sailings,
    };
  });
}

/** Fills in the defaults, and refuses what cannot be replayed. */
export function setUp(scenario: AnyScenario, plans: readonly Plan[], settings: ReplaySettings): Setup {
  const { whatIf = structuredClone(ILLUSTRATIVE_WHAT_IF), policy = "hold", seed = DEFAULT_SEED } = settings;
  const { replication = 1 } = settings;
  requireWhole("replication", replication, LIMITS.replications);
  if (!POLICIES.includes(policy)) {
    throw new InputError(`policy must be ${POLICIES.join(" or ")}, not "${policy}".`);
  }
  if (!(plans.length > 0)) throw new InputError("Give a list of one or more plans to simulate.");
  requireKnownNames(scenario, whatIf);
  return {
    scenario,
    plans: named(plans.map((plan) => validPlan(scenario, plan))),
    whatIf,
    policy,
    seed: String(seed),
    skipped: replication - 1,
  };
}
