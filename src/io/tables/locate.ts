/** From a path to the sheet or separator, and the header, of the table in it. */
import { existsSync } from "node:fs";
import { InputError } from "../../model/errors.js";
import { decodeText, isZip, JSON_START, opensWith, startsWith } from "../formats/decode.js";
import { readInput } from "../formats/file.js";
import { READ_LIMITS, type ReadOptions } from "../formats/read-options.js";
import { listed, nameFinder, quote, suggestion } from "../values/words.js";
import { delimitedGrids } from "../formats/delimited.js";
import { type Grid, textOf } from "./grid.js";
import { likelyTitle } from "./header-checks.js";
import { type AnySpec, findHeader, type Header } from "./header.js";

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

async function readGrids(bytes: Buffer, path: string, options: ReadOptions): Promise<Grid[]> {
  if (startsWith(bytes, "d0cf11e0")) {
    throw new InputError(
      `${path}: is an old .xls workbook, or has a password. Save it as .xlsx without a password, or as .csv.`,
    );
  }
  if (!isZip(bytes)) return delimitedGrids(await decodeText(bytes, path, options), path);
  const { workbookGrids } = await import("../formats/xlsx/xlsx.js");
  return workbookGrids(bytes, path);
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

function noHeader(origin: string, closest: Located | undefined, spec: AnySpec): InputError {
  if (!closest) {
    const needed = Object.keys(spec.columns).filter((field) => !spec.columns[field].optional);
    return new InputError(`${origin}: has no header row with the columns ${listed(needed)}.`);
  }
  const { row, titles, columns, missing } = closest.header;
  const used = new Set([...columns.values()].map(({ index }) => index));
  const spare = titles.filter((title, index) => title && !used.has(index));
  const start = `${closest.grid.origin}, row ${row.number}: the header has no column`;
  const wanted = (field: string): string => quote(spec.headers?.[field] ?? field);
  const unmatched: string[] = [];
  const problems = missing.flatMap((field) => {
    const near = likelyTitle(field, spare, spec);
    if (near === undefined) unmatched.push(field);
    const remedy = `rename it${spec.headersKey ? `, or name it under ${spec.headersKey}.${field}` : ""}`;
    return near === undefined ? [] : `${start} ${wanted(field)}. If ${quote(near)} is meant, ${remedy}.`;
  });
  if (unmatched.length > 0) {
    const present = listed(titles.filter(Boolean).map(quote));
    const remedy = `Add or rename a column${spec.headersKey ? `, or name it under ${spec.headersKey}.${unmatched[0]}` : ""}`;
    problems.push(`${start} ${listed(unmatched.map(wanted), "or")}. It has ${present}. ${remedy}.`);
  }
  return new InputError(problems);
}

async function withHeaders(grids: readonly Grid[], spec: AnySpec): Promise<Located[]> {
  const found: Located[] = [];
  for (const grid of grids) {
    const header = findHeader(await grid.rows(READ_LIMITS.headerRows), spec);
    if (header) found.push({ grid, header });
    if (grid.separator && header?.missing.length === 0) break;
  }
  return found;
}

/** Excel puts each line in one cell when it opens a CSV file with another region's separator. */
async function linesInCells(grid: Grid, spec: AnySpec): Promise<Grid[]> {
  const oneCell = (await grid.rows(READ_LIMITS.headerRows)).every(({ cells }) => cells.length === 1);
  if (!oneCell) return [];
  const rows = await grid.rows(spec.maxRows + READ_LIMITS.otherRows + 1);
  if (rows.some(({ cells }) => cells.length > 1 || typeof cells[0] === "object")) return [];
  const gaps = rows.map(({ number }, index) => (index > 0 ? number - rows[index - 1].number : number - 1));
  const lines = rows.map(
    ({ cells }, index) => "\n".repeat(gaps[index] > 0 ? Math.min(gaps[index], 100) : 0) + textOf(cells[0]),
  );
  return delimitedGrids(lines.join(""), grid.origin).filter(({ separator }) => separator === "character");
}

export async function locateTable(file: TableFile, spec: AnySpec, options: ReadOptions): Promise<Located> {
  const { source, path, sheet, bytes } = file;
  const all = await readGrids(bytes, path, options);
  const grids = sheet === undefined ? all : namedSheet(all, sheet, path);
  const fits = ({ header }: Located): boolean => header.missing.length === 0;
  const found = await withHeaders(grids, spec);
  if (grids.length > 0 && !found.some(fits)) {
    found.push(...(await withHeaders(await linesInCells(grids[0], spec), spec)));
  }
  const fitting = found.filter(fits);
  if (fitting.length === 0) {
    if (opensWith(bytes, JSON_START) || opensWith(bytes, /^<[?!a-z]/i)) {
      throw new InputError(`${path}: is JSON, XML or a web page, not a table. Save it as .xlsx or .csv.`);
    }
    throw noHeader(source, found.sort((a, b) => b.header.columns.size - a.header.columns.size).at(0), spec);
  }
  const [first, ...others] = fitting;
  if (others.length > 0) {
    const names = others.map(({ grid }) => quote(grid.sheet));
    options.onWarning?.(
      `${path}: the ${spec.noun} were read from the sheet ${quote(first.grid.sheet)}, not from ${listed(names, "or")}. To choose, name the sheet: "${others[0].grid.origin}".`,
    );
  }
  return sheet === undefined && others.length === 0 ? first : { ...first, sheet: first.grid.sheet };
}
