/** Choosing each field's column, and saying what else could have been chosen or was not used. */
import { Fault } from "../values/problems.js";
import { ownUnit } from "../values/units.js";
import { listed, nearest, plain, quote } from "../values/words.js";
import type { ColumnReader, Value } from "./cells.js";
import { columnLetters, type Row, rowList, textOf } from "./grid.js";
import type { Column, Header } from "./header.js";
import { bySureness, MATCH, readNamedHeading } from "./heading.js";
import type { AnySpec } from "./spec.js";
import { mentionsOtherUnit } from "./unit-text.js";

/** A table whose columns are chosen and whose rows are sorted out. */
export interface Layout {
  spec: AnySpec;
  header: Header;
  readers: readonly ColumnReader[];
  data: readonly Row[];
  /** Reads a column that was not chosen. */
  readerOf: (column: Column) => ColumnReader;
}

/** A refusal or a warning, without the file's name. */
export interface Finding {
  text: string;
  refuse?: boolean;
}

const sameRole = (a: Column, b: Column): boolean => a.field === b.field && !a.fallback === !b.fallback;

/** The surest column of each field. A loose header over no figures, such as "Available" over Yes and No, gives way. */
export function chooseColumns({ candidates, square }: Header, body: readonly Row[]): Column[] {
  if (square) return candidates;
  const givesWay = ({ match, spec, index }: Column): boolean =>
    match >= MATCH.loose && !!spec.quantity && !body.some(({ cells }) => /\d/.test(textOf(cells[index])));
  const firsts = candidates.filter(
    (column) => candidates.find((other) => sameRole(column, other)) === column,
  );
  return firsts
    .map((first) => {
      const usable = candidates.filter(
        (other) => sameRole(first, other) && other.match !== MATCH.inconvertible,
      );
      return usable.find((other) => !givesWay(other)) ?? first;
    })
    .sort((a, b) => a.index - b.index);
}

/** The line that makes a column a field, as an order without its full stop. */
export function howToChoose(field: string, title: string, { headersKey }: AnySpec): string {
  if (!headersKey) return `name it ${quote(field)}`;
  return `give --set ${JSON.stringify(`${headersKey}.${field}=${title}`)}, or set that key in the scenario`;
}

/** The header among `titles` that may be meant for a field, though it is not one of its usual names. */
export function likelyTitle(field: string, titles: readonly string[], spec: AnySpec): string | undefined {
  const named = spec.headers?.[field];
  const { clue } = spec.columns[field];
  return nearest(named ?? field, titles) ?? (named ? undefined : titles.find((title) => clue?.test(title)));
}

export function unusedColumns({ header, readers }: Layout): { index: number; title: string }[] {
  const used = new Set(readers.map(({ column }) => column.index));
  return header.titles.flatMap((title, index) => (title && !used.has(index) ? [{ index, title }] : []));
}

function agree(a: Value, b: Value, converted: boolean): boolean {
  if (typeof a === "string" && typeof b === "string") return plain(a) === plain(b);
  // A copy in another unit has been rounded.
  return typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= (converted ? 0.02 * a : 0);
}

/** Whether a rival has another value for some row, and whether it has figures that cannot be compared. */
function compare(
  chosen: ColumnReader,
  rival: ColumnReader,
  data: readonly Row[],
): "differs" | "unclear" | undefined {
  const converted = (chosen.column.unit?.factor ?? 1) !== (rival.column.unit?.factor ?? 1);
  const counter = data.every(({ cells }, at) => textOf(cells[rival.column.index]) === String(at + 1));
  if (counter && !rival.column.spec.quantity) return undefined;
  let unclear = false;
  for (const row of data) {
    const value = rival.read(row);
    if (value instanceof Fault) unclear ||= /\d/.test(textOf(row.cells[rival.column.index]));
    else if (value !== undefined && !agree(value, chosen.read(row), converted)) return "differs";
  }
  return unclear ? "unclear" : undefined;
}

/** Names are taken in the order of their list. Between figures, only a plainly better header decides. */
function isTie(chosen: Column, rival: Column): boolean {
  if (!chosen.spec.quantity) return bySureness(chosen, rival) === 0;
  return chosen.match === MATCH.loose || (chosen.match === rival.match && chosen.indirect === rival.indirect);
}

function* rivalFindings(layout: Layout, reader: ColumnReader, explained: Set<number>): Generator<Finding> {
  const { spec, header, data, readerOf } = layout;
  const { column } = reader;
  const { field, spec: columnSpec } = column;
  const known = header.candidates.filter((other) => other.index !== column.index && sameRole(column, other));
  const hinted = unusedColumns(layout)
    .filter(({ index }) => !header.candidates.some((other) => other.index === index) && !explained.has(index))
    .filter(({ title }) => column.match !== MATCH.named && !column.fallback && columnSpec.clue?.test(title))
    .map((unused): Column => ({
      ...readNamedHeading(unused.title, columnSpec),
      ...unused,
      field,
      spec: columnSpec,
    }));
  const ties: Column[] = [];
  for (const rival of [...known, ...hinted].filter(({ match }) => match !== MATCH.inconvertible)) {
    const outcome = compare(reader, readerOf(rival), data);
    if (outcome === "differs" && known.includes(rival) && isTie(column, rival)) ties.push(rival);
    else if ((outcome === "differs" || (outcome && known.includes(rival))) && !explained.has(rival.index)) {
      const remedy = spec.headersKey ? ` To use that one, ${howToChoose(field, rival.title, spec)}.` : "";
      yield {
        text: `${field} was read from the column ${quote(column.title)}, not from ${quote(rival.title)}.${remedy}`,
      };
    }
  }
  if (ties.length === 0) return;
  const all = [column, ...ties].sort((a, b) => a.index - b.index);
  const names = listed(all.map(({ index, title }) => `${columnLetters(index)} (${quote(title)})`));
  const distinct = new Set(all.map(({ title }) => title)).size === all.length;
  const remedy = distinct
    ? `To use ${quote(all[0].title)}, for example, ${howToChoose(field, all[0].title, spec)}`
    : "Give that header to only one";
  yield {
    text: `row ${header.row.number}: columns ${names} could each be ${field}, and they differ. ${remedy}.`,
    refuse: true,
  };
}

/** What was assumed about a column that is used. */
function* readingFindings({ header, data }: Layout, reader: ColumnReader): Generator<Finding> {
  const { title, index, match, unit, remark, distantGroup, spec, field } = reader.column;
  if (!spec.quantity) return;
  const name = `the column ${quote(title)}`;
  const rowsWhere = (test: (row: Row) => boolean): number[] => data.filter(test).map(({ number }) => number);
  if (match === MATCH.inconvertible) {
    const place = `row ${header.row.number}, column ${columnLetters(index)}`;
    const culprit = header.square ? header.titles[header.candidates[0].index] : title;
    yield { text: `${place}: ${quote(culprit)} cannot be converted. ${reader.remedy}`, refuse: true };
  }
  const unitName = unit?.name ?? ownUnit(spec.quantity.dimension) ?? "plain numbers";
  if (remark) yield { text: `${name} was read as ${unitName}.` };
  if (distantGroup)
    yield { text: `${name} was read as ${unitName}, from the heading ${quote(distantGroup)}.` };
  const remarked = data.find((row) => reader.hasRemark(row));
  if (remarked) {
    const shown = quote(textOf(remarked.cells[index]));
    yield {
      text: `${name} was read as ${reader.unitIn(remarked) ?? unitName}, though row ${remarked.number} shows ${shown}.`,
    };
  }
  if (!header.square && data.some(({ cells }) => reader.isRoundTrip(cells[index]))) {
    yield { text: `${name} gives a round trip, so ${field} is half of it.` };
  }
  const rounded = rowsWhere((row) => {
    const exact = spec.quantity?.roundUp && reader.readExactly(row);
    return typeof exact === "number" && Number(reader.read(row)) - exact > 1e-9;
  });
  if (rounded.length > 0) yield { text: `${name} was rounded up to whole days in ${rowList(rounded)}.` };
  const worded = data.filter(
    (row) => /[^-–—]/.test(textOf(row.cells[index])) && reader.read(row) === undefined,
  );
  if (spec.blank && worded.length > 0) {
    const word = quote(textOf(worded[0].cells[index]));
    const rows = rowList(worded.map(({ number }) => number));
    yield { text: `${name} has no number in ${rows}, but a word such as ${word}. So ${spec.blank}.` };
  }
  const flags = match === MATCH.loose && data.every(({ cells }) => /^[01]$/.test(textOf(cells[index])));
  if (flags && spec.quantity.dimension === "day" && data.some(({ cells }) => textOf(cells[index]) === "0")) {
    yield { text: `${name} was read as days, though it holds only 0 and 1. It leaves no row out.` };
  }
}

/** A bare number is in sealift's unit. A title or a column of units that says otherwise is refused; a note is warned of. */
function* proseFindings(layout: Layout, reader: ColumnReader, others: readonly Row[]): Generator<Finding> {
  const { header, data } = layout;
  const { title, index, spec } = reader.column;
  const { quantity } = spec;
  const own = quantity && ownUnit(quantity.dimension);
  if (!quantity || !own || !data.some((row) => reader.isBare(row))) return;
  const mention = (rows: readonly Row[]): string | undefined =>
    rows
      .flatMap(({ cells }) => cells.map(textOf))
      .find((text) => !/^\d/.test(text) && mentionsOtherUnit(text, quantity));
  const unitCells = new Set(
    header.titles.flatMap((other, at) =>
      /^(\w+[ _])?(units?|uom)$/i.test(other) ? data.map(({ cells }) => textOf(cells[at])) : [],
    ),
  );
  const stated =
    mention(others.filter(({ number }) => number < header.row.number)) ??
    [...unitCells].find((text) => text !== "M2" && mentionsOtherUnit(`in ${text}`, quantity));
  const where = header.square ? "the table's top left corner" : `the header, as in "${title} (${own})"`;
  const remedy = `Put the unit in ${where}, or after each number.`;
  if (stated !== undefined) {
    const place = `row ${header.row.number}, column ${columnLetters(index)}`;
    yield {
      text: `${place}: ${quote(title)} has no unit, and the table says ${quote(stated)}. ${remedy}`,
      refuse: true,
    };
  }
  const noted = mention([...others, ...data.slice(0, 1)]);
  if (noted !== undefined) {
    yield { text: `${quote(title)} was read as ${own}, though the table says ${quote(noted)}. ${remedy}` };
  }
}

/** Columns that a user might count on, and that the spec says are not read. */
function notHonoured(layout: Layout): (Finding & { index: number })[] {
  const { spec, readers, data } = layout;
  return unusedColumns(layout).flatMap(({ index, title }) => {
    if (data.every(({ cells }) => cells[index] === undefined)) return [];
    return (spec.unused ?? [])
      .filter(({ header }) => header.test(title.replace(/_|(?<=[a-z])(?=[A-Z])/g, " ")))
      .flatMap(({ because, harmless = /^$/, unless }) => {
        const excuse = readers.find(({ column }) => column.field === unless);
        const rows = data.filter(
          (row) => !harmless.test(textOf(row.cells[index])) && excuse?.read(row) === undefined,
        );
        if (rows.length === 0) return [];
        const where = rows.length < data.length ? ` See ${rowList(rows.map(({ number }) => number))}.` : "";
        return [{ index, text: `the column ${quote(title)} was not used: ${because}.${where}` }];
      })
      .slice(0, 1);
  });
}

/** Everything to refuse or warn of in a table's columns. `others` are its rows that are neither header nor data. */
export function* columnFindings(layout: Layout, others: readonly Row[]): Generator<Finding> {
  const { spec, header, readers } = layout;
  const unhonoured = notHonoured(layout);
  const explained = new Set(unhonoured.map(({ index }) => index));
  for (const reader of header.square ? readers.slice(1, 2) : readers) {
    if (!header.square) yield* rivalFindings(layout, reader, explained);
    yield* readingFindings(layout, reader);
    yield* proseFindings(layout, reader, others);
  }
  yield* unhonoured;
  const spare = unusedColumns(layout).flatMap(({ index, title }) => (explained.has(index) ? [] : title));
  for (const field of Object.keys(spec.columns)) {
    const absent = !header.square && !readers.some(({ column }) => column.field === field);
    const near = absent ? likelyTitle(field, spare, spec) : undefined;
    if (near === undefined) continue;
    yield {
      text: `the column ${quote(near)} was not used. If it is ${field}, ${howToChoose(field, near, spec)}.`,
    };
  }
}
