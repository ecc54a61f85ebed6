import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes } from "yargs";
import { reportsLots } from "../../model/deployment.js";
import { InputError } from "../../model/errors.js";
import { formatCount } from "../../model/format.js";
import {
  choiceOption,
  jsonOption,
  scenarioArgument,
  setOption,
  solveOptions,
  strategyOption,
  textOption,
} from "../options.js";

const FORMATS = ["lp", "mps"] as const;

const options = {
  strategy: { ...strategyOption, demandOption: true },
  formulation: choiceOption(
    "formulation",
    "flow (default) solves far faster; paper is the paper's equations",
    ["paper", "flow"],
  ),
  format: choiceOption("format", "lp or mps (default: by the ending of --out, else lp)", FORMATS),
  out: textOption("out", "The file for the model (default: standard output)"),
  "min-stow": solveOptions["min-stow"],
  ...setOption,
  ...jsonOption,
} as const;

type Flags = InferredOptionTypes<typeof options> & { scenario: string };

async function handler(flags: ArgumentsCamelCase<Flags>): Promise<void> {
  const { Job } = await import("../job.js");
  const { readScenario } = await import("../read-scenario.js");
  const { writeOutputs } = await import("../../io/outputs/output.js");
  const { formulate, modelText } = await import("../../../opt/mip/export.js");
  const { loadHighs } = await import("../../../opt/node/highs.js");

  await Job.run(async (job) => {
    const { strategy, formulation = "flow", minStow, out } = flags;
    const ending = FORMATS.find((format) => out?.toLowerCase().endsWith(`.${format}`));
    const format = flags.format ?? ending ?? "lp";
    if (ending && ending !== format)
      throw new InputError(`--format is ${format}, but --out ends in .${ending}.`);

    const scenario = await readScenario(job, flags);
    const formulated = formulate({ scenario, strategy, minStow }, formulation);
    const { model, lastBerthDay, longestWait } = formulated;
    if (lastBerthDay !== scenario.lastBerthDay) {
      job.warn(
        `The model lets ships berth up to day ${lastBerthDay}. To choose the day, add --set lastBerthDay=N.`,
      );
    }
    if (longestWait !== undefined) {
      job.warn(
        `To keep the model small, waits at anchor of over ${formatCount(longestWait, "day")} may be left out. ` +
          "Its optimum may then be above the true one. An earlier lastBerthDay leaves room for longer waits.",
      );
    }
    const content = modelText(formulated, format, await loadHighs());
    const facts = {
      strategy,
      formulation,
      format,
      lastBerthDay,
      longestWait,
      rows: model.rowCount,
      columns: model.columnCount,
    };
    if (out === undefined) {
      job.print(flags.json, { ...facts, model: content }, () => content.trimEnd());
      return;
    }

    await writeOutputs([{ path: out, content }], job.inputs);
    const size = `${formatCount(facts.rows, "row")} and ${formatCount(facts.columns, "column")}`;
    const objective = reportsLots(scenario) ? "that of sealift optimize" : "T";
    job.print(
      flags.json,
      { ...facts, file: out },
      () => `Wrote ${out}: ${size}. Its objective is ${objective}.`,
    );
  });
}

const command: CommandModule<object, Flags> = {
  command: "export <scenario>",
  describe: "Write the problem as an LP or MPS file for CPLEX, Gurobi or GAMS",
  builder: (parser) =>
    parser
      .positional("scenario", { ...scenarioArgument, demandOption: true })
      .options(options)
      .example("$0 export paper:11 --strategy light --out run-11.mps", "The flow network")
      .example("$0 export paper:11 --strategy full --formulation paper --out run-11.lp", "Equations 11-19"),
  handler,
};

export default command;
