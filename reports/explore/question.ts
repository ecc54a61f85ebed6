/** What the reader has asked so far, as a what-if, in words and as a file. */
import { risksOf, type Risk } from "../../src/model/risks.js";
import type { Disruption, WhatIf } from "../../src/model/what-if.js";
import { printable } from "../components/html.js";
import { capitalized } from "../text/numbers.js";
import type { Briefing } from "./briefing.js";
import type { Change } from "./disruptions.js";

export type Setting = "off" | "certain";

export const WHAT_IF_FILE = "explored-what-if.yaml";

export function riskLabel({ name, label }: Risk): string {
  return name ?? capitalized(label);
}

export class Exploration {
  readonly risks: Risk[];
  changes: Change[] = [];
  /** Of the risks that are not as the briefing has them. */
  readonly settings = new Map<Risk, Setting>();
  steady = false;

  constructor(private readonly briefing: Briefing) {
    this.risks = risksOf(briefing.whatIf);
  }

  /** Empty while nothing is asked. */
  sentences(): string[] {
    return [
      ...this.changes.map(({ sentence }) => sentence),
      ...[...this.settings].map(
        ([risk, setting]) =>
          `“${riskLabel(risk)}” ${setting === "off" ? "does not happen" : "happens for certain"}.`,
      ),
      ...(this.steady ? ["There is no everyday variability."] : []),
    ];
  }

  /** The briefing's events keep their names and places, so each draws as it did there. */
  whatIf(): WhatIf {
    const { whatIf, marking } = this.briefing;
    const events = [...(whatIf.events ?? [])];
    for (const [{ positions }, setting] of this.settings) {
      for (const position of positions)
        events[position] = { ...events[position], probability: setting === "off" ? 0 : 1 };
    }
    const taken = new Set(events.map(({ name }) => name));
    let number = 0;
    const added = this.changes.flatMap((change): Disruption[] => {
      while (taken.has(`Explored ${++number}`));
      return change.events.map((event) => ({ name: `Explored ${number}`, ...event }));
    });
    return {
      name: marking ? `Explored what-if (${marking})` : "Explored what-if",
      ...(!this.steady && { variability: whatIf.variability }),
      events: [...events, ...added],
    };
  }

  /** The command with which the saved file gives the same figures. */
  command(): string {
    const { plans, settings, changes } = this.briefing;
    const quoted = (word: string): string => (/^[\w.,:/+-]+$/.test(word) ? word : JSON.stringify(word));
    const flags = Object.entries(settings).map(([flag, value]) => `--${flag}=${quoted(String(value))}`);
    const trace = settings.replication === undefined ? [] : ["--trace=trace.csv"];
    return [
      "sealift simulate SCENARIO",
      ...plans.map(({ file }) => quoted(file)),
      ...changes,
      `--what-if=${WHAT_IF_FILE}`,
      ...flags,
      ...trace,
    ].join(" ");
  }

  /** YAML. Its values are written as JSON, which YAML reads, so that no name can be taken for anything but text. */
  file(): string {
    const { name, variability, events = [] } = this.whatIf();
    const { marking, scenario } = this.briefing;
    const comments = (lines: readonly (string | undefined)[]): string[] =>
      lines.flatMap((line) => (line ? `# ${printable(line)}` : []));
    return [
      ...comments([
        marking,
        `Explored in the report on ${scenario.name}:`,
        ...this.sentences(),
        `To repeat it: ${this.command()}`,
      ]),
      `name: ${JSON.stringify(name)}`,
      ...(variability ? [`variability: ${JSON.stringify(variability)}`] : []),
      events.length > 0 ? "events:" : "events: []",
      ...events.map((event) => `  - ${JSON.stringify(event)}`),
      ...comments([marking]),
      "",
    ].join("\n");
  }
}
