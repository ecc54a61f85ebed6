import { parse } from "node:path";
import { InputError } from "../../model/errors.js";
import type { Scenario } from "../../model/scenario.js";
import type { Distribution, WhatIf } from "../../model/what-if.js";
import { readDocument } from "../formats/document.js";
import { withoutBlanks } from "../values/fields.js";
import { Problems } from "../values/problems.js";
import type { ReadOptions } from "../formats/read-options.js";
import { shipFinder } from "./ship-ids.js";
import { validate } from "../values/validate.js";
import { whatIfSchema } from "./what-if-schema.js";
import { quote, suggestion } from "../values/words.js";

/** The middle of a distribution, near enough to judge whether it is plausible. */
function typicalValue(shape: Distribution): number {
  if ("values" in shape) return shape.values.reduce((sum, value) => sum + value) / shape.values.length;
  if ("mode" in shape) return shape.mode;
  if ("min" in shape) return (shape.min + shape.max) / 2;
  return "mean" in shape ? shape.mean : shape.value;
}

function* whatIfWarnings({ variability = {} }: WhatIf): Generator<string> {
  for (const key of ["loadTime", "unloadTime", "sailTime"] as const) {
    const shape = variability[key];
    const typical = shape ? Number(typicalValue(shape).toPrecision(3)) : 1;
    if (typical < 0.5 || typical > 5) {
      yield `variability.${key} multiplies the planned days by about ${typical}, which is implausible. 1 is as planned, and 1.2 is 20% longer.`;
    }
  }
}

/** Validates a what-if held in memory. The ships that it names must be in the scenario's fleet. */
export function parseWhatIf(
  data: unknown,
  scenario: Scenario,
  origin = "what-if",
  options: ReadOptions = {},
): WhatIf {
  const { name, variability, events } = validate(whatIfSchema, data, origin);
  const ids = scenario.ships.map(({ id }) => id);
  const findShip = shipFinder(ids);
  const problems = new Problems();
  events?.forEach((event, index) => {
    if (!("ship" in event)) return;
    const id = findShip(event.ship);
    const fault = `${origin}: events[${index}].ship is ${quote(event.ship)}, which is not in the fleet.`;
    if (id === undefined) problems.add(() => `${fault} ${suggestion(event.ship, ids)}`);
    else event.ship = id;
  });
  problems.refuseIfAny();
  const whatIf = withoutBlanks<WhatIf>({ name, variability, events });
  for (const warning of whatIfWarnings(whatIf)) options.onWarning?.(`${origin}: ${warning}`);
  return whatIf;
}

/** Reads a what-if from a YAML or JSON file. Without a name of its own it is named after the file. */
export async function loadWhatIf(
  path: string,
  scenario: Scenario,
  options: ReadOptions = {},
): Promise<WhatIf> {
  const data = await readDocument(path, options);
  if (data === null) throw new InputError(`${path}: is empty. For no variability and no events, write {}.`);
  return { name: parse(path).name, ...parseWhatIf(data, scenario, path, options) };
}
