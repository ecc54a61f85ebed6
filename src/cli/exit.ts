import { InfeasibleError, InputError } from "../model/errors.js";

export const EXIT = { infeasible: 1, badInput: 2, failed: 3, interrupted: 130 } as const;

/** Says in plain words what went wrong, and sets the exit status that goes with it. */
export function exitWith(error: unknown): void {
  if (error instanceof InputError) {
    for (const problem of error.problems) console.error(`sealift: ${problem}`);
    process.exitCode = EXIT.badInput;
  } else if (error instanceof InfeasibleError) {
    console.error(`sealift: ${error.message}`);
    process.exitCode = EXIT.infeasible;
  } else if (error instanceof Error && error.name === "AbortError") {
    console.error("sealift: interrupted.");
    process.exitCode = EXIT.interrupted;
  } else {
    console.error(`sealift: ${error instanceof Error ? error.message : String(error)}`);
    if (process.env.SEALIFT_DEBUG) console.error(error);
    process.exitCode = EXIT.failed;
  }
}

/** A closed pipe or a full disk behind standard output ends the command plainly. */
export function guardStreams(): void {
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    const cause = error.code === "EPIPE" ? "the pipe was closed" : error.message;
    console.error(`sealift: could not write to standard output: ${cause}.`);
    process.exit(EXIT.failed);
  });
}
