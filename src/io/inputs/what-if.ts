import { dirname, parse } from "node:path";
import type { AnyScenario } from "../../model/deployment.js";
import { InputError } from "../../model/errors.js";
import type { Disruption, WhatIf } from "../../model/what-if.js";
import { readDocument } from "../formats/document.js";
import { pathFrom } from "../formats/file.js";
import type { ReadOptions } from "../formats/read-options.js";
import { withoutBlanks } from "../values/fields.js";
import { isRecord } from "../values/keys.js";
import { Problems } from "../values/problems.js";
import { validate } from "../values/validate.js";
import { readRiskRegister } from "./risk-register.js";
import { checkEvents, eventWarnings, variabilityWarnings, type Place } from "./what-if-checks.js";
import { whatIfSchema } from "./what-if-schema.js";

const TABLE_FILE = /\.(csv|tsv|tab|ods|xls[xmb]?(#.*)?)$/i;

function acceptEvents(
  { events, place }: { events: Disruption[]; place: Place },
  scenario: AnyScenario,
  options: ReadOptions,
  problems = new Problems(),
): Disruption[] {
  checkEvents(events, scenario, place, problems);
  problems.refuseIfAny();
  for (const warning of eventWarnings(events, place)) options.onWarning?.(warning);
  return withoutBlanks(events);
}

async function loadRegister(
  path: string,
  scenario: AnyScenario,
  options: ReadOptions,
): Promise<Disruption[]> {
  const problems = new Problems();
  const register = await readRiskRegister(path, problems, { ...options, startDate: scenario.startDate });
  return acceptEvents(register, scenario, options, problems);
}

/** Validates a what-if held in memory. The ships, ship types, ports and lots that it names must be the scenario's. */
export function parseWhatIf(
  data: unknown,
  scenario: AnyScenario,
  origin = "what-if",
  options: ReadOptions = {},
): WhatIf {
  const { name, variability, events } = validate(whatIfSchema, data, origin, scenario.startDate);
  if (typeof events === "string") {
    throw new InputError(`${origin}: events must be a list here. To read a risk register, use loadWhatIf.`);
  }
  const place: Place = (position, key) => `${origin}: events[${position}].${key}`;
  const whatIf = withoutBlanks<WhatIf>({ name, variability });
  if (events) whatIf.events = acceptEvents({ events, place }, scenario, options);
  for (const warning of variabilityWarnings(whatIf, origin)) options.onWarning?.(warning);
  return whatIf;
}

/**
 * Reads a what-if from a YAML or JSON file, or from a risk register (CSV or XLSX), which has events alone.
 * Without a name of its own it is named after the file.
 */
export async function loadWhatIf(
  path: string,
  scenario: AnyScenario,
  options: ReadOptions = {},
): Promise<WhatIf> {
  const { name } = parse(path);
  if (TABLE_FILE.test(path)) return { name, events: await loadRegister(path, scenario, options) };
  const data = await readDocument(path, options);
  if (data === null) throw new InputError(`${path}: is empty. For no variability and no events, write {}.`);
  if (typeof data === "string" && /\.txt$/i.test(path)) {
    return { name, events: await loadRegister(path, scenario, options) };
  }
  if (!isRecord(data) || typeof data.events !== "string" || data.events === "") {
    return { name, ...parseWhatIf(data, scenario, path, options) };
  }
  const rest = parseWhatIf({ ...data, events: undefined }, scenario, path, options);
  const register = pathFrom(dirname(path), data.events);
  return { name, ...rest, events: await loadRegister(register, scenario, options) };
}
