/** What a study was given: its design, its factors, its base scenario and its what-if. */
import { formatCount, formatSetting } from "../../src/model/format.js";
import type { StudyFactor, StudyResults } from "../../src/results/study.js";
import { facts } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import { table, type Column } from "../components/table.js";
import { scenarioFacts, whatIfFacts } from "./assumptions.js";
import { solverFact } from "./trial-solves.js";

/** A whole fleet can be typed into one level; results.json has all of it. */
const MOST_CHARACTERS = 160;

function designName({ design, factors }: StudyResults): string {
  const count = factors.length;
  if (design === "full") return `Full factorial, 2^${count}: every combination of levels.`;
  const resolution = ["III", "IV", "V", "VI", "VII", "VIII"][count - 3];
  return `Half fraction, 2^(${count}−1), of resolution ${resolution}: the last factor’s level is the product of the others’.`;
}

function changesInWords(changes: Record<string, unknown>): string {
  const text = Object.entries(changes)
    .map(([field, value]) => formatSetting(field, typeof value === "string" ? value : JSON.stringify(value)))
    .join("; ");
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text || "the base scenario";
}

function levelColumn(label: string, side: "low" | "high"): Column<StudyFactor> {
  return { label, value: (factor) => factor[side], detail: ({ changes }) => changesInWords(changes[side]) };
}

export function designFacts(results: StudyResults): Content {
  const { factors, scenario, settings, stress } = results;
  const levels = table<StudyFactor>({
    caption: "The factors, and what each level changes",
    sortable: false,
    rows: factors,
    columns: [
      { label: "Factor", value: ({ name }) => name, detail: ({ description }) => description ?? null },
      levelColumn("Low (−1)", "low"),
      levelColumn("High (+1)", "high"),
    ],
  });
  const inputs = facts([
    ["Design", designName(results)],
    ["Base scenario", `${scenario.name}. Its inputs follow, as they are before any factor changes them.`],
    ...scenarioFacts(scenario),
    solverFact(settings),
    ...(stress ? whatIfFacts(stress.whatIf) : []),
    stress && [
      "Monte Carlo",
      `${formatCount(stress.replications, "replication")} a run, with the ${stress.policy} policy and seed “${stress.seed}”. Intervals are 95% and cover sampling error only.`,
    ],
  ]);
  return [levels, inputs];
}
