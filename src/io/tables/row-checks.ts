/** What is wrong or doubtful about rows of data, beyond their single cells. */
import { listed, quote } from "../values/words.js";
import { type Grid, type Row, textOf } from "./grid.js";
import { type AnySpec, cellIn, type Header } from "./header.js";

/** Why a row cannot be read cell by cell, if it cannot. */
export function rowFault({ cells }: Row, header: Header, { separator }: Grid): string | undefined {
  const filled = cells.filter((cell) => cell !== undefined);
  if (filled.length === 1 && textOf(filled[0]) !== "") {
    return `has only ${quote(filled[0])}. Fill in the row, or start it with # if it is a note.`;
  }
  const width = header.titles.length;
  const counts = `has ${cells.length} cells, but the header has ${width}.`;
  if (separator === "spaces" && cells.length !== width) {
    return `${counts} Separate the cells with commas or tabs.`;
  }
  if (!separator || cells.length <= width) return undefined;
  const spilled = cells.slice(header.titles.findLastIndex(Boolean) + 1).some((cell) => cell !== undefined);
  const split = cells.some(
    (cell, index) => /^\d{3}(\.\d+)?$/.test(textOf(cell)) && /^\d{1,3}$/.test(textOf(cells[index - 1])),
  );
  return spilled || split
    ? `${counts} Put quotes around a number or name with a comma: "150,000".`
    : undefined;
}

/** Rows that were read like any other, though their author may have meant something else. */
export function* rowWarnings(
  rows: readonly Row[],
  header: Header,
  grid: Grid,
  spec: AnySpec,
): Generator<string> {
  const columns = [...header.columns.values()];
  const lastUsed = Math.max(...columns.map(({ index }) => index));
  const doubts: [string, (row: Row) => boolean | undefined][] = [
    ["hidden or filtered rows were read too", ({ hidden }) => hidden],
    ["rows that are struck through were read too", ({ struck }) => struck],
    [
      "rows that start with # or // were read too",
      (row) => /^(#(?! ?\d)|\/\/)/.test(textOf(row.cells[0] ?? cellIn(row, header, spec.label))),
    ],
    [
      "rows with fewer cells than the header were read as if their last cells were blank",
      ({ cells }) => grid.separator !== undefined && cells.length <= lastUsed,
    ],
  ];
  for (const [doubt, applies] of doubts) {
    const numbers = rows.filter(applies).map(({ number }) => String(number));
    if (numbers.length > 0) yield `${doubt}: ${listed(numbers)}.`;
  }

  for (const [index, title] of header.titles.entries()) {
    const caution = spec.unused?.find((candidate) => candidate.header.test(title));
    if (!caution || columns.some((column) => column.index === index)) continue;
    const { harmless, unless = "" } = caution;
    if (
      rows.some(
        (row) =>
          row.cells[index] !== undefined &&
          !harmless?.test(textOf(row.cells[index])) &&
          cellIn(row, header, unless) === undefined,
      )
    ) {
      yield `the column ${quote(title)} was not used: ${caution.because}.`;
    }
  }
}
