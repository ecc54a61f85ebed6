import { html, type Content, type Html } from "./html.js";

export function paragraph(content: Content): Html {
  return html`<p>${content}</p>`;
}

/** Small print: how to read something, or how it was measured. */
export function note(content: Content): Html {
  return html`<p class="note">${content}</p>`;
}

export function bullets(items: readonly Content[]): Html {
  return html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;
}

/** Closed until the reader opens it, and printed only when open. */
export function folded(summary: string, content: Content): Html {
  return html`<details>
    <summary>${summary}</summary>
    ${content}
  </details>`;
}

export type Fact = readonly [term: string, description: Content];

/** Terms and their descriptions, side by side. */
export function facts(list: readonly (Fact | false | null | undefined)[]): Html {
  const rows = list.map(
    (fact) =>
      fact &&
      html`<div>
        <dt>${fact[0]}</dt>
        <dd>${fact[1]}</dd>
      </div>`,
  );
  return html`<dl class="facts">${rows}</dl>`;
}

/** A paragraph that introduces what follows, and stays on the same sheet with it. */
export function lead(content: Content): Html {
  return html`<p class="lead">${content}</p>`;
}

/** Small blocks in two columns, under one heading and one note. */
export function sideBySide(heading: string, blocks: readonly Content[], footnote: Content): Html {
  return html`<div class="short">
    <h3>${heading}</h3>
    <div class="pair">${blocks.map((block) => html`<div>${block}</div>`)}</div>
    ${note(footnote)}
  </div>`;
}

/** A topic in a word or two, and its sentences. */
export type Finding = readonly [topic: string, sentences: readonly string[]];

/** Each sentence gets a line of its own. A topic without any is left out. */
export function findingList(findings: readonly Finding[] = []): Content {
  return findings.map(
    ([topic, sentences]) =>
      sentences.length > 0 &&
      html`<p class="finding">
        <b>${topic}</b> ${sentences.map((sentence) => html`<span>${sentence} </span>`)}
      </p>`,
  );
}
