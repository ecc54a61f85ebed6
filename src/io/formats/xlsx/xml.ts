import { SaxesParser } from "saxes";

/** An attribute of the element just opened, by its name without a prefix. */
export type Attributes = (name: string) => string | undefined;

export interface XmlVisitor {
  open?: (name: string, attribute: Attributes) => void;
  text?: (text: string) => void;
  /** Returns true to stop reading. */
  close?: (name: string) => boolean | undefined;
}

/** Far deeper than any workbook. The parser holds every open element in memory. */
const DEEPEST = 100;
const STOP = new Error("The visitor has read enough.");

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Walks XML without building a tree. Namespace prefixes differ by writer, so they are dropped. */
export function visitXml(xml: string, { open, text, close }: XmlVisitor): void {
  if (xml.trim() === "") return;
  const parser = new SaxesParser<{ position: false; xmlns: false }>({ position: false, xmlns: false });
  let depth = 0;
  let attributes: Record<string, string> = {};
  const attribute: Attributes = (wanted) => {
    for (const typed in attributes) if (localName(typed) === wanted) return attributes[typed];
    return undefined;
  };
  parser.on("opentag", (tag) => {
    if (++depth > DEEPEST) throw new Error(`its XML is more than ${DEEPEST} levels deep`);
    attributes = tag.attributes;
    open?.(localName(tag.name), attribute);
  });
  if (text) {
    parser.on("text", text);
    parser.on("cdata", text);
  }
  parser.on("closetag", ({ name }) => {
    depth--;
    if (close?.(localName(name))) throw STOP;
  });
  try {
    parser.write(xml.trimStart()).close();
  } catch (error) {
    if (error !== STOP) throw error;
  }
}
