import type { Design } from '../design.ts';
import { LANES, MOST_BANKS, withTables } from '../simd/table.ts';
import { foldToNorth, mirrorPairs, type Place } from './mirror-pairs.ts';
import { emptyHarmonics, type Ring, ringBuffer, storeRing, widened } from './ring.ts';
import { RingSolver } from './ring-solver.ts';
import { isMirrored, NORTH, type Rings, ringIn, SOUTH } from './rings.ts';
import type { Harmonics } from './types.ts';

/** The rings last one visit. */
type Visitor = (rings: Rings, places: readonly Place[]) => void;

/** A design made ready to give its far field, ring by ring. It holds tables, so make it in `withTables`. */
export class Radiator {
  readonly solver: RingSolver;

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

  /** One row at a time. A ring lasts one visit. */
  forEachRing(thetaDeg: ArrayLike<number>, visit: (ring: Ring, row: number) => void): void {
    const values = ringBuffer(this.solver.highestOrder);
    this.forEachBatch(thetaDeg, MOST_BANKS, (rings, places) => {
      for (const { row, lane } of places) visit(ringIn(rings, lane, values), row);
    });
  }

  /** One ring, in the first lane. It lasts until the next is solved. */
  ringsAt(thetaDeg: number): Rings {
    this.solver.solve([foldToNorth(thetaDeg)]);
    return this.solver.rings(thetaDeg > 90 ? SOUTH : NORTH);
  }

  harmonics(thetaDeg: ArrayLike<number>): Harmonics {
    let harmonics = emptyHarmonics(thetaDeg, 0);
    this.forEachRing(thetaDeg, (ring, row) => {
      if (ring.top > harmonics.maxOrder) harmonics = widened(harmonics, ring.top);
      storeRing(harmonics, row, ring);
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
