import { DEGREE } from '../constants.ts';
import { complexArray } from '../math/complex.ts';
import type { Harmonics } from './types.ts';

/** The harmonics of one ring of directions, from the order −top up: Re Eθ, Re Eφ, Im Eθ and Im Eφ of each. */
export interface Ring {
  readonly top: number;
  readonly values: Float64Array;
}

export const ringBuffer = (top: number): Float64Array => new Float64Array(4 * (2 * top + 1));

/** Copies a row of a table, into `values` if given. */
export function ringOf(
  { maxOrder, eTheta, ePhi }: Harmonics,
  row: number,
  values = ringBuffer(maxOrder),
): Ring {
  for (let i = 0, from = row * (2 * maxOrder + 1); i < values.length; i += 4, from++) {
    values[i] = eTheta.re[from];
    values[i + 1] = ePhi.re[from];
    values[i + 2] = eTheta.im[from];
    values[i + 3] = ePhi.im[from];
  }
  return { top: maxOrder, values };
}

export function storeRing({ maxOrder, eTheta, ePhi }: Harmonics, row: number, { top, values }: Ring): void {
  for (let i = 0, to = row * (2 * maxOrder + 1) + maxOrder - top; i <= 8 * top; i += 4, to++) {
    eTheta.re[to] = values[i];
    ePhi.re[to] = values[i + 1];
    eTheta.im[to] = values[i + 2];
    ePhi.im[to] = values[i + 3];
  }
}

export function emptyHarmonics(thetaDeg: ArrayLike<number>, maxOrder: number): Harmonics {
  const length = thetaDeg.length * (2 * maxOrder + 1);
  return {
    thetaDeg: Float64Array.from(thetaDeg),
    maxOrder,
    eTheta: complexArray(length),
    ePhi: complexArray(length),
  };
}

export function widened(narrow: Harmonics, maxOrder: number): Harmonics {
  const wide = emptyHarmonics(narrow.thetaDeg, maxOrder);
  const values = ringBuffer(narrow.maxOrder);
  for (const row of narrow.thetaDeg.keys()) storeRing(wide, row, ringOf(narrow, row, values));
  return wide;
}

/** |E|² in one direction, by Horner's rule. */
export function intensityOn({ top, values }: Ring, phiDeg: number): number {
  const cos = Math.cos(phiDeg * DEGREE);
  const sin = Math.sin(phiDeg * DEGREE);
  let intensity = 0;
  for (let component = 0; component < 2; component++) {
    let re = 0;
    let im = 0;
    for (let i = 8 * top + component; i >= 0; i -= 4) {
      const next = re * cos - im * sin + values[i];
      im = re * sin + im * cos + values[i + 2];
      re = next;
    }
    intensity += re * re + im * im;
  }
  return intensity;
}
