/** Whether "150.000" and "150,000" mean 150 or 150000, column by column. */
import {
  type DecimalMark,
  isAmbiguous,
  provenMark,
  type Readings,
  splitNumeral,
} from "../values/numerals.js";
import { accepts } from "../values/quantities.js";
import { unitFactor } from "../values/units.js";
import type { Row } from "./grid.js";
import type { Column } from "./header.js";

const MARKS: DecimalMark[] = [".", ","];

interface Evidence {
  /** The mark of each number that can be read in only one way. */
  proofs: DecimalMark[];
  /** In sealift's unit. */
  ambiguous: Readings[];
}

function evidenceIn(rows: readonly Row[], { index, spec, unit: headerUnit }: Column): Evidence {
  const evidence: Evidence = { proofs: [], ambiguous: [] };
  for (const { cells } of rows) {
    const cell = cells[index];
    const numeral = typeof cell === "string" && /[.,]/.test(cell) ? splitNumeral(cell) : undefined;
    if (!numeral || !spec.quantity) continue;
    const { readings, unit } = numeral;
    const scale = (unit ? unitFactor(unit, spec.quantity.dimension) : headerUnit?.factor) ?? 1;
    const mark = provenMark(readings);
    if (mark) evidence.proofs.push(mark);
    else if (isAmbiguous(readings)) {
      evidence.ambiguous.push({ ".": (readings["."] ?? 0) * scale, ",": (readings[","] ?? 0) * scale });
    }
  }
  return evidence;
}

function only(marks: readonly DecimalMark[]): DecimalMark | undefined {
  return new Set(marks).size === 1 ? marks[0] : undefined;
}

/** The one mark under which the doubtful numbers all make sense: no ship has 150 sq ft or sails at 16,600 knots. */
function sensibleMark(
  ambiguous: readonly Readings[],
  { quantity, usual }: Column["spec"],
): DecimalMark | undefined {
  const tests = [
    (value: number) => quantity !== undefined && accepts(quantity, value),
    (value: number) => usual !== undefined && value >= usual.min && value <= usual.max,
    (value: number) => usual !== undefined && value >= 1000,
  ];
  return tests
    .map((test) => only(MARKS.filter((mark) => ambiguous.every((readings) => test(readings[mark] ?? NaN)))))
    .find(Boolean);
}

/**
 * Each column's decimal mark, where it is beyond doubt. The column's own numbers settle it if most of them are clear.
 * Otherwise what the table's other numbers show, and what makes sense, must not disagree.
 */
export function decimalMarks(
  rows: readonly Row[],
  columns: readonly Column[],
  formatMark: DecimalMark | undefined,
): (DecimalMark | undefined)[] {
  const evidence = columns.map((column) => evidenceIn(rows, column));
  const allProofs = evidence.flatMap(({ proofs }) => proofs);
  const tableMark = allProofs.length > 0 ? only(allProofs) : formatMark;
  return evidence.map(({ proofs, ambiguous }, position) => {
    const ownMark = only(proofs);
    if (ownMark && proofs.length >= ambiguous.length) return ownMark;
    const sensible = sensibleMark(ambiguous, columns[position].spec);
    return only([ownMark ?? tableMark, sensible].filter((mark) => mark !== undefined));
  });
}
