/** From a path to the sheet or separator, and the header, of the table in it. */
import { existsSync } from "node:fs";
import { InputError } from "../../model/errors.js";
import { decodeText, isZip, JSON_START, opensWith, startsWith } from "../formats/decode.js";
import { readInput } from "../formats/file.js";
import { READ_LIMITS, type ReadOptions } from "../formats/read-options.js";
import { Fault } from "../values/problems.js";
import { listed, nameFinder, quote, suggestion } from "../values/words.js";
import { delimitedGrids } from "../formats/delimited.js";
import { type Grid, type Row, textOf } from "./grid.js";
import { howToChoose, likelyTitle } from "./columns.js";
import { fieldCount, findHeader, type Header, nearlyFits } from "./header.js";
import type { AnySpec, TableOptions } from "./spec.js";
import { findSquareHeader } from "./square.js";

export interface Located {
  grid: Grid;
  header: Header;
  /** The sheet's name, if the user chose it or others fit too. */
  sheet?: string;
}

/** A table's file, read but not yet understood. */
export interface TableFile {
  /** As it was typed, with any sheet. */
  source: string;
  path: string;
  sheet?: string;
  bytes: Buffer;
}

/** `fleet.xlsx#Sheet` names a sheet, unless a file has that very name. */
export async function openTable(source: string, options: ReadOptions): Promise<TableFile> {
  const match = /^(.*?\.(?:xl[st][xmb]?|csv|tsv|txt))#(.+)$/is.exec(source);
  const { path, sheet } =
    match && !existsSync(source) ? { path: match[1], sheet: match[2] } : { path: source };
  return { source, path, sheet, bytes: await readInput(path, options) };
}

/** The workbooks that the tables of one scenario have opened. */
const opened = new WeakMap<object, { file: TableFile; grids: Promise<Grid[]> }[]>();

async function readGrids(file: TableFile, options: TableOptions): Promise<Grid[]> {
  const { bytes, path } = file;
  if (startsWith(bytes, "d0cf11e0")) {
    throw new InputError(
      `${path}: is an old .xls workbook, or has a password. Save it as .xlsx without a password, or as .csv.`,
    );
  }
  if (!isZip(bytes)) return delimitedGrids(await decodeText(bytes, path, options), path);
  const { workbookGrids } = await import("../formats/xlsx/xlsx.js");
  const earlier = (options.siblings && opened.get(options.siblings)) ?? [];
  const same = earlier.find((other) => other.file.path === path && other.file.bytes.equals(bytes));
  const grids = same?.grids ?? workbookGrids(bytes, path);
  if (options.siblings && !same) opened.set(options.siblings, [...earlier, { file, grids }]);
  return grids;
}

function namedSheet(grids: readonly Grid[], typed: string, path: string): Grid[] {
  const names = grids.flatMap(({ sheet }) => sheet ?? []);
  if (names.length === 0)
    throw new InputError(`${path}: is not a workbook, so it has no sheet ${quote(typed)}.`);
  const name = nameFinder(names)(typed);
  if (name === undefined) {
    throw new InputError(`${path}: has no sheet ${quote(typed)}. ${suggestion(typed, names)}`);
  }
  return grids.filter(({ sheet }) => sheet === name);
}

/** What a header lacks, and how to mend it. */
function missingColumns({ grid, header }: Located, spec: AnySpec): string[] {
  const { row, titles, candidates, missing } = header;
  const spare = titles.filter(
    (title, index) => title && !candidates.some((column) => column.index === index),
  );
  const start = `${grid.origin}, row ${row.number}: the header has no column`;
  const wanted = (field: string): string => quote(spec.headers?.[field] ?? field);
  const unmatched: string[] = [];
  const problems = missing.flatMap((field) => {
    const near = likelyTitle(field, spare, spec);
    if (near !== undefined)
      return `${start} ${wanted(field)}. If ${quote(near)} is meant, ${howToChoose(field, near, spec)}.`;
    unmatched.push(field);
    return [];
  });
  if (unmatched.length === 0) return problems;
  const present = listed(titles.filter(Boolean).map(quote));
  const naming = spec.headersKey
    ? `, or name it in the scenario under ${spec.headersKey}.${unmatched[0]}`
    : "";
  return [
    ...problems,
    `${start} ${listed(unmatched.map(wanted), "or")}. It has ${present}. Add or rename a column${naming}.`,
  ];
}

function noHeader({ source, path, bytes }: TableFile, found: readonly Located[], spec: AnySpec): InputError {
  if (opensWith(bytes, JSON_START) || opensWith(bytes, /^<[?!a-z]/i)) {
    return new InputError(`${path}: is JSON, XML or a web page, not a table. Save it as .xlsx or .csv.`);
  }
  const closest = found.toSorted((a, b) => fieldCount(b.header) - fieldCount(a.header)).at(0);
  if (closest) return new InputError(missingColumns(closest, spec));
  const needed = Object.keys(spec.columns).filter((field) => !spec.columns[field].optional);
  return new InputError(`${source}: has no header row with the columns ${listed(needed)}.`);
}

const fits = ({ header }: Located): boolean => header.missing.length === 0;

/** Where one column is enough, as for ports, a word on a sheet of notes can pass for a header. */
const isSlight = ({ header }: Located): boolean => fieldCount(header) === 1;

function headerIn(rows: readonly Row[], spec: AnySpec): Header | undefined {
  const header = findHeader(rows, spec);
  return header?.missing.length === 0 ? header : (findSquareHeader(rows, spec) ?? header);
}

const firstRows = new WeakMap<Grid, Row[]>();

/** The grids that have a header or a part of one, but for those that suit one of `others` better. */
async function withHeaders(
  grids: readonly Grid[],
  spec: AnySpec,
  others: readonly AnySpec[] = [],
): Promise<Located[]> {
  const found: Located[] = [];
  for (const grid of grids) {
    const rows = firstRows.get(grid) ?? (await grid.rows(READ_LIMITS.headerRows));
    firstRows.set(grid, rows);
    const header = headerIn(rows, spec);
    if (!header) continue;
    const suitsBetter = (other: AnySpec): boolean => {
      const theirs = headerIn(rows, other);
      return theirs !== undefined && fieldCount(theirs) > fieldCount(header);
    };
    if (!others.some(suitsBetter)) found.push({ grid, header });
    if (grid.separator && header.missing.length === 0) break;
  }
  return found;
}

/** Excel puts each line in one cell when it opens a CSV file with another region's separator. */
async function linesInCells(grid: Grid, spec: AnySpec): Promise<Grid[]> {
  const oneCell = (await grid.rows(READ_LIMITS.headerRows)).every(({ cells }) => cells.length === 1);
  if (!oneCell) return [];
  const rows = await grid.rows(spec.maxRows + READ_LIMITS.otherRows + 1);
  if (rows.some(({ cells }) => cells.length > 1 || cells[0] instanceof Fault)) return [];
  const gaps = rows.map(({ number }, index) => (index > 0 ? number - rows[index - 1].number : number - 1));
  const lines = rows.map(
    ({ cells }, index) => "\n".repeat(gaps[index] > 0 ? Math.min(gaps[index], 100) : 0) + textOf(cells[0]),
  );
  return delimitedGrids(lines.join(""), grid.origin)
    .filter(({ separator }) => separator === "character")
    .map((split) => ({ ...split, sheet: grid.sheet }));
}

/** Refuses to pass over a sheet that was probably meant, and warns of any other that could be. */
function checkSheet(
  chosen: Located,
  found: readonly Located[],
  spec: AnySpec,
  path: string,
  options: ReadOptions,
): Located {
  const { grid } = chosen;
  const name = `${grid.hidden ? "hidden " : ""}sheet ${quote(grid.sheet)}`;
  const isNear = ({ header }: Located): boolean =>
    nearlyFits(header, spec) || (!!grid.hidden && fieldCount(header) > 1);
  const meant = found.slice(0, found.indexOf(chosen)).find((other) => !other.grid.hidden && isNear(other));
  if (meant) {
    throw new InputError([
      ...missingColumns(meant, spec),
      `${path}: the ${name} has every column. If that one is meant, name it: "${grid.origin}".`,
    ]);
  }
  const others = found
    .filter((other, at) => at < found.indexOf(chosen) || isSlight(chosen) || !isSlight(other))
    .filter((other) => other !== chosen && (fits(other) || nearlyFits(other.header, spec)));
  if (others.length === 0 && !grid.hidden) return chosen;
  const rest =
    others.length > 0
      ? `, not from ${listed(
          others.map((other) => quote(other.grid.sheet)),
          "or",
        )}`
      : "";
  const example = (others.at(0) ?? chosen).grid.origin;
  options.onWarning?.(
    `${path}: the ${spec.noun} were read from the ${name}${rest}. To choose, name the sheet: "${example}".`,
  );
  return others.some(fits) ? { ...chosen, sheet: grid.sheet } : chosen;
}

export async function locateTable(file: TableFile, spec: AnySpec, options: TableOptions): Promise<Located> {
  const { path, sheet } = file;
  const all = await readGrids(file, options);
  const grids = sheet === undefined ? all : namedSheet(all, sheet, path);
  const choice = grids.length > 1 && grids[0].sheet !== undefined;
  const siblings = choice ? options.siblings?.filter(({ noun }) => noun !== spec.noun) : [];
  const found = await withHeaders(grids, spec, siblings);
  if (grids.length > 0 && !found.some(fits)) {
    found.push(...(await withHeaders(await linesInCells(grids[0], spec), spec)));
  }
  const chosen = found.find((one) => fits(one) && !isSlight(one) && !one.grid.hidden) ?? found.find(fits);
  if (!chosen) throw noHeader(file, found, spec);
  if (sheet !== undefined) return { ...chosen, sheet: chosen.grid.sheet };
  return choice && !chosen.grid.separator ? checkSheet(chosen, found, spec, path, options) : chosen;
}
