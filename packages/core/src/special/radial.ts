import type { Complex } from '../math/complex.ts';
import { absolute, ifLess, larger } from '../simd/functions.ts';
import { type Cursor, fixed, shared } from '../simd/kernel.ts';
import { kernelCells, Table } from '../simd/table.ts';
import { J, type Term, ZERO } from '../simd/term.ts';

/* The arguments kρ of the cylinder functions, on the inner and the outer face of one shell. */

export interface RadialTerms {
  readonly kSquared: Term;
  /** With Im k ≤ 0. */
  readonly k: Term;
  readonly thickness: Term;
  /** On each face. */
  readonly twoOverRadius: readonly Term[];
  /** 1/2w on each face, where w = jkρ. */
  readonly halfInverses: readonly Term[];
}

export const RADIAL = fixed(7);

/** The most, over the banks, of |kρ|, 1/|kρ|, |kρ|²/|Im kρ| and |Im k²|. */
export const EXTREMES = shared(fixed(4));

export function readRadial(cursor: Cursor): RadialTerms {
  const [kSquared, k, thickness, ...faces] = cursor.read();
  return {
    kSquared,
    k,
    thickness: thickness.real(),
    twoOverRadius: faces.slice(0, 2).map((value) => value.real()),
    halfInverses: faces.slice(2),
  };
}

/** Takes a k² that is not zero. */
export function writeRadial(
  radial: Cursor,
  extremes: Cursor,
  kSquared: Term,
  inner: Term,
  thickness: Term,
): void {
  const norm = kSquared.squaredMagnitude().sqrt();
  const loss = absolute(kSquared.imaginary());
  const major = norm
    .plus(absolute(kSquared))
    .times(1 / 2)
    .sqrt();
  const minor = loss.times(major.times(2).inverse());
  const [wave, decay] = [ifLess(kSquared, ZERO, minor, major), ifLess(kSquared, ZERO, major, minor)];
  const k = ifLess(ZERO, kSquared.imaginary(), wave.times(-1), wave).minus(J.times(decay));
  const radii = [inner, inner.plus(thickness)];
  radial.write([
    kSquared,
    k,
    thickness,
    ...radii.map((radius) => radius.inverse().times(2)),
    ...radii.map((radius) => J.times(k).times(radius.times(2)).inverse()),
  ]);
  const size = norm.sqrt();
  const here = [
    size.times(radii[1]),
    size.times(inner).inverse(),
    norm.times(radii[1]).times(decay.inverse()),
    loss,
  ];
  extremes.write(extremes.read().map((most, i) => larger(most, here[i])));
}

/** The tables that `writeRadial` fills. Make it in `withTables`. */
export class Radial {
  readonly table: Table;
  readonly extremes = new Table(EXTREMES.width);
  banks = 0;

  constructor(mostBanks = 1) {
    this.table = new Table(RADIAL.width, mostBanks);
  }

  kSquared(lane: number): Complex {
    return this.table.get(0, 0, lane);
  }

  /** Call this before each filling. */
  reset(banks: number): void {
    this.banks = banks;
    this.extremes.clear();
  }

  /** Of |kρ|. */
  get largest(): number {
    return this.most(0);
  }

  get smallest(): number {
    return 1 / this.most(1);
  }

  /** The largest |kρ|²/|Im kρ|. */
  get lossScale(): number {
    return this.most(2);
  }

  get isKSquaredReal(): boolean {
    return this.most(3) === 0;
  }

  private most(column: number): number {
    const cells = kernelCells();
    const at = this.extremes.start / 8 + 4 * column;
    return Math.max(cells[at], cells[at + 1]);
  }
}
