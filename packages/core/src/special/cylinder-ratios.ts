import { exponential } from '../simd/functions.ts';
import { bankedKernel, type Cursor, compiledOnDemand, fixed, rows, shared } from '../simd/kernel.ts';
import { LANES, Table } from '../simd/table.ts';
import { J, ONE, Term, ZERO } from '../simd/term.ts';
import { SCALED_K, ScaledBesselK } from './bessel-k.ts';
import { debyeDecay, debyeRatios } from './debye.ts';
import { RADIAL, type Radial, readRadial } from './radial.ts';

/*
 * Jn(kρ) and Hn(kρ) overflow, so only their ratios are ever formed, on both faces of a shell at once:
 *
 *   regular    p = J(n+1) / (k Jn)       by recurrence downward
 *   outgoing   p = −H(n−1) / (k Hn)      by recurrence upward
 *
 * H is of the second kind. Both stay finite as k → 0.
 */

/** Per order: p on the inner face, p on the outer face, and n. */
export const REGULAR = rows(3);
/** Per order: p on the inner face, p on the outer face, and Hn(outer) / Hn(inner). */
export const OUTGOING = rows(3);

/** Far below rounding, yet keeps p finite where a face lies exactly on a zero of Jn. */
const OFF_ZERO = new Term(1e-25);

interface Recurrences {
  /** From the row of order n to that of n − 1. */
  down(row: readonly Term[]): Term[];
  /** From the row of order n to that of n + 1. */
  up(row: readonly Term[], n: Term): Term[];
}

function recurrencesWith(radial: Cursor, isReal: boolean): Recurrences {
  const narrow = (value: Term): Term => (isReal ? value.real() : value);
  const { kSquared, twoOverRadius } = readRadial(radial);
  const twoM = (n: Term): Term[] => twoOverRadius.map((factor) => n.real().times(factor));
  return {
    down: (row) => [
      ...twoM(row[2]).map((twice, face) =>
        twice
          .minus(narrow(kSquared).times(narrow(row[face])))
          .plus(OFF_ZERO)
          .inverse(),
      ),
      row[2].real().minus(ONE),
    ],
    up(row, n) {
      const [inner, outer] = twoM(n).map((twice, face) =>
        twice.plus(row[face].times(narrow(kSquared))).times(-1),
      );
      const innerP = inner.inverse();
      return [innerP, outer.inverse(), row[2].times(innerP.times(outer))];
    },
  };
}

const recurrenceKernels = compiledOnDemand((isReal: boolean) => ({
  runIn: bankedKernel([RADIAL, fixed(REGULAR.width)], (radial, row) =>
    row.write(recurrencesWith(radial, isReal).down(row.read())),
  ),
  // A recurrence waits on its own last step, so two in one loop take little longer than one.
  both: bankedKernel(
    [RADIAL, rows(REGULAR.width, -1), OUTGOING, fixed(1)],
    (radial, regular, outgoing, order) => {
      const { down, up } = recurrencesWith(radial, isReal);
      const [n] = order.read();
      regular.write(down(regular.read()), -1);
      outgoing.write(up(outgoing.read(), n), 1);
      order.write([n.real().plus(ONE)]);
    },
  ),
}));

/** Starts both recurrences: the outgoing one from K0 and K1, and the regular one from a guess of 0. */
const seedKernel = compiledOnDemand(() =>
  bankedKernel(
    [RADIAL, SCALED_K, shared(fixed(1)), REGULAR, OUTGOING, fixed(1)],
    (radial, besselK, start, regular, outgoing, order) => {
      const { k, thickness, twoOverRadius } = readRadial(radial);
      const [inner0, inner1, outer0, outer1] = besselK.read();
      const ratio = (k0: Term, k1: Term): Term => k1.times(k0.times(J.times(k)).inverse()).times(-1);
      // What the scaling of K leaves out of its decay: exp(−jk thickness) √(inner/outer).
      const decay = exponential(J.times(k).times(thickness).times(-1)).times(
        twoOverRadius[1].times(twoOverRadius[0].inverse()).sqrt(),
      );
      outgoing.write([
        ratio(inner0, inner1),
        ratio(outer0, outer1),
        outer0.times(inner0.inverse()).times(decay),
      ]);
      regular.write([ZERO, ZERO, start.read()[0]]);
      order.write([ZERO]);
    },
  ),
);

/** The order from which a downward recurrence has forgotten its first guess by the time it reaches `top`. */
export function startingOrder(
  { largest, lossScale }: Pick<Radial, 'largest' | 'lossScale'>,
  top: number,
): number {
  const turningPoint = Math.max(top, largest);
  const pastTurningPoint = turningPoint + 7.5 * Math.cbrt(turningPoint);
  // Loss separates the two solutions sooner: by exp(n² |Im x| / |x|²).
  return Math.ceil(Math.min(pastTurningPoint, Math.sqrt(top * top + 45 * lossScale))) + 8;
}

/** The ratios for the orders 0 to `top`, on the two faces of one shell at a time. */
export class CylinderRatios {
  readonly regular: Table;
  readonly outgoing: Table;
  private readonly start = new Table(1);
  private readonly order: Table;
  private readonly besselK: ScaledBesselK;
  private readonly seed = seedKernel();
  private readonly kernels = [recurrenceKernels(false), recurrenceKernels(true)];

  constructor(highestOrder: number, mostBanks = 1) {
    this.regular = new Table(REGULAR.width, (highestOrder + 1) * mostBanks);
    this.outgoing = new Table(OUTGOING.width, (highestOrder + 1) * mostBanks);
    this.order = new Table(1, mostBanks);
    this.besselK = new ScaledBesselK(mostBanks);
  }

  compute(radial: Radial, top: number): void {
    const { regular, outgoing, besselK, order } = this;
    const { table, banks } = radial;
    const { runIn, both } = this.kernels[radial.isKSquaredReal ? 1 : 0];
    const start = startingOrder(radial, top);
    const highest = regular.at(top * banks);
    this.start.setBothLanes(0, 0, start);
    besselK.compute(radial);
    this.seed(
      1,
      banks,
      table.start,
      besselK.values.start,
      this.start.start,
      highest,
      outgoing.start,
      order.start,
    );
    runIn(start - top, banks, table.start, highest);
    both(top, banks, table.start, highest, outgoing.start, order.start);
  }

  /** Fills the rows from `firstRow` on with orders, whole or not, that are all well past |kρ|. It takes one bank. */
  computeHigh(
    radial: Radial,
    inner: number,
    thickness: number,
    orders: readonly number[],
    firstRow: number,
  ): void {
    const { regular, outgoing } = this;
    const kSquared = [radial.kSquared(0), radial.kSquared(1)];
    for (let i = 0; i < orders.length; i++)
      for (let lane = 0; lane < LANES; lane++) {
        const order = orders[i];
        const ends = [
          debyeRatios(order, kSquared[lane], inner),
          debyeRatios(order, kSquared[lane], inner + thickness),
        ];
        const decay = debyeDecay(order, kSquared[lane], inner, thickness, ends);
        for (let face = 0; face < 2; face++) {
          regular.set(firstRow + i, face, lane, ends[face].regular.re, ends[face].regular.im);
          outgoing.set(firstRow + i, face, lane, ends[face].outgoing.re, ends[face].outgoing.im);
        }
        regular.set(firstRow + i, 2, lane, order);
        outgoing.set(firstRow + i, 2, lane, decay.re, decay.im);
      }
  }
}
