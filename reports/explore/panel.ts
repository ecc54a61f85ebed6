/** Puts the what-if panel into a report. Without scripts it is not there, and the report is whole without it. */
import type { WhatIf } from "../../src/model/what-if.js";
import { html, type Html } from "../components/html.js";
import { answerTo } from "./answer.js";
import type { Briefing } from "./briefing.js";
import { Client } from "./client.js";
import { kindsFor, type Kind } from "./disruptions.js";
import { announceFigures, download } from "./download.js";
import { fieldMarkup, fill, find, readFields } from "./fields.js";
import { panelMarkup, TITLE } from "./markup.js";
import type { Question } from "./messages.js";
import { unpack } from "./packing.js";
import { Exploration, WHAT_IF_FILE, type Setting } from "./question.js";
import { Replanning } from "./replanning.js";

const WARM_UP_REPLICATIONS = 2_000;

class Panel {
  private readonly kinds: Kind[];
  private readonly client: Client;
  private readonly replanning: Replanning;
  private asked: Exploration;
  private readonly sight = new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) this.warmUp();
  });

  constructor(
    private readonly root: HTMLElement,
    private readonly briefing: Briefing,
    source: string,
  ) {
    this.kinds = kindsFor(briefing.scenario);
    this.asked = new Exploration(briefing);
    this.client = new Client(source);
    fill(root, panelMarkup(briefing, this.kinds, this.asked.risks));
    this.replanning = new Replanning(find(root, ".replanning"), briefing, new Client(source));
    this.showFields();

    this.sight.observe(root);
    this.chooser().addEventListener("change", () => this.showFields());
    find(root, ".adding").addEventListener("submit", (event) => {
      event.preventDefault();
      this.add();
    });
    root
      .querySelector(".risks")
      ?.addEventListener("change", ({ target }) => this.switchRisk(target as HTMLSelectElement));
    find(root, ".reset").addEventListener("click", () => this.reset());
    find(root, ".save-what-if").addEventListener("click", () =>
      download(WHAT_IF_FILE, this.asked.file(), "application/yaml"),
    );
  }

  private question(whatIf: WhatIf): Question & { kind: "simulate" } {
    const { scenario, plans, settings } = this.briefing;
    return { kind: "simulate", scenario, whatIf, settings, plans: plans.map(({ plan }) => plan) };
  }

  /** While the reader looks the panel over, the workers start and their code is compiled. */
  private warmUp(): void {
    this.sight.disconnect();
    if (this.asked.sentences().length > 0) return;
    const question = this.question(this.briefing.whatIf);
    const replications = Math.min(WARM_UP_REPLICATIONS, question.settings.replications ?? 1);
    this.client.ask({ ...question, settings: { ...question.settings, replications } });
  }

  private chooser(): HTMLSelectElement {
    return find(this.root, "[name=kind]", HTMLSelectElement);
  }

  private showFields(): void {
    const { fields } = this.kinds[this.chooser().selectedIndex];
    fill(find(this.root, ".own"), html`${fields.map((field) => fieldMarkup("add", field))}`);
  }

  private add(): void {
    const { fields, changeOf } = this.kinds[this.chooser().selectedIndex];
    const values = readFields(find(this.root, ".own"), fields, this.briefing.scenario.startDate);
    if (!values) return;
    this.asked.changes.push(changeOf(values));
    this.update();
    find(this.root, ".status").scrollIntoView({ block: "nearest" });
  }

  private switchRisk({ name, value }: HTMLSelectElement): void {
    if (name === "variability") this.asked.steady = value === "off";
    else {
      const risk = this.asked.risks[Number(name.split("-")[1])];
      if (value === "") this.asked.settings.delete(risk);
      else this.asked.settings.set(risk, value as Setting);
    }
    this.update();
  }

  private reset(): void {
    this.asked = new Exploration(this.briefing);
    for (const select of this.root.querySelectorAll<HTMLSelectElement>(".risks select")) select.value = "";
    this.update();
    this.chooser().focus();
  }

  private listChanges(sentences: readonly string[]): void {
    const list = find(this.root, ".changes");
    const { changes } = this.asked;
    const remove = (sentence: string): Html =>
      html` <button type="button" class="remove" aria-label="Remove: ${sentence}">Remove</button>`;
    fill(
      list,
      html`${sentences.map((sentence, index) => html`<li>${sentence}${index < changes.length && remove(sentence)}</li>`)}`,
    );
    list.querySelectorAll("button").forEach((button, index) =>
      button.addEventListener("click", () => {
        changes.splice(index, 1);
        this.update();
        this.chooser().focus();
      }),
    );
  }

  /** The old answer goes at once, so that it is never read as the new question's. */
  private update(): void {
    const { root, briefing } = this;
    const [sentences, whatIf] = [this.asked.sentences(), this.asked.whatIf()];
    const [status, answer] = [find(root, ".status"), find(root, ".answer")];
    this.client.cancel();
    this.replanning.offer(whatIf);
    this.listChanges(sentences);
    answer.replaceChildren();
    status.textContent = "";
    find(root, ".explored").hidden = sentences.length === 0;
    if (sentences.length === 0) return;

    find(root, ".command").textContent = this.asked.command();
    status.textContent = "Replaying the plans …";
    const bar = answer.appendChild(
      Object.assign(document.createElement("progress"), { ariaLabel: "Replays done" }),
    );
    this.client.ask(this.question(whatIf), {
      onProgress: ({ done, total }) => Object.assign(bar, { max: total, value: done }),
      onAnswer(explored) {
        const { finding, body } = answerTo(briefing, whatIf, sentences, explored);
        status.textContent = finding;
        fill(answer, body);
        announceFigures(answer);
      },
      onFailure(message) {
        status.textContent = `There is no answer. ${message}`;
        bar.remove();
      },
    });
  }
}

const [briefing, source] = ["#explore-briefing", "#explore-worker"].map(
  (id) => find(document, id).textContent,
);
const section = Object.assign(document.createElement("section"), { id: "explore" });
new Panel(section, unpack(briefing), source);
find(document, "#risk").after(section);

const item = document.createElement("li");
item.append(Object.assign(document.createElement("a"), { href: "#explore", textContent: TITLE }));
find(document, 'nav [href="#risk"]').parentElement?.after(item);
