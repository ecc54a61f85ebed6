import { createRequire } from "node:module";
import type { Argv } from "yargs";
import { InputError } from "../model/errors.js";
import check from "./commands/check.js";
import exportModel from "./commands/export.js";
import frontier from "./commands/frontier.js";
import init from "./commands/init.js";
import optimize from "./commands/optimize.js";
import remedies from "./commands/remedies.js";
import replan from "./commands/replan.js";
import report from "./commands/report.js";
import run from "./commands/run.js";
import seek from "./commands/seek.js";
import simulate from "./commands/simulate.js";
import study from "./commands/study.js";
import sweep from "./commands/sweep.js";
import { exitWith } from "./exit.js";
import { version } from "./version.js";

// yargs 17 comes as one CommonJS file. Its ES modules, and yargs 18, take most of the time allowed for --help.
const yargs = createRequire(import.meta.url)("yargs/yargs") as (words: string[]) => {
  usageConfiguration: (settings: { "hide-types": boolean }) => Argv;
};

/** Each question heads the commands from this one to the next question's, in the order in which they are added. */
const QUESTIONS = {
  init: "Where do I start?",
  run: "What is the best plan?",
  check: "Will this plan hold?",
  remedies: "What would help most, and what would it take?",
  sweep: "How does the answer vary with the inputs?",
  report: "How do I pass it on?",
};

/** yargs can only list commands in one block. */
function groupedByQuestion(help: string): string {
  return Object.entries(QUESTIONS).reduce(
    (text, [command, question]) => text.replace(`\n  sealift ${command} `, `\n\n${question}$&`),
    help.replace("\n\nCommands:", ""),
  );
}

function parserOf(words: string[]): Argv {
  return yargs(words)
    .usageConfiguration({ "hide-types": true })
    .scriptName("sealift")
    .locale("en")
    .usage("$0 <command>\n\nPlan and stress-test how a fleet moves a large cargo through a few berths.")
    .parserConfiguration({ "greedy-arrays": false, "dot-notation": false, "parse-positional-numbers": false })
    .command(init)
    .command(run)
    .command(optimize)
    .command(frontier)
    .command(check)
    .command(simulate)
    .command(replan)
    .command(remedies)
    .command(seek)
    .command(sweep)
    .command(study)
    .command(report)
    .command(exportModel)
    .demandCommand(1, "Name a command, such as: sealift run")
    .recommendCommands()
    .strict()
    .exitProcess(false)
    .version(version())
    .alias("h", "help")
    .epilogue("Exit status: 0 done, 1 infeasible, 2 bad input or usage, 3 the work failed.")
    .wrap(Math.min(110, process.stdout.columns || 110))
    .fail((message: string | null, error: Error | undefined) => {
      if (error && error.name !== "YError") throw error;
      throw new InputError(`${message ?? "Bad usage"}\nSee sealift --help, or sealift <command> --help.`);
    });
}

/** Runs one command line, and leaves its status in `process.exitCode`. */
export async function runProgram(words: string[]): Promise<void> {
  try {
    // "sealift help run" is "sealift run --help".
    const asked = words[0] === "help" ? [...words.slice(1), "--help"] : words;
    if (asked.length > 0 && asked.every((word) => word === "--help" || word === "-h")) {
      console.log(groupedByQuestion(await parserOf([]).getHelp()));
    } else {
      await parserOf(asked).parseAsync();
    }
  } catch (error) {
    exitWith(error);
  }
}
