import type { Column, LinearModel } from "./linear-model.js";

/**
 * A place where ships wait, in a flow model. It has a row for each day on which ships may leave: those that leave or
 * wait on are at most those that have joined or waited.
 */
export class Queue<Move> {
  private readonly days: number[];
  private readonly rows: number[];
  private readonly moves: Move[][];

  constructor(
    private readonly model: LinearModel,
    name: string,
    leavingDays: readonly number[],
  ) {
    this.days = [...new Set(leavingDays)].sort((a, b) => a - b);
    this.rows = this.days.map((day) => model.addRow(`${name}_${day}`, -Infinity, 0));
    this.moves = this.days.map(() => []);
    for (let index = 1; index < this.rows.length; index++) {
      const entries: Column["entries"] = [
        [this.rows[index - 1], 1],
        [this.rows[index], -1],
      ];
      model.addColumn({ name: `wait_${name}_${this.days[index - 1]}`, entries });
    }
  }

  /** A column's entries for joining on a day. There are none when no ship leaves from then on. */
  join(day: number): Column["entries"] {
    const row = this.rows.at(this.indexFrom(day));
    return row === undefined ? [] : [[row, -1]];
  }

  leave(day: number): Column["entries"] {
    return [[this.rows[this.indexFrom(day)], 1]];
  }

  /** So many ships start here. */
  supply(day: number, count: number): void {
    for (const [row] of this.join(day)) this.model.loosen(row, count);
  }

  add(day: number, move: Move): void {
    this.moves[this.indexFrom(day)].push(move);
  }

  firstFrom(day: number, accepts: (move: Move) => boolean): Move | undefined {
    return this.moves.slice(this.indexFrom(day)).flat().find(accepts);
  }

  private indexFrom(day: number): number {
    let low = 0;
    for (let high = this.days.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.days[middle] < day) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
