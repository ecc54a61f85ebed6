/** A spreadsheet runs CSV text that starts with = + - or @. An apostrophe in front keeps it text. */

/** Text that already looks guarded is guarded again, so that every text reads back as it was. */
export function guardFormula(text: string): string {
  return /^'*\s*[=+\-@＝＋－＠]|^'*[\t\r]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && guardFormula(text.slice(1)) === text ? text.slice(1) : text;
}
