import type { Instruction, Load, MathCall, Real } from './real.ts';

/* Writes a loop, or two nested ones, as a WebAssembly module, in the binary format of https://webassembly.github.io/spec/core/binary/ */

export interface Store {
  readonly address: Load;
  readonly value: Real;
}

/** How a table's address moves, in bytes. */
export interface Stride {
  /** After each bank. */
  readonly bank: number;
  /** After each turn: this, and `turnPerBank` for each bank. */
  readonly turn: number;
  readonly turnPerBank: number;
}

export interface Loop {
  readonly strides: readonly Stride[];
  readonly stores: readonly Store[];
  /** Whether each turn is itself a loop, over banks. */
  readonly isBanked: boolean;
}

const [I32, F64, V128, FUNCTION_TYPE, NO_RESULT] = [0x7f, 0x7c, 0x7b, 0x60, 0x40];
const [LOOP, IF, END, BRANCH_IF, CALL] = [0x03, 0x04, 0x0b, 0x0d, 0x10];
const [LOCAL_GET, LOCAL_SET, I32_CONST, I32_ADD, I32_MULTIPLY] = [0x20, 0x21, 0x41, 0x6a, 0x6c];
const [VECTOR, LOAD, STORE, CONSTANT, ALIGN_16] = [0xfd, 0x00, 0x0b, 0x0c, 4];
const [SPLAT, EXTRACT_LANE, REPLACE_LANE, LESS, BIT_SELECT] = [0x14, 0x21, 0x22, 0x49, 0x52];
const OPCODES: Record<Instruction, readonly number[]> = {
  abs: [VECTOR, 0xec, 1],
  negate: [VECTOR, 0xed, 1],
  sqrt: [VECTOR, 0xef, 1],
  add: [VECTOR, 0xf0, 1],
  subtract: [VECTOR, 0xf1, 1],
  multiply: [VECTOR, 0xf2, 1],
  divide: [VECTOR, 0xf3, 1],
  max: [VECTOR, 0xf5, 1],
  choose: [VECTOR, LESS, VECTOR, BIT_SELECT],
  and: [VECTOR, 0x4e],
  or: [VECTOR, 0x50],
  exponentBits: [I32_CONST, 52, VECTOR, 0xcd, 1],
};
/** The number of each one's arguments, which is also the index of its type. */
const ARITY: Record<MathCall, number> = { exp: 1, log: 1, atan2: 2 };
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 };
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** LEB128. A value that is not negative reads the same as signed and as unsigned. */
function pushInteger(bytes: number[], value: number): number[] {
  const low = value & 0x7f;
  const isLast = value >> 7 === (low & 0x40 ? -1 : 0);
  bytes.push(isLast ? low : low | 0x80);
  return isLast ? bytes : pushInteger(bytes, value >> 7);
}

const sized = (bytes: readonly number[]): number[] => pushInteger([], bytes.length).concat(bytes);

const name = (text: string): number[] => sized([...text].map((letter) => letter.charCodeAt(0)));

const section = (id: number, ...entries: number[][]): number[] =>
  [id].concat(sized([entries.length].concat(...entries)));

const isMathCall = (op: string): op is MathCall => op in ARITY;

/** The counts come first among the arguments, and the addresses after them. */
const [TURNS, BANKS] = [0, 1];

const firstAddress = ({ isBanked }: Loop): number => (isBanked ? 2 : 1);

function emit(code: number[], opcode: number, operand: number): void {
  code.push(opcode);
  pushInteger(code, operand);
}

/** One turn's arithmetic. Each value gets a local, from `firstLocal` on; the result is their number. */
function pushArithmetic(code: number[], loop: Loop, firstLocal: number, calls: MathCall[]): number {
  const locals = new Map<Real, number>();
  const tables = firstAddress(loop);

  function pushRow({ table, perBank }: Load): void {
    code.push(LOCAL_GET, tables + table);
    if (perBank === 0) return;
    emit(code, I32_CONST, perBank);
    code.push(LOCAL_GET, BANKS, I32_MULTIPLY, I32_ADD);
  }

  function compute(value: Real): void {
    if (typeof value === 'number')
      code.push(VECTOR, CONSTANT, ...new Uint8Array(Float64Array.of(value, value).buffer));
    else if (value.op === 'load') {
      pushRow(value);
      code.push(VECTOR, LOAD);
      emit(code, ALIGN_16, value.offset);
    } else if (isMathCall(value.op)) callInEachLane(value.op, value.operands.map(localOf));
    else {
      for (const local of value.operands.map(localOf)) emit(code, LOCAL_GET, local);
      code.push(...OPCODES[value.op]);
    }
  }

  function callInEachLane(call: MathCall, operands: readonly number[]): void {
    if (!calls.includes(call)) calls.push(call);
    for (const lane of [0, 1]) {
      for (const local of operands) {
        emit(code, LOCAL_GET, local);
        code.push(VECTOR, EXTRACT_LANE, lane);
      }
      code.push(CALL, calls.indexOf(call), VECTOR, ...(lane === 0 ? [SPLAT] : [REPLACE_LANE, lane]));
    }
  }

  function localOf(value: Real): number {
    let local = locals.get(value);
    if (local === undefined) {
      compute(value);
      local = firstLocal + locals.size;
      locals.set(value, local);
      emit(code, LOCAL_SET, local);
    }
    return local;
  }

  // Every load comes before any store, so a kernel may overwrite what it reads.
  for (const { value } of loop.stores) localOf(value);
  for (const { address, value } of loop.stores) {
    pushRow(address);
    emit(code, LOCAL_GET, localOf(value));
    code.push(VECTOR, STORE);
    emit(code, ALIGN_16, address.offset);
  }
  return locals.size;
}

/** Lists in `calls` the functions that it needs imported. */
function functionBody(loop: Loop, calls: MathCall[]): number[] {
  const tables = firstAddress(loop);
  const banksLeft = tables + loop.strides.length;
  const code = [LOCAL_GET, TURNS, IF, NO_RESULT, LOOP, NO_RESULT];
  const advance = (local: number, by: number, isPerBank = false): void => {
    if (by === 0) return;
    emit(code, I32_CONST, by);
    if (isPerBank) code.push(LOCAL_GET, BANKS, I32_MULTIPLY);
    code.push(LOCAL_GET, local, I32_ADD, LOCAL_SET, local);
  };
  const repeat = (counter: number): void => {
    advance(counter, -1);
    code.push(LOCAL_GET, counter, BRANCH_IF, 0, END);
  };

  if (loop.isBanked) code.push(LOCAL_GET, BANKS, LOCAL_SET, banksLeft, LOOP, NO_RESULT);
  const values = pushArithmetic(code, loop, banksLeft + 1, calls);
  for (const [table, { bank }] of loop.strides.entries()) advance(tables + table, bank);
  if (loop.isBanked) repeat(banksLeft);
  for (const [table, { turn, turnPerBank }] of loop.strides.entries()) {
    advance(tables + table, turn);
    advance(tables + table, turnPerBank, true);
  }
  repeat(TURNS);
  return pushInteger([2, 1, I32], values).concat(V128, code, END, END);
}

/** A module that imports `core.memory` and functions of `Math`, and exports the loop as `run`. */
export function assemble(loop: Loop): Uint8Array {
  const calls: MathCall[] = [];
  const body = functionBody(loop, calls);
  const parameters = new Array<number>(firstAddress(loop) + loop.strides.length).fill(I32);
  const mathTypes = [[F64], [F64, F64]].map((types) => [FUNCTION_TYPE, ...sized(types), 1, F64]);
  const mathImports = calls.map((call) => [...name('Math'), ...name(call), 0x00, ARITY[call]]);
  return new Uint8Array(
    HEADER.concat(
      section(SECTION.type, [FUNCTION_TYPE, ...sized(parameters), 0], ...mathTypes),
      section(SECTION.import, [...name('core'), ...name('memory'), 0x02, 0, 0], ...mathImports),
      section(SECTION.function, [0]),
      section(SECTION.export, [...name('run'), 0x00, calls.length]),
      section(SECTION.code, sized(body)),
    ),
  );
}
