import { complexArray } from '../math/complex.ts';
import { kernelCells, LANES } from '../simd/table.ts';
import { HARMONICS, orderIn, type Rings } from './rings.ts';
import type { Harmonics } from './types.ts';

/* Copies between the kernels' `Rings` and a table of `Harmonics`, which is plain data. */

export function emptyHarmonics(thetaDeg: ArrayLike<number>, maxOrder: number): Harmonics {
  const length = thetaDeg.length * (2 * maxOrder + 1);
  return {
    thetaDeg: Float64Array.from(thetaDeg),
    maxOrder,
    eTheta: complexArray(length),
    ePhi: complexArray(length),
  };
}

/** Where a row's order 0 is. */
const middleOf = ({ maxOrder }: Harmonics, row: number): number => row * (2 * maxOrder + 1) + maxOrder;

export function widened(narrow: Harmonics, maxOrder: number): Harmonics {
  const wide = emptyHarmonics(narrow.thetaDeg, maxOrder);
  for (const row of narrow.thetaDeg.keys()) {
    const [from, to] = [narrow, wide].map((table) => middleOf(table, row) - narrow.maxOrder);
    for (const component of ['eTheta', 'ePhi'] as const)
      for (const part of ['re', 'im'] as const)
        wide[component][part].set(narrow[component][part].subarray(from, from + 2 * narrow.maxOrder + 1), to);
  }
  return wide;
}

/** Where a lane's Re Eθ of the order n is, among the `kernelCells`. */
const cellOf = (rings: Rings, lane: number, n: number): number =>
  orderIn(rings, n) / 8 + 4 * HARMONICS.width * (lane >> 1) + (lane % LANES);

export function copyToRow(harmonics: Harmonics, row: number, rings: Rings, lane: number): void {
  const { eTheta, ePhi } = harmonics;
  const cells = kernelCells();
  for (let n = -rings.top, to = middleOf(harmonics, row) + n; n <= rings.top; n++, to++) {
    const from = cellOf(rings, lane, n);
    eTheta.re[to] = cells[from];
    eTheta.im[to] = cells[from + 2];
    ePhi.re[to] = cells[from + 4];
    ePhi.im[to] = cells[from + 6];
  }
}

export function copyToLane(rings: Rings, lane: number, harmonics: Harmonics, row: number): void {
  const { eTheta, ePhi } = harmonics;
  const cells = kernelCells();
  for (let n = -rings.top, from = middleOf(harmonics, row) + n; n <= rings.top; n++, from++) {
    const to = cellOf(rings, lane, n);
    cells[to] = eTheta.re[from];
    cells[to + 2] = eTheta.im[from];
    cells[to + 4] = ePhi.re[from];
    cells[to + 6] = ePhi.im[from];
  }
}
