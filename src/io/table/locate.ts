/** From a path to the sheet or separator, and the header, of the table in it. */
import { existsSync } from "node:fs";
import { InputError } from "../../model/errors.js";
import { decodeText, isZip, startsWith } from "../decode.js";
import { readInput } from "../file.js";
import { READ_LIMITS } from "../read-limits.js";
import type { ReadOptions } from "../read-options.js";
import { listed, nameFinder, nearest, quote, suggestion } from "../words.js";
import { delimitedGrids } from "./delimited.js";
import { type Grid, textOf } from "./grid.js";
import { type AnySpec, findHeader, type Header } from "./header.js";

export interface Located {
  grid: Grid;
  header: Header;
  /** The sheet's name, if the user chose it or others fit too. */
  sheet?: string;
}

/** `fleet.xlsx#Sheet` names a sheet, unless a file has that very name. */
export function splitSheet(source: string): { path: string; sheet?: string } {
  const match = /^(.*?\.(?:xl[st][xmb]?|csv|tsv|txt))#(.+)$/is.exec(source);
  return match && !existsSync(source) ? { path: match[1], sheet: match[2] } : { path: source };
}

async function readGrids(bytes: Buffer, path: string, options: ReadOptions): Promise<Grid[]> {
  if (startsWith(bytes, "d0cf11e0")) {
    throw new InputError(
      `${path}: is an old .xls workbook, or has a password. Save it as .xlsx without a password, or as .csv.`,
    );
  }
  if (!isZip(bytes)) return delimitedGrids(await decodeText(bytes, path, options), path);
  const { workbookGrids } = await import("./xlsx.js");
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
  return new InputError(
    missing.map((field) => {
      const wanted = spec.headers?.[field] ?? field;
      const near = nearest(wanted, spare);
      const hint = near
        ? `If ${quote(near)} is meant, rename it${spec.renaming?.(field) ?? ""}.`
        : `It has ${listed(titles.filter(Boolean).map(quote))}.`;
      return `${closest.grid.origin}, row ${row.number}: the header has no column ${quote(wanted)}. ${hint}`;
    }),
  );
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

export async function locateTable(source: string, spec: AnySpec, options: ReadOptions): Promise<Located> {
  const { path, sheet } = splitSheet(source);
  const all = await readGrids(await readInput(path, options), path, options);
  const grids = sheet === undefined ? all : namedSheet(all, sheet, path);
  const fits = ({ header }: Located): boolean => header.missing.length === 0;
  const found = await withHeaders(grids, spec);
  if (grids.length > 0 && !found.some(fits)) {
    found.push(...(await withHeaders(await linesInCells(grids[0], spec), spec)));
  }
  const fitting = found.filter(fits);
  if (fitting.length === 0) {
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
