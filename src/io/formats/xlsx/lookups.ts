/** The tables that a worksheet's cells point into: shared text and styles. */
import { overLimit } from "../../values/problems.js";
import { READ_LIMITS } from "../read-options.js";
import { isTrue, visitXml } from "./xml.js";

/** What a number format says that the stored number does not. */
export type Format = "date" | "square metres" | undefined;

export interface Style {
  format: Format;
  struck: boolean;
}

export interface Lookups {
  strings: string[];
  /** By style number. */
  styles: Style[];
}

/** Excel writes a character that XML cannot hold as _x000D_. */
export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function readSharedStrings(xml: string, origin: string): string[] {
  const strings: string[] = [];
  let [text, inText, inPhonetic] = ["", false, false];
  visitXml(xml, {
    open: (name) => {
      if (name === "rPh") inPhonetic = true;
      inText = name === "t" && !inPhonetic;
    },
    text: (content) => {
      if (inText) text += content;
    },
    close: (name) => {
      inText = false;
      if (name === "rPh") inPhonetic = false;
      if (name !== "si") return;
      if (strings.push(text) > READ_LIMITS.cells) throw overLimit(origin, READ_LIMITS.cells, "cells");
      text = "";
    },
  });
  return strings;
}

/** Excel itself holds no more. */
const MOST_STYLES = 65_536;

const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];

function formatOf(id: number, code: string | undefined): Format {
  if (code === undefined) {
    return BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last) ? "date" : undefined;
  }
  if (/(?<![a-z])(m²|m2|sq\.? ?m\b)/i.test(code.replace(/["\\]/g, ""))) return "square metres";
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "");
  return /[dmyhs]/i.test(symbols) && !/#|^0|general/i.test(symbols) ? "date" : undefined;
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
        const struck = struckFonts.at(Number(attribute("fontId") ?? 0)) ?? false;
        styles.push({ format: formatOf(id, codes.get(id)), struck });
      }
    },
    close: (name) => {
      if (name === section) section = "";
      return name === "cellXfs";
    },
  });
  return styles;
}
