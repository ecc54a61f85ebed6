#!/usr/bin/env node
import { existsSync } from "node:fs";
import yargs, { type CommandModule } from "yargs";
import { hideBin } from "yargs/helpers";
import { InputError } from "../model/errors.js";
import { exitWith, guardStreams } from "./exit.js";
import { version } from "./version.js";

const COMMANDS = [
  "run",
  "init",
  "optimize",
  "check",
  "simulate",
  "replan",
  "frontier",
  "sweep",
  "study",
  "report",
  "export",
];

guardStreams();

const parser = yargs(hideBin(process.argv))
  .scriptName("sealift")
  .locale("en")
  .usage("$0 <command>\n\nPlan and stress-test how a fleet moves a large cargo through a few berths.")
  .parserConfiguration({ "greedy-arrays": false, "dot-notation": false, "parse-positional-numbers": false })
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

for (const name of COMMANDS) {
  const file = new URL(`commands/${name}.js`, import.meta.url);
  if (existsSync(file)) parser.command(((await import(file.href)) as { default: CommandModule }).default);
}

try {
  await parser.parseAsync();
} catch (error) {
  exitWith(error);
}
