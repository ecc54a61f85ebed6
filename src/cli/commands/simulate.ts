import type { CommandModule, InferredOptionTypes } from "yargs";
import { InputError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import {
  confidenceOption,
  exploreOption,
  jsonOption,
  reportOptions,
  scenarioArgument,
  setOption,
  stressOptions,
  textOption,
  wholeNumberOption,
} from "../options.js";

const options = {
  ...stressOptions,
  ...confidenceOption,
  replications: wholeNumberOption(
    "replications",
    stressOptions.replications.describe,
    1,
    LIMITS.replications,
  ),
  trace: textOption("trace", "Replay one replication alone, and write its event log to this CSV file"),
  replication: wholeNumberOption(
    "replication",
    "The replication to trace (default: 1)",
    1,
    LIMITS.replications,
  ),
  ...setOption,
  ...reportOptions,
  ...exploreOption,
  ...jsonOption,
};

type Flags = InferredOptionTypes<typeof options> & { scenario: string; plans: string[] };

const command: CommandModule<object, Flags> = {
  command: "simulate <scenario> <plans..>",
  describe: "Stress-test plans under delays and disruptions, and compare them in pairs",
  builder: (yargs) =>
    yargs
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .positional("plans", {
        type: "string",
        array: true,
        demandOption: true,
        default: undefined,
        describe: "Plan files: CSV, XLSX or JSON",
      })
      .options(options)
      .example("$0 simulate paper:11 light.plan.csv full.plan.csv", "Both plans under the same random draws")
      .example("$0 simulate paper:11 light.plan.csv --what-if outage.yaml --out stress", "With a report")
      .example(
        "$0 simulate paper:11 light.plan.csv --replication 7 --trace 7.csv",
        "One replication's events",
      ),
  async handler(flags) {
    if (flags.replication !== undefined && flags.trace === undefined) {
      throw new InputError(
        "--replication names the one replication to trace, and needs --trace FILE. For their number, use --replications.",
      );
    }
    const [{ Job }, files, { simulateResults }, { simulateSummary }] = await Promise.all([
      import("../job.js"),
      import("../replay-files.js"),
      import("../../workflows/simulate.js"),
      import("../summaries/simulate.js"),
    ]);
    await Job.run(async (job) => {
      const inputs = await files.readInputs(job, flags, flags.plans);
      const { policy, seed, replications, confidence, workers } = flags;
      const replication = flags.trace === undefined ? undefined : (flags.replication ?? 1);
      const settings = {
        whatIf: inputs.whatIf,
        policy,
        seed,
        replication,
        replications,
        confidence,
        workers,
        ...job.controls,
      };
      const results = job.stamp(await simulateResults(inputs.scenario, inputs.plans, settings), flags);
      const written = [
        ...(await files.writeReport(job, flags, results)),
        ...(await files.writeTrace(job, flags, inputs, settings)),
      ];
      job.print(flags.json, results, () => files.withFiles(simulateSummary(results), written));
    });
  },
};

export default command;
