import { fixed, rows } from './kernel.ts';
import { kernelCells, LANES, Table } from './table.ts';

/** Half a cell, so a real number in each lane and no more. */
export const LANE_LIST = fixed(1 / 2);

/** One for each turn. */
export const LANE_LISTS = rows(LANE_LIST.width);

/** Numbers that pass to or from a banked kernel without a loop. It is a table, so make it in `withTables`. */
export class LaneList {
  readonly start: number;
  banks = 0;

  constructor(mostBanks = 1) {
    this.start = new Table(1, Math.ceil(mostBanks / 2)).start;
  }

  /** A value for each lane in use. The view lasts until the next table is made. */
  get values(): Float64Array {
    return kernelCells().subarray(this.start / 8, this.start / 8 + LANES * this.banks);
  }

  /** Repeats the last value where a lane would be left empty. */
  set(values: ArrayLike<number>): this {
    const cells = kernelCells();
    cells.set(values, this.start / 8);
    if (values.length % LANES) cells[this.start / 8 + values.length] = values[values.length - 1];
    this.banks = Math.ceil(values.length / LANES);
    return this;
  }
}

/** A real number for each lane and turn. It is a table, so make it in `withTables`. */
export class LaneLists {
  banks = 0;
  private readonly start: number;
  private readonly turns: number;

  constructor(turns: number, mostBanks: number) {
    this.turns = turns;
    this.start = new LaneList(turns * mostBanks).start;
  }

  /** Where a turn starts, in bytes. */
  at(turn: number): number {
    return this.start + 8 * LANES * this.banks * turn;
  }

  /** Each lane's value at one turn. The view lasts until the next table is made. */
  turn(turn: number): Float64Array {
    return kernelCells().subarray(this.at(turn) / 8, this.at(turn + 1) / 8);
  }

  /** The turns at which the first lane is not below `level`. */
  turnsReaching(level: number): number[] {
    const cells = kernelCells();
    const step = LANES * this.banks;
    const turns: number[] = [];
    for (let turn = 0, at = this.start / 8; turn < this.turns; turn++, at += step)
      if (!(cells[at] < level)) turns.push(turn);
    return turns;
  }

  /** A copy of one lane's value at each turn. */
  lane(lane: number): Float64Array {
    const cells = kernelCells();
    const values = new Float64Array(this.turns);
    const step = LANES * this.banks;
    for (let turn = 0, from = this.start / 8 + lane; turn < values.length; turn++, from += step)
      values[turn] = cells[from];
    return values;
  }
}
