import { ByteWriter } from './byte-writer.ts';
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
const MATH_TYPES = [FUNCTION_TYPE, 1, F64, 1, F64, FUNCTION_TYPE, 2, F64, F64, 1, F64];
const [FUNCTION, MEMORY] = [0x00, 0x02];
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 };
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

const isMathCall = (op: string): op is MathCall => op in ARITY;

/** The counts come first among the arguments, and the addresses after them. */
const [TURNS, BANKS] = [0, 1];

const firstAddress = ({ isBanked }: Loop): number => (isBanked ? 2 : 1);

/** Each value of a turn has a local. They are in the order of computing. */
type Locals = Map<Real, number>;

function addLocal(value: Real, locals: Locals, first: number): void {
  if (locals.has(value)) return;
  if (typeof value !== 'number' && value.op !== 'load')
    for (let i = 0; i < value.operands.length; i++) addLocal(value.operands[i], locals, first);
  locals.set(value, first + locals.size);
}

const out = new ByteWriter();

const getLocalOf = (value: Real, locals: Locals): void => out.tagged(LOCAL_GET, locals.get(value) as number);

function getRow({ table, perBank }: Load, loop: Loop): void {
  out.tagged(LOCAL_GET, firstAddress(loop) + table);
  if (perBank === 0) return;
  out.tagged(I32_CONST, perBank);
  out.bytes([LOCAL_GET, BANKS, I32_MULTIPLY, I32_ADD]);
}

function access(opcode: number, { offset }: Load): void {
  out.tagged(VECTOR, opcode);
  out.tagged(ALIGN_16, offset);
}

function callInEachLane(index: number, operands: readonly Real[], locals: Locals): void {
  for (const lane of [0, 1]) {
    for (const operand of operands) {
      getLocalOf(operand, locals);
      out.bytes([VECTOR, EXTRACT_LANE, lane]);
    }
    out.bytes([CALL, index, VECTOR, ...(lane === 0 ? [SPLAT] : [REPLACE_LANE, lane])]);
  }
}

function compute(value: Real, loop: Loop, locals: Locals, calls: readonly MathCall[]): void {
  if (typeof value === 'number') {
    out.tagged(VECTOR, CONSTANT);
    out.float64(value);
    out.float64(value);
  } else if (value.op === 'load') {
    getRow(value, loop);
    access(LOAD, value);
  } else if (isMathCall(value.op)) callInEachLane(calls.indexOf(value.op), value.operands, locals);
  else {
    for (let i = 0; i < value.operands.length; i++) getLocalOf(value.operands[i], locals);
    out.bytes(OPCODES[value.op]);
  }
}

/** Every load comes before any store, so a kernel may overwrite what it reads. */
function writeTurn(loop: Loop, locals: Locals, calls: readonly MathCall[]): void {
  locals.forEach((local, value) => {
    compute(value, loop, locals, calls);
    out.tagged(LOCAL_SET, local);
  });
  for (const { address, value } of loop.stores) {
    getRow(address, loop);
    getLocalOf(value, locals);
    access(STORE, address);
  }
}

function advance(local: number, by: number, isPerBank = false): void {
  if (by === 0) return;
  out.tagged(I32_CONST, by);
  if (isPerBank) out.bytes([LOCAL_GET, BANKS, I32_MULTIPLY]);
  out.bytes([LOCAL_GET, local, I32_ADD, LOCAL_SET, local]);
}

function repeatUntilZero(counter: number): void {
  advance(counter, -1);
  out.bytes([LOCAL_GET, counter, BRANCH_IF, 0, END]);
}

function writeFunction(loop: Loop, locals: Locals, calls: readonly MathCall[]): void {
  const tables = firstAddress(loop);
  const banksLeft = tables + loop.strides.length;
  // Two runs of locals: one i32, and the vectors.
  out.bytes([2, 1]);
  out.tagged(I32, locals.size);
  out.bytes([V128, LOCAL_GET, TURNS, IF, NO_RESULT, LOOP, NO_RESULT]);
  if (loop.isBanked) out.bytes([LOCAL_GET, BANKS, LOCAL_SET, banksLeft, LOOP, NO_RESULT]);
  writeTurn(loop, locals, calls);
  for (const [table, { bank }] of loop.strides.entries()) advance(tables + table, bank);
  if (loop.isBanked) repeatUntilZero(banksLeft);
  for (const [table, { turn, turnPerBank }] of loop.strides.entries()) {
    advance(tables + table, turn);
    advance(tables + table, turnPerBank, true);
  }
  repeatUntilZero(TURNS);
  out.bytes([END, END]);
}

function section(id: number, entries: number, write: () => void): void {
  out.byte(id);
  out.sized(() => {
    out.byte(entries);
    write();
  });
}

function entry(names: readonly string[], description: readonly number[]): void {
  for (const name of names) out.name(name);
  out.bytes(description);
}

/** A module that imports `core.memory` and functions of `Math`, and exports the loop as `run`. It lasts until the next. */
export function assemble(loop: Loop): Uint8Array {
  const parameters = new Array<number>(firstAddress(loop) + loop.strides.length).fill(I32);
  const locals: Locals = new Map();
  for (const { value } of loop.stores) addLocal(value, locals, parameters.length + 1);
  const calls: MathCall[] = [];
  locals.forEach((_, value) => {
    if (typeof value !== 'number' && isMathCall(value.op) && !calls.includes(value.op)) calls.push(value.op);
  });

  out.bytes(HEADER);
  section(SECTION.type, 3, () =>
    out.bytes([FUNCTION_TYPE, parameters.length, ...parameters, 0, ...MATH_TYPES]),
  );
  section(SECTION.import, 1 + calls.length, () => {
    entry(['core', 'memory'], [MEMORY, 0, 0]);
    for (const call of calls) entry(['Math', call], [FUNCTION, ARITY[call]]);
  });
  section(SECTION.function, 1, () => out.byte(0));
  section(SECTION.export, 1, () => entry(['run'], [FUNCTION, calls.length]));
  section(SECTION.code, 1, () => out.sized(() => writeFunction(loop, locals, calls)));
  return out.finish();
}
