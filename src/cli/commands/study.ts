import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes } from "yargs";
import { InputError } from "../../model/errors.js";
import type { StudyResults } from "../../results/study.js";
import { EXIT } from "../exit.js";
import { jsonOption, reportOptions, setOption, solveOptions, stressOptions, textOption } from "../options.js";
import { reportPaths } from "../report-files.js";

const DEFAULT_FOLDER = "sealift-out/study";

const options = {
  ...reportOptions,
  out: textOption(
    "out",
    `The folder for the report, the tables and finished runs (default: ${DEFAULT_FOLDER})`,
  ),
  ...setOption,
  ...solveOptions,
  ...stressOptions,
  "what-if": textOption("what-if", "A file of variability and events: adds each strategy's stressed T"),
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { study?: string };

async function handler(flags: ArgumentsCamelCase<Flags>): Promise<void> {
  const stray = (["policy", "replications", "seed"] as const).find((name) => flags[name] !== undefined);
  if (stray && flags.whatIf === undefined) throw new InputError(`--${stray} does nothing without --what-if.`);
  const { Job } = await import("../job.js");
  const { publish } = await import("../publish.js");
  const { resumable } = await import("../trials.js");
  const { studySummary } = await import("../summaries/trials.js");
  const { parseSetFlags } = await import("../../io/inputs/changes.js");
  const { checkOutputs } = await import("../../io/outputs/output.js");
  const { STUDY_TABLE_NAMES, studyTables } = await import("../../io/outputs/study-tables.js");
  const { loadStudy, loadStudyWhatIf } = await import("../../experiments/study/load-study.js");
  const { runStudy } = await import("../../experiments/study/run-study.js");

  await Job.run(async (job) => {
    const { out = DEFAULT_FOLDER, policy, replications, seed } = flags;
    const study = await loadStudy(flags.study, { ...job.reading, changes: parseSetFlags(flags.set) });
    const whatIf =
      flags.whatIf === undefined ? undefined : await loadStudyWhatIf(flags.whatIf, study, job.reading);
    await checkOutputs(reportPaths(out, STUDY_TABLE_NAMES), job.inputs);

    const finished = await resumable(job, flags, out, (settings) =>
      runStudy(study, { ...settings, whatIf, policy, replications, seed }),
    );
    const results: StudyResults = job.stamp(finished, flags);
    const [report] = await publish(job, results, out, studyTables(results));
    job.print(
      flags.json,
      results,
      () => `${studySummary(results)}\n\nWrote ${report}, with results.json and the tables as CSV.`,
    );
    if (!results.runs.some(({ light }) => light.feasible)) process.exitCode = EXIT.infeasible;
  });
}

const command: CommandModule<object, Flags> = {
  command: "study [study]",
  describe: "Run a designed experiment: when light loading pays, and for which ships",
  builder: (parser) =>
    parser
      .positional("study", { type: "string", describe: "A study file (default: the paper's study)" })
      .options(options)
      .example("$0 study --out paper-study", "Repeat the paper's 16 runs and its statistics")
      .example("$0 study mine.yaml --what-if what-if.yaml", "Your own factors, as planned and under stress")
      .epilogue("An interrupted study resumes when it is given the same --out again."),
  handler,
};

export default command;
