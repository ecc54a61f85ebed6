import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes } from "yargs";
import { InputError } from "../../model/errors.js";
import { EXIT } from "../exit.js";
import {
  confidenceOption,
  jsonOption,
  reportOptions,
  scenarioArgument,
  setOption,
  shareOption,
  solveOptions,
  strategyOption,
  stressOptions,
  textOption,
} from "../options.js";
import { reportPaths, RESULTS_FILE } from "../report-files.js";

const PLAN = "plan.csv";

const options = {
  vary: {
    ...textOption(
      "vary",
      "A field and its values, tried in this order: berths=4..12, requirement=40M..20M:5M",
    ),
    demandOption: true,
  },
  "close-by": textOption("close-by", "The goal: all cargo arrives by this day, such as 60, C+60 or a date"),
  "on-time": shareOption(
    "on-time",
    "The goal: this share of the cargo arrives by its due day: 90%, 90 or 0.9",
  ),
  strategy: { ...strategyOption, describe: "light (default) or full" },
  ...setOption,
  ...reportOptions,
  ...stressOptions,
  "what-if": textOption("what-if", "Meet the goal under this file's variability and risks, at --confidence"),
  confidence: {
    ...confidenceOption.confidence,
    describe: "How sure the goal must be: 80%, 80 or 0.8 (default: 80%)",
  },
  ...solveOptions,
  gap: {
    ...solveOptions.gap,
    describe: "Polish each plan to within this fraction of the optimum (default: 0.002)",
  },
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { scenario: string };

function checkUsage(flags: ArgumentsCamelCase<Flags>, isStressed: boolean): void {
  if ((flags.closeBy === undefined) === (flags.onTime === undefined)) {
    throw new InputError("Give one goal: --close-by DAY, or --on-time SHARE.");
  }
  const idle = (["policy", "replications", "seed"] as const).find((name) => flags[name] !== undefined);
  if (idle && !isStressed) {
    throw new InputError(
      `--${idle} needs --what-if or --confidence. Without them the goal is met as planned.`,
    );
  }
  if (flags.replications === 0) throw new InputError("A goal at a confidence needs --replications above 0.");
}

async function handler(flags: ArgumentsCamelCase<Flags>): Promise<void> {
  const { Job } = await import("../job.js");
  const { seekSummary } = await import("../summaries/advice.js");
  const { parseDayFlag, parseSetFlags } = await import("../../io/inputs/changes.js");
  const { loadWhatIf } = await import("../../io/inputs/what-if.js");
  const { planCsv } = await import("../../io/outputs/csv.js");
  const { checkOutputs } = await import("../../io/outputs/output.js");
  const { loadRange } = await import("../../experiments/trials/advice-variants.js");
  const { seek, withEveryShip } = await import("../../workflows/advice/seek.js");

  await Job.run(async (job) => {
    const { out, strategy, gap, timeLimit, minStow, workers, policy, replications, seed, confidence } = flags;
    const isStressed = flags.whatIf !== undefined || confidence !== undefined;
    checkUsage(flags, isStressed);
    const range = await loadRange(flags.scenario, flags.vary, {
      ...job.reading,
      changes: parseSetFlags(flags.set),
    });
    const goal =
      flags.onTime === undefined
        ? { closeBy: parseDayFlag("close-by", flags.closeBy ?? "", range.scenario.startDate) }
        : { onTimeShare: flags.onTime };
    const whatIf =
      flags.whatIf === undefined
        ? undefined
        : await loadWhatIf(flags.whatIf, withEveryShip(range), job.reading);
    if (out !== undefined) await checkOutputs(reportPaths(out, [PLAN]), job.inputs);
    const stress = isStressed ? { whatIf, policy, replications, seed, confidence } : undefined;
    const settings = { strategy, stress, gap, timeLimit, minStow, workers, ...job.controls };
    const results = job.stamp(await seek(range, goal, settings), flags);

    let closing = `For the chart${results.sailings ? " and the plan" : ""}, add --out DIR.`;
    if (out !== undefined) {
      const { publish } = await import("../publish.js");
      // Without an answer the file is empty, so that an earlier plan is not taken for one.
      const [report] = await publish(job, results, out, [
        { name: PLAN, content: planCsv(results.sailings ?? []) },
      ]);
      closing = `Wrote ${report}, with ${RESULTS_FILE} and ${results.sailings ? "" : "an empty "}${PLAN}.`;
    }
    job.print(flags.json, results, () => `${seekSummary(results)}\n\n${closing}`);
    if (results.value === null) process.exitCode = EXIT.infeasible;
  });
}

const command: CommandModule<object, Flags> = {
  command: "seek <scenario>",
  describe: "Find the first value of an input that meets a date or an on-time share",
  builder: (parser) =>
    parser
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .options(options)
      .example("$0 seek paper:11 --vary berths=4..12 --close-by 85", "The berths needed, as planned")
      .example(
        "$0 seek scenario.yaml --vary ships.first=6..12 --close-by C+60 --what-if what-if.yaml",
        "The ships needed for 80% confidence",
      ),
  handler,
};

export default command;
