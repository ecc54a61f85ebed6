import type { CommandModule, InferredOptionTypes } from "yargs";
import { EXIT } from "../exit.js";
import {
  jsonOption,
  reportOptions,
  scenarioArgument,
  setOption,
  solveOptions,
  strategyOption,
  textOption,
} from "../options.js";

const PLAN_FILE = "replanned.plan.csv";

const options = {
  "what-if": { ...textOption("what-if", "A file of events, past and to come"), demandOption: true },
  day: {
    ...textOption("day", "The first day to plan afresh: 20, C+20 or, with startDate, a date"),
    demandOption: true,
  },
  strategy: { ...strategyOption, describe: "light or full, for the new sailings (default: the plan's own)" },
  ...solveOptions,
  ...setOption,
  ...reportOptions,
  out: textOption("out", `The folder for report.html, results.json and ${PLAN_FILE}`),
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { scenario: string; plan: string };

const command: CommandModule<object, Flags> = {
  command: "replan <scenario> <plan>",
  describe: "After a disruption, keep what has begun and optimize the rest",
  builder: (yargs) =>
    yargs
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .positional("plan", {
        type: "string",
        demandOption: true,
        describe: "The plan under way: CSV, XLSX or JSON",
      })
      .options(options)
      .example(
        "$0 replan paper:11 light.plan.csv --what-if outage.yaml --day 20 --out replan",
        "A new plan from day 20",
      ),
  async handler(flags) {
    const [{ Job }, files, { planCsv }, { replan }, { replanSummary }, { parseDayFlag }] = await Promise.all([
      import("../job.js"),
      import("../replay-files.js"),
      import("../../io/outputs/csv.js"),
      import("../../workflows/replan/replan.js"),
      import("../summaries/replan.js"),
      import("../../io/inputs/changes.js"),
    ]);
    await Job.run(async (job) => {
      const { scenario, plans, whatIf = {} } = await files.readInputs(job, flags, [flags.plan], [PLAN_FILE]);
      const day = parseDayFlag("day", flags.day, scenario.startDate);
      const { strategy, gap, "time-limit": timeLimit, "min-stow": minStow } = flags;
      const settings = { whatIf, day, strategy, gap, timeLimit, minStow, ...job.controls };
      const results = job.stamp(await replan(scenario, plans[0], settings), flags);
      const written = await files.writeReport(job, flags, results, [
        { name: PLAN_FILE, content: planCsv(results.sailings) },
      ]);
      job.print(flags.json, results, () =>
        files.withFiles(replanSummary(results, written.length > 0), written),
      );
      if (results.replanned.undeliveredCargo > 0) process.exitCode = EXIT.infeasible;
    });
  },
};

export default command;
