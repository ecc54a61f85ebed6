#!/usr/bin/env node
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { InputError } from "../model/errors.js";
import check from "./commands/check.js";
import exportModel from "./commands/export.js";
import frontier from "./commands/frontier.js";
import init from "./commands/init.js";
import optimize from "./commands/optimize.js";
import replan from "./commands/replan.js";
import report from "./commands/report.js";
import run from "./commands/run.js";
import simulate from "./commands/simulate.js";
import study from "./commands/study.js";
import sweep from "./commands/sweep.js";
import { exitWith, guardStreams } from "./exit.js";
import { version } from "./version.js";

guardStreams();

const parser = yargs(hideBin(process.argv))
  .scriptName("sealift")
  .locale("en")
  .usage("$0 <command>\n\nPlan and stress-test how a fleet moves a large cargo through a few berths.")
  .parserConfiguration({ "greedy-arrays": false, "dot-notation": false, "parse-positional-numbers": false })
  .command(run)
  .command(init)
  .command(optimize)
  .command(check)
  .command(simulate)
  .command(replan)
  .command(frontier)
  .command(sweep)
  .command(study)
  .command(report)
  .command(exportModel)
  .demandCommand(1, "Name a command, such as: sealift run")
  .recommendCommands()
  .strict()
  .version(version())
  .alias("h", "help")
  .epilogue("Exit status: 0 done, 1 infeasible, 2 bad input or usage, 3 the work failed.")
  .wrap(Math.min(110, process.stdout.columns || 110))
  .fail((message: string | null, error: Error | undefined) => {
    if (error && error.name !== "YError") throw error;
    throw new InputError(`${message ?? "Bad usage"}\nSee sealift --help, or sealift <command> --help.`);
  });

try {
  await parser.parseAsync();
} catch (error) {
  exitWith(error);
}
