/** A real expression in a kernel. Constants fold as it is built, so a known 0 or 1 costs nothing. */
export type Real = number | Load | Operation;

/** The value at a place in one of the kernel's tables, in bytes past its current row. */
export interface Load {
  readonly op: 'load';
  readonly table: number;
  readonly offset: number;
  /** More bytes, for each bank. */
  readonly perBank: number;
}

/**
 * `choose` takes its first operand where the third is less than the fourth, and else its second.
 * `and` and `or` work on the bits, and `exponentBits` shifts those of the exponent to the bottom.
 */
export type Instruction =
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  | 'negate'
  | 'sqrt'
  | 'abs'
  | 'max'
  | 'choose'
  | 'and'
  | 'or'
  | 'exponentBits';

/** WebAssembly has no instruction for these, so each lane calls JavaScript's `Math`. */
export type MathCall = 'exp' | 'log' | 'atan2';

export interface Operation {
  readonly op: Instruction | MathCall;
  readonly operands: readonly Real[];
}

const negated = (a: Real): Real | undefined =>
  typeof a === 'object' && a.op === 'negate' ? a.operands[0] : undefined;

export function negate(a: Real): Real {
  return typeof a === 'number' ? -a : (negated(a) ?? { op: 'negate', operands: [a] });
}

export function sum(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (a === 0) return b;
  if (b === 0) return a;
  const minusA = negated(a);
  const minusB = negated(b);
  if (minusA && minusB) return negate(sum(minusA, minusB));
  if (minusA) return { op: 'subtract', operands: [b, minusA] };
  if (minusB) return { op: 'subtract', operands: [a, minusB] };
  return { op: 'add', operands: [a, b] };
}

export function difference(a: Real, b: Real): Real {
  const isPlain = typeof a === 'object' && typeof b === 'object' && a.op !== 'negate' && b.op !== 'negate';
  return isPlain ? { op: 'subtract', operands: [a, b] } : sum(a, negate(b));
}

export function product(a: Real, b: Real): Real {
  if (typeof a === 'number') return typeof b === 'number' ? a * b : product(b, a);
  if (b === 0) return 0;
  if (b === 1) return a;
  if (b === -1) return negate(a);
  const minusA = negated(a);
  const minusB = negated(b);
  if (minusA) return negate(product(minusA, b));
  if (minusB) return negate(product(a, minusB));
  return { op: 'multiply', operands: [a, b] };
}

export const reciprocal = (a: Real): Real =>
  typeof a === 'number' ? 1 / a : { op: 'divide', operands: [1, a] };

export const squareRoot = (a: Real): Real =>
  typeof a === 'number' ? Math.sqrt(a) : { op: 'sqrt', operands: [a] };
