import type { FrontierResults } from "./frontier.js";
import type { ReplanResults } from "./replan.js";
import type { CheckResults, SimulateResults } from "./replay.js";
import type { RunResults } from "./run.js";

/**
 * Any results.json. Its `kind` is the command that wrote it.
 *
 * @discriminator kind
 */
export type Results = RunResults | CheckResults | SimulateResults | ReplanResults | FrontierResults;
