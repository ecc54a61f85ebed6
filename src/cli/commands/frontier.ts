import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes } from "yargs";
import { LIMITS } from "../../model/limits.js";
import { LATENESS_FIGURES } from "../../results/criterion.js";
import {
  jsonOption,
  reportOptions,
  scenarioArgument,
  setOption,
  solveOptions,
  wholeNumberOption,
  workersOption,
} from "../options.js";
import { reportPaths } from "../report-files.js";

const TABLE = "frontier.csv";
const COLUMNS = [
  "maxSailings",
  "extraSailings",
  "sailingCount",
  "meanArrivalDay",
  "daysGained",
  "shareOfGain",
  "closureDay",
  "lightShare",
  "lowerBound",
  "gap",
] as const;

const options = {
  step: wholeNumberOption(
    "step",
    "Sailings between points (default: about a dozen points)",
    1,
    LIMITS.sailings,
  ),
  ...setOption,
  ...reportOptions,
  ...solveOptions,
  ...workersOption,
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { scenario: string };

async function handler(flags: ArgumentsCamelCase<Flags>): Promise<void> {
  const { Job } = await import("../job.js");
  const { frontierSummary } = await import("../summaries/frontier.js");
  const { readScenario } = await import("../read-scenario.js");
  const { toCsv } = await import("../../io/outputs/csv.js");
  const { checkOutputs } = await import("../../io/outputs/output.js");
  const { planFiles, stalePlans } = await import("../frontier-plans.js");
  const { frontier } = await import("../../workflows/frontier.js");

  await Job.run(async (job) => {
    const { out, step, gap, timeLimit, minStow, workers } = flags;
    const scenario = await readScenario(job, flags);
    if (out !== undefined) await checkOutputs(reportPaths(out, [TABLE]), job.inputs);
    const found = await frontier(scenario, { step, gap, timeLimit, minStow, workers, ...job.controls });
    const stale = out === undefined ? [] : await stalePlans(job, found, out);
    const results = job.stamp(found, flags);
    const { points } = results;

    let closing = "For the chart and the plans, add --out DIR.";
    if (out !== undefined) {
      const { publish } = await import("../publish.js");
      const columns = [...COLUMNS, ...(points[0].objective === undefined ? [] : LATENESS_FIGURES)];
      const table = toCsv([
        columns,
        ...points.map((point) => columns.map((column) => point[column] ?? null)),
      ]);
      const files = [{ name: TABLE, content: table }, ...planFiles(results)];
      const [report] = await publish(job, results, out, files, stale);
      closing = `Wrote ${report}, with results.json, ${TABLE} and a plan for each point.`;
    }
    job.print(flags.json, results, () => `${frontierSummary(results)}\n\n${closing}`);
  }, flags);
}

const command: CommandModule<object, Flags> = {
  command: "frontier <scenario>",
  describe: "Show how many of the days gained are kept with fewer extra sailings",
  builder: (parser) =>
    parser
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .options(options)
      .example("$0 frontier paper:11 --out frontier", "The table, the chart and each point's plan")
      .example("$0 frontier paper:11 --step 10", "Every tenth count of sailings"),
  handler,
};

export default command;
