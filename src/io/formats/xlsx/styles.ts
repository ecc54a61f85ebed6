/** What a cell's style says that its stored value does not: its number format, and whether it is struck through. */
import { type Cell, FormattedNumber } from "../../tables/grid.js";
import { dateOfSerial } from "../../values/dates.js";
import { Fault } from "../../values/problems.js";
import { scaled } from "../../values/units.js";
import { tidy } from "../../values/words.js";
import { isTrue, visitXml } from "./xml.js";

type NumberFormat = (value: number, from1904: boolean) => Cell;

export interface Style {
  /** Absent where a number is only a number. */
  format?: NumberFormat;
  struck: boolean;
}

/** Excel itself holds no more. */
const MOST_STYLES = 65_536;
const LAST_DATE = 2_958_465;

/** Formats that a workbook uses without stating them: first id, last id, and a code of their kind. */
const BUILT_IN: [number, number, string][] = [
  [9, 10, "0%"],
  [14, 17, "d-m-y"],
  [18, 21, "h:mm"],
  [22, 22, "d-m-y"],
  [27, 36, "d-m-y"],
  [45, 45, "mm:ss"],
  [46, 46, "[h]:mm"],
  [47, 47, "mm:ss"],
  [50, 58, "d-m-y"],
];

/** Quoted or escaped text, padding, a colour or condition, or one symbol. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[+-]|./gis;
const DIGIT = /^(?:[0#?]|general)$/i;

const date: NumberFormat = (value, from1904) =>
  value >= 0 && value <= LAST_DATE ? dateOfSerial(value, from1904) : new Fault("is not a valid date.");

/** A length of time such as 72:00 is stored in days. */
const elapsedTime: NumberFormat = (value) => new FormattedNumber(value, "days", `${value} days`);

const TIME_OF_DAY = new Fault("is a time of day. Format it as a number.");

function literalOf(tokens: readonly string[]): string {
  const shown = tokens.filter((token) => !/^(?:[_*[].|[.,@]$)/s.test(token));
  return shown.map((token) => token.replace(/^\\|^"|"$/g, "")).join("");
}

function numberFormat(tokens: readonly string[]): NumberFormat | undefined {
  const [first, last] = [
    tokens.findIndex((token) => DIGIT.test(token)),
    tokens.findLastIndex((token) => DIGIT.test(token)),
  ];
  if (first < 0) return undefined;
  const before = literalOf(tokens.slice(0, first));
  let after = literalOf(tokens.slice(last + 1));
  // A comma after the digits shows thousands, so the K that follows it is not in the stored number.
  if (tokens[last + 1] === ",") after = after.replace(/^ ?(?:thousands?|millions?|mio|k|m(?![²2]))/i, "");
  const digits = /^0+$/.exec(tokens.slice(first, last + 1).join(""))?.[0].length ?? 1;
  const words = /[\p{L}%]/u.test(before + after) ? tidy(`${before} ${after}`) : "";
  if (words === "" && digits === 1) return undefined;
  const factor = tokens.includes("%") ? 100 : 1;
  return (stored) => {
    const value = scaled(stored, factor);
    const numeral = Number.isInteger(value) && value >= 0 ? String(value).padStart(digits, "0") : value;
    return new FormattedNumber(value, words, tidy(`${before}${numeral}${after}`));
  };
}

/** A code's first section, which is for positive numbers, stands for all of it. */
function formatOf(code: string): NumberFormat | undefined {
  const all: string[] = code.match(TOKEN) ?? [];
  const tokens = all.includes(";") ? all.slice(0, all.indexOf(";")) : all;
  if (tokens.some((token) => /^\[(?:h+|m+|s+)\]$/i.test(token))) return elapsedTime;
  const symbols = tokens.filter((token) => token.length === 1 || DIGIT.test(token)).join("");
  if (!/[dmyhs]/i.test(symbols) || /#|^ *0|general/i.test(symbols)) return numberFormat(tokens);
  return /[dy]|mmm/i.test(symbols) ? date : () => TIME_OF_DAY;
}

export function readStyles(xml: string): Style[] {
  const codes = new Map<number, string | undefined>();
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  let section = "";
  visitXml(xml, {
    open: (name, attribute) => {
      if (name === "numFmts" || name === "fonts" || name === "cellXfs") section = name;
      if (section === "") return;
      const id = Number(attribute("numFmtId"));
      if (name === "numFmt") codes.set(id, attribute("formatCode")?.slice(0, 255));
      else if (name === "font") struckFonts.push(false);
      else if (name === "strike") struckFonts[struckFonts.length - 1] = isTrue(attribute("val") ?? "1");
      else if (name === "xf" && styles.length < MOST_STYLES) {
        const code = codes.get(id) ?? BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2];
        const struck = struckFonts.at(Number(attribute("fontId") ?? 0)) ?? false;
        styles.push({ format: formatOf(code ?? ""), struck });
      }
    },
    close: (name) => {
      if (name === section) section = "";
      return name === "cellXfs";
    },
  });
  return styles;
}
