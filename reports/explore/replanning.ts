/** "Re-plan around it": a new plan for the what-if's certain events, from a day that the reader chooses. */
import { guardFormula } from "../../src/io/formats/formula-guard.js";
import { planRows, type CsvCell } from "../../src/io/outputs/csv.js";
import { certainEvents, fixedFormOf, isRandomEvent, risksOf } from "../../src/model/risks.js";
import type { FixedEvent, WhatIf } from "../../src/model/what-if.js";
import type { Replan } from "../../src/results/replan.js";
import { deliveryFigure } from "../charts/delivery.js";
import { bullets, findingList, note } from "../components/blocks.js";
import { NEUTRAL } from "../components/colours.js";
import { html, type Content, type Html } from "../components/html.js";
import { strategySeries } from "../components/series.js";
import { listOf } from "../text/numbers.js";
import { replanBottomLine } from "../text/replan.js";
import type { Briefing } from "./briefing.js";
import type { Client } from "./client.js";
import { announceFigures, download } from "./download.js";
import { fieldMarkup, fill, find, readFields, type Field } from "./fields.js";
import { riskLabel } from "./question.js";

const PLAN_FILE = "explored.plan.csv";

function csvField(cell: CsvCell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = guardFormula(cell);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The day on which the latest addition begins, which is when it would become known. */
function firstDayOf(events: readonly FixedEvent[]): number {
  const last = events.at(-1);
  return last && "fromDay" in last ? last.fromDay : 1;
}

/** A reader would expect a risk that is sure to happen to be planned for. */
function leftOut(whatIf: WhatIf): Content {
  const names = risksOf(whatIf)
    .filter(({ probability, events }) => probability === 1 && events.some(isRandomEvent))
    .map((risk) => `“${riskLabel(risk)}”`);
  return (
    names.length > 0 &&
    note(`Sure to happen, but left out where its days or size are uncertain: ${listOf(names)}.`)
  );
}

function replannedDelivery({ scenario, strategy, day, held, replanned }: Replan): Html {
  return deliveryFigure({
    title: "Explored delivery under the certain events, with the new plan and the old",
    scenario,
    series: [
      { ...strategySeries(strategy), name: "New plan", deliveries: replanned.deliveries },
      { name: "Old plan", phrase: "the old plan", look: NEUTRAL, deliveries: held.deliveries },
    ],
    moment: { day, label: `Re-plan: day ${day}` },
  });
}

export class Replanning {
  constructor(
    private readonly root: HTMLElement,
    private readonly briefing: Briefing,
    private readonly client: Client,
  ) {}

  /** Drops any earlier re-plan, finished or not. */
  offer(whatIf: WhatIf): void {
    const { root } = this;
    const { plans, scenario } = this.briefing;
    const events = certainEvents(whatIf);
    this.client.cancel();
    if (events.length === 0) {
      fill(
        root,
        html`<h3>Re-plan around it</h3>
          ${note("A new plan needs an event whose days and size are certain. Add a disruption above.")}`,
      );
      return;
    }
    // The note below says what is left out. The command's own warnings would tell the reader to edit files.
    const certain = { events: whatIf.events?.filter((event) => fixedFormOf(event)) };
    const fields: Field[] = [
      ...(plans.length > 1 ? [{ key: "plan", label: "Plan", options: plans.map(({ name }) => name) }] : []),
      { key: "day", label: "Re-plan from day", quantity: "day", initial: firstDayOf(events) },
    ];
    fill(
      root,
      html`<h3>Re-plan around it</h3>
        ${note("Sailings that begin before that day stay as they are, and the rest are planned afresh for the certain events. Its figures leave chance out, so they do not compare with those above.")}
        ${leftOut(whatIf)}
        <form novalidate>
          <div class="fields">${fields.map((field) => fieldMarkup("replan", field))}</div>
          <button class="action">Re-plan around it</button>
        </form>
        <p class="progress" hidden>
          <progress aria-label="Search done"></progress>
          <button class="action stop" type="button">Stop</button> <span></span>
        </p>
        <p class="status" role="status"></p>
        <div class="outcome"></div>`,
    );
    find(root, ".stop").addEventListener("click", () => this.client.stop());
    find(root, "form").addEventListener("submit", (event) => {
      event.preventDefault();
      const values = readFields(root, fields, scenario.startDate);
      if (values) this.start(certain, plans.length > 1 ? values.plan : 0, values.day);
    });
  }

  private start(whatIf: WhatIf, index: number, day: number): void {
    const {
      root,
      briefing: { scenario, plans },
    } = this;
    const { plan, solved } = plans[index];
    const [progress, status] = [find(root, ".progress"), find(root, ".status")];
    const end = (sentence: string): void => {
      if (progress.contains(document.activeElement)) find(root, "form button").focus();
      progress.hidden = true;
      status.textContent = sentence;
    };
    progress.hidden = false;
    find(progress, "progress").removeAttribute("value");
    find(progress, "span").textContent = "";
    status.textContent = "Searching. Stop keeps the best plan so far.";
    find(root, ".outcome").replaceChildren();
    this.client.ask(
      { kind: "replan", scenario, whatIf, plan, solved, day },
      {
        onProgress({ done, total, detail = "" }) {
          Object.assign(find(progress, "progress"), { max: total, value: done });
          find(progress, "span").textContent = detail;
        },
        onAnswer: (answer) => end(this.show(answer)),
        onFailure: (message) => end(`There is no new plan. ${message}`),
      },
    );
  }

  /** Returns the headline. */
  private show(answer: Replan): string {
    const { marking } = this.briefing;
    const outcome = find(this.root, ".outcome");
    const {
      verdict: [headline, ...rest],
      findings,
    } = replanBottomLine(answer);
    const caveats = [...answer.warnings, ...answer.unmodelled];
    fill(
      outcome,
      html`<p>${rest.join(" ")}</p>
        ${findingList(findings)} ${caveats.length > 0 && html`<div class="callout">${bullets(caveats)}</div>`}
        ${answer.improved && [replannedDelivery(answer), html`<button class="action save-plan" type="button">Save the new plan as CSV</button>`]}`,
    );
    announceFigures(outcome);
    outcome.querySelector(".save-plan")?.addEventListener("click", () => {
      const rows = [...(marking ? [[marking]] : []), ...planRows(answer.sailings)];
      download(
        PLAN_FILE,
        `\ufeff${rows.map((row) => `${row.map(csvField).join(",")}\n`).join("")}`,
        "text/csv",
      );
    });
    return headline;
  }
}
