import type { Computed, Independence } from "./types.js";
import { notDefined, sum } from "./vectors.js";
import { chiSquareTail } from "./distributions.js";

/** Counts by row and column, with at least two of each. The names serve to say which is empty. */
export interface CrossTable {
  rows: readonly string[];
  columns: readonly string[];
  observed: readonly (readonly number[])[];
}

export function testIndependence({ rows, columns, observed }: CrossTable): Computed<Independence> {
  const rowTotals = observed.map(sum);
  const columnTotals = columns.map((_, column) => sum(observed.map((row) => row[column])));
  const empty = [...rowTotals, ...columnTotals].indexOf(0);
  if (empty >= 0) return notDefined(`the group "${[...rows, ...columns][empty]}" is empty`);

  const total = sum(rowTotals);
  const expected = rowTotals.map((inRow) => columnTotals.map((inColumn) => (inRow * inColumn) / total));
  const chiSquare = sum(
    expected.flatMap((cells, row) => cells.map((cell, column) => (observed[row][column] - cell) ** 2 / cell)),
  );
  const df = (rows.length - 1) * (columns.length - 1);
  const phi = Math.sqrt(chiSquare / total);
  return { defined: true, chiSquare, df, p: chiSquareTail(chiSquare, df), phi, expected };
}
