import { parse } from "csv-parse/sync";
import { decodeText } from "../decode.js";
import { readInput } from "../file.js";
import { Fault, type Problems } from "../problems.js";
import { readQuantity } from "../quantities.js";
import type { ReadOptions } from "../read-options.js";
import { plain } from "../words.js";
import type { ColumnSpec, Table, TableSpec } from "./spec.js";

export async function readTable<Entry>(
  path: string,
  spec: TableSpec<Entry>,
  problems: Problems,
  options: ReadOptions,
): Promise<Table<Entry>> {
  const [header, ...rows] = parse(await decodeText(await readInput(path, options), path, options));
  const records = rows.map((cells, index) => {
    const label = `row ${index + 2}`;
    const place = (field: string): string => `${path}, ${label}: ${field}`;
    const values: Record<string, unknown> = {};
    for (const [field, { quantity, optional }] of Object.entries<ColumnSpec>(spec.columns)) {
      const name = plain(spec.headers?.[field as keyof Entry] ?? field);
      const cell = cells[header.findIndex((text) => plain(text) === name)];
      const value = cell && quantity ? readQuantity(cell, quantity, { decimalMark: "." }) : cell;
      if (value instanceof Fault) problems.add(`${place(field)} ${value.text}`);
      else if (cell) values[field] = value;
      else if (!optional) problems.add(`${place(field)} is blank.`);
    }
    return { values: values as Partial<Entry>, label, place, faulty: false };
  });
  return { records };
}
