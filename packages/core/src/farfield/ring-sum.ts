import { DEGREE } from '../constants.ts';
import { complex, polar } from '../math/complex.ts';
import { Fft, isFftLength } from '../math/fft.ts';
import { clamp } from '../math/numbers.ts';
import { bankedKernel, compiledOnDemand, rows } from '../simd/kernel.ts';
import { CELL_BYTES, MOST_BANKS, Table } from '../simd/table.ts';
import { ringFactor } from './array-factor.ts';
import { DirectSum } from './direct-sum.ts';
import { BY_ORDER } from './product-sum.ts';
import { FIELDS, HARMONICS, orderIn, type Rings } from './rings.ts';

/** Sums the harmonics of rings at given angles φ. It holds tables, so make it in `withTables`. */
export interface RingSum {
  /** The turns that a result has. */
  readonly length: number;
  /** For each angle, its turn in a result. */
  readonly turns: Int32Array;
  /** The most that `sum` takes. */
  readonly mostBanks: number;
  /** A banked table of `FIELDS`, which lasts until the next call. */
  sum(rings: Rings): Table;
}

/** The angles times banks that stay in the processor's cache. */
const ROWS_AT_ONCE = 3000;

const banksFor = (length: number): number => clamp(Math.floor(ROWS_AT_ONCE / length), 1, MOST_BANKS);

/** The FFT length of which the angles are whole steps, where an FFT is quicker than a direct sum. */
export function fftLengthFor(phiDeg: Float64Array, maxOrder: number): number | undefined {
  const length = Math.round((360 * (phiDeg.length - 1)) / Math.abs(phiDeg[phiDeg.length - 1] - phiDeg[0]));
  const isQuicker =
    length > 1 && length <= 2 ** 20 && length * Math.log2(length) < 4 * phiDeg.length * maxOrder;
  if (!isQuicker || !isFftLength(length)) return undefined;
  const [first, step] = [phiDeg[0], 360 / length];
  const isWhole = (phi: number): boolean =>
    Math.abs(phi - first - step * Math.round((phi - first) / step)) < 1e-12;
  return phiDeg.every(isWhole) ? length : undefined;
}

/** Adds the orders n ≥ 0 to rising bins, or n < 0 to falling ones, turned so that the first angle is bin 0. */
const binKernel = compiledOnDemand((step: number) =>
  bankedKernel([HARMONICS, BY_ORDER, rows(FIELDS.width, step)], (harmonics, turns, bins) =>
    bins.add(harmonics.read().map((field) => field.times(turns.read()[0]))),
  ),
);

/** At `length` even steps round the circle from `firstDeg`. */
export function evenRingSum(length: number, firstDeg: number, maxOrder: number): Omit<RingSum, 'turns'> {
  const mostBanks = banksFor(length);
  const fft = new Fft(length, FIELDS.width * mostBanks);
  const turns = ringFactor([{ weight: complex(1), phiDeg: -firstDeg }], maxOrder);
  const [rising, falling] = [binKernel(1), binKernel(-1)];
  return {
    length,
    mostBanks,
    sum(rings) {
      const { top, banks } = rings;
      const count = FIELDS.width * banks;
      const lastBin = fft.input.at((length - 1) * count);
      fft.input.clear(length * count);
      // Orders that differ by the length agree at every step, so they share a bin.
      for (let n = 0; n <= top; n += length) {
        rising(Math.min(length, top + 1 - n), banks, orderIn(rings, n), turns.at(n), fft.input.start);
        falling(
          Math.min(length, top - n),
          banks,
          orderIn(rings, -n - 1),
          turns.at(n + 1) + CELL_BYTES,
          lastBin,
        );
      }
      return fft.run(count);
    },
  };
}

function byFft(phiDeg: Float64Array, maxOrder: number, length: number): RingSum {
  const [first, step] = [phiDeg[0], 360 / length];
  const turns = new Int32Array(
    phiDeg.map((phi) => ((Math.round((phi - first) / step) % length) + length) % length),
  );
  return { ...evenRingSum(length, first, maxOrder), turns };
}

function byDirectSum(phiDeg: Float64Array): RingSum {
  const { length } = phiDeg;
  const mostBanks = banksFor(length);
  const direct = new DirectSum(mostBanks);
  const turns = new Table(mostBanks, length);
  const result = new Table(FIELDS.width, length * mostBanks);
  for (const [i, phi] of phiDeg.entries()) {
    const { re, im } = polar(1, (phi % 360) * DEGREE);
    for (let bank = 0; bank < mostBanks; bank++) turns.setBothLanes(i, bank, re, im);
  }
  return {
    length,
    mostBanks,
    turns: Int32Array.from(phiDeg.keys()),
    sum(rings) {
      for (let i = 0; i < length; i++) direct.sum(rings, turns.at(i), result.at(i * rings.banks));
      return result;
    },
  };
}

/** An FFT on a uniform grid, and a direct sum on any other. It takes harmonics up to `maxOrder`. */
export function ringSum(phiDeg: Float64Array, maxOrder: number): RingSum {
  const length = fftLengthFor(phiDeg, maxOrder);
  return length ? byFft(phiDeg, maxOrder, length) : byDirectSum(phiDeg);
}
