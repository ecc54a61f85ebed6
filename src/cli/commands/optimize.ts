import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes } from "yargs";
import { InputError } from "../../model/errors.js";
import {
  jsonOption,
  scenarioArgument,
  setOption,
  solveOptions,
  strategyOption,
  textOption,
  workersOption,
} from "../options.js";
import { textTable } from "../summaries/text-table.js";

const options = {
  strategy: { ...strategyOption, demandOption: true },
  ...setOption,
  ...solveOptions,
  ...workersOption,
  out: textOption("out", "A file for the plan, ending in .csv or .json"),
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { scenario: string };

async function handler(flags: ArgumentsCamelCase<Flags>): Promise<void> {
  const { Job } = await import("../job.js");
  const { bottleneckLines, planMeasures, scenarioLine, statusLine } = await import("../summaries/plan.js");
  const { missedMilestones } = await import("../../../reports/text/milestones.js");
  const { plannedLate } = await import("../../../reports/text/units.js");
  const { readAnyScenario } = await import("../read-scenario.js");
  const { planCsv } = await import("../../io/outputs/csv.js");
  const { checkOutputs, writeOutputs } = await import("../../io/outputs/output.js");
  const { solveWarnings } = await import("../../workflows/solve-warnings.js");
  const { solve } = await import("../../workflows/solve.js");

  await Job.run(async (job) => {
    const { strategy, gap, timeLimit, minStow, workers, out } = flags;
    if (out !== undefined && !/\.(csv|json)$/i.test(out)) {
      throw new InputError(`--out must name a file that ends in .csv or .json, not "${out}".`);
    }
    const scenario = await readAnyScenario(job, flags);
    if (out !== undefined) await checkOutputs([out], job.inputs);
    const { solution, check } = await solve(scenario, strategy, {
      gap,
      timeLimit,
      minStow,
      workers,
      ...job.controls,
    });
    for (const warning of solveWarnings(solution)) job.warn(warning);

    const document = { feasible: true, ...solution };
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
      .example("$0 optimize paper:9 --strategy full --gap 0 --time-limit 60", "The best in a minute"),
  handler,
};

export default command;
