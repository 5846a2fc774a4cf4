import { bankedKernel, compiledOnDemand, fixed, rows, shared } from '../simd/kernel.ts';
import { CELL_BYTES, kernelCells, LANES, Table, withTables } from '../simd/table.ts';
import { type Ring, ringBuffer } from './ring.ts';

/** Per order, Eθ and Eφ at n and at −n: in the northern hemisphere, then in the southern. */
export const HARMONICS = rows(8);

export const [NORTH, SOUTH] = [0, 1];

/** The harmonics of a ring in each lane: one hemisphere of a table of `HARMONICS`. */
export interface Rings {
  /** The address of the hemisphere's first cell. */
  readonly start: number;
  readonly top: number;
  readonly banks: number;
}

export const ringsIn = (harmonics: Table, hemisphere: number, top: number, banks: number): Rings => ({
  start: harmonics.start + 4 * hemisphere * CELL_BYTES,
  top,
  banks,
});

/** The address of the order n, which may be negative. */
export const orderIn = ({ start, banks }: Rings, n: number): number =>
  start + (Math.abs(n) * banks * HARMONICS.width + (n < 0 ? 2 : 0)) * CELL_BYTES;

/** Where a lane's Re Eθ of the order n is, among the `kernelCells`. */
const cellOf = (rings: Rings, lane: number, n: number): number =>
  orderIn(rings, n) / 8 + 4 * HARMONICS.width * (lane >> 1) + (lane % LANES);

/** Copies one lane out, into `values` if given. */
export function ringIn(rings: Rings, lane: number, values = ringBuffer(rings.top)): Ring {
  const cells = kernelCells();
  for (let n = -rings.top, to = 0; n <= rings.top; n++, to += 4) {
    const from = cellOf(rings, lane, n);
    values[to] = cells[from];
    values[to + 1] = cells[from + 4];
    values[to + 2] = cells[from + 2];
    values[to + 3] = cells[from + 6];
  }
  return { top: rings.top, values };
}

/** Copies in a ring that has as many orders as the rest. */
export function placeRing(rings: Rings, lane: number, { top, values }: Ring): void {
  const cells = kernelCells();
  for (let n = -top, from = 0; n <= top; n++, from += 4) {
    const to = cellOf(rings, lane, n);
    cells[to] = values[from];
    cells[to + 4] = values[from + 1];
    cells[to + 2] = values[from + 2];
    cells[to + 6] = values[from + 3];
  }
}

/** For Eθ and then Eφ, Σ|north − south|² and Σ|north + south|². */
const MISMATCHES = shared(fixed(4));

const mismatchKernel = compiledOnDemand(() =>
  bankedKernel([HARMONICS, MISMATCHES], (harmonics, totals) => {
    const cells = harmonics.read();
    totals.add(
      [0, 1].flatMap((component) =>
        [-1, 1].map((sign) =>
          [component, component + 2]
            .map((north) => cells[north].plus(cells[north + 4].times(sign)).squaredMagnitude())
            .reduce((a, b) => a.plus(b)),
        ),
      ),
    );
  }),
);

/** Whether each component in the south is exactly that in the north or its negative, so that |E|² is the same. */
export const isMirrored = ({ start, top, banks }: Rings): boolean =>
  withTables(() => {
    const totals = new Table(MISMATCHES.width);
    totals.clear();
    mismatchKernel()(top + 1, banks, start, totals.start);
    const cells = totals.view(1);
    return [0, 8].every((at) => cells[at] + cells[at + 1] === 0 || cells[at + 4] + cells[at + 5] === 0);
  });
