/** Numbers as people write them, in any usual convention. */

export type DecimalMark = "." | ",";

/** What a numeral means under each decimal mark; undefined where it means nothing. */
export type Readings = Record<DecimalMark, number | undefined>;

const LONGEST_NUMERAL = 100;

function pattern(decimal: string, group: string): RegExp {
  const thousands = `[1-9]\\d{0,2}(?:[${group} '’_]\\d{3})+`;
  const lakhs = `[1-9]\\d?(?:,\\d\\d)+,\\d{3}`;
  const whole = group === "," ? `${thousands}|${lakhs}|\\d+` : `${thousands}|\\d+`;
  return new RegExp(`^([+-]?)(${whole})?(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`, "i");
}

const PATTERNS = { ".": pattern(".", ","), ",": pattern(",", ".") };

function reading(numeral: string, mark: DecimalMark): number | undefined {
  const match = PATTERNS[mark].exec(numeral);
  if (!match) return undefined;
  const [, sign, whole = "", fraction = "", exponent = ""] = match;
  // 1.234E+05 is never grouped.
  if (whole + fraction === "" || (exponent && /\D/.test(whole))) return undefined;
  return Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}0${exponent}`);
}

/** "1.234,5 m²" → the numeral's readings and the unit "m2". Undefined if the text starts with no number. */
export function splitNumeral(text: string): { readings: Readings; unit: string } | undefined {
  if (text.length > LONGEST_NUMERAL) return undefined;
  if (/^\d+$/.test(text)) return { readings: { ".": Number(text), ",": Number(text) }, unit: "" };
  const normal = text.normalize("NFKC").replace(/[−–]/g, "-").trim();
  const match = /^([+-]?[.,]?\d(?:[\d.,'’_]| (?=\d))*(?:e[+-]?\d+)?) ?(.*)$/i.exec(normal);
  if (!match) return undefined;
  const readings = { ".": reading(match[1], "."), ",": reading(match[1], ",") };
  return readings["."] === undefined && readings[","] === undefined
    ? undefined
    : { readings, unit: match[2] };
}

/** The decimal mark that a numeral proves, as "16,6" and "1.234.567" both prove the comma. */
export function provenMark(readings: Readings): DecimalMark | undefined {
  if (readings["."] === undefined) return ",";
  return readings[","] === undefined ? "." : undefined;
}

/** "1,234" is two different numbers, by the convention. */
export function isAmbiguous(readings: Readings): boolean {
  return provenMark(readings) === undefined && readings["."] !== readings[","];
}
