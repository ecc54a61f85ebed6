/** Reading the cells of a column, in the notation that the column as a whole settles. */
import { type DateNotation, dateOrderOf } from "../values/dates.js";
import { isDayQuantity, readDay } from "../values/days.js";
import { splitNumeral } from "../values/numerals.js";
import { Fault } from "../values/problems.js";
import { type Notation, type Quantity, readQuantity } from "../values/quantities.js";
import { ownUnit, scaled, unitOf } from "../values/units.js";
import { quote } from "../values/words.js";
import { decimalMarks } from "./decimal-marks.js";
import { type Cell, FormattedNumber, type Grid, type Row, textOf } from "./grid.js";
import type { Column } from "./header.js";
import { readUnitText, ROUND_TRIP, type UnitText, words } from "./unit-text.js";

/** Undefined for a blank. */
export type Value = string | number | Fault | undefined;

export const C_DAYS = "C-days";

const NO_NUMBER = /^(?:n\/?a|n\.a\.|nan|null|none|unknown|tbd|unlimited|no limit|[-–—?])$/i;
const TRAILING_ROUND_TRIP = new RegExp(`[ ,(]*(?:${ROUND_TRIP.source}|round-trip|r/t)\\)?$`, "i");

/** Reads one column. Its notes say how, for the warnings and the read-back. */
export class ColumnReader {
  private readonly formats = new Map<string, UnitText>();
  /** A quantity that is rounded up is first read with its fraction. */
  private readonly unrounded: Quantity | undefined;

  constructor(
    readonly column: Column,
    private readonly notation: Notation & DateNotation,
  ) {
    const { quantity } = column.spec;
    const fractional = { whole: false, min: 0, aboveMin: true, expected: "a number of days above 0" };
    this.unrounded = quantity?.roundUp ? { ...quantity, ...fractional } : quantity;
  }

  read(row: Row): Value {
    const value = this.readExactly(row);
    return typeof value === "number" && this.column.spec.quantity?.roundUp ? roundUp(value) : value;
  }

  /** In sealift's unit, before any rounding up. */
  readExactly({ cells }: Row): Value {
    const { unrounded: quantity, notation } = this;
    const cell = cells[this.column.index];
    if (cell === undefined || cell instanceof Fault) return cell;
    if (!quantity) return textOf(cell);
    if (typeof cell === "string" && this.column.spec.optional && NO_NUMBER.test(cell)) return undefined;
    const roundTrip = this.isRoundTrip(cell);
    let typed = typeof cell === "string" && roundTrip ? cell.replace(TRAILING_ROUND_TRIP, "") : cell;
    if (typed instanceof FormattedNumber) {
      const { unit, inconvertible } = this.formatOf(typed, quantity);
      if (inconvertible || (unit?.multiple && (notation.factor ?? 1) !== 1)) {
        return new Fault(`is shown as ${quote(typed.text)}, which cannot be converted. ${this.remedy}`);
      }
      if (unit) return this.readNumber(scaled(typed.value, unit.factor), quantity, {}, roundTrip);
      typed = typed.value;
    }
    return this.readNumber(typed, quantity, notation, roundTrip);
  }

  /** The unit that a row's number is written in, as the read-back names it. */
  unitIn({ cells }: Row): string | undefined {
    const { spec, index, unit: headerUnit } = this.column;
    const { quantity } = spec;
    const cell = cells[index];
    if (!quantity || cell === undefined || NO_NUMBER.test(textOf(cell))) return undefined;
    const own = ownUnit(quantity.dimension);
    if (quantity.dimension === "day") {
      const text = typeof cell === "string" ? cell : "";
      if (/^[cn](?:[^a-z]|day|$)/i.test(text)) return C_DAYS;
      return /\d[-/. ]*[a-z]{3}.*\d|[a-z]{3}.*\d\D+\d|\d[-/.]\d+[-/.]\d/i.test(text) ? "dates" : own;
    }
    const unit = this.ownUnitOf(cell, quantity) ?? headerUnit;
    const name = unit?.multiple ? `${unit.name} of ${own ?? ""}` : (unit?.name ?? own);
    return this.isRoundTrip(cell) ? `${name ?? ""} for a round trip` : name;
  }

  /** A number with no unit in its cell or its header. */
  isBare({ cells }: Row): boolean {
    const { spec, index, unit } = this.column;
    const cell = cells[index];
    return !!spec.quantity && !unit && /^[\d.,' ]+$/.test(textOf(cell));
  }

  /** A number format with words that are no unit. */
  hasRemark({ cells }: Row): boolean {
    const cell = cells[this.column.index];
    const { quantity } = this.column.spec;
    if (!quantity || !(cell instanceof FormattedNumber)) return false;
    const { rest, inconvertible } = this.formatOf(cell, quantity);
    return rest.length > 0 && !inconvertible;
  }

  isRoundTrip(cell: Cell): boolean {
    const { quantity } = this.column.spec;
    if (!quantity?.oneWay || cell === undefined) return false;
    if (this.column.roundTrip) return true;
    if (cell instanceof FormattedNumber) return this.formatOf(cell, quantity).roundTrip;
    return typeof cell === "string" && cell.length < 100 && TRAILING_ROUND_TRIP.test(cell);
  }

  get remedy(): string {
    const { field, spec } = this.column;
    const unit = spec.quantity && ownUnit(spec.quantity.dimension);
    return `Give ${field} ${unit ? `in ${unit}` : "as a plain number"}.`;
  }

  private readNumber(typed: unknown, quantity: Quantity, notation: Notation, roundTrip: boolean): Value {
    const value = isDayQuantity(quantity)
      ? readDay(typed, quantity, notation)
      : readQuantity(typed, quantity, notation);
    return roundTrip && typeof value === "number" ? value / 2 : value;
  }

  private ownUnitOf(cell: Cell, quantity: Quantity): UnitText["unit"] {
    if (cell instanceof FormattedNumber) return this.formatOf(cell, quantity).unit;
    if (typeof cell !== "string" || !/[^\d.,]/.test(cell)) return undefined;
    return unitOf(splitNumeral(cell.replace(TRAILING_ROUND_TRIP, ""))?.unit ?? "", quantity.dimension);
  }

  private formatOf(cell: FormattedNumber, quantity: Quantity): UnitText {
    const said = this.formats.get(cell.words) ?? readUnitText(words(cell.words), quantity);
    this.formats.set(cell.words, said);
    return said;
  }
}

/** The margin keeps a formula's 8.000000000000002 at 8. */
function roundUp(value: number): number {
  return Math.max(1, Math.ceil(value - 1e-9));
}

/** A reader for each column. Decimal marks are settled by the columns together, and the order of dates by each alone. */
export function columnReaders(
  columns: readonly Column[],
  rows: readonly Row[],
  { decimalMark }: Pick<Grid, "decimalMark">,
  startDate: string | undefined,
): ColumnReader[] {
  const marks = decimalMarks(rows, columns, decimalMark);
  return columns.map((column, position) => {
    const dated = isDayQuantity(column.spec.quantity);
    const texts = dated ? rows.map(({ cells }) => cells[column.index]) : [];
    const dateOrder = dateOrderOf(texts.filter((text) => typeof text === "string" && /[-/.]/.test(text)));
    const notation = { factor: column.unit?.factor, decimalMark: marks[position], startDate, dateOrder };
    return new ColumnReader(column, notation);
  });
}
