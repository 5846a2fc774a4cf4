import { bankedKernel, type Cursor, compiledOnDemand, fixed, rows, shared } from '../simd/kernel.ts';
import { CELL_BYTES, kernelCells, Table, withTables } from '../simd/table.ts';
import type { Term } from '../simd/term.ts';

/** Per order, Eθ and Eφ at n and at −n: in the northern hemisphere, then in the southern. */
export const HARMONICS = rows(8);

/** Per angle φ, Eθ and Eφ. */
export const FIELDS = rows(2);

/** |E|², from a cursor on `FIELDS`. */
export const intensityOf = (fields: Cursor): Term =>
  fields
    .read()
    .map((field) => field.squaredMagnitude())
    .reduce((a, b) => a.plus(b));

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

/** A copy that outlasts the next solution. It is a table, so make it in `withTables`. */
export function keptRings(rings: Rings): Rings {
  const { start } = new Table(HARMONICS.width, (rings.top + 1) * rings.banks);
  const end = orderIn(rings, rings.top + 1) - (HARMONICS.width * CELL_BYTES) / 2;
  kernelCells().copyWithin(start / 8, rings.start / 8, end / 8);
  return { ...rings, start };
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
