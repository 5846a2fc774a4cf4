import { DEGREE } from '../constants.ts';
import { bankedKernel, compiledOnDemand, fixed, rows } from '../simd/kernel.ts';
import { LANES, Table } from '../simd/table.ts';
import { FIELDS, HARMONICS, orderIn, type Rings } from './rings.ts';

/** Eθ and Eφ, summed so far over n > 0 and over n < 0. */
const PARTIAL = fixed(4);

/** Horner's rule in exp(jφ) for n > 0, and in exp(−jφ) for n < 0. */
const hornerKernels = compiledOnDemand(() => ({
  descend: bankedKernel([rows(HARMONICS.width, -1), fixed(1), PARTIAL], (harmonics, turns, partial) => {
    const [fields, [turn]] = [harmonics.read(), turns.read()];
    partial.write(partial.read().map((sum, i) => sum.plus(fields[i]).times(i < 2 ? turn : turn.conjugate())));
  }),
  finish: bankedKernel([HARMONICS, PARTIAL, FIELDS], (orderZero, partial, result) => {
    const sums = partial.read();
    result.write(
      [0, 1].map((i) =>
        orderZero
          .read()
          [i].plus(sums[i])
          .plus(sums[i + 2]),
      ),
    );
  }),
}));

/** Sums the harmonics of each lane at one angle φ. It holds tables, so make it in `withTables`. */
export class DirectSum {
  private readonly kernels = hornerKernels();
  private readonly partial: Table;
  private readonly turns: Table;
  private readonly fields: Table;

  constructor(mostBanks: number) {
    this.partial = new Table(PARTIAL.width, mostBanks);
    this.turns = new Table(1, mostBanks);
    this.fields = new Table(FIELDS.width, mostBanks);
  }

  /** Takes the address of exp(jφ) in each lane, and that of the `FIELDS` to write. */
  sum(rings: Rings, turns: number, fields: number): void {
    const { top, banks } = rings;
    this.partial.clear(banks);
    this.kernels.descend(top, banks, orderIn(rings, top), turns, this.partial.start);
    this.kernels.finish(1, banks, rings.start, this.partial.start, fields);
  }

  /** `FIELDS` that last until the next call. A lane with no angle is taken at φ = 0. */
  fieldsAt(rings: Rings, phiDeg: readonly number[]): Table {
    for (let lane = 0; lane < LANES * rings.banks; lane++) {
      const phi = ((phiDeg[lane] ?? 0) % 360) * DEGREE;
      this.turns.set(0, 0, lane, Math.cos(phi), Math.sin(phi));
    }
    this.sum(rings, this.turns.start, this.fields.start);
    return this.fields;
  }

  /** |E|² in the first lane. */
  intensityAt(rings: Rings, phiDeg: number): number {
    return intensityIn(this.fieldsAt(rings, [phiDeg]), 0);
  }
}

/** |E|² in one lane of `FIELDS`. */
export function intensityIn(fields: Table, lane: number): number {
  const eTheta = fields.get(0, 0, lane);
  const ePhi = fields.get(0, 1, lane);
  return eTheta.re ** 2 + eTheta.im ** 2 + ePhi.re ** 2 + ePhi.im ** 2;
}
