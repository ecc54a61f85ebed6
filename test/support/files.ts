import { join } from "node:path";
import { InputError } from "../../src/model/errors.js";
import { loadPlan } from "../../src/io/inputs/plan.js";
import { loadScenario } from "../../src/io/inputs/scenario.js";
import { scratch } from "./cli.js";

export const CURVES = { "RO/RO": [0.585, 0.65], FSS: [0.405, 0.58, 0.65], LMSR: [0.42, 0.58, 0.65] };
export const ALDER = {
  id: "Alder",
  type: "RO/RO",
  capacity: 150000,
  speed: 20,
  availableDay: 7,
  transitDays: 8,
};
export const BIRCH = {
  id: "Birch",
  type: "FSS",
  capacity: 200000,
  speed: 16.6,
  availableDay: 5,
  transitDays: 6,
};
export const SCENARIO = {
  name: "Two",
  requirement: 1e6,
  berths: 1,
  loadCurves: CURVES,
  ships: [ALDER, BIRCH],
};

/**
 * Reads `files` from a scratch folder with `load(pathOf, options)`. Gives the value, or else the problems that it was
 * refused for, and the warnings; messages lose the folder's path.
 */
export async function reading(files, load) {
  const folder = scratch(files);
  const local = (message) => message.replaceAll(join(folder, "x").slice(0, -1), "");
  const warnings = [];
  const options = { onWarning: (message) => warnings.push(local(message)) };
  try {
    return { value: await load((name) => join(folder, name), options), warnings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problems: error.problems.map(local), warnings };
  }
}

export function readScenario(content, name = "s.yaml", otherFiles = {}) {
  return reading({ [name]: content, ...otherFiles }, (path, options) => loadScenario(path(name), options));
}

export function readFleet(content, source = "fleet.csv", fields = {}) {
  const files = { "s.json": { ...SCENARIO, ships: source, ...fields }, [source.split("#")[0]]: content };
  return reading(files, async (path, options) => (await loadScenario(path("s.json"), options)).ships);
}

export function readPlan(content, source = "plan.csv", scenario = undefined) {
  const load = async (path, options) => (await loadPlan(path(source), { ...options, scenario })).sailings;
  return reading({ [source.split("#")[0]]: content }, load);
}
