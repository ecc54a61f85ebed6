import type { Highs } from "highs";
import { FalseBoundError } from "../../src/model/errors.js";

export type HighsLoader = () => Promise<Highs>;

/** HiGHS, where there is one. The search does without it once it fails to load or to run, as when memory is short. */
export class MipSolver {
  constructor(
    private load?: HighsLoader,
    private readonly onFailure?: (message: string) => void,
  ) {}

  /** What `work` returns, or undefined without HiGHS. */
  async use<Result>(work: (highs: Highs) => Result): Promise<Result | undefined> {
    try {
      return this.load && work(await this.load());
    } catch (error) {
      if (error instanceof FalseBoundError) throw error;
      this.load = undefined;
      this.onFailure?.(error instanceof Error ? error.message : String(error));
      return undefined;
    }
  }
}
