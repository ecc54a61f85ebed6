import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes } from "yargs";
import { EXIT } from "../exit.js";
import {
  jsonOption,
  reportOptions,
  scenarioArgument,
  setOption,
  solveOptions,
  workersOption,
} from "../options.js";
import { reportPaths } from "../report-files.js";

const TABLE = "sweep.csv";

const options = {
  vary: {
    type: "string",
    array: true,
    requiresArg: true,
    demandOption: true,
    describe:
      "A field and its values: berths=4..12, requirement=21M,31.5M or requirement=20M..40M:5M. Once or twice",
  },
  ...setOption,
  ...reportOptions,
  ...solveOptions,
  ...workersOption,
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { scenario: string };

async function handler(flags: ArgumentsCamelCase<Flags>): Promise<void> {
  const { Job } = await import("../job.js");
  const { resumable } = await import("../trials.js");
  const { sweepSummary } = await import("../summaries/trials.js");
  const { parseSetFlags } = await import("../../io/inputs/changes.js");
  const { checkOutputs } = await import("../../io/outputs/output.js");
  const { sweepCsv } = await import("../../io/outputs/trial-table.js");
  const { loadSweep, runSweep } = await import("../../experiments/sweep/sweep.js");

  await Job.run(async (job) => {
    const { out } = flags;
    const sweep = await loadSweep(flags.scenario, flags.vary, {
      ...job.reading,
      changes: parseSetFlags(flags.set),
    });
    if (out !== undefined) await checkOutputs(reportPaths(out, [TABLE]), job.inputs);
    const results = job.stamp(
      await resumable(job, flags, out, (settings) => runSweep(sweep, settings)),
      flags,
    );

    let closing = "For the charts, add --out DIR.";
    if (out !== undefined) {
      const { publish } = await import("../publish.js");
      const [report] = await publish(job, results, out, [{ name: TABLE, content: sweepCsv(results) }]);
      closing = `Wrote ${report}, with results.json and ${TABLE}.`;
    }
    job.print(flags.json, results, () => `${sweepSummary(results)}\n\n${closing}`);
    if (!results.points.some(({ light }) => light.feasible)) process.exitCode = EXIT.infeasible;
  });
}

const command: CommandModule<object, Flags> = {
  command: "sweep <scenario>",
  describe: "Show arrival, lateness and the gain from light loading along one or two inputs",
  builder: (parser) =>
    parser
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .options(options)
      .example("$0 sweep paper:11 --vary berths=4..12 --out sweep", "What each berth is worth, with charts")
      .example("$0 sweep paper:11 --vary berths=4,6,8 --vary requirement=21M,31.5M", "Two inputs at once")
      .example("$0 sweep scenario.yaml --vary ports.Gdynia.berths=1..3", "One port of a deployment"),
  handler,
};

export default command;
