// The large deployments with --time-limit 60, one at a time on all cores. It takes 6 minutes.
import { availableParallelism } from "node:os";
import { largeDeployments } from "./deployment-problems.js";
import { gapsInBrief, mean, printRows, solveAll, target } from "./measure.js";

const settings = { alone: true, timeLimit: 60, workers: availableParallelism() };
const { rows } = await solveAll(largeDeployments(), settings, 1);
printRows(rows);
target(mean(rows.map(({ gap }) => gap)) <= 0.02, `${gapsInBrief(rows)}; target mean 2%`);
