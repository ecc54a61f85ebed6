/** What is wrong or doubtful about a header that has all its columns. */
import { InputError } from "../../model/errors.js";
import { listed, nearest, quote } from "../words.js";
import { columnLetters, type Row, textOf } from "./grid.js";
import type { AnySpec, Column, Header } from "./header.js";

const UNITS: Partial<Record<string, string>> = {
  area: "square feet or square metres",
  days: "days (a transit is one way)",
  speed: "knots",
};

const unitOf = ({ spec }: Column): string => UNITS[spec.quantity?.dimension ?? ""] ?? "";

/** Refuses a unit that cannot be converted, and two differing columns of which either could be meant. */
export function checkHeader(origin: string, header: Header, body: readonly Row[], spec: AnySpec): void {
  const start = `${origin}, row ${header.row.number}`;
  const problems = [...header.columns.values()].flatMap((column) => {
    const { field, index, title, wrong } = column;
    const rivals = column.rivals.filter((rival) => body.some(({ cells }) => cells[rival] !== cells[index]));
    if (wrong) {
      return `${start}, column ${columnLetters(index)}: ${quote(title)} cannot be converted. Give ${field} in ${unitOf(column)}.`;
    }
    if (rivals.length === 0) return [];
    const names = [index, ...rivals].map((at) => `${columnLetters(at)} (${quote(header.titles[at])})`);
    return `${start}: columns ${listed(names)} could each be ${field}. Give that name to only one${spec.renaming?.(field) ?? ""}.`;
  });
  if (problems.length > 0) throw new InputError(problems);
}

/** `around` is the rows that may speak of units: titles, notes and the first row of data. */
export function* headerWarnings(header: Header, around: readonly Row[], spec: AnySpec): Generator<string> {
  const columns = [...header.columns.values()];
  const isSpare = (index: number): boolean => !columns.some((column) => column.index === index);
  for (const column of columns) {
    if (column.unknown) yield `the column ${quote(column.title)} was read as ${unitOf(column)}.`;
  }

  const spare = header.titles.filter((title, index) => title && isSpare(index));
  for (const field of Object.keys(spec.columns).filter((name) => !header.columns.has(name))) {
    const stem = field.replace(/[A-Z].*/, "");
    const near = nearest(field, spare) ?? nearest(stem, spare);
    if (near)
      yield `the column ${quote(near)} was not used. If it is ${field}, rename it${spec.renaming?.(field) ?? ""}.`;
  }

  const amount = header.columns.get(spec.amount);
  const otherUnit = /(?<![\w.] ?)(m²|m2)\b|m²|\bsq\.? ?m\b|square met|\bin (thousands|millions)\b/i;
  const mention = around
    .flatMap(({ cells }) => cells.filter((cell) => !/^\d/.test(textOf(cell))).map(textOf))
    .find((text) => otherUnit.test(text) && text !== "M2");
  if (amount && amount.factor === undefined && mention) {
    yield `${quote(amount.title)} was read as square feet, though the table says ${quote(mention)}. Put the unit in the header: "${amount.title} (m²)".`;
  }
}
