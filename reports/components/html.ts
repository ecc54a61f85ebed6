/** Markup that is safe to place in a page. Only this file's functions and sealift's own assets make one. */
export class Html {
  constructor(readonly markup: string) {}
}

/** Whatever may fill a hole in `html`. Null, undefined and false leave nothing. */
export type Content = Html | string | number | null | undefined | false | readonly Content[];

const ENTITIES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "#39" };

/** Text without the characters that XML forbids, or that would reverse the figures printed after it. */
export function printable(text: string): string {
  return text
    .replace(/[\t\r\n]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, "\ufffd");
}

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === null || content === undefined || content === false) return "";
  if (typeof content === "object") return content.map(markupOf).join("");
  return printable(String(content)).replace(/[&<>"']/g, (sign) => `&${ENTITIES[sign]};`);
}

/** A template in which every value is escaped, unless it is `Html` already. Attributes must be in quotes. */
export function html(literals: TemplateStringsArray, ...values: Content[]): Html {
  const pieces = literals.map(
    (literal, index) => literal.replace(/\s*\n\s*/g, "\n") + markupOf(values[index]),
  );
  return new Html(pieces.join(""));
}

/** JSON for the page's scripts, in which no text can close the element or open a comment. */
export function embeddedJson(value: unknown): Html {
  const json = JSON.stringify(value).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
  return new Html(`<script type="application/json">${json}</script>`);
}
