import { InputError } from "../../model/errors.js";
import { formatNumber } from "../../model/format.js";
import { READ_LIMITS } from "../formats/read-options.js";

/** Why one value cannot be used. The text finishes a sentence that starts with the value's place. */
export class Fault {
  constructor(readonly text: string) {}
}

/** Gathers a file's faults, so that one refusal names them all. */
export class Problems {
  private readonly listed: string[] = [];
  private unlisted = 0;

  /** Pass a function where the message costs something to make. */
  add(problem: string | (() => string)): void {
    if (this.listed.length >= READ_LIMITS.problems) this.unlisted++;
    else this.listed.push(typeof problem === "string" ? problem : problem());
  }

  /** Runs a step, keeping its faults for later in place of its result. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.keep(error);
      return undefined;
    }
  }

  keep(error: unknown): void {
    if (!(error instanceof InputError)) throw error;
    for (const problem of error.problems) this.add(problem);
  }

  get any(): boolean {
    return this.listed.length > 0;
  }

  toError(): InputError {
    const rest = this.unlisted > 0 ? [`… and ${formatNumber(this.unlisted)} more.`] : [];
    return new InputError([...this.listed, ...rest]);
  }

  refuseIfAny(): void {
    if (this.any) throw this.toError();
  }
}

/** `what` is a plural noun, such as "ships". */
export function overLimit(origin: string, limit: number, what: string): InputError {
  return new InputError(`${origin}: has more than the limit of ${formatNumber(limit)} ${what}.`);
}
