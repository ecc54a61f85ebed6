/** The panel's fixed parts. */
import { formatCount } from "../../src/model/format.js";
import { isRandom, type Risk } from "../../src/model/risks.js";
import { html, type Content, type Html } from "../components/html.js";
import { exactPercent } from "../text/numbers.js";
import type { Briefing } from "./briefing.js";
import type { Kind } from "./disruptions.js";
import { fieldMarkup } from "./fields.js";
import { riskLabel } from "./question.js";

export const TITLE = "Ask a what-if";

/** More risks than this are folded away. */
const MOST_OPEN_RISKS = 8;

function riskSwitch(
  id: string,
  label: string,
  briefed: string,
  canBeCertain: boolean,
  canBeOff = true,
): Html {
  return html`<div class="risk">
    <label for="explore-${id}">${label}</label>
    <select id="explore-${id}" name="${id}">
      <option value="">As briefed: ${briefed}</option>
      ${canBeOff && html`<option value="off">Off</option>`}
      ${canBeCertain && html`<option value="certain">Certain</option>`}
    </select>
  </div>`;
}

function riskSwitches({ whatIf: { variability } }: Briefing, risks: readonly Risk[]): Content {
  const switches = [
    ...risks.map((risk, index) => {
      const { probability } = risk;
      return riskSwitch(
        `risk-${index}`,
        riskLabel(risk),
        probability === 1 ? "on" : `${exactPercent(probability)} chance`,
        probability < 1,
        probability > 0,
      );
    }),
    ...(isRandom({ variability }) ? [riskSwitch("variability", "Everyday variability", "on", false)] : []),
  ];
  return (
    switches.length > 0 &&
    html`<details class="risks" ${risks.length <= MOST_OPEN_RISKS && "open"}>
      <summary>Or change the briefing’s own risks</summary>
      <div>${switches}</div>
    </details>`
  );
}

function basis({ stressed, illustrative, settings: { replications = 1 }, whatIf }: Briefing): string {
  if (!stressed)
    return "The briefing has no stress test, so your changes are set against the plans as written.";
  if (!isRandom(whatIf)) return "Your changes come on top of the briefing’s own events.";
  return `Your changes come on top of the briefing’s ${illustrative ? "illustrative " : ""}risks, in the same ${formatCount(replications, "replication")}.`;
}

export function panelMarkup(briefing: Briefing, kinds: readonly Kind[], risks: readonly Risk[]): Html {
  const { marking } = briefing;
  return html`<h2>${TITLE}</h2>
    <p class="lead">
      Add a disruption, and this page replays the plans under it. Nothing leaves your computer.
      ${basis(briefing)}
    </p>
    <form class="adding" novalidate>
      <div class="fields">
        ${fieldMarkup("add", { key: "kind", label: "What goes wrong", options: kinds.map(({ label }) => label) })}
        <div class="own"></div>
      </div>
      <button class="action main">Add and replay</button>
    </form>
    ${riskSwitches(briefing, risks)}
    <div class="explored" hidden>
      <p class="banner"><b>Explored: not the briefing’s figures</b>${marking && html` <b>${marking}</b>`}</p>
      <h3>What if …</h3>
      <ul class="changes"></ul>
      <p class="status" role="status"></p>
      <div class="answer"></div>
      <div class="actions">
        <button class="action save-what-if" type="button">Save this what-if</button>
        <button class="action reset" type="button">Reset</button>
      </div>
      <p class="note">
        With the saved file, this command gives the same figures. Put the briefing’s files in place of the
        words in capitals.
      </p>
      <p class="note"><code class="command"></code></p>
      <div class="replanning"></div>
    </div>`;
}
