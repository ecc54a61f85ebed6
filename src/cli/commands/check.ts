import type { CommandModule, InferredOptionTypes } from "yargs";
import { certainEvents } from "../../model/risks.js";
import { EXIT } from "../exit.js";
import { jsonOption, reportOptions, scenarioArgument, setOption, textOption } from "../options.js";

const options = {
  "what-if": textOption("what-if", "Judge the plan against the certain events in this file"),
  trace: textOption("trace", "Write the replay's event log to this CSV file"),
  ...setOption,
  ...reportOptions,
  ...jsonOption,
};

type Flags = InferredOptionTypes<typeof options> & { scenario: string; plan: string | undefined };

const command: CommandModule<object, Flags> = {
  command: "check <scenario> [plan]",
  describe: "List every rule that a plan breaks; with no plan, show how the inputs are read",
  builder: (yargs) =>
    yargs
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .positional("plan", { type: "string", describe: "A plan file: CSV, XLSX or JSON" })
      .options(options)
      .example("$0 check scenario.yaml", "Which sheet, column and unit gave each field?")
      .example("$0 check paper:11 light.plan.csv", "Exits 1 if the plan is infeasible")
      .example("$0 check paper:11 light.plan.csv --set berths=5", "Does it fit five berths?")
      .example(
        "$0 check paper:11 replanned.plan.csv --what-if outage.yaml",
        "Does a re-plan fit its events?",
      ),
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
      const results = job.stamp(checkResults(inputs.scenario, inputs.plans[0], inputs.whatIf), flags);
      const written = [
        ...(await files.writeReport(job, flags, results)),
        ...(await files.writeTrace(job, flags, inputs, {
          whatIf: { events: certainEvents(inputs.whatIf ?? {}) },
        })),
      ];
      job.print(flags.json, results, () => files.withFiles(checkSummary(results), written));
      if (!results.feasible) process.exitCode = EXIT.infeasible;
    });
  },
};

export default command;
