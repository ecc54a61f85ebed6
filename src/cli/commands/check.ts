import type { CommandModule, InferredOptionTypes } from "yargs";
import { EXIT } from "../exit.js";
import { jsonOption, reportOptions, scenarioArgument, setOption, textOption } from "../options.js";

const options = {
  trace: textOption("trace", "Write the replay's event log to this CSV file"),
  ...setOption,
  ...reportOptions,
  ...jsonOption,
};

type Flags = InferredOptionTypes<typeof options> & { scenario: string; plan: string | undefined };

const command: CommandModule<object, Flags> = {
  command: "check <scenario> [plan]",
  describe: "Replay a plan and list every rule that it breaks; with no plan, show how the inputs are read",
  builder: (yargs) =>
    yargs
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .positional("plan", { type: "string", describe: "A plan file: CSV, XLSX or JSON" })
      .options(options)
      .example("$0 check scenario.yaml", "Which sheet, column and unit gave each field?")
      .example("$0 check paper:11 light.plan.csv", "Exits 1 if the plan is infeasible")
      .example("$0 check paper:11 light.plan.csv --set berths=5", "Does it fit five berths?"),
  async handler(flags) {
    const { plan } = flags;
    if (plan === undefined) return (await import("../check-inputs.js")).checkInputs(flags);
    const [{ Job }, files, { checkResults }, { checkSummary }] = await Promise.all([
      import("../job.js"),
      import("../replay-files.js"),
      import("../../workflows/check.js"),
      import("../summaries/check.js"),
    ]);
    await Job.run(async (job) => {
      const inputs = await files.readInputs(job, flags, [plan]);
      const results = job.stamp(checkResults(inputs.scenario, inputs.plans[0]), flags);
      const written = [
        ...(await files.writeReport(job, flags, results)),
        ...(await files.writeTrace(job, flags, inputs, { whatIf: {} })),
      ];
      job.print(flags.json, results, () => files.withFiles(checkSummary(results), written));
      if (!results.feasible) process.exitCode = EXIT.infeasible;
    });
  },
};

export default command;
