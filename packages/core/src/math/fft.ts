import { type BankedKernel, bankedKernel, compiledOnDemand, rows, shared } from '../simd/kernel.ts';
import { Table, tableOf } from '../simd/table.ts';
import { Term, ZERO } from '../simd/term.ts';

/* Stockham's FFT, x(k) = Σ a(n) exp(+2πj nk/length), for any length that is a product of small radices. */

const LARGEST_RADIX = 13;

/** exp(2πj turns), exact on the axes so that those factors cost nothing. */
function rootOfUnity(turns: number): Term {
  const exact = (value: number): number => (Number.isInteger(4 * turns) ? Math.round(value) : value);
  return new Term(exact(Math.cos(2 * Math.PI * turns)), exact(Math.sin(2 * Math.PI * turns)));
}

/** An odd prime length: the inputs n and −n share their cosines and sines. */
function primeTransform(inputs: readonly Term[]): Term[] {
  const { length } = inputs;
  const half = inputs.slice(1, (length + 1) / 2);
  const sums = half.map((value, i) => value.plus(inputs[length - 1 - i]));
  const differences = half.map((value, i) => value.minus(inputs[length - 1 - i]));
  const outputs = [sums.reduce((total, value) => total.plus(value), inputs[0])];
  for (let k = 1; k <= half.length; k++) {
    const roots = half.map((_, i) => rootOfUnity((((i + 1) * k) % length) / length));
    const even = sums.reduce((total, value, i) => total.plus(value.times(roots[i].real())), inputs[0]);
    const odd = differences.reduce(
      (total, value, i) => total.plus(value.times(new Term(0, roots[i].im))),
      ZERO,
    );
    outputs[k] = even.plus(odd);
    outputs[length - k] = even.minus(odd);
  }
  return outputs;
}

/** A short transform, unrolled by Cooley and Tukey's splitting. */
function butterfly(inputs: readonly Term[]): Term[] {
  const { length } = inputs;
  if (length === 2) return [inputs[0].plus(inputs[1]), inputs[0].minus(inputs[1])];
  const factor = [2, 3].find((prime) => prime < length && length % prime === 0);
  if (!factor) return primeTransform(inputs);
  const parts = Array.from({ length: factor }, (_, r) =>
    butterfly(inputs.filter((_, n) => n % factor === r)),
  );
  const columns = parts[0].map((_, k) =>
    butterfly(parts.map((part, r) => part[k].times(rootOfUnity((r * k) / length)))),
  );
  return inputs.map((_, k) => columns[k % columns.length][Math.floor(k / columns.length)]);
}

/** One pass over a transform in each bank, of length radix × remaining. The last needs no twiddles. */
const passKernel = compiledOnDemand((radix: number, remaining: number) =>
  bankedKernel([rows(1), rows(1, radix), shared(rows(radix))], (from, to, twiddles) => {
    const outputs = butterfly(Array.from({ length: radix }, (_, i) => from.read(i * remaining)[0]));
    const factors = twiddles.read();
    for (const [k, value] of outputs.entries())
      to.write([remaining === 1 || k === 0 ? value : value.times(factors[k])], k);
  }),
);

function radicesOf(length: number): number[] | undefined {
  if (length === 1) return [];
  for (let radix = LARGEST_RADIX; radix > 1; radix--)
    if (length % radix === 0) return radicesOf(length / radix)?.concat(radix);
  return undefined;
}

export const isFftLength = (length: number): boolean => radicesOf(length) !== undefined;

/** exp(2πj pk/length) in row p and column k, in both lanes. */
const twiddleCells = compiledOnDemand((radix: number, remaining: number) => {
  const cells = new Float64Array(4 * radix * remaining);
  for (let i = 0; i < radix * remaining; i++) {
    const angle = (2 * Math.PI * Math.floor(i / radix) * (i % radix)) / (radix * remaining);
    cells[4 * i] = cells[4 * i + 1] = Math.cos(angle);
    cells[4 * i + 2] = cells[4 * i + 3] = Math.sin(angle);
  }
  return cells;
});

interface Pass {
  readonly run: BankedKernel;
  readonly remaining: number;
  readonly done: number;
  readonly twiddles: Table;
}

export class Fft {
  /** Fill this, one cell to a row and the transforms interleaved, before each `run`. */
  readonly input: Table;
  private readonly spare: Table;
  private readonly passes: Pass[] = [];

  constructor(length: number, mostTransforms: number) {
    const radices = radicesOf(length);
    if (!radices) throw new RangeError(`No FFT has the length ${length}.`);
    this.input = new Table(1, length * mostTransforms);
    this.spare = new Table(1, length * mostTransforms);
    let done = 1;
    for (const radix of radices) {
      const remaining = length / done / radix;
      const twiddles = tableOf(twiddleCells(radix, remaining));
      this.passes.push({ run: passKernel(radix, remaining), remaining, done, twiddles });
      done *= radix;
    }
  }

  /** Overwrites the input, and returns the table that holds the result. */
  run(transforms: number): Table {
    let from = this.input;
    for (const { run, remaining, done, twiddles } of this.passes) {
      const to = from === this.input ? this.spare : this.input;
      run(remaining, done * transforms, from.start, to.start, twiddles.start);
      from = to;
    }
    return from;
  }
}
