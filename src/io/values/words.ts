/** Comparing, quoting and suggesting what people type. */
import { distance } from "fastest-levenshtein";

const QUOTED_LENGTH = 60;
const LISTED_NAMES = 12;

/**
 * Text without its edges, invisible characters or odd spaces, and with accents composed.
 * "ï»¿" is a byte-order mark that another program took for Windows-1252.
 */
export function tidy(text: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(text)) return text;
  return text
    .replace(/^ï»¿|[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

/** What is left of a name without its case and punctuation: "Ro-Ro" and "RO/RO" are both "roro". */
export function plain(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Finds a typed name among the known ones: as it is, or else by `key` where that fits only one. */
export function nameFinder(
  known: readonly string[],
  key: (name: string) => string = plain,
): (typed: string) => string | undefined {
  const exact = new Set(known);
  const byKey = new Map<string, string | undefined>();
  for (const name of exact) byKey.set(key(name), byKey.has(key(name)) ? undefined : name);
  byKey.delete("");
  return (typed) => (exact.has(typed) ? typed : byKey.get(key(typed)));
}

/** The known name that a typed one most likely means, if any is close. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const word = plain(typed.slice(0, QUOTED_LENGTH));
  let best: string | undefined;
  let least = Infinity;
  for (const name of known) {
    const other = plain(name.slice(0, QUOTED_LENGTH));
    const edits = distance(word, other);
    const shorter = Math.min(word.length, other.length);
    const contained = shorter >= 3 && (other.includes(word) || word.includes(other));
    const close = contained || edits <= Math.max(shorter > 3 ? 2 : 1, shorter / 3);
    if (close && edits < least) [best, least] = [name, edits];
  }
  return best;
}

/** A value as a message shows it: short, and on one line. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH)}…` : value);
  }
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "a list";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (value === null || value === undefined) return "blank";
  return typeof value === "object" ? "a set of keys" : `a ${typeof value}`;
}

/** ["a", "b", "c"] → "a, b and c". A long list is cut short. */
export function listed(names: readonly string[], conjunction = "and"): string {
  const more = names.length - LISTED_NAMES;
  const shown = more > 1 ? [...names.slice(0, LISTED_NAMES), `${more} more`] : names;
  if (shown.length < 2) return shown.join("");
  return `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown[shown.length - 1]}`;
}

/** The sentence that follows "… is unknown": the nearest known name, or else all of them. */
export function suggestion(typed: string, known: readonly string[]): string {
  const near = nearest(typed, known);
  if (near !== undefined) return `Did you mean ${quote(near)}?`;
  return known.length === 0 ? "There are none." : `Choose from ${listed(known.map(quote))}.`;
}
