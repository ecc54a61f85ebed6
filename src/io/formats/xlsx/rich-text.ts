/** A cell's text, which may be in several fonts, whether it stands in the cell or among the shared strings. */
import { overLimit } from "../../values/problems.js";
import { READ_LIMITS } from "../read-options.js";
import { type Attributes, isTrue, visitXml } from "./xml.js";

export interface Run {
  text: string;
  /** Absent where the run has the cell's own font. */
  struck?: boolean;
}

/** Plain where no run has a font of its own. */
export type RichText = string | Run[];

/** Gathers the runs inside one `si` or `is` element, without their phonetic guides. */
export class RichTextReader {
  private runs: Run[] = [];
  private struck: boolean | undefined;
  private inText = false;
  private inPhonetic = false;

  open(name: string, attribute: Attributes): void {
    this.inText = name === "t" && !this.inPhonetic;
    if (name === "rPh") this.inPhonetic = true;
    else if (name === "rPr") this.struck = false;
    else if (name === "strike") this.struck = isTrue(attribute("val") ?? "1");
  }

  text(text: string): void {
    if (!this.inText) return;
    const last = this.runs.at(-1);
    if (last && last.struck === this.struck) last.text += text;
    else this.runs.push({ text, struck: this.struck });
  }

  close(name: string): void {
    this.inText = false;
    if (name === "rPh") this.inPhonetic = false;
    else if (name === "r") this.struck = undefined;
  }

  /** The text since the last call. */
  take(): RichText {
    const { runs } = this;
    this.runs = [];
    return runs.some(({ struck }) => struck !== undefined) ? runs : (runs.at(0)?.text ?? "");
  }
}

export function readSharedStrings(xml: string, origin: string): RichText[] {
  const strings: RichText[] = [];
  const reader = new RichTextReader();
  visitXml(xml, {
    open: (name, attribute) => reader.open(name, attribute),
    text: (text) => reader.text(text),
    close: (name) => {
      reader.close(name);
      if (name === "si" && strings.push(reader.take()) > READ_LIMITS.cells) {
        throw overLimit(origin, READ_LIMITS.cells, "cells");
      }
      return false;
    },
  });
  return strings;
}
