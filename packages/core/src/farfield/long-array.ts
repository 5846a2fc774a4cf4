import { DEGREE, wavenumberAt } from '../constants.ts';
import type { Design } from '../design.ts';
import { LaneList } from '../simd/lane-list.ts';
import { LANES, Table } from '../simd/table.ts';
import { type Family, repeatedRings } from './array-factor.ts';
import { columnFactor } from './column-factor.ts';
import { extentOf } from './extent.ts';
import { NEAREST_TO_AXIS_DEG } from './mirror-pairs.ts';
import { SURVEY_TOLERANCE } from './orders.ts';
import { AXIAL_PAIR, type AxialFactor } from './product-sum.ts';
import { RingSolver } from './ring-solver.ts';
import { NORTH, SOUTH } from './rings.ts';
import { alikeGroups } from './source.ts';

/*
 * A long array's field is Σ a(θ) E(θ, φ) over a few families of rings. Each column factor a has narrow lobes, but
 * is cheap. Each ring's field E needs the stack solved, but varies slowly. So the mean of |E|² round a ring is a sum
 * of terms, each the product of a fast factor a* a and a slow one, the mean of E* · E.
 */

/** The terms grow as its square. Sequential rotation by quarters needs four. */
const MOST_FAMILIES = 4;

/** Half the length, times k0, below which the stack's own detail sets the steps in θ. */
const SHORTEST = 30;

const BANKS_AT_ONCE = 64;

/** The families of a design that is quicker to solve as a `LongArray`. */
export function longFamilies(design: Design): Family[] | undefined {
  if (extentOf(design).axial < SHORTEST) return undefined;
  const families = alikeGroups(design.elements).flatMap(repeatedRings);
  return families.length <= MOST_FAMILIES ? families : undefined;
}

/** The mean of Ea* · Eb, or the product of their column factors. */
interface Pair {
  readonly a: number;
  readonly b: number;
}

/**
 * Gives the two factors of each term, angle by angle: first the northern ring's terms, then the southern's. It holds
 * tables, so make it in `withTables`.
 */
export class LongArray {
  readonly solver: RingSolver;
  /** A real and an imaginary part for each pair of families, in each hemisphere. */
  readonly termCount: number;
  private readonly pairs: readonly Pair[];
  private readonly k0: number;
  private readonly columns: readonly { evaluate: AxialFactor; values: Table }[];
  private readonly kz = new LaneList(BANKS_AT_ONCE);

  constructor(design: Design, families: readonly Family[]) {
    const rings = families.map(({ pattern }) => pattern.map((element) => ({ ...element, z: 0 })));
    this.solver = new RingSolver(design, SURVEY_TOLERANCE, rings);
    this.pairs = families.flatMap((_, a) => families.slice(a).map((_, i) => ({ a, b: a + i })));
    this.termCount = 4 * this.pairs.length;
    this.k0 = wavenumberAt(design.frequencyHz);
    this.columns = families.map(({ copies }) => ({
      evaluate: columnFactor(copies, BANKS_AT_ONCE),
      values: new Table(AXIAL_PAIR.width, BANKS_AT_ONCE),
    }));
  }

  slowFactors(northDeg: readonly number[]): Float64Array {
    const { solver } = this;
    return this.inBatches(northDeg, solver.ringsAtOnce, (batch, factors) => {
      solver.solve(batch);
      for (const [pair, { a, b }] of this.pairs.entries()) {
        const means = solver.meanProduct(a, b);
        for (let lane = 0; lane < batch.length; lane++)
          for (const side of [NORTH, SOUTH]) {
            const { re, im } = means.get(0, side, lane);
            factors[this.termOf(lane, side, pair)] = re;
            factors[this.termOf(lane, side, pair) + 1] = im;
          }
      }
    });
  }

  fastFactors(northDeg: readonly number[]): Float64Array {
    const { columns, kz } = this;
    return this.inBatches(northDeg, LANES * BANKS_AT_ONCE, (batch, factors) => {
      kz.set(batch.map((theta) => this.k0 * Math.cos(Math.max(theta, NEAREST_TO_AXIS_DEG) * DEGREE)));
      for (const { evaluate, values } of columns) evaluate(kz, values);
      for (const [pair, { a, b }] of this.pairs.entries()) {
        // The pair (b, a) is the conjugate of (a, b), so the two add to twice the real part.
        const count = a === b ? 1 : 2;
        for (let lane = 0; lane < batch.length; lane++)
          for (let side = NORTH; side <= SOUTH; side++) {
            const left = columns[a].values.get(0, side, lane);
            const right = columns[b].values.get(0, side, lane);
            const term = this.termOf(lane, side, pair);
            factors[term] = count * (left.re * right.re + left.im * right.im);
            factors[term + 1] = count * (left.im * right.re - left.re * right.im);
          }
      }
    });
  }

  private termOf(angle: number, side: number, pair: number): number {
    return angle * this.termCount + 2 * (side * this.pairs.length + pair);
  }

  private inBatches(
    northDeg: readonly number[],
    size: number,
    fill: (batch: readonly number[], factors: Float64Array) => void,
  ): Float64Array {
    const factors = new Float64Array(northDeg.length * this.termCount);
    for (let first = 0; first < northDeg.length; first += size)
      fill(northDeg.slice(first, first + size), factors.subarray(first * this.termCount));
    return factors;
  }
}
