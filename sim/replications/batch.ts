import type { Plan } from "../../src/model/plan.js";
import type { Scenario } from "../../src/model/scenario.js";
import type { Policy, WhatIf } from "../../src/model/what-if.js";
import { Engine } from "../engine/engine.js";
import type { Observer } from "../engine/events.js";
import { replicationSeed, type StreamSeed } from "../random/streams.js";
import type { Outcome } from "../engine/outcome.js";
import { hasVariability, withOnly, type Source } from "../random/sources.js";

/** All that decides a simulation's replays. */
export interface Setup {
  scenario: Scenario;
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
}

/** About this many ship events make a batch: some hundredths of a second. */
const EVENTS_PER_BATCH = 1_500_000;
const LARGEST_BATCH = 2_000;

/** The size of a plan's batches. It depends on the setup alone, so sums come out the same on any number of workers. */
export function batchSize(setup: Setup, plan: number): number {
  const { scenario, plans, whatIf, policy } = setup;
  let events = 0;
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

/** Replays batches, and keeps its engine from one batch to the next like it. */
export class Replayer {
  private latest: { name: string; engine: Engine } | undefined;

  constructor(readonly setup: Setup) {}

  /** Each outcome is valid only during its visit. */
  replay(batch: Batch, visit: (outcome: Outcome, index: number) => void, observer?: Observer): void {
    const whatIf = batch.only ? withOnly(this.setup.whatIf, batch.only) : this.setup.whatIf;
    const engine = this.engineFor(batch, whatIf);
    const repeats = !hasVariability(whatIf) && !observer;
    let outcome: Outcome | undefined;
    for (let index = 0; index < batch.count; index++) {
      if (!outcome || !repeats) {
        outcome = engine.run(seedIn(this.setup, batch.first + index), observer);
      }
      visit(outcome, index);
    }
  }

  private engineFor({ plan, only }: Batch, whatIf: WhatIf): Engine {
    const { scenario, plans, policy } = this.setup;
    const name = JSON.stringify([plan, only]);
    if (this.latest?.name !== name) {
      this.latest = { name, engine: new Engine(scenario, plans[plan], { whatIf, policy }) };
    }
    return this.latest.engine;
  }
}
