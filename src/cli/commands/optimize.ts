import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes } from "yargs";
import { InputError } from "../../model/errors.js";
import {
  confidenceOption,
  hedgeOption,
  jsonOption,
  scenarioArgument,
  setOption,
  solveOptions,
  strategyOption,
  stressOptions,
  textOption,
} from "../options.js";
import { textTable } from "../summaries/text-table.js";

const options = {
  strategy: { ...strategyOption, demandOption: true },
  ...setOption,
  ...solveOptions,
  out: textOption("out", "A file for the plan, ending in .csv or .json"),
  ...hedgeOption,
  ...stressOptions,
  ...confidenceOption,
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { scenario: string };

const FOR_HEDGING = ["what-if", "policy", "replications", "seed", "confidence"] as const;

async function handler(flags: ArgumentsCamelCase<Flags>): Promise<void> {
  const { Job } = await import("../job.js");
  const { bottleneckLines, planMeasures, scenarioLine, statusLine } = await import("../summaries/plan.js");
  const { missedMilestones } = await import("../../../reports/text/milestones.js");
  const { plannedLate } = await import("../../../reports/text/units.js");
  const { readScenario } = await import("../read-scenario.js");
  const { planCsv } = await import("../../io/outputs/csv.js");
  const { checkOutputs, writeOutputs } = await import("../../io/outputs/output.js");
  const { solveWarnings } = await import("../../workflows/solve-warnings.js");
  const { solve } = await import("../../workflows/solve.js");
  const { hedgeSummary } = await import("../summaries/advice.js");
  const { loadWhatIf } = await import("../../io/inputs/what-if.js");
  const { hedgeEach, requireReplications } = await import("../../workflows/advice/hedge.js");

  await Job.run(async (job) => {
    const { strategy, gap, timeLimit, minStow, out, policy, replications, seed, confidence, workers } = flags;
    const idle = FOR_HEDGING.find((name) => flags[name] !== undefined);
    if (idle && !flags.hedge)
      throw new InputError(`--${idle} needs --hedge. To stress-test a plan, use simulate.`);
    requireReplications({ replications });
    if (out !== undefined && !/\.(csv|json)$/i.test(out)) {
      throw new InputError(`--out must name a file that ends in .csv or .json, not "${out}".`);
    }
    const scenario = await readScenario(job, flags);
    if (out !== undefined) await checkOutputs([out], job.inputs);
    const whatIf =
      flags.whatIf === undefined ? undefined : await loadWhatIf(flags.whatIf, scenario, job.reading);
    const settings = { gap, timeLimit, minStow, workers, ...job.controls };
    const stress = { whatIf, policy, replications, seed, confidence };
    const solved = { feasible: true as const, ...(await solve(scenario, strategy, settings)) };
    const hedging = flags.hedge
      ? await hedgeEach(scenario, { [strategy]: solved }, { ...settings, ...stress })
      : undefined;
    const { solution, check } = hedging?.outcomes[strategy] ?? solved;
    for (const warning of [...solveWarnings(solution), ...(hedging?.warnings ?? [])]) job.warn(warning);

    const hedge = hedging?.hedges.at(0);
    const document = { feasible: true, ...solution, hedge };
    if (out !== undefined) {
      const content = /\.json$/i.test(out)
        ? `${JSON.stringify(document, null, 2)}\n`
        : planCsv(check.voyages);
      await writeOutputs([{ path: out, content }], job.inputs);
    }
    job.print(flags.json, document, () =>
      [
        `${scenarioLine(scenario)}; ${strategy} loads`,
        ...missedMilestones(scenario, [{ phrase: "the plan", check }]),
        textTable(planMeasures(scenario).map(([label, figure]) => [label, figure(solution, check)])),
        ...plannedLate(scenario, [{ phrase: "the plan", check }]).map((names) => `Late: ${names}`),
        statusLine(solution),
        ...(hedge ? [hedgeSummary(hedge)] : []),
        bottleneckLines(solution.bottlenecks).join("\n"),
        out === undefined ? "For the sailings, add --out plan.csv or --json." : `Wrote ${out}.`,
      ].join("\n\n"),
    );
  }, flags);
}

const command: CommandModule<object, Flags> = {
  command: "optimize <scenario>",
  describe: "Make one plan, with a proof of how close it is to the best",
  builder: (parser) =>
    parser
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .options(options)
      .example("$0 optimize paper:11 --strategy light --out plan.csv", "A light-load plan")
      .example("$0 optimize paper:11 --strategy light --min-stow 0.54", "No ship leaves under 54% full")
      .example("$0 optimize scenario.yaml --strategy light --hedge --what-if what-if.yaml", "A safer plan")
      .example("$0 optimize paper:9 --strategy full --gap 0 --time-limit 60", "The best in a minute"),
  handler,
};

export default command;
