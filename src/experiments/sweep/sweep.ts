import { parseValue } from "../../io/inputs/changes.js";
import { parseSweepAxes } from "../../io/inputs/sweep-axes.js";
import { InputError } from "../../model/errors.js";
import type { AnyScenario } from "../../model/deployment.js";
import { pointName, type SweepAxis, type SweepResults } from "../../results/sweep.js";
import { resultsHeader } from "../../workflows/header.js";
import { sweepFindings } from "./findings.js";
import { runTrials, solveSettingsOf, type TrialOptions } from "../trials/run-trials.js";
import { samePlanInputs } from "../trials/plan-inputs.js";
import { sharePlans } from "../trials/share-plans.js";
import { trialWarnings } from "../trials/trial-warnings.js";
import { labelled, loadVariant, type VariantOptions } from "../trials/variants.js";

/** A sweep with the scenario of every point read and validated. */
export interface Sweep {
  /** Before any value was varied. */
  scenario: AnyScenario;
  axes: SweepAxis[];
  points: { values: string[]; scenario: AnyScenario }[];
}

/** A warning names no more points than this, and counts the rest. */
const MOST_POINTS_NAMED = 3;

function changesNothing({ points }: Sweep, axis: number): boolean {
  const others = (values: readonly string[]): string => values.toSpliced(axis, 1).join();
  const firsts = new Map(points.toReversed().map(({ values, scenario }) => [others(values), scenario]));
  return points.every(({ values, scenario }) =>
    samePlanInputs(scenario, firsts.get(others(values)) ?? scenario),
  );
}

/** Reads a scenario at every combination of one or two inputs, each given as `--vary` takes it: "berths=4..12". */
export async function loadSweep(
  source: string,
  vary: readonly string[],
  options: VariantOptions = {},
): Promise<Sweep> {
  const axes = parseSweepAxes(vary);
  const base = (options.changes ?? []).map((changes) => ({ changes, folder: "." }));
  const both = axes.find(({ field }) => base.some(({ changes }) => Object.hasOwn(changes, field)));
  if (both) throw new InputError(`${both.field} is both set and varied. Drop one.`);

  const sweep: Sweep = { scenario: await loadVariant(source, base, options), axes, points: [] };
  const combinations = axes.reduce<string[][]>(
    (earlier, axis) => axis.values.flatMap(({ label }) => earlier.map((values) => [...values, label])),
    [[]],
  );
  for (const values of combinations) {
    const sets = axes.map(({ field }, index) => ({
      changes: { [field]: parseValue(values[index], `--vary ${field}`) },
      folder: ".",
    }));
    const label = `At ${pointName(axes, { values })}`;
    sweep.points.push({
      values,
      scenario: await loadVariant(source, [...base, ...sets], options).catch(labelled(label)),
    });
  }
  for (const { field } of axes.filter((_, axis) => changesNothing(sweep, axis))) {
    options.onWarning?.(
      `Varying ${field} changes nothing that a plan depends on: every value gives the same scenario.`,
    );
  }
  return sweep;
}

/** Solves every point of a sweep under both strategies. */
export async function runSweep(
  { scenario, axes, points }: Sweep,
  options: TrialOptions = {},
): Promise<SweepResults> {
  const inputs = points.map((point) => ({ label: `At ${pointName(axes, point)}`, scenario: point.scenario }));
  const trials = sharePlans(inputs, await runTrials(inputs, options), options);
  const solved = points.map(({ values }, index) => ({ values, ...trials[index].trial }));
  const name = (indexes: number[]): string =>
    indexes.length > MOST_POINTS_NAMED
      ? `${indexes.length} of the ${points.length} settings`
      : indexes.map((index) => pointName(axes, points[index])).join("; ");
  return {
    kind: "sweep",
    ...resultsHeader(trialWarnings(solved, name)),
    scenario,
    settings: solveSettingsOf(options),
    axes,
    points: solved,
    findings: sweepFindings(axes, solved),
  };
}
