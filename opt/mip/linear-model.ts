import type { ModelData, VariableType } from "highs";

export interface Column {
  name: string;
  cost?: number;
  upper?: number;
  integer?: boolean;
  /** Row and coefficient. */
  entries: [number, number][];
}

/** Collects a minimising mixed-integer model column by column. Every column is 0 or more. */
export class LinearModel {
  private readonly rows: { name: string; lower: number; upper: number }[] = [];
  private readonly columns: Column[] = [];

  get columnCount(): number {
    return this.columns.length;
  }

  get rowCount(): number {
    return this.rows.length;
  }

  addRow(name: string, lower: number, upper: number): number {
    return this.rows.push({ name, lower, upper }) - 1;
  }

  /** Raises a row's upper limit. */
  loosen(row: number, by: number): void {
    this.rows[row].upper += by;
  }

  addColumn(column: Column): number {
    return this.columns.push(column) - 1;
  }

  data({ named = false } = {}): ModelData {
    const { rows, columns } = this;
    const starts = new Int32Array(columns.length + 1);
    columns.forEach((column, index) => (starts[index + 1] = starts[index] + column.entries.length));
    const indices = new Int32Array(starts[columns.length]);
    const values = new Float64Array(indices.length);
    columns.forEach((column, index) => {
      column.entries.forEach(([row, value], offset) => {
        indices[starts[index] + offset] = row;
        values[starts[index] + offset] = value;
      });
    });
    const size = { numRows: rows.length, numCols: columns.length };
    return {
      ...size,
      colCost: columns.map((column) => column.cost ?? 0),
      colLower: new Float64Array(columns.length),
      colUpper: columns.map((column) => column.upper ?? Infinity),
      integrality: columns.map((column): VariableType => (column.integer ? 1 : 0)),
      rowLower: rows.map((row) => row.lower),
      rowUpper: rows.map((row) => row.upper),
      matrix: { format: "csc", ...size, starts, indices, values },
      ...(named && { colNames: columns.map((column) => column.name), rowNames: rows.map((row) => row.name) }),
    };
  }
}
