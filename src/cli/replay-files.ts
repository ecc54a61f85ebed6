/** The files that check, simulate and replan read and write. */
import { resolve } from "node:path";
import type { ReplaySettings } from "../../sim/replications/setup.js";
import { trace } from "../../sim/engine/event-log.js";
import { toCsv } from "../io/outputs/csv.js";
import { checkOutputs, writeOutputs } from "../io/outputs/output.js";
import { loadPlan } from "../io/inputs/plan.js";
import { loadWhatIf } from "../io/inputs/what-if.js";
import type { AnyScenario } from "../model/deployment.js";
import { InputError } from "../model/errors.js";
import type { Plan } from "../model/plan.js";
import type { WhatIf } from "../model/what-if.js";
import type { Results } from "../results/results.js";
import type { Job } from "./job.js";
import { readScenario } from "./read-scenario.js";
import { reportPaths } from "./report-files.js";

interface FileFlags {
  scenario: string;
  set?: string[];
  "what-if"?: string;
  out?: string;
  trace?: string;
}

interface Inputs {
  scenario: AnyScenario;
  plans: Plan[];
  whatIf: WhatIf | undefined;
}

/** Also makes sure, before any long work, that the outputs can be written. */
export async function readInputs(
  job: Job,
  flags: FileFlags,
  planPaths: readonly string[],
  extraOutputs: readonly string[] = [],
): Promise<Inputs> {
  const scenario = await readScenario(job, flags);
  const plans: Plan[] = [];
  for (const path of planPaths) plans.push(await loadPlan(path, { ...job.reading, scenario }));
  const whatIf =
    flags["what-if"] === undefined ? undefined : await loadWhatIf(flags["what-if"], scenario, job.reading);

  const { out, trace: log } = flags;
  const outputs = out ? reportPaths(out, extraOutputs) : [];
  if (log && outputs.some((path) => resolve(path) === resolve(log))) {
    throw new InputError(`--trace ${log} is one of the files that --out writes. Choose another name.`);
  }
  await checkOutputs(log ? [...outputs, log] : outputs, job.inputs);
  return { scenario, plans, whatIf };
}

/** With `--trace`, writes one replication's event log. Returns the paths written. */
export async function writeTrace(
  job: Job,
  { trace: path }: FileFlags,
  { scenario, plans }: Inputs,
  settings: ReplaySettings,
): Promise<string[]> {
  if (!path) return [];
  const events = trace(scenario, plans, settings);
  const further = (["port", "lots", "risk", "drawn"] as const).filter((key) =>
    events.some((event) => key in event),
  );
  const columns = ["plan", "day", "event", "ship", "voyage", "cargo", "waitedDays", ...further] as const;
  const rows = events
    .map((event) => ({ ...event, cargo: Number(event.cargo.toPrecision(12)) }))
    .map((event) => columns.map((column) => event[column] ?? null));
  await writeOutputs([{ path, content: toCsv([columns, ...rows]) }], job.inputs);
  return [path];
}

/** With `--out`, writes the report. Returns the paths written. */
export async function writeReport(
  job: Job,
  { out }: FileFlags,
  results: Results,
  extraFiles: readonly { name: string; content: string }[] = [],
): Promise<string[]> {
  if (!out) return [];
  const { publish } = await import("./publish.js");
  return publish(job, results, out, extraFiles);
}

/** A summary's paragraphs, and then the files written. */
export function withFiles(paragraphs: readonly string[], paths: readonly string[]): string {
  return [...paragraphs, ...(paths.length > 0 ? [`Wrote ${paths.join(", ")}`] : [])].join("\n\n");
}
