import { InfeasibleError, InputError } from "../model/errors.js";

export const EXIT = { infeasible: 1, badInput: 2, failed: 3, interrupted: 130 } as const;

const REPORT_IT =
  "Please report it, with your input files and what the command prints with SEALIFT_DEBUG=1 set.";

/** The first whose pattern is in a failure's message applies. */
const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [
    /Wasm memory|WebAssembly\.Memory/,
    "Raise the limit on memory (ulimit -v), or set NODE_OPTIONS=--disable-wasm-trap-handler, which needs less.",
  ],
  [
    /out of memory|allocation failed|memory limit|ENOMEM|EAGAIN/i,
    "Free some memory or raise its limit (ulimit -v), or ask for less work with --workers 1 or fewer --replications.",
  ],
  [/Cannot find (module|package)/, "The installation is incomplete: install sealift again."],
  [/a fault in sealift/, REPORT_IT],
];

/** sealift words the failures that it expects as plain `Error`s, so any other kind is a surprise. */
function fail(error: unknown, expected = error instanceof Error && error.name === "Error"): void {
  const message = error instanceof Error ? error.message : String(error);
  const remedy = REMEDIES.find(([pattern]) => pattern.test(message))?.[1] ?? (expected ? "" : REPORT_IT);
  console.error(`sealift: ${expected ? "" : "the work stopped unexpectedly: "}${message}`);
  if (remedy) console.error(remedy);
  if (process.env.SEALIFT_DEBUG) console.error(error);
  process.exitCode = EXIT.failed;
}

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
    fail(error);
  }
}

/** A crash, a closed pipe or a full disk ends the command plainly. Node's own status for them, 1, means "infeasible". */
export function guardProcess(): void {
  const crash = (error: unknown): void => {
    fail(error, false);
    process.exit();
  };
  process.on("uncaughtException", crash).on("unhandledRejection", crash);
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    const cause = error.code === "EPIPE" ? "the pipe was closed" : error.message;
    console.error(`sealift: could not write to standard output: ${cause}.`);
    process.exit(EXIT.failed);
  });
}
