#!/usr/bin/env node
import { guardProcess } from "./exit.js";

guardProcess();
// Loaded after the guard, so that a broken installation is told plainly too.
const { runProgram } = await import("./program.js");
await runProgram(process.argv.slice(2));
