import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes } from "yargs";
import type { Progress } from "../../model/progress.js";
import { EXIT } from "../exit.js";
import {
  confidenceOption,
  hedgeOption,
  exploreOption,
  jsonOption,
  reportOptions,
  scenarioArgument,
  setOption,
  solveOptions,
  stressOptions,
  textOption,
} from "../options.js";
import { reportPaths, RESULTS_FILE } from "../report-files.js";

const DEFAULT_FOLDER = "sealift-out";
const EXTRA_FILES = ["light.plan.csv", "full.plan.csv", "sealift.xlsx"];

const options = {
  ...setOption,
  ...reportOptions,
  ...exploreOption,
  out: textOption(
    "out",
    `The folder for the report, the plans and the workbook (default: ${DEFAULT_FOLDER})`,
  ),
  ...stressOptions,
  ...confidenceOption,
  ...hedgeOption,
  ...solveOptions,
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { scenario: string };

async function handler(flags: ArgumentsCamelCase<Flags>): Promise<void> {
  const { Job } = await import("../job.js");
  const { readScenario } = await import("../read-scenario.js");
  const { planCsv } = await import("../../io/outputs/csv.js");
  const { checkOutputs } = await import("../../io/outputs/output.js");
  const { loadWhatIf } = await import("../../io/inputs/what-if.js");
  const { run } = await import("../../workflows/run.js");

  await Job.run(async (job) => {
    const { out = DEFAULT_FOLDER, gap, timeLimit, minStow, policy, replications, seed, workers } = flags;
    const scenario = await readScenario(job, flags);
    const whatIf =
      flags.whatIf === undefined ? undefined : await loadWhatIf(flags.whatIf, scenario, job.reading);
    if (whatIf && replications === 0) job.warn("The what-if is not used, because --replications is 0.");
    await checkOutputs(reportPaths(out, EXTRA_FILES), job.inputs);

    const settings = {
      gap,
      timeLimit,
      minStow,
      whatIf,
      policy,
      replications,
      seed,
      workers,
      confidence: flags.confidence,
      hedge: flags.hedge,
    };
    // The drawing libraries take a second to load, which can pass while the workers search.
    const onProgress = (progress: Progress): void => {
      job.controls.onProgress?.(progress);
      import("../publish.js").catch(() => undefined);
    };
    const results = job.stamp(await run(scenario, { ...settings, ...job.controls, onProgress }), flags);

    const { publish } = await import("../publish.js");
    const { runSummary } = await import("../summaries/run.js");
    const { runWorkbook } = await import("../../../reports/workbook/workbook.js");
    const { light, full } = results;
    // A strategy without a plan gets an empty file, so that an earlier run's plan is not taken for this one's.
    const [report] = await publish(job, results, out, [
      { name: "light.plan.csv", content: planCsv(light.feasible ? light.check.voyages : []) },
      { name: "full.plan.csv", content: planCsv(full.feasible ? full.check.voyages : []) },
      { name: "sealift.xlsx", content: await runWorkbook(results) },
    ]);
    job.print(
      flags.json,
      results,
      () => `${runSummary(results)}\n\nWrote ${report}, with ${[RESULTS_FILE, ...EXTRA_FILES].join(", ")}.`,
    );
    for (const outcome of [light, full]) {
      if (outcome.feasible) continue;
      console.error(`sealift: ${outcome.shortfall.message}`);
      process.exitCode = EXIT.infeasible;
    }
  });
}

const command: CommandModule<object, Flags> = {
  command: "run [scenario]",
  describe: "Plan with light and full loads, stress-test both, and write the briefing",
  builder: (parser) =>
    parser
      .positional("scenario", { ...scenarioArgument, default: "paper:11" })
      .options(options)
      .example("$0 run", "The paper's run 11")
      .example("$0 run scenario.yaml --what-if what-if.yaml --out briefing", "Your own fleet and risks")
      .example("$0 run paper:11 --set berths=8 --replications 0", "Two more berths, no stress test"),
  handler,
};

export default command;
