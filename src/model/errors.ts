import type { Shortfall } from "./solution.js";

/** Bad input or usage: something the user can mend. The command line exits 2 with its problems and no stack. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** Every fault found, one sentence each, naming the file and the place where there is one. */
  readonly problems: readonly string[];

  constructor(problems: string | readonly string[]) {
    const list = typeof problems === "string" ? [problems] : problems;
    super(list.join("\n"));
    this.problems = list;
  }
}

/** The requirement cannot be moved. The command line exits 1. */
export class InfeasibleError extends Error {
  override readonly name = "InfeasibleError";

  constructor(readonly shortfall: Shortfall) {
    super(shortfall.message);
  }
}

/** A lower bound came out above the cost of a plan. One of the two is wrong, so neither may be shown. */
export class FalseBoundError extends Error {
  override readonly name = "FalseBoundError";

  constructor(bound: number, cost: number) {
    super(`a lower bound of ${bound} is above a plan that costs ${cost}, which is a fault in sealift`);
  }
}
