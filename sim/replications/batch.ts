import type { Plan } from "../../src/model/plan.js";
import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import { isRandom, risksOf, withoutRisk } from "../../src/model/risks.js";
import type { Policy, WhatIf } from "../../src/model/what-if.js";
import { Engine } from "../engine/engine.js";
import type { Observer } from "../engine/events.js";
import { DrawnRisk } from "../random/risk-draws.js";
import { replicationSeed, FIRST_REPLICATION, type StreamSeed } from "../random/streams.js";
import type { Outcome } from "../engine/outcome.js";
import { withOnly, type Source } from "../random/sources.js";

/** All that decides a simulation's replays. */
export interface Setup {
  scenario: AnyScenario;
  plans: Required<Plan>[];
  whatIf: WhatIf;
  policy: Policy;
  seed: string;
  /** The replications of the seed that come before this simulation's first. */
  skipped: number;
}

export function seedIn({ seed, skipped }: Setup, replication: number): StreamSeed {
  return replicationSeed(seed, skipped + replication);
}

/** Consecutive replications of one plan. Replications are numbered from 1. */
export interface Batch {
  plan: number;
  first: number;
  count: number;
  /** Leaves out the rest of the what-if. */
  only?: Source[];
  /** Leaves out the risk with this index, and with it the replications in which it does not happen. */
  withoutRisk?: number;
}

/** About this many ship events make a batch: some hundredths of a second. */
const EVENTS_PER_BATCH = 1_500_000;
const LARGEST_BATCH = 2_000;
/** Keeping track of this many lots takes about as long as one ship event. */
const LOTS_PER_EVENT = 4;

/** The size of a plan's batches. It depends on the setup alone, so sums come out the same on any number of workers. */
export function batchSize(setup: Setup, plan: number): number {
  const { scenario, plans, whatIf, policy } = setup;
  let events = isDeployment(scenario) ? Math.floor(scenario.cargo.length / LOTS_PER_EVENT) : 0;
  let lastDay = 0;
  new Engine(scenario, plans[plan], { whatIf, policy }).run(seedIn(setup, 1), ({ day }) => {
    events++;
    lastDay = day;
  });
  return Math.min(LARGEST_BATCH, Math.ceil(EVENTS_PER_BATCH / (events + lastDay)));
}

export function batchesOf(plan: number, replications: number, size: number): Batch[] {
  return Array.from({ length: Math.ceil(replications / size) }, (_, index) => ({
    plan,
    first: index * size + 1,
    count: Math.min(size, replications - index * size),
  }));
}

/** An engine, and what it is set up to replay. */
interface Variant {
  name: string;
  engine: Engine;
  random: boolean;
  leftOut: DrawnRisk | undefined;
}

/** Replays batches, and keeps its engine from one batch to the next like it. */
export class Replayer {
  private latest: Variant | undefined;

  constructor(readonly setup: Setup) {}

  /** Each outcome is valid only during its visit. */
  replay(batch: Batch, visit: (outcome: Outcome, index: number) => void, observer?: Observer): void {
    const { engine, random, leftOut } = this.variantFor(batch);
    let outcome: Outcome | undefined;
    for (let index = 0; index < batch.count; index++) {
      const repeated = random || observer ? undefined : outcome;
      const seed = repeated && !leftOut ? FIRST_REPLICATION : seedIn(this.setup, batch.first + index);
      if (leftOut && !leftOut.happensIn(seed)) continue;
      outcome = repeated ?? engine.run(seed, observer);
      visit(outcome, index);
    }
  }

  private variantFor({ plan, only, withoutRisk: index }: Batch): Variant {
    const name = JSON.stringify([plan, only, index]);
    if (this.latest?.name === name) return this.latest;
    const { scenario, plans, policy } = this.setup;
    const kept = only ? withOnly(this.setup.whatIf, only) : this.setup.whatIf;
    const risk = index === undefined ? undefined : risksOf(kept)[index];
    const whatIf = risk ? withoutRisk(kept, risk) : kept;
    const engine = new Engine(scenario, plans[plan], { whatIf, policy });
    return (this.latest = { name, engine, random: isRandom(whatIf), leftOut: risk && new DrawnRisk(risk) });
  }
}
