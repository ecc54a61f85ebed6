// The optimizer on deployments: the small ones with known optima, the large ones, generated ones, and ten times the size.
import { formatGap } from "../../dist/src/model/format.js";
import {
  generatedDeployment,
  heldOutDeployments,
  largeDeployments,
  smallDeployments,
} from "./deployment-problems.js";
import {
  gapsInBrief,
  mean,
  peakMegabytes,
  printRows,
  secondsToReach,
  solveAll,
  target,
  worst,
} from "./measure.js";
import { bothWays } from "./problems.js";

/** Each strategy is solved once, as `run` does. */
const ALONE = { alone: true };
/** `best-known.csv` is rounded to four decimals. */
const ROUNDING = 0.00005;
const SAME_GAP = 0.03;

const times = (rows) =>
  `mean ${mean(rows.map(({ seconds }) => seconds)).toFixed(1)} s, worst ${worst(rows, "seconds").toFixed(1)} s`;

async function small() {
  const { rows } = await solveAll(smallDeployments(), { ...ALONE, gap: 0 }, 2);
  const exact = rows.filter(
    ({ status, objective, optimum }) => status === "optimal" && Math.abs(objective - optimum) < 1e-5,
  );
  target(
    exact.length === rows.length,
    `small, --gap 0: ${exact.length} of ${rows.length} proved at their optimum; ${times(rows)}`,
  );
}

async function large() {
  const problems = largeDeployments();
  const { rows } = await solveAll(problems, ALONE, 2);
  printRows(rows);
  for (const { label, objective, bestKnown, seconds } of rows) {
    const excess = (100 * (objective / bestKnown - 1)).toFixed(2);
    target(
      objective <= bestKnown + ROUNDING && seconds <= 100 / 3,
      `${label}: ${excess}% above the best known, in ${seconds.toFixed(1)} s; target 0% in 33 s`,
    );
  }
  const first = await secondsToReach(
    problems.find(({ label }) => label === "large-3 light"),
    Number.MAX_VALUE,
  );
  target(
    first !== null && first <= 2,
    `large-3: a first plan shows after ${first?.toFixed(2)} s; target 2 s`,
  );
}

async function heldOut() {
  const { rows } = await solveAll(heldOutDeployments(), ALONE, 2);
  printRows(rows);
  console.log(`generated: ${gapsInBrief(rows)}; ${times(rows)}`);
}

async function tenfold() {
  const solveAt = async (size) => {
    const problems = [1, 3].flatMap((seed) => bothWays(seed, generatedDeployment(`held out ${seed}`, size)));
    return (await solveAll(problems, { ...ALONE, gap: SAME_GAP, timeLimit: 120 }, 2)).rows;
  };
  const plain = await solveAt({});
  for (const [name, size] of [
    ["lots", { split: 10 }],
    ["ships, berths and cargo", { scale: 10 }],
  ]) {
    const rows = await solveAt(size);
    const ratios = rows.map(({ seconds }, index) => seconds / plain[index].seconds);
    target(
      worst(rows, "gap") <= SAME_GAP && Math.max(...ratios) <= 15 && peakMegabytes() < 1000,
      `ten times the ${name}: ${ratios.map((ratio) => ratio.toFixed(1)).join(", ")} times the time to ` +
        `${formatGap(SAME_GAP)}, ${peakMegabytes()} MB at the peak so far; target 15 times, 1 GB`,
    );
  }
}

await small();
await large();
await heldOut();
await tenfold();
