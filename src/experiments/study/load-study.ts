import { dirname } from "node:path";
import type { ReadOptions } from "../../io/formats/read-options.js";
import { readStudyFile, type StudyFile } from "../../io/inputs/study.js";
import { loadWhatIf } from "../../io/inputs/what-if.js";
import { InputError } from "../../model/errors.js";
import { packageFile } from "../../node/package-files.js";
import { STRATEGIES, type Strategy } from "../../model/plan.js";
import { type AnyScenario, isDeployment } from "../../model/deployment.js";
import type { WhatIf } from "../../model/what-if.js";
import { RESPONSE_NAMES } from "../../results/study-responses.js";
import { aliasGroups, fullFactorial, halfFraction, type Level } from "../../stats/factorial.js";
import { samePlanInputs } from "../trials/plan-inputs.js";
import { labelled, loadVariant, type VariantOptions } from "../trials/variants.js";
import { termName } from "./analyse-response.js";

/** A study with the scenario of every run read and validated. */
export interface Study extends Pick<StudyFile, "name" | "design" | "factors" | "regressions" | "groups"> {
  /** Before any factor changed it. */
  scenario: AnyScenario;
  runs: { levels: Level[]; scenario: AnyScenario }[];
  /** The indexes of the factors that change nothing on which a strategy's plans depend. */
  idleFactors: Record<Strategy, number[]>;
}

function* aliasFaults({ factors, regressions }: StudyFile, design: readonly Level[][]): Generator<string> {
  const names = factors.map(({ name }) => name);
  const groups = aliasGroups(design, [...names.keys()]);
  for (const response of RESPONSE_NAMES) {
    const named = new Set(regressions[response]?.map(String));
    for (const group of groups) {
      const twins = group.filter((term) => named.has(String(term))).map((term) => termName(term, names));
      if (twins.length < 2) continue;
      yield `regressions.${response} has ${twins.join(" and ")}, which the half fraction cannot tell apart. Drop one, or use the full design.`;
    }
  }
}

function* overriddenChanges({ factors }: StudyFile, changes: readonly object[]): Generator<string> {
  for (const field of changes.flatMap((change) => Object.keys(change))) {
    const owner = factors.find(
      ({ changes: { low, high } }) => Object.hasOwn(low, field) && Object.hasOwn(high, field),
    );
    if (owner)
      yield `${field} cannot be changed for the whole study, because the factor ${owner.name} sets it in every run.`;
  }
}

/** The strategies under which every run is the same problem at this factor's other level. */
async function idleUnder(
  factor: number,
  runs: Study["runs"],
  scenarioAt: (levels: Level[]) => Promise<AnyScenario | undefined>,
): Promise<readonly Strategy[]> {
  let strategies = STRATEGIES;
  for (const { levels, scenario } of runs) {
    const flipped = await scenarioAt(levels.with(factor, levels[factor] < 0 ? 1 : -1));
    strategies = strategies.filter((strategy) => flipped && samePlanInputs(scenario, flipped, strategy));
    if (strategies.length === 0) break;
  }
  return strategies;
}

/** Reads a study file and every file that it names. Without a path, the study is the paper's. */
export async function loadStudy(
  path = packageFile("scenarios/paper-study.yaml"),
  options: VariantOptions = {},
): Promise<Study> {
  const file = await readStudyFile(path, options);
  const design = (file.design === "half" ? halfFraction : fullFactorial)(file.factors.length);
  const { changes: baseChanges = [] } = options;
  const faults = [...aliasFaults(file, design), ...overriddenChanges(file, baseChanges)];
  if (faults.length > 0) throw new InputError(faults.map((fault) => `${path}: ${fault}`));

  const base = baseChanges.map((changes) => ({ changes, folder: "." }));
  const scenario = await loadVariant(file.source, base, options);
  const scenarioAt = (levels: readonly Level[], reading: ReadOptions): Promise<AnyScenario> => {
    const sets = file.factors.map(({ changes: { low, high } }, index) => ({
      changes: levels[index] < 0 ? low : high,
      folder: dirname(path),
    }));
    return loadVariant(file.source, [...base, ...sets], reading);
  };
  const runs: Study["runs"] = [];
  for (const [index, levels] of design.entries()) {
    runs.push({
      levels,
      scenario: await scenarioAt(levels, options).catch(labelled(`${path}, run ${index + 1}`)),
    });
  }

  const idleFactors: Study["idleFactors"] = { light: [], full: [] };
  // In a half fraction a flipped run is outside the design, and need not even be valid.
  const quietlyAt = (levels: Level[]): Promise<AnyScenario | undefined> =>
    scenarioAt(levels, {}).catch(() => undefined);
  for (const [factor, { name }] of file.factors.entries()) {
    const strategies = await idleUnder(factor, runs, quietlyAt);
    for (const strategy of strategies) idleFactors[strategy].push(factor);
    if (!strategies.includes("light")) continue;
    options.onWarning?.(
      `The factor ${name} changes nothing that a plan depends on: both levels give the same scenario.`,
    );
  }

  const { name, factors, regressions, groups } = file;
  return { name, design: file.design, regressions, groups, scenario, factors, runs, idleFactors };
}

/** Reads a what-if whose events may name any ship, type of ship, port or lot that some run has. */
export async function loadStudyWhatIf(
  path: string,
  study: Study,
  options: ReadOptions = {},
): Promise<WhatIf> {
  const scenarios = study.runs.map(({ scenario }) => scenario);
  const deployments = scenarios.filter(isDeployment);
  const distinct = <Row>(rows: Row[], key: keyof Row): Row[] => [
    ...new Map(rows.map((row) => [row[key], row])).values(),
  ];
  if (!isDeployment(study.scenario)) {
    const ships = scenarios.flatMap((scenario) => (isDeployment(scenario) ? [] : scenario.ships));
    return loadWhatIf(path, { ...study.scenario, ships }, options);
  }
  const everything = {
    ships: deployments.flatMap(({ ships }) => ships),
    ports: distinct(
      deployments.flatMap(({ ports }) => ports),
      "name",
    ),
    cargo: distinct(
      deployments.flatMap(({ cargo }) => cargo),
      "id",
    ),
  };
  return loadWhatIf(path, { ...study.scenario, ...everything }, options);
}
