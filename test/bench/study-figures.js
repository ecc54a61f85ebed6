// The part of docs/paper.md that is made from results, so that its sentences stay as true as its tables.
import { formatCount, formatGap, formatNumber, formatPercent } from "../../dist/src/model/format.js";
import { formatP, listOf, runList } from "../../dist/src/results/study-format.js";
import { paperGrouping, paperShip, paperStow } from "../../dist/src/results/study-paper.js";
import { RESPONSES } from "../../dist/src/results/study-responses.js";
import { regressionTable, runTable, shipTable } from "./study-tables.js";

const bullets = (sentences) => sentences.map((sentence) => `- ${sentence}`).join("\n");
const two = (value) => formatNumber(value, 2);
const furthest = (rows) =>
  rows.reduce((a, b) => (Math.abs(b.ours - b.theirs) > Math.abs(a.ours - a.theirs) ? b : a));

const counted = (side, count) => (count === 0 ? `never ${side}` : `${side} in ${formatCount(count, "run")}`);

/** In which runs a figure differs as the paper prints it, and where most. */
function runDifference({ runs, paper }, name, decimals, of, rounding = 0.5) {
  const rows = runs.map((run, index) => ({ run: run.run, ours: of(run), theirs: of(paper.runs[index]) }));
  const differing = rows.filter(
    ({ ours, theirs }) => Math.abs(ours - theirs) > rounding / 10 ** decimals + 1e-9,
  );
  if (differing.length === 0) return `**${name}** is the same in every run.`;
  const higher = differing.filter(({ ours, theirs }) => ours > theirs).length;
  const { run, ours, theirs } = furthest(differing);
  const [our, their] = [ours, theirs].map((value) => formatNumber(value, decimals));
  return `**${name}** is ${counted("lower", differing.length - higher)}, and ${counted("higher", higher)}. It differs most in run ${run}: ${our} against ${their}.`;
}

function regressionDifferences({ responses, paper }) {
  const terms = paper.regressions.flatMap(({ response, coefficients }) => {
    const ours = responses.find((analysis) => analysis.response === response).regression.coefficients;
    const name = (term) => `${term} in the model of "${RESPONSES[response].label}"`;
    return coefficients.map(({ term, value }, index) => ({
      name: name(term),
      ours: ours[index].value,
      theirs: value,
      p: ours[index].p,
    }));
  });
  const flipped = terms.filter(({ ours, theirs }) => ours * theirs < 0).map(({ name }) => name);
  const weak = terms.filter(({ p }) => p >= 0.05).map(({ name, p }) => `${name} (p = ${formatP(p)})`);
  const { name, ours, theirs } = furthest(terms);
  return [
    `**The regression coefficients** have the paper's sign for ${flipped.length > 0 ? `all but ${listOf(flipped)}` : "every term"}. They differ most for ${name}: ${two(ours)} against ${two(theirs)}.`,
    ...(weak.length > 0
      ? [`**Significance.** The paper calls these terms significant, and we do not at 5%: ${listOf(weak)}.`]
      : []),
  ];
}

function shipDifferences({ ships, groupings, paper }) {
  const shares = ships.map((row) => ({
    ship: row.ship,
    ours: row.lightShare,
    theirs: paperShip(paper, row).lightShare,
  }));
  const meanDifference =
    shares.reduce((sum, { ours, theirs }) => sum + Math.abs(ours - theirs), 0) / shares.length;
  const { ship, ours, theirs } = furthest(shares);
  const tests = groupings.map(
    (row) =>
      `${formatNumber(row.test.chiSquare, 1)} against ${formatNumber(paperGrouping(paper, row).chiSquare, 1)} by ${row.by}`,
  );
  return [
    `**A ship's light share** (Table 7) differs by ${formatNumber(meanDifference * 100, 1)} points on average, and most for ship ${ship}: ${formatPercent(ours)} against ${formatPercent(theirs)}. So the correlations differ too, and χ² is ${listOf(tests)}.`,
  ];
}

function stowFloors({ runs, paper }) {
  const floors = runs[10].stow
    .filter(({ type }) => type !== null)
    .map((row) => {
      const [ours, theirs] = [row, paperStow(paper, row, 11)].map(({ interval }) =>
        formatPercent(interval.low, 1),
      );
      return `${ours} against ${theirs} for ${row.type}`;
    });
  return `**The least stow to plan on**, which the paper takes from the low ends of run 11's intervals, is ${listOf(floors)}.`;
}

function disagreements(results) {
  const { widestLead, closureDaysSooner } = results.runs[10].comparison;
  return [
    runDifference(results, "Full-load T", 2, ({ full }) => full.meanArrivalDay),
    runDifference(results, "Light-load T", 2, ({ light }) => light.meanArrivalDay),
    // The paper's gain is here the difference of two rounded figures.
    runDifference(results, "The gain", 2, ({ light, full }) => full.meanArrivalDay - light.meanArrivalDay, 1),
    runDifference(results, "Full-load N", 0, ({ full }) => full.sailingCount),
    runDifference(results, "Light-load N", 0, ({ light }) => light.sailingCount),
    runDifference(results, "L", 2, ({ light }) => light.lightShare),
    `**Run 11's widest lead** is ${widestLead.days} days, and its last cargo arrives ${closureDaysSooner} days sooner. The paper reports a lead of up to about 14.`,
    ...regressionDifferences(results),
    ...shipDifferences(results),
    stowFloors(results),
  ];
}

const meanGain = (gains) => two(gains.reduce((sum, gain) => sum + gain, 0) / gains.length);

function stressRow({ stress, findings, runs }) {
  const gains = runs.flatMap((run) => run.stress.daysSooner?.mean ?? []);
  const stranded = runs.filter((run) => !run.stress.daysSooner).map(({ run }) => run);
  const verdict = findings.stress[0].replace(/^Under stress, l/, "L");
  const left = stranded.length > 0 ? ` Cargo is left in ${runList(stranded)}.` : "";
  return `| ${stress.whatIf.name} | ${meanGain(gains)} | ${verdict}${left} |`;
}

/** A row for each what-if. A conclusion that all of them share is given once. */
function underStress(stressed) {
  const conclusions = stressed.map(({ findings }) => findings.stress.slice(2));
  const shared = conclusions[0].filter((sentence) => conclusions.every((list) => list.includes(sentence)));
  const own = stressed.flatMap(({ stress }, index) =>
    conclusions[index]
      .filter((sentence) => !shared.includes(sentence))
      .map((sentence) => `**${stress.whatIf.name}.** ${sentence}`),
  );
  return [
    ["| what-if | mean gain in days | which is sooner |", "| - | - | - |", ...stressed.map(stressRow)].join(
      "\n",
    ),
    ...shared.map((sentence) => sentence.replace(/^It/, "Under each of them, it")),
    ...(own.length > 0 ? [bullets(own)] : []),
  ];
}

/** `stressed` holds the same study under each bundled what-if. */
export function paperFigures(results, stressed) {
  const { paper, overall, circumstances, ships } = results.findings;
  const gap = Math.max(...results.runs.flatMap(({ light, full }) => [light.gap, full.gap]));
  return [
    "## What we find",
    "The paper concludes that light loading pays when berths are few, the fleet is large and the theater is near, and that smaller and faster ships are light-loaded more often. Our runs give:",
    bullets([...paper, ...overall.slice(0, 2), circumstances[0], ...ships.slice(1, 3)]),
    "## Every disagreement",
    "In each pair of figures, ours comes first and the paper's second. The tables below have them all.",
    bullets(disagreements(results)),
    "## Runs",
    `The paper's figures are in brackets. Each of our plans is proved within ${formatGap(gap)} of the best possible.`,
    runTable(results),
    "## Regressions",
    "The table gives our coefficient for each term of the paper's models, with the paper's in brackets. † marks one of ours that is not significant at 5%.",
    regressionTable(results),
    "## Ships",
    shipTable(results),
    "## Under stress",
    `The paper has no uncertainty. These are the same plans under each illustrative what-if in [scenarios/what-if](../scenarios/what-if), at ${formatNumber(stressed[0].stress.replications)} replications.`,
    ...underStress(stressed),
  ]
    .join("\n\n")
    .replaceAll("’", "'");
}
