import type { ResultsHeader } from "../../src/results/document.js";
import type { Briefing } from "../explore/briefing.js";
import { inlineAssets } from "./assets.js";
import { bullets, facts, findingList, type Fact, type Finding } from "./blocks.js";
import { html, type Content, type Html } from "./html.js";
import { tableReadings } from "./table-readings.js";

export interface Section {
  /** The anchor: a fixed word, never the user's text. */
  id: string;
  title: string;
  body: Content;
}

export interface Page {
  /** What sort of report this is, such as "Plan check". */
  kind: string;
  /** The title, unless the user gave one: the scenario's or the study's name. */
  subject: string;
  /** One line under the title, such as the size of the problem. */
  subtitle?: string;
  /** The bottom line in two or three sentences. The first is set large. */
  verdict: readonly string[];
  /** Further findings, each a short paragraph of its own after the verdict. */
  findings?: readonly Finding[];
  /** Shown with the results' own warnings, straight after the verdict. */
  warnings?: readonly string[];
  /** What is estimated or illustrative, such as a scenario's notes. Shown after the warnings. */
  caveats?: readonly string[];
  sections: readonly (Section | false | null | undefined)[];
  /** The inputs and settings. They open the last section, before the versions and the command. */
  assumptions: Content;
  /** With this, a reader can ask what-ifs of the page. */
  explore?: Briefing;
}

function callout(kind: string, heading: string, sentences: readonly string[]): Content {
  const distinct = [...new Set(sentences)];
  return (
    distinct.length > 0 &&
    html`<div class="callout ${kind}">
      <h3>${heading}</h3>
      ${bullets(distinct)}
    </div>`
  );
}

function provenance({ provenance: { command, versions }, formatVersion }: ResultsHeader): Html {
  const software = `sealift ${versions.sealift}, HiGHS ${versions.highs}, Node.js ${versions.node}`;
  const repeat: Fact = command
    ? ["To repeat it", html`<code>${command}</code>`]
    : ["Made by", "A program that called the sealift library, so there is no command to repeat."];
  return facts([["Versions", `${software}; results format ${formatVersion}.`], repeat]);
}

/** The whole file. */
export function renderPage(results: ResultsHeader, page: Page): string {
  const [headline, ...rest] = page.verdict;
  const title = results.title ?? page.subject;
  const subtitle = [title !== page.subject && page.subject, page.subtitle].filter(Boolean).join(" · ");
  const sections: Section[] = [
    ...page.sections.filter((section) => !!section),
    {
      id: "assumptions",
      title: "Assumptions and provenance",
      body: [page.assumptions, provenance(results), tableReadings(results.tables)],
    },
  ];
  const marking = (place: string): Content =>
    results.marking && html`<div class="marking ${place}"><p>${results.marking}</p></div>`;

  const document = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <link rel="icon" href="data:," />
        ${inlineAssets(page.explore)}
      </head>
      <body>
        ${marking("top")}
        <div class="sheet">
          <nav aria-label="Contents">
            <ol>
              <li><a href="#bottom-line">Bottom line</a></li>
              ${sections.map((section) => html`<li><a href="#${section.id}">${section.title}</a></li>`)}
            </ol>
          </nav>
          <main>
            <header>
              <p class="kind">${page.kind}</p>
              <h1>${title}</h1>
              ${subtitle && html`<p class="subtitle">${subtitle}</p>`}
            </header>
            <section id="bottom-line">
              <h2 class="unseen">Bottom line</h2>
              <div class="verdict">
                <p class="headline">${headline}</p>
                ${rest.length > 0 && html`<p>${rest.join(" ")}</p>`} ${findingList(page.findings)}
              </div>
              ${callout("warnings", "Warnings", [...results.warnings, ...(page.warnings ?? [])])}
              ${callout("caveats", "Bear in mind", page.caveats ?? [])}
            </section>
            ${sections.map(
              ({ id, title, body }) =>
                html`<section id="${id}">
                  <h2>${title}</h2>
                  ${body}
                </section>`,
            )}
          </main>
        </div>
        ${marking("bottom")}
      </body>
    </html>`;
  return `${document.markup}\n`;
}
