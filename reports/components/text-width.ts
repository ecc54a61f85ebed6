/**
 * jsdom lays nothing out, so charts measure their own text. Their fonts all share Arial's widths, which these
 * tables give in hundredths of the font size, rounded up, as Chromium measures Liberation Sans.
 */
export const CHART_FONT = 'Arial, "Liberation Sans", Helvetica, sans-serif';

export interface Font {
  /** Pixels; 12 unless given. */
  size?: number;
  bold?: boolean;
}

export const FONT_SIZE = 12;

function byCharacter(groups: Record<number, string>): Map<string, number> {
  const pairs = Object.entries(groups).flatMap(([width, characters]) =>
    Array.from(characters, (character) => [character, Number(width) / 100] as const),
  );
  return new Map(pairs);
}

// prettier-ignore
const REGULAR = byCharacter({
  23: "'ijl’", 28: " !,./:;I[\\]ft·|", 34: "()-`r{}²“”", 40: '"*°', 50: "^Jcksvxyz",
  56: "#$0123456789?L_abdeghnopqu–÷±≤≥", 59: "+<=>~×−", 62: "FTZ", 67: "&ABEKPSVXY", 73: "CDHNRUw",
  78: "GOQ", 84: "Mm", 89: "%", 95: "W", 102: "@—…",
});

// prettier-ignore
const BOLD = byCharacter({
  28: "' ,./I\\ijl|·’", 34: "!()-:;[]`ft²", 40: "*r{}°", 50: '"z“”', 56: "#$0123456789J_aceksvxy–÷±≤≥",
  59: "+<=>^~×−", 62: "?FLTZbdghnopqu", 67: "EPSVXY", 73: "&ABCDHKNRU", 78: "GOQw", 84: "M", 89: "%m",
  95: "W", 100: "@—…",
});

/** Other scripts come from whatever font the reader has, so they are given room to spare. */
function unknownWidth(character: string): number {
  if (/\p{M}/u.test(character)) return 0;
  return /\p{Extended_Pictographic}/u.test(character) ? 1.4 : 1.05;
}

export function textWidth(text: string, { size = FONT_SIZE, bold = false }: Font = {}): number {
  const widths = bold ? BOLD : REGULAR;
  let width = 0;
  for (const character of text.normalize("NFD")) width += widths.get(character) ?? unknownWidth(character);
  return width * size;
}

/** The text, cut short with "…" if it is wider than `width`. A short last word stays, as in "Armored Bri… B". */
export function fitText(text: string, width: number, font: Font = {}): string {
  if (textWidth(text, font) <= width) return text;
  const last = / \S{1,3}$/u.exec(text)?.[0] ?? "";
  const ending = `…${textWidth(last, font) < width / 3 ? last : ""}`;
  let kept = "";
  for (const character of text) {
    if (textWidth(`${kept}${character}${ending}`, font) > width) break;
    kept += character;
  }
  return kept.trimEnd() + ending;
}

/** The text as lines no wider than `width`. A single word that is too wide is cut short. */
export function wrapText(text: string, width: number, font: Font = {}): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const joined = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length > 0 && textWidth(joined, font) <= width) lines[lines.length - 1] = joined;
    else lines.push(fitText(word, width, font));
  }
  return lines;
}
