import { Parser } from "saxen";

/** An attribute of the element just opened, by its name without a prefix. */
export type Attributes = (name: string) => string | undefined;

export interface XmlVisitor {
  open?: (name: string, attribute: Attributes) => void;
  text?: (text: string) => void;
  /** Returns true to stop reading. */
  close?: (name: string) => boolean | undefined;
}

const ENTITIES: Partial<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function decode(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi,
    (whole, code?: string, name?: string) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ""] ?? whole),
  );
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Walks XML without building a tree. Namespace prefixes differ by writer, so they are dropped. */
export function visitXml(xml: string, { open, text, close }: XmlVisitor): void {
  const parser = new Parser();
  parser.on("openTag", (name, attributes) => {
    open?.(localName(name), (wanted) => {
      const all = attributes();
      for (const typed in all) if (localName(typed) === wanted) return decode(all[typed]);
      return undefined;
    });
  });
  parser.on("text", (content) => text?.(decode(content)));
  parser.on("cdata", (content) => text?.(content));
  parser.on("closeTag", (name) => {
    if (close?.(localName(name))) parser.stop();
  });
  parser.on("error", (error) => {
    throw error;
  });
  parser.parse(xml);
}
