import { nameFinder, tidy } from "../values/words.js";

/** An id without what spreadsheets and typists change in it: its case, leading zeros and a trailing ".0". */
export function looseId(id: string): string {
  const text = tidy(id).toLowerCase();
  return /^\d+(\.0+)?$/.test(text) ? text.replace(/^0+(?=\d)|\.0+$/g, "") : text;
}

/** Finds the fleet's own spelling of a ship's id, where only one ship can be meant. */
export function shipFinder(ids: readonly string[]): (typed: string) => string | undefined {
  return nameFinder(ids, looseId);
}
