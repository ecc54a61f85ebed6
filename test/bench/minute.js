// The paper's 32 problems with --gap 0 --time-limit 60, two at a time. It takes up to 16 minutes.
import { gapsInBrief, peakMegabytes, printRows, solveAll, target, worst } from "./measure.js";
import { paperProblems } from "./problems.js";

const { rows } = await solveAll(await paperProblems(), { gap: 0, timeLimit: 60 }, 2);
printRows(rows);
target(worst(rows, "gap") <= 0.0025, `${gapsInBrief(rows)}; target worst 0.25%`);
console.log(`The longest took ${worst(rows, "seconds").toFixed(2)} s. Peak memory: ${peakMegabytes()} MB.`);
