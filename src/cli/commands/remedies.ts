import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes } from "yargs";
import { EXIT } from "../exit.js";
import {
  jsonOption,
  reportOptions,
  scenarioArgument,
  setOption,
  solveOptions,
  strategyOption,
  workersOption,
} from "../options.js";
import { reportPaths, RESULTS_FILE } from "../report-files.js";

const TABLE = "remedies.csv";

const options = {
  try: {
    type: "string",
    array: true,
    requiresArg: true,
    describe: "A remedy of your own, written as for --set. Join several changes with ;. May be repeated",
  },
  strategy: { ...strategyOption, describe: "light (default) or full" },
  ...setOption,
  ...reportOptions,
  ...solveOptions,
  ...workersOption,
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { scenario: string };

async function handler(flags: ArgumentsCamelCase<Flags>): Promise<void> {
  const { Job } = await import("../job.js");
  const { remediesCsv, remediesSummary } = await import("../summaries/advice.js");
  const { parseSetFlags } = await import("../../io/inputs/changes.js");
  const { loadScenario } = await import("../../io/inputs/scenario.js");
  const { checkOutputs } = await import("../../io/outputs/output.js");
  const { loadListedRemedies } = await import("../../experiments/trials/advice-variants.js");
  const { remedies } = await import("../../workflows/advice/remedies.js");

  await Job.run(async (job) => {
    const { out, strategy, gap, timeLimit, minStow, workers } = flags;
    const reading = { ...job.reading, changes: parseSetFlags(flags.set) };
    const scenario = await loadScenario(flags.scenario, reading);
    const listed = await loadListedRemedies(flags.scenario, scenario, flags.try ?? [], reading);
    if (out !== undefined) await checkOutputs(reportPaths(out, [TABLE]), job.inputs);
    const settings = { strategy, listed, gap, timeLimit, minStow, workers, ...job.controls };
    const results = job.stamp(await remedies(scenario, settings), flags);

    let closing = "For the chart, add --out DIR.";
    if (out !== undefined) {
      const { publish } = await import("../publish.js");
      const [report] = await publish(job, results, out, [{ name: TABLE, content: remediesCsv(results) }]);
      closing = `Wrote ${report}, with ${RESULTS_FILE} and ${TABLE}.`;
    }
    job.print(flags.json, results, () => `${remediesSummary(results)}\n\n${closing}`);
    const outcomes = [results.baseline, ...results.remedies.map(({ outcome }) => outcome)];
    if (!outcomes.some(({ feasible }) => feasible)) process.exitCode = EXIT.infeasible;
  });
}

const command: CommandModule<object, Flags> = {
  command: "remedies <scenario>",
  describe: "Rank more berths, more ships and your own changes by the days that they gain",
  builder: (parser) =>
    parser
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .options(options)
      .example("$0 remedies paper:11 --out remedies", "The ranking, with its chart")
      .example('$0 remedies paper:11 --try berths=8 --try "ships.*.transitDays-=1"', "With two of your own"),
  handler,
};

export default command;
