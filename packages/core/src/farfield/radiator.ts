import type { Design } from '../design.ts';
import type { Complex } from '../math/complex.ts';
import { LANES, MOST_BANKS, withTables } from '../simd/table.ts';
import { DirectSum, intensityIn } from './direct-sum.ts';
import { copyToRow, emptyHarmonics, widened } from './harmonics.ts';
import { foldToNorth, mirrorPairs, type Place } from './mirror-pairs.ts';
import { RingSolver } from './ring-solver.ts';
import { isMirrored, NORTH, type Rings, SOUTH } from './rings.ts';
import type { Harmonics } from './types.ts';

/** The rings last one visit. */
type Visitor = (rings: Rings, places: readonly Place[]) => void;

/** A design made ready to give its far field, ring by ring. It holds tables, so make it in `withTables`. */
export class Radiator {
  readonly solver: RingSolver;
  private readonly direct = new DirectSum(MOST_BANKS);

  constructor(design: Design, tolerance: number) {
    this.solver = new RingSolver(design, tolerance);
  }

  /** The mean of |E|² round each ring of the northern hemisphere, plus that round its mirror image. */
  ringIntensities(northDeg: readonly number[]): Float64Array {
    const { solver } = this;
    const intensities = new Float64Array(northDeg.length);
    for (let first = 0; first < northDeg.length; first += solver.ringsAtOnce) {
      const batch = northDeg.slice(first, first + solver.ringsAtOnce);
      solver.solve(batch);
      intensities.set(solver.intensities.values.subarray(0, batch.length), first);
    }
    return intensities;
  }

  /** Visits every row of `thetaDeg`, widest rings first, in batches of at most `mostBanks`. */
  forEachBatch(thetaDeg: ArrayLike<number>, mostBanks: number, visit: Visitor): void {
    this.visitBatches(thetaDeg, mostBanks, visit, false);
  }

  /** The same, where only |E|² matters: rings and their mirror images are visited as one if they agree in it. */
  forEachIntensity(thetaDeg: ArrayLike<number>, mostBanks: number, visit: Visitor): void {
    this.visitBatches(thetaDeg, mostBanks, visit, true);
  }

  /** |E|² in each direction. */
  intensities(thetaDeg: readonly number[], phiDeg: readonly number[]): number[] {
    const levels = new Array<number>(thetaDeg.length);
    this.forEachIntensity(thetaDeg, MOST_BANKS, (rings, places) => {
      // A lane takes one φ at a time, so the directions on a ring may need several rounds.
      for (let left = places; left.length > 0; ) {
        const angles: number[] = [];
        for (const { row, lane } of left) angles[lane] ??= phiDeg[row];
        const fields = this.direct.fieldsAt(rings, angles);
        for (const { row, lane } of left) levels[row] = intensityIn(fields, lane);
        left = left.filter(({ row, lane }) => !Object.is(phiDeg[row], angles[lane]));
      }
    });
    return levels;
  }

  /** Eθ and Eφ. */
  fieldAt(thetaDeg: number, phiDeg: number): Complex[] {
    const fields = this.direct.fieldsAt(this.ringsAt(thetaDeg), [phiDeg]);
    return [fields.get(0, 0, 0), fields.get(0, 1, 0)];
  }

  /** One ring, in the first lane. It lasts until the next is solved. */
  ringsAt(thetaDeg: number): Rings {
    this.solver.solve([foldToNorth(thetaDeg)]);
    return this.solver.rings(thetaDeg > 90 ? SOUTH : NORTH);
  }

  harmonics(thetaDeg: ArrayLike<number>): Harmonics {
    let harmonics = emptyHarmonics(thetaDeg, 0);
    this.forEachBatch(thetaDeg, MOST_BANKS, (rings, places) => {
      if (rings.top > harmonics.maxOrder) harmonics = widened(harmonics, rings.top);
      for (const { row, lane } of places) copyToRow(harmonics, row, rings, lane);
    });
    return harmonics;
  }

  private visitBatches(
    thetaDeg: ArrayLike<number>,
    mostBanks: number,
    visit: Visitor,
    mayMerge: boolean,
  ): void {
    const { solver } = this;
    for (const { foldedDeg, north, south } of mirrorPairs(
      thetaDeg,
      Math.min(solver.ringsAtOnce, LANES * mostBanks),
    )) {
      solver.solve(foldedDeg);
      if (mayMerge && south.length > 0 && isMirrored(solver.rings(NORTH)))
        visit(solver.rings(NORTH), north.concat(south));
      else {
        if (north.length > 0) visit(solver.rings(NORTH), north);
        if (south.length > 0) visit(solver.rings(SOUTH), south);
      }
    }
  }
}

export const withRadiator = <Result>(
  design: Design,
  tolerance: number,
  work: (radiator: Radiator) => Result,
): Result => withTables(() => work(new Radiator(design, tolerance)));
