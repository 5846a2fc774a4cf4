import { assemble, type Store, type Stride } from './assemble.ts';
import type { Load } from './real.ts';
import { CELL_BYTES, kernelMemory } from './table.ts';
import { Term } from './term.ts';
import { wasm } from './webassembly.ts';

/*
 * A kernel is a loop over rows of tables. Its body is written as complex algebra on `Term`s, run once to
 * record the arithmetic, and compiled to WebAssembly SIMD. So the inner loops read like their equations,
 * and allocate nothing.
 */

/** How a kernel walks a table: its cells per row, and the rows that it moves on each turn. */
export interface Walk {
  readonly width: number;
  readonly step: number;
  readonly isShared?: boolean;
}

export const rows = (width: number, step = 1): Walk => ({ width, step });

/** One row, the same on every turn: constants, or running totals. */
export const fixed = (width: number): Walk => rows(width, 0);

/** For a banked kernel: a table with no banks, which all of them read. */
export const shared = (walk: Walk): Walk => ({ ...walk, isShared: true });

/** A table's current row, or the one `ahead` rows on in the same bank. */
export interface Cursor {
  read(ahead?: number): readonly Term[];
  write(values: readonly Term[], ahead?: number): void;
  add(values: readonly Term[]): void;
}

/** Takes the number of turns, then the address of the first row in each table. */
export type Kernel = (turns: number, ...addresses: number[]) => void;

/** Takes the number of turns, the number of banks, which is at least 1, and then the addresses. */
export type BankedKernel = (turns: number, banks: number, ...addresses: number[]) => void;

type Body = (...cursors: Cursor[]) => void;

function cursorOn(table: number, width: number, hasBanks: boolean, stores: Store[]): Cursor {
  const isReal = width < 1;
  const load = (ahead: number, column: number): Load => ({
    op: 'load',
    table,
    offset: ((hasBanks ? 0 : ahead * width) + column) * CELL_BYTES,
    perBank: hasBanks ? ahead * width * CELL_BYTES : 0,
  });
  const known = new Map<number, Term[]>();
  const read = (ahead = 0): Term[] => {
    const row = known.get(ahead) ?? [];
    for (let column = row.length; column < width; column++)
      row.push(new Term(load(ahead, column), isReal ? 0 : load(ahead, column + 1 / 2)));
    known.set(ahead, row);
    return row;
  };
  const write = (values: readonly Term[], ahead = 0): void => {
    for (const [column, { re, im }] of values.entries()) {
      stores.push({ address: load(ahead, column), value: re });
      if (!isReal) stores.push({ address: load(ahead, column + 1 / 2), value: im });
    }
  };
  return { read, write, add: (values) => write(read().map((total, column) => total.plus(values[column]))) };
}

function compile(walks: readonly Walk[], body: Body, isBanked: boolean): Kernel {
  const stores: Store[] = [];
  body(...walks.map(({ width, isShared }, table) => cursorOn(table, width, isBanked && !isShared, stores)));
  const strides = walks.map(({ width, step, isShared }): Stride => {
    const row = width * CELL_BYTES;
    return isBanked && !isShared
      ? { bank: row, turn: 0, turnPerBank: (step - 1) * row }
      : { bank: 0, turn: step * row, turnPerBank: 0 };
  });
  const module = new wasm.Module(assemble({ strides, stores, isBanked }));
  return new wasm.Instance(module, { core: { memory: kernelMemory() }, Math }).exports.run;
}

export const kernel = (walks: readonly Walk[], body: Body): Kernel => compile(walks, body, false);

/**
 * Works on several banks of two lanes in one call: turn n of bank b is the table's row n × banks + b. That spares
 * calls, and a recurrence need not wait for its own last step.
 */
export const bankedKernel = (walks: readonly Walk[], body: Body): BankedKernel => compile(walks, body, true);

const MOST_VARIANTS = 64;

/** Builds each variant of a kernel when it is first needed, and keeps the recent ones. */
export function compiledOnDemand<Variant extends readonly (string | number | boolean)[], Built>(
  build: (...variant: Variant) => Built,
): (...variant: Variant) => Built {
  const cache = new Map<string, Built>();
  return (...variant) => {
    const key = variant.join();
    const built = cache.get(key) ?? build(...variant);
    if (!cache.has(key) && cache.size >= MOST_VARIANTS) cache.clear();
    cache.set(key, built);
    return built;
  };
}
