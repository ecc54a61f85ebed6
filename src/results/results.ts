import type { FrontierResults } from "./frontier.js";
import type { RemediesResults } from "./remedies.js";
import type { ReplanResults } from "./replan.js";
import type { CheckResults, SimulateResults } from "./replay.js";
import type { RunResults } from "./run.js";
import type { SeekResults } from "./seek.js";
import type { StudyResults } from "./study.js";
import type { SweepResults } from "./sweep.js";

/**
 * Any results.json. Its `kind` is the command that wrote it.
 *
 * @discriminator kind
 */
export type Results =
  | RunResults
  | CheckResults
  | SimulateResults
  | ReplanResults
  | FrontierResults
  | StudyResults
  | SweepResults
  | RemediesResults
  | SeekResults;
