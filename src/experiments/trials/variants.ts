import type { ReadOptions } from "../../io/formats/read-options.js";
import { loadScenario } from "../../io/inputs/scenario.js";
import { InputError } from "../../model/errors.js";
import type { AnyScenario } from "../../model/deployment.js";

/** Changes to a scenario, and the folder that the files they name are relative to. */
export interface ChangeSet {
  changes: Record<string, unknown>;
  folder: string;
}

export interface VariantOptions extends ReadOptions {
  /** Changes to the base scenario, as `loadScenario` takes them. */
  changes?: Record<string, unknown>[];
}

/** Says which run an input error is about. */
export function labelled(label: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof InputError
      ? new InputError(error.problems.map((text) => `${label}: ${text}`))
      : error;
  };
}

/** A whole field comes before its parts, and all ships before one. */
function narrowness(path: string): number {
  return path.split(/[.[]/).length - (path.includes("*") ? 0.5 : 0);
}

/**
 * The scenario with all these changes. The broadest go first, so that a factor which replaces the fleet never
 * undoes another that changes its ships, in whichever order they are listed.
 */
export async function loadVariant(
  source: string,
  sets: readonly ChangeSet[],
  options: ReadOptions,
): Promise<AnyScenario> {
  const ordered = sets
    .flatMap(({ changes, folder }) =>
      Object.entries(changes).map(([path, value]) => ({ path, value, folder })),
    )
    .sort((a, b) => narrowness(a.path) - narrowness(b.path));
  return loadScenario(source, {
    ...options,
    changes: ordered.map(({ path, value }) => ({ [path]: value })),
    changesFolder: ordered.map(({ folder }) => folder),
  });
}
