import type { Complex } from '../math/complex.ts';
import { type Memory, PAGE_BYTES, wasm } from './webassembly.ts';

/** A kernel works on two independent problems at once, one in each lane of a vector. */
export const LANES = 2;

/** More banks than this in one call gain nothing. */
export const MOST_BANKS = 16;

/** A cell is a complex number in each lane: re, re, im, im. */
export const CELL_BYTES = 32;

let memory: Memory | undefined;
let heap = new Float64Array(0);
let usedBytes = 0;

export function kernelMemory(): Memory {
  memory ??= new wasm.Memory({ initial: 0 });
  return memory;
}

/** All tables as numbers, for filling a row without a call per cell. It lasts until the next table is made. */
export const kernelCells = (): Float64Array => heap;

/** Tables made during `work`, which must be synchronous, are freed when it ends. */
export function withTables<Result>(work: () => Result): Result {
  const mark = usedBytes;
  try {
    return work();
  } finally {
    usedBytes = mark;
  }
}

/** Rows of cells in the memory that kernels see. It starts with whatever was there before. */
export class Table {
  readonly width: number;
  /** Where row 0 starts, in bytes. */
  readonly start: number;

  constructor(width: number, rows = 1) {
    this.width = width;
    this.start = usedBytes;
    const end = usedBytes + rows * width * CELL_BYTES;
    if (end > heap.byteLength) {
      kernelMemory().grow(Math.ceil((end - heap.byteLength) / PAGE_BYTES) + 16);
      heap = new Float64Array(kernelMemory().buffer);
    }
    usedBytes = end;
  }

  /** Where a row starts, in bytes. */
  at(row: number): number {
    return this.start + row * this.width * CELL_BYTES;
  }

  /** For loops that cannot afford a call per number. The view lasts until the next table is made. */
  view(rows: number): Float64Array {
    return heap.subarray(this.start / 8, this.at(rows) / 8);
  }

  clear(rows = 1): void {
    heap.fill(0, this.start / 8, this.at(rows) / 8);
  }

  /** Lanes past the second lie in the banks that follow `row`. */
  get(row: number, column: number, lane: number): Complex {
    const index = (this.start >>> 3) + 4 * ((row + (lane >> 1)) * this.width + column) + (lane & 1);
    return { re: heap[index], im: heap[index + 2] };
  }

  set(row: number, column: number, lane: number, re: number, im = 0): void {
    const index = (this.start >>> 3) + 4 * ((row + (lane >> 1)) * this.width + column) + (lane & 1);
    heap[index] = re;
    heap[index + 2] = im;
  }

  setBothLanes(row: number, column: number, re: number, im = 0): void {
    this.set(row, column, 0, re, im);
    this.set(row, column, 1, re, im);
  }
}

/** Rows of real constants, as the cells that give them to both lanes. */
export const cellsOf = (rows: readonly (readonly number[])[]): Float64Array =>
  Float64Array.from(rows.flat().flatMap((value) => [value, value, 0, 0]));

/** A table of one row that holds a copy of `cells`. */
export function tableOf(cells: Float64Array): Table {
  const table = new Table(cells.byteLength / CELL_BYTES);
  heap.set(cells, table.start / 8);
  return table;
}
